import { checkFinite } from '@inlay2d/internal';
import { format } from '../values/format';
import { mix } from '../values/scalar';
import type { AnchorLike } from '../values/shapes';

/** An immutable place in a box, as shares of its size. The nine constants are the usual alignments. */
export class Anchor implements AnchorLike {
  /** 0 is the left edge and 1 the right edge. */
  readonly sx: number;
  /** 0 is the top edge and 1 the bottom edge. */
  readonly sy: number;

  /** Shares outside 0 to 1 lie outside the box. Throws unless both are finite. */
  constructor(sx: number, sy: number) {
    this.sx = checkFinite('sx', sx);
    this.sy = checkFinite('sy', sy);
    Object.freeze(this);
  }

  /** (0, 0). */
  static get TOP_LEFT(): Anchor {
    return gridAnchor(0);
  }
  /** (0.5, 0). */
  static get TOP_CENTER(): Anchor {
    return gridAnchor(1);
  }
  /** (1, 0). */
  static get TOP_RIGHT(): Anchor {
    return gridAnchor(2);
  }
  /** (0, 0.5). */
  static get MIDDLE_LEFT(): Anchor {
    return gridAnchor(3);
  }
  /** (0.5, 0.5). */
  static get MIDDLE_CENTER(): Anchor {
    return gridAnchor(4);
  }
  /** (1, 0.5). */
  static get MIDDLE_RIGHT(): Anchor {
    return gridAnchor(5);
  }
  /** (0, 1). */
  static get BOTTOM_LEFT(): Anchor {
    return gridAnchor(6);
  }
  /** (0.5, 1). */
  static get BOTTOM_CENTER(): Anchor {
    return gridAnchor(7);
  }
  /** (1, 1). */
  static get BOTTOM_RIGHT(): Anchor {
    return gridAnchor(8);
  }

  /** A copy of any `{ sx, sy }`, such as parsed JSON. */
  static from(anchor: AnchorLike): Anchor {
    return new Anchor(anchor.sx, anchor.sy);
  }

  /** The anchor a share `t` of the way to `other`. `t` is not clamped. */
  lerp(other: AnchorLike, t: number): Anchor {
    return new Anchor(mix(this.sx, other.sx, t), mix(this.sy, other.sy, t));
  }

  /** Whether both shares are exactly the same. */
  equals(other: AnchorLike): boolean {
    return this.sx === other.sx && this.sy === other.sy;
  }

  /** As in `Anchor(0.5, 1)`. */
  toString(): string {
    return format('Anchor', this.sx, this.sy);
  }
}

const grid: Anchor[] = [];

/** The nine constants in reading order, each made on first use. */
function gridAnchor(index: number): Anchor {
  grid[index] ??= new Anchor((index % 3) / 2, Math.floor(index / 3) / 2);
  return grid[index];
}
