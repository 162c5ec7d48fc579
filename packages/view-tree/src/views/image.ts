import { toSlice, type BitmapLike, type BitmapSlice } from '@inlay2d/bitmap';
import type { PointLike, VectorPath } from '@inlay2d/korma-geom';
import { quadStyle, type QuadStyle, type Recorder, type ShaderProgram } from '@inlay2d/render-commands';
import { QUAD, REFRAMED } from '../state/flags';
import { mark } from '../state/node';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { haveSameShape, recordQuad, refitQuad } from './record-quad';
import { SizedView, type SizedViewOptions } from './sized-view';

/** Starting values for an {@link Image}. */
export interface ImageOptions extends SizedViewOptions {
  /** {@inheritDoc Image.bitmap} */
  bitmap: BitmapLike;
  /** {@inheritDoc Image.smoothing} */
  smoothing?: boolean;
  /** {@inheritDoc Image.hitShape} */
  hitShape?: VectorPath | null;
  /** {@inheritDoc Image.program} */
  program?: ShaderProgram | null;
}

/**
 * A bitmap or a slice of one. Its size follows the bitmap's until you set it, and so does its anchor where the
 * slice has one from an atlas. The backend makes and releases the texture.
 */
export class Image extends SizedView {
  /**
   * Narrows hits to a path, measured from the image's top left corner whatever the anchor, in the units of
   * `width` and `height`. Default null: the whole rectangle, transparent pixels too.
   */
  hitShape: VectorPath | null;
  private _slice: BitmapSlice;
  private _style: QuadStyle | undefined = undefined;
  /** The properties that were set by the user, and so no longer follow the slice. */
  private _fixed: number;

  /** Makes an image with no parent. Throws a TypeError if `bitmap` is missing. */
  constructor(options: ImageOptions) {
    const slice = toSlice(options?.bitmap);
    super(options, slice.width, slice.height);
    const { smoothing = true, program = null } = options;
    this.hitShape = options.hitShape ?? null;
    this._slice = slice;
    this._fixed =
      (options.width === undefined ? 0 : WIDTH) |
      (options.height === undefined ? 0 : HEIGHT) |
      ((options.anchorX ?? options.anchorY) === undefined ? 0 : ANCHOR);
    this._follow();
    if (!smoothing || program) this._style = quadStyle({ smoothing, program });
  }

  /** What is shown. Reads back as a slice, even when set to a whole bitmap. */
  get bitmap(): BitmapSlice {
    return this._slice;
  }
  set bitmap(value: BitmapLike) {
    const slice = toSlice(value);
    const old = this._slice;
    if (slice === old) return;
    this._slice = slice;
    const node = this._node;
    // A subclass may override `invalidate` to hear of the change.
    const patchable =
      node.flags & QUAD && slice.bitmap === old.bitmap && this.invalidate === Image.prototype.invalidate;
    if (patchable && haveSameShape(slice, old)) {
      mark(node, REFRAMED);
      return;
    }
    this._follow();
    if (!patchable || !refitQuad(this, slice)) this.invalidate();
  }

  /** KorGE's name for `bitmap`. */
  get texture(): BitmapSlice {
    return this._slice;
  }
  set texture(value: BitmapLike) {
    this.bitmap = value;
  }

  /** Linear filtering (the default), or nearest neighbour, for pixel art, when false. */
  get smoothing(): boolean {
    return this._style?.smoothing ?? true;
  }
  set smoothing(smoothing: boolean) {
    this._style = quadStyle({ smoothing, program: this.program });
    this.invalidate();
  }

  /** A shader to draw with, on a backend that runs them. Default null. Set it again after changing its uniforms. */
  get program(): ShaderProgram | null {
    return this._style?.program ?? null;
  }
  set program(program: ShaderProgram | null) {
    this._style = quadStyle({ smoothing: this.smoothing, program });
    this.invalidate();
  }

  /** Before scaling. Once set, it stays when the bitmap changes. */
  override get width(): number {
    return this._width;
  }
  override set width(value: number) {
    super.width = value;
    this._fixed |= WIDTH;
  }

  /** Before scaling. Once set, it stays when the bitmap changes. */
  override get height(): number {
    return this._height;
  }
  override set height(value: number) {
    super.height = value;
    this._fixed |= HEIGHT;
  }

  /** Where the origin is across the width, from 0 to 1. Once either anchor is set, both stay when the bitmap changes. */
  override get anchorX(): number {
    return this._anchorX;
  }
  override set anchorX(value: number) {
    super.anchorX = value;
    this._fixed |= ANCHOR;
  }

  /** Where the origin is down the height, from 0 to 1. Starts equal to `anchorX` where only that is given. */
  override get anchorY(): number {
    return this._anchorY;
  }
  override set anchorY(value: number) {
    super.anchorY = value;
    this._fixed |= ANCHOR;
  }

  /** Inside the image's rectangle, and inside `hitShape` if there is one. */
  override hitTestLocal(point: PointLike): boolean {
    const x = point.x + this._anchorX * this._width;
    const y = point.y + this._anchorY * this._height;
    return super.hitTestLocal(point) && (this.hitShape?.containsPoint({ x, y }) ?? true);
  }

  /** Records the image. */
  protected override record(recorder: Recorder): void {
    recordQuad(this, recorder, this._slice, undefined, this._style, this.record === Image.prototype.record);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'bitmap', 'smoothing', 'hitShape', 'program'];
  }

  /** @internal */
  override _quadFrame(): BitmapSlice {
    return this._slice;
  }

  private _follow(): void {
    const slice = this._slice;
    const fixed = this._fixed;
    if (!(fixed & WIDTH)) this._width = slice.width;
    if (!(fixed & HEIGHT)) this._height = slice.height;
    if (fixed & ANCHOR) return;
    this._anchorX = slice.anchorX ?? 0;
    this._anchorY = slice.anchorY ?? 0;
  }
}

const WIDTH = 1;
const HEIGHT = 2;
const ANCHOR = 4;

/** Adds a new {@link Image} to `parent`, calls `init` with it, and returns it. */
export function image(parent: Container, options: ImageOptions, init?: (view: Image) => void): Image {
  return build(parent, new Image(options), init);
}
