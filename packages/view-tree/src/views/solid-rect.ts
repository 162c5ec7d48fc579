import { Bitmaps, toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import type { Recorder } from '@inlay2d/render-commands';
import { QUAD, RECOLORED } from '../state/flags';
import { mark } from '../state/node';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { recordQuad } from './record-quad';
import { SizedView, type SizedViewOptions } from './sized-view';

/** Starting values for a {@link SolidRect}. */
export interface SolidRectOptions extends SizedViewOptions {
  /** {@inheritDoc SolidRect.color} */
  color?: Color;
}

/** A rectangle of one colour, by default 100 × 100. It is a single quad, as cheap as an image. */
export class SolidRect extends SizedView {
  private _color: RGBA;

  /** Makes a rectangle with no parent. */
  constructor(options: SolidRectOptions = {}) {
    super(options, 100, 100);
    this._color = toRGBA(options.color ?? '#fff');
  }

  /** Default white. `tint` multiplies it. */
  get color(): RGBA {
    return this._color;
  }
  set color(value: Color) {
    this._color = toRGBA(value);
    // A subclass may override `invalidate` to hear of the change.
    if (this._node.flags & QUAD && this.invalidate === SolidRect.prototype.invalidate)
      mark(this._node, RECOLORED);
    else this.invalidate();
  }

  /** Records the rectangle. */
  protected override record(recorder: Recorder): void {
    recordQuad(
      this,
      recorder,
      Bitmaps.white,
      this._color,
      undefined,
      this.record === SolidRect.prototype.record,
    );
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'color'];
  }

  /** @internal */
  override _quadColor(): RGBA {
    return this._color;
  }
}

/** Adds a new {@link SolidRect} to `parent`, calls `init` with it, and returns it. */
export function solidRect(
  parent: Container,
  options?: SolidRectOptions,
  init?: (view: SolidRect) => void,
): SolidRect {
  return build(parent, new SolidRect(options), init);
}
