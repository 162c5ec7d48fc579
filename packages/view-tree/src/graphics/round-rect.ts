import { checkLength } from '@inlay2d/internal';
import type { VectorPath } from '@inlay2d/korma-geom';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { ShapeView, type ShapeViewOptions } from './shape-view';

/** Starting values for a {@link RoundRect}. */
export interface RoundRectOptions extends ShapeViewOptions {
  /** {@inheritDoc RoundRect.rx} */
  rx?: number;
  /** {@inheritDoc RoundRect.ry} */
  ry?: number;
}

/** A rectangle with rounded corners, by default 100 × 100. Radii that do not fit shrink together, into a pill. */
export class RoundRect extends ShapeView {
  private _rx: number;
  private _ry: number | undefined;

  /** Makes a rounded rectangle with no parent. */
  constructor(options: RoundRectOptions = {}) {
    super(options, 100, 100);
    const { ry, rx = ry ?? 0 } = options;
    this._ry = ry === undefined ? ry : checkLength('ry', ry);
    this._rx = checkLength('rx', rx);
  }

  /** Horizontal radius of the corners, 0 or more. Default: `ry` if that is given, or else 0. */
  get rx(): number {
    return this._rx;
  }
  set rx(value: number) {
    this._rx = checkLength('rx', value);
    this.invalidate();
  }

  /** Vertical radius of the corners, 0 or more. It follows `rx` until it is set. */
  get ry(): number {
    return this._ry ?? this._rx;
  }
  set ry(value: number) {
    this._ry = checkLength('ry', value);
    this.invalidate();
  }

  /** Adds the rounded rectangle. */
  protected override buildPath(path: VectorPath): void {
    path.roundRect(0, 0, this.width, this.height, this.rx, this.ry);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'rx', 'ry'];
  }

  /** @internal */
  override _outlineKey(): string | null {
    if (this.buildPath !== RoundRect.prototype.buildPath) return null;
    return `rectangle ${this.width} ${this.height} ${this.rx} ${this.ry}`;
  }
}

/** Adds a new {@link RoundRect} to `parent`, calls `init` with it, and returns it. */
export function roundRect(
  parent: Container,
  options?: RoundRectOptions,
  init?: (view: RoundRect) => void,
): RoundRect {
  return build(parent, new RoundRect(options), init);
}
