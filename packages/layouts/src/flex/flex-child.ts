import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import type { View } from '@inlay2d/view-tree';
import { LayoutBox } from './layout-box';

type Axis = 'width' | 'height';

/** How a row or column measures and resizes one of its views. Sizes are in the row's or column's units. */
export interface FlexChild {
  /** Its size before any growing or stretching, or if it were made `width` wide. */
  measure(width?: number): SizeLike;
  /** Whether `'stretch'` applies to it. */
  stretches(axis: Axis): boolean;
  /** Makes it this size if it can be, and with null gives it back its own. */
  resize(size: SizeLike | null): void;
}

const children = /* @__PURE__ */ new WeakMap<View, FlexChild>();

export function flexChildOf(view: View): FlexChild {
  if (!children.has(view))
    children.set(view, view instanceof LayoutBox ? new BoxChild(view) : new PlainChild(view));
  return children.get(view)!;
}

/** Puts the top left corner of a view's real box at that of `place`, in its parent's coordinates. */
export function moveInto(view: View, place: RectangleLike): void {
  const { x, y } = view.getBounds();
  // Rounding could otherwise nudge the view at each layout, and have it drawn again for nothing.
  if (Math.abs(place.x - x) > 1e-9) view.x += place.x - x;
  if (Math.abs(place.y - y) > 1e-9) view.y += place.y - y;
}

/** How many of the parent's units one of the view's covers; null if it is turned, skewed or flat, and cannot be resized. */
function unitsOf(view: View): SizeLike | null {
  const { a, b, c, d } = view.localMatrix;
  return b === 0 && c === 0 && a && d ? { width: Math.abs(a), height: Math.abs(d) } : null;
}

class BoxChild implements FlexChild {
  constructor(private readonly _view: LayoutBox) {}

  measure(width?: number): SizeLike {
    const units = unitsOf(this._view);
    const size = this._view.getPreferredSize(units && width !== undefined ? width / units.width : undefined);
    const { a, b, c, d } = this._view.localMatrix;
    return {
      width: Math.abs(a * size.width) + Math.abs(c * size.height) || 0,
      height: Math.abs(b * size.width) + Math.abs(d * size.height) || 0,
    };
  }

  stretches(axis: Axis): boolean {
    return this._view._own[axis] === null;
  }

  resize(size: SizeLike | null): void {
    const units = unitsOf(this._view);
    this._view._give(
      size && units && { width: size.width / units.width, height: size.height / units.height },
    );
  }
}

/** A view that has only one size, so its own has to be remembered for it. */
class PlainChild implements FlexChild {
  private readonly _resized: Partial<Record<Axis, { own: number; given: number }>> = {};

  constructor(private readonly _view: View) {}

  measure(): SizeLike {
    const bounds = this._view.getBounds();
    const along = (axis: Axis, scale: number): number =>
      Math.max(bounds[axis] - (this._view[axis] - this._ownSize(axis)) * Math.abs(scale), 0) || 0;
    return { width: along('width', this._view.scaleX), height: along('height', this._view.scaleY) };
  }

  stretches(): boolean {
    return true;
  }

  resize(size: SizeLike | null): void {
    const units = unitsOf(this._view);
    const natural = this.measure();
    for (const axis of ['width', 'height'] as const) {
      const own = this._ownSize(axis);
      const extra = size && units ? (size[axis] - natural[axis]) / units[axis] : 0;
      const wanted = Math.abs(extra) > 1e-9 ? Math.max(own + extra, 0) : own;
      // A view that measures its content has no setter, which `Reflect.set` passes over.
      if (Math.abs(wanted - this._view[axis]) > 1e-9) Reflect.set(this._view, axis, wanted);
      this._resized[axis] = { own, given: this._view[axis] };
    }
  }

  /** A size that is not the one last given was set by somebody else, and is the view's own from then on. */
  private _ownSize(axis: Axis): number {
    const resized = this._resized[axis];
    return resized?.given === this._view[axis] ? resized.own : this._view[axis];
  }
}
