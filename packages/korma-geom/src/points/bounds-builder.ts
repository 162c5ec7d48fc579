import { checkFinite } from '@inlay2d/internal';
import { Rectangle, setEdges } from '../plane/rectangle';
import { checkRectangle } from '../values/checks';
import { format } from '../values/format';
import type { PointLike, RectangleLike } from '../values/shapes';
import type { PointArrayList } from './point-array-list';

/**
 * Collects the box around points and rectangles, without allocating.
 * A number that is not finite or a negative side throws and changes nothing.
 */
export class BoundsBuilder {
  private _left = Infinity;
  private _top = Infinity;
  private _right = -Infinity;
  private _bottom = -Infinity;

  /** Whether nothing has been added since it was made or reset. */
  isEmpty(): boolean {
    return this._left > this._right;
  }

  /** Forgets everything added, and returns the builder. */
  reset(): this {
    this._left = Infinity;
    this._top = Infinity;
    this._right = -Infinity;
    this._bottom = -Infinity;
    return this;
  }

  /** Takes in a point and returns the builder. */
  add(x: number, y: number): this;
  /** Takes in a point, a rectangle (one of no size counts as a point), or an array or list of them, and returns the builder. */
  add(shapes: PointLike | RectangleLike | Iterable<PointLike | RectangleLike>): this;
  add(x: number | PointLike | RectangleLike | Iterable<PointLike | RectangleLike>, y?: number): this {
    if (typeof x === 'object' && x)
      return Symbol.iterator in x && !('x' in x) ? this._addAll(x) : this._addShape(x as PointLike);
    checkFinite('x', x);
    checkFinite('y', y as number);
    this._left = Math.min(this._left, x);
    this._right = Math.max(this._right, x);
    this._top = Math.min(this._top, y as number);
    this._bottom = Math.max(this._bottom, y as number);
    return this;
  }

  /** The box around everything added, or all zeros if nothing was. */
  getBounds(out: Rectangle = new Rectangle()): Rectangle {
    return this.isEmpty()
      ? setEdges(out, 0, 0, 0, 0)
      : setEdges(out, this._left, this._top, this._right, this._bottom);
  }

  /** As in `BoundsBuilder(Rectangle(0, 0, 4, 3))`, or `BoundsBuilder(empty)`. */
  toString(): string {
    return format('BoundsBuilder', this.isEmpty() ? 'empty' : this.getBounds());
  }

  private _addShape(shape: PointLike | RectangleLike): this {
    const rect = shape as RectangleLike;
    // A three.js Vector2 has a width and a height too, as other names for x and y.
    if (rect?.width === undefined || 'isVector2' in rect) return this.add(shape?.x, shape?.y);
    checkRectangle('rect', rect);
    return this.add(rect.x + rect.width, rect.y + rect.height).add(rect.x, rect.y);
  }

  private _addAll(shapes: Iterable<PointLike | RectangleLike>): this {
    const { _left, _top, _right, _bottom } = this;
    try {
      if ('getX' in shapes) {
        const list = shapes as PointArrayList;
        for (let i = 0; i < list.size; i++) this.add(list.getX(i), list.getY(i));
      } else {
        for (const shape of shapes) this._addShape(shape);
      }
    } catch (error) {
      Object.assign(this, { _left, _top, _right, _bottom });
      throw error;
    }
    return this;
  }
}
