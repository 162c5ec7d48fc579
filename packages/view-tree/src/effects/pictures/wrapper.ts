import { CommandGroup, PACKED_WHITE, Recorder, Span } from '@inlay2d/render-commands';
import type { BlendMode, CommandList, Layer, LayerFilter } from '@inlay2d/render-commands';

/** Layers come in multiples of this many pixels, so that a backend finds a surface of the same size again. */
const SIZE_STEP = 16;

const recorder = /* @__PURE__ */ new Recorder();

class SizedLayer implements Layer {
  readonly size = { width: 0, height: 0 };
  smoothing = true;
  color = PACKED_WHITE;
  blend: BlendMode = 'normal';
  version: number | undefined = undefined;
  filter: LayerFilter | undefined = undefined;
}

/** A group that an effect puts around others, to place them or to paint them into a layer. */
export class Wrapper extends CommandGroup {
  /** In force after `paintInto`. */
  readonly sized = new SizedLayer();
  private readonly _span = new Span();

  constructor(list: CommandList) {
    super(list);
    this.insert(this._span, null);
  }

  /** Starts to replace what it holds. Finish with the recorder's `end`. */
  begin(): Recorder {
    return recorder.begin(this, this._span);
  }

  /** Makes it hold these groups, of which the later is on top. */
  hold(first?: CommandGroup | null, second?: CommandGroup | null): this {
    this.begin();
    if (first) recorder.group(first);
    if (second) recorder.group(second);
    recorder.end();
    return this;
  }

  /** Gives it a layer of this many pixels. */
  paintInto(width: number, height: number): this {
    this.sized.size.width = width;
    this.sized.size.height = height;
    this.layer = this.sized;
    return this;
  }
}

/** The side of a layer that has room for `pixels`, unless that is beyond the limit. */
export function roomFor(pixels: number, limit: number): number {
  return Math.min(Math.ceil(pixels / SIZE_STEP) * SIZE_STEP, limit);
}
