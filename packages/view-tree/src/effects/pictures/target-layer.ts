import { Matrix } from '@inlay2d/korma-geom';
import type { CommandList } from '@inlay2d/render-commands';
import { Extent } from '../survey/extent';
import { BORDER } from './framing';
import { Target } from './target';
import { roomFor, Wrapper } from './wrapper';

const pixels = /* @__PURE__ */ new Extent();
const toLayer = /* @__PURE__ */ new Matrix();

/** A layer with the target's own pixels, and no more of them than its content covers. It is painted in every frame. */
export class TargetLayer {
  /** The layer, placed in the view's coordinates. It should hold `inside`. */
  readonly outside: Wrapper;
  /** Draws what it holds, which is in the view's coordinates, in the layer's pixels. */
  readonly inside: Wrapper;
  /** The layer, as seen from the view's coordinates. */
  readonly target = new Target();

  constructor(list: CommandList) {
    this.outside = new Wrapper(list);
    this.inside = new Wrapper(list);
  }

  /** Fits it around the part of `extent` that shows, at a lower resolution beyond `limit`. Returns whether there is any. */
  fit(extent: Extent, { toPixels, visible }: Target, limit: number): boolean {
    if (pixels.clear().add(extent, toPixels).grow(BORDER).intersect(visible).isEmpty) return false;
    const left = Math.floor(pixels.left);
    const top = Math.floor(pixels.top);
    const share = Math.min(1, limit / Math.max(pixels.right - left, pixels.bottom - top));
    const width = roomFor((pixels.right - left) * share, limit);
    const height = roomFor((pixels.bottom - top) * share, limit);
    toLayer.setTo(share, 0, 0, share, -left * share, -top * share).times(toPixels, toLayer);
    this.outside.sized.smoothing = share < 1;
    this.inside.matrix.copyFrom(toLayer);
    toLayer.inverted(this.outside.paintInto(width, height).matrix);
    this.target.setToLayer(width, height, toLayer);
    return true;
  }
}
