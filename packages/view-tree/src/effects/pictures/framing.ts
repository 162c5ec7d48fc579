import { Matrix } from '@inlay2d/korma-geom';
import { Extent } from '../survey/extent';
import type { Target } from './target';
import { roomFor } from './wrapper';

/** Clear pixels around the content, for soft edges and for what bilinear reading takes in. */
export const BORDER = 2;
/** Up to this many pixels a view is painted whole, on screen or not, so that no move has it painted again. */
const WHOLE_PIXELS = 2048 * 2048;
/** The same for a view that is painted in every frame anyway. */
const WHOLE_PIXELS_IF_RESTLESS = 512 * 512;
/** A view that is too large for that is painted this many pixels beyond what shows. */
const SCROLL_MARGIN = 256;
/** The largest canvas of Safari on iOS. */
const MAX_PIXELS = 4096 * 4096;
/** A difference in scale, or a lean, below this share is rounding. */
const TOLERANCE = 1e-5;

const inverse = /* @__PURE__ */ new Matrix();

/**
 * Chooses which part of a view its picture shows, and at what resolution. The picture has the view's own axes, so
 * it serves however the view is moved or turned. While the view is upright, its pixels are the target's.
 */
export class Framing {
  /** From the view's coordinates to the picture's pixels. It only scales and moves. */
  readonly toPicture = new Matrix();
  width = 0;
  height = 0;
  /** Whether it has fewer pixels for each unit than the target, so as to fit the limits. */
  reduced = false;
  /** What the picture holds, and what it would have to hold now, in the view's coordinates. */
  private readonly _held = new Extent();
  private readonly _needed = new Extent();
  /** The target's pixels for each unit, when the picture was framed and now. */
  private _framedScaleX = NaN;
  private _framedScaleY = NaN;
  private _scaleX = 1;
  private _scaleY = 1;

  /** Notes how the view is drawn in this frame. `extent` includes the filters' `reach`. Returns whether any of it shows. */
  aim(extent: Extent, reach: number, { toPixels, visible }: Target): boolean {
    const { a, b, c, d } = toPixels;
    this._scaleX = Math.sqrt(a * a + b * b);
    this._scaleY = Math.sqrt(c * c + d * d);
    return !this._needed.clear().add(visible, toPixels.inverted(inverse)).grow(reach).intersect(extent)
      .isEmpty;
  }

  /** Whether the last framing has the scale and the area that `aim` asked for. */
  get serves(): boolean {
    return (
      isNearOne(this._scaleX / this._framedScaleX) &&
      isNearOne(this._scaleY / this._framedScaleY) &&
      this._held.holds(this._needed)
    );
  }

  /** Frames anew for the last `aim`. `limit` is the longest side that a layer may have. */
  reframe(extent: Extent, { toPixels, visible }: Target, limit: number, restless: boolean): void {
    const { _scaleX: scaleX, _scaleY: scaleY, _held: held } = this;
    const longest = limit - 2 * BORDER - 2;
    const wholeWidth = extent.width * scaleX;
    const wholeHeight = extent.height * scaleY;
    const fitsWhole =
      wholeWidth * wholeHeight <= (restless ? WHOLE_PIXELS_IF_RESTLESS : WHOLE_PIXELS) &&
      Math.max(wholeWidth, wholeHeight) <= longest;
    const margin = restless ? 0 : SCROLL_MARGIN;
    held.copyFrom(extent);
    if (!fitsWhole) held.intersect(this._needed.grow(margin / scaleX, margin / scaleY));

    // A wide blur may need far more than the screen. It then loses resolution, which is what it misses least.
    const width = held.width * scaleX;
    const height = held.height * scaleY;
    const budget = Math.min(Math.max(WHOLE_PIXELS, 4 * visible.width * visible.height), MAX_PIXELS);
    const share = Math.min(1, longest / width, longest / height, Math.sqrt(budget / (width * height)));

    const { a, b, c, d, tx, ty } = toPixels;
    const x = originOf(held.left * scaleX * share, alongAxis(a, b, tx, ty));
    const y = originOf(held.top * scaleY * share, alongAxis(c, d, tx, ty));
    this.toPicture.setTo(scaleX * share, 0, 0, scaleY * share, x, y);
    this.width = roomFor(held.right * scaleX * share + x + BORDER, limit);
    this.height = roomFor(held.bottom * scaleY * share + y + BORDER, limit);
    this.reduced = share < 1;
    this._framedScaleX = scaleX;
    this._framedScaleY = scaleY;
  }
}

/** Whether a matrix takes whole pixels to whole pixels, its offset aside. */
export function keepsPixels({ a, b, c, d }: Matrix): boolean {
  const { abs } = Math;
  const straight = abs(b) + abs(c) < TOLERANCE && isNearOne(abs(a)) && isNearOne(abs(d));
  return straight || (abs(a) + abs(d) < TOLERANCE && isNearOne(abs(b)) && isNearOne(abs(c)));
}

function isNearOne(value: number): boolean {
  return Math.abs(value - 1) < TOLERANCE;
}

/** Where the view's origin is in the target's pixels, measured along the pixel axis nearest to the direction `x`, `y`. */
function alongAxis(x: number, y: number, tx: number, ty: number): number {
  return Math.abs(x) >= Math.abs(y) ? Math.sign(x) * tx : Math.sign(y) * ty;
}

/** Where to put the view's origin in the picture: so that `start` clears the border, at the same fraction as `onTarget`. */
function originOf(start: number, onTarget: number): number {
  return onTarget + BORDER - Math.floor(start + onTarget);
}
