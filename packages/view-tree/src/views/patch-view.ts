import {
  layoutNinePatchAxis,
  type BitmapSlice,
  type NinePatchSegment,
  type StretchRange,
} from '@inlay2d/bitmap';
import { quadStyle, type QuadStyle, type Recorder } from '@inlay2d/render-commands';
import { SizedView, type SizedViewOptions } from './sized-view';

/** Starting values for a {@link PatchView}. */
export interface PatchViewOptions extends SizedViewOptions {
  /** {@inheritDoc PatchView.smoothing} */
  smoothing?: boolean;
}

/** A picture and the parts of it that stretch. A `NinePatchBitmap` is one. */
export interface PatchSource {
  /** The whole picture. */
  readonly slice: BitmapSlice;
  /** The columns that stretch, in order and not overlapping. */
  readonly stretchX: readonly StretchRange[];
  /** The rows that stretch, in order and not overlapping. */
  readonly stretchY: readonly StretchRange[];
}

interface Cell {
  readonly slice: BitmapSlice;
  readonly column: NinePatchSegment;
  readonly row: NinePatchSegment;
}

/**
 * The base of `NinePatch` and `NinePatchEx`. Changing `width` or `height` stretches only some parts of the picture;
 * the others keep their size until the view is smaller than their sum, then shrink together. `scale` scales it all.
 */
export abstract class PatchView extends SizedView {
  private _style: QuadStyle;
  private _cells: Cell[] | null = null;

  /** The last two arguments give the size where the options do not. */
  constructor(options: PatchViewOptions, defaultWidth: number, defaultHeight: number) {
    super(options, defaultWidth, defaultHeight);
    this._style = quadStyle({ smoothing: options.smoothing });
  }

  /** Linear filtering (the default), or nearest neighbour, for pixel art, when false. */
  get smoothing(): boolean {
    return this._style.smoothing;
  }
  set smoothing(smoothing: boolean) {
    this._style = quadStyle({ smoothing });
    this.invalidate();
  }

  /** What to draw. Call `invalidate` when it changes. */
  protected abstract getPatchSource(): PatchSource;

  /** Says that the picture or its layout has changed. */
  protected override invalidate(): void {
    this._cells = null;
    super.invalidate();
  }

  /** Records one quad for each part. */
  protected override record(recorder: Recorder): void {
    const x = -this._anchorX * this._width;
    const y = -this._anchorY * this._height;
    this._cells ??= this._cut();
    for (const { slice, column, row } of this._cells) {
      const width = column.end - column.start;
      recorder.image(
        slice,
        x + column.start,
        y + row.start,
        width,
        row.end - row.start,
        undefined,
        this._style,
      );
    }
  }

  /** True unless a subclass has a `record` of its own. */
  protected override isRecordingReusable(): boolean {
    return this.record === PatchView.prototype.record;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'smoothing'];
  }

  private _cut(): Cell[] {
    const { slice, stretchX, stretchY } = this.getPatchSource();
    const columns = layoutNinePatchAxis(slice.width, stretchX, this._width);
    return layoutNinePatchAxis(slice.height, stretchY, this._height).flatMap((row) =>
      columns.map((column) => {
        const [x, width] = sourceOf(column, slice.width);
        const [y, height] = sourceOf(row, slice.height);
        return { slice: slice.slice(x, y, width, height), column, row };
      }),
    );
  }
}

/** Where borders meet there is no middle to stretch, so the pixel at the seam fills the gap. */
function sourceOf({ sourceStart, sourceEnd }: NinePatchSegment, size: number): [number, number] {
  if (sourceEnd > sourceStart) return [sourceStart, sourceEnd - sourceStart];
  return [Math.max(0, Math.min(sourceStart, size - 1)), Math.min(1, size)];
}
