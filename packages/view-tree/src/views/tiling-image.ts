import { toSlice, type Bitmap, type BitmapLike, type BitmapSlice, type CanvasFactory } from '@inlay2d/bitmap';
import { checkFinite } from '@inlay2d/internal';
import { Matrix, PathVerb, type PathData } from '@inlay2d/korma-geom';
import type { Recorder, Shape } from '@inlay2d/render-commands';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { SizedView, type SizedViewOptions } from './sized-view';
import { tileBitmap } from './tile-bitmap';

/** Starting values for a {@link TilingImage}. */
export interface TilingImageOptions extends SizedViewOptions {
  /** {@inheritDoc TilingImage.bitmap} */
  bitmap: BitmapLike;
  /** {@inheritDoc TilingImage.offsetX} */
  offsetX?: number;
  /** {@inheritDoc TilingImage.offsetY} */
  offsetY?: number;
  /** {@inheritDoc TilingImage.tileScale} */
  tileScale?: number;
  /** {@inheritDoc TilingImage.tileScaleX} */
  tileScaleX?: number;
  /** {@inheritDoc TilingImage.tileScaleY} */
  tileScaleY?: number;
  /** {@inheritDoc TilingImage.smoothing} */
  smoothing?: boolean;
  /** Makes the canvas through which a frame of a decoded image is read. Default: the browser's, so Node needs one. */
  createCanvas?: CanvasFactory;
}

/**
 * A rectangle filled with a bitmap or a frame of an atlas, repeated in both directions with no seams. It costs the same
 * however many tiles show. Its size starts as that of one tile, before `tileScale`.
 */
export class TilingImage extends SizedView {
  private _slice!: BitmapSlice;
  private _tile!: Bitmap;
  private _offsetX = 0;
  private _offsetY = 0;
  private _tileScaleX = 1;
  private _tileScaleY = 1;
  private _smoothing = true;
  /** Null once something has changed. */
  private _shape: Shape | null = null;
  /** Outlives the shape, so that scrolling does not have the backend work out the same outline again. */
  private _rectangle: PathData | null = null;
  private readonly _createCanvas: CanvasFactory | undefined;

  /** Makes a view with no parent. Throws a TypeError if `bitmap` is missing. */
  constructor(options: TilingImageOptions) {
    const slice = toSlice(options?.bitmap);
    super(options, slice.width, slice.height);
    this._createCanvas = options.createCanvas;
    this.bitmap = slice;
    this.offsetX = options.offsetX ?? 0;
    this.offsetY = options.offsetY ?? 0;
    this.tileScale = options.tileScale ?? 1;
    this.tileScaleX = options.tileScaleX ?? this.tileScaleX;
    this.tileScaleY = options.tileScaleY ?? this.tileScaleY;
    this.smoothing = options.smoothing ?? true;
  }

  /** One tile, with any margins that a packer trimmed. Reads back as a slice. Setting it leaves the size alone. */
  get bitmap(): BitmapSlice {
    return this._slice;
  }
  set bitmap(value: BitmapLike) {
    const slice = toSlice(value);
    this._tile = tileBitmap(slice, this._createCanvas);
    this._slice = slice;
    this.invalidate();
  }

  /** How far the tiles are moved to the right of the view's left edge, in the view's units. Default 0. */
  get offsetX(): number {
    return this._offsetX;
  }
  set offsetX(value: number) {
    if (this._offsetX === checkFinite('offsetX', value)) return;
    this._offsetX = value;
    this.invalidate();
  }

  /** How far the tiles are moved down from the view's top edge, in the view's units. Default 0. */
  get offsetY(): number {
    return this._offsetY;
  }
  set offsetY(value: number) {
    if (this._offsetY === checkFinite('offsetY', value)) return;
    this._offsetY = value;
    this.invalidate();
  }

  /** Multiplies the width of a tile, and not the view's. Negative mirrors, and 0 draws nothing. Default 1. */
  get tileScaleX(): number {
    return this._tileScaleX;
  }
  set tileScaleX(value: number) {
    if (this._tileScaleX === checkFinite('tileScaleX', value)) return;
    this._tileScaleX = value;
    this.invalidate();
  }

  /** Multiplies the height of a tile, and not the view's. Negative mirrors, and 0 draws nothing. Default 1. */
  get tileScaleY(): number {
    return this._tileScaleY;
  }
  set tileScaleY(value: number) {
    if (this._tileScaleY === checkFinite('tileScaleY', value)) return;
    this._tileScaleY = value;
    this.invalidate();
  }

  /** Sets `tileScaleX` and `tileScaleY` together, and reads as their mean. */
  get tileScale(): number {
    return (this._tileScaleX + this._tileScaleY) / 2;
  }
  set tileScale(value: number) {
    this.tileScaleX = checkFinite('tileScale', value);
    this.tileScaleY = value;
  }

  /** Smooth filtering (the default), or nearest neighbour, for pixel art, when false. */
  get smoothing(): boolean {
    return this._smoothing;
  }
  set smoothing(value: boolean) {
    this._smoothing = value;
    this.invalidate();
  }

  /** Says that the tiles or the rectangle have changed. */
  protected override invalidate(): void {
    this._shape = null;
    super.invalidate();
  }

  /** Records the rectangle, with the tile as its paint. */
  protected override record(recorder: Recorder): void {
    this._shape ??= this._createShape();
    if (this._shape) recorder.path(this._shape);
  }

  /** True unless a subclass has a `record` of its own. */
  protected override isRecordingReusable(): boolean {
    return this.record === TilingImage.prototype.record;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    const tiling = ['offsetX', 'offsetY', 'tileScale', 'tileScaleX', 'tileScaleY'];
    return [...super.knownOptions(), ...tiling, 'bitmap', 'smoothing', 'createCanvas'];
  }

  private _createShape(): Shape | null {
    const { x, y, width, height } = this.getLocalBoundsInternal();
    const bitmap = this._tile;
    const tileWidth = this._slice.width * this._tileScaleX;
    const tileHeight = this._slice.height * this._tileScaleY;
    if (!(width && height && Number.isFinite(1 / (tileWidth * tileHeight) + tileWidth * tileHeight)))
      return null;

    const coords = [x, y, x + width, y, x + width, y + height, x, y + height];
    if (!this._rectangle?.coords.every((value, i) => value === coords[i])) {
      const { MOVE, LINE, CLOSE } = PathVerb;
      this._rectangle = { verbs: [MOVE, LINE, LINE, LINE, CLOSE], coords };
    }
    // Whole tiles are taken out of the offset, since a GPU has too few digits for one that has scrolled for hours.
    const matrix = new Matrix(
      tileWidth / bitmap.width,
      0,
      0,
      tileHeight / bitmap.height,
      x + (this._offsetX % tileWidth),
      y + (this._offsetY % tileHeight),
    );
    const paint = { kind: 'bitmap', bitmap, matrix, repeat: true, smoothing: this._smoothing } as const;
    return { path: this._rectangle, rule: 'nonzero', stroke: null, paint };
  }
}

/** Adds a new {@link TilingImage} to `parent`, calls `init` with it, and returns it. */
export function tilingImage(
  parent: Container,
  options: TilingImageOptions,
  init?: (view: TilingImage) => void,
): TilingImage {
  return build(parent, new TilingImage(options), init);
}
