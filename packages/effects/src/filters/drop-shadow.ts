import { toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkFinite, checkLength } from '@inlay2d/internal';
import type { Filter, FilterInput, FilterPlan } from '@inlay2d/view-tree';
import { BLUR_REACH, blurSteps, cssSigma } from '../kernels/blur-steps';
import { checkOptions, SettableFilter } from './settable-filter';

/** Starting values for {@link dropShadow}. */
export interface DropShadowOptions {
  /** {@inheritDoc DropShadowFilter.x} */
  x?: number;
  /** {@inheritDoc DropShadowFilter.y} */
  y?: number;
  /** {@inheritDoc DropShadowFilter.blur} */
  blur?: number;
  /** {@inheritDoc DropShadowFilter.color} */
  color?: Color;
}

/** What {@link dropShadow} makes. Its values may be set or tweened. */
export class DropShadowFilter extends SettableFilter implements Filter {
  private _x = 0;
  private _y = 0;
  private _blur = 0;
  private _color = toRGBA('#000');

  /** How far the shadow lies to the right, in the view's units, so it turns and scales with the view. Default 0. */
  get x(): number {
    return this._x;
  }
  set x(value: number) {
    this._x = this.changed(this._x, checkFinite('x', value));
  }

  /** How far the shadow lies below, in the view's units. Default 0. */
  get y(): number {
    return this._y;
  }
  set y(value: number) {
    this._y = this.changed(this._y, checkFinite('y', value));
  }

  /** The standard deviation of its blur, as in CSS's `drop-shadow()`: 0 or more. Default 0. */
  get blur(): number {
    return this._blur;
  }
  set blur(value: number) {
    this._blur = this.changed(this._blur, checkLength('blur', value));
  }

  /** May be translucent. Default black. */
  get color(): RGBA {
    return this._color;
  }
  set color(value: Color) {
    this._color = this.changed(this._color, toRGBA(value));
  }

  /** Three times the blur, plus the offset. */
  get reach(): number {
    return BLUR_REACH * this._blur + Math.max(Math.abs(this._x), Math.abs(this._y));
  }

  /** The passes for one picture. */
  plan(input: FilterInput): FilterPlan {
    const { scaleX, scaleY } = input;
    const { _blur: blur, _color: color } = this;
    if (color.a === 0) return { steps: [] };
    return {
      steps: blurSteps(input, cssSigma(blur * scaleX), cssSigma(blur * scaleY), { color, strength: 1 }),
      behind: { x: this._x * scaleX, y: this._y * scaleY },
    };
  }
}

/**
 * A copy of the view's silhouette behind it, moved and blurred, as CSS's `drop-shadow()`. Throws a RangeError for a
 * negative blur, or a number that is not finite.
 */
export function dropShadow(options: DropShadowOptions = {}): DropShadowFilter {
  const { x, y, blur, color } = checkOptions('dropShadow', options, ['x', 'y', 'blur', 'color']);
  const filter = new DropShadowFilter();
  if (x !== undefined) filter.x = x;
  if (y !== undefined) filter.y = y;
  if (blur !== undefined) filter.blur = blur;
  if (color !== undefined) filter.color = color;
  return filter;
}
