import { NinePatchBitmap } from '@inlay2d/bitmap';
import { refuse } from '@inlay2d/internal';
import { Rectangle } from '@inlay2d/korma-geom';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { PatchView, type PatchSource, type PatchViewOptions } from './patch-view';

/** Starting values for a {@link NinePatchEx}. The size defaults to the picture's, without its border of marks. */
export interface NinePatchExOptions extends PatchViewOptions {
  /** {@inheritDoc NinePatchEx.ninePatch} */
  ninePatch: NinePatchBitmap;
}

/** A `.9.png` picture, with any number of parts that stretch and an area meant for content. */
export class NinePatchEx extends PatchView {
  private _ninePatch: NinePatchBitmap;

  /** Makes a nine-patch with no parent. Throws a TypeError if `ninePatch` is missing. */
  constructor(options: NinePatchExOptions) {
    const ninePatch = checkNinePatch(options?.ninePatch);
    super(options, ninePatch.width, ninePatch.height);
    this._ninePatch = ninePatch;
  }

  /** From `loadNinePatch` or `parseNinePatch`. Changing it leaves the view's size alone. */
  get ninePatch(): NinePatchBitmap {
    return this._ninePatch;
  }
  set ninePatch(value: NinePatchBitmap) {
    this._ninePatch = checkNinePatch(value);
    this.invalidate();
  }

  /** Where a label belongs, in the view's coordinates: its size less the picture's padding, and never below 0 × 0. */
  getContentBounds(out: Rectangle = new Rectangle()): Rectangle {
    const { left, top, right, bottom } = this._ninePatch.padding;
    const { x, y, width, height } = this.getLocalBoundsInternal();
    return out.setTo(
      x + (width < left + right ? (width * left) / (left + right) : left),
      y + (height < top + bottom ? (height * top) / (top + bottom) : top),
      Math.max(0, width - left - right),
      Math.max(0, height - top - bottom),
    );
  }

  /** The picture, stretching where it is marked. */
  protected override getPatchSource(): PatchSource {
    return this._ninePatch;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'ninePatch'];
  }
}

function checkNinePatch(value: NinePatchBitmap): NinePatchBitmap {
  return value instanceof NinePatchBitmap
    ? value
    : refuse('ninePatch', 'a NinePatchBitmap, as from loadNinePatch', value);
}

/** Adds a new {@link NinePatchEx} to `parent`, calls `init` with it, and returns it. */
export function ninePatchEx(
  parent: Container,
  options: NinePatchExOptions,
  init?: (view: NinePatchEx) => void,
): NinePatchEx {
  return build(parent, new NinePatchEx(options), init);
}
