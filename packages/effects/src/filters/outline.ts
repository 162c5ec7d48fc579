import { toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkLength } from '@inlay2d/internal';
import type { Filter, FilterInput, FilterPlan } from '@inlay2d/view-tree';
import { dilationSteps } from '../kernels/dilation';
import { checkOptions, SettableFilter } from './settable-filter';

/** Starting values for {@link outline}. */
export interface OutlineOptions {
  /** {@inheritDoc OutlineFilter.thickness} */
  thickness?: number;
  /** {@inheritDoc OutlineFilter.color} */
  color?: Color;
}

/** What {@link outline} makes. Its values may be set or tweened. */
export class OutlineFilter extends SettableFilter implements Filter {
  private _thickness = 2;
  private _color = toRGBA('#000');

  /** How far it reaches beyond the view's edges, in the view's units: 0 or more. Default 2. */
  get thickness(): number {
    return this._thickness;
  }
  set thickness(value: number) {
    this._thickness = this.changed(this._thickness, checkLength('thickness', value));
  }

  /** May be translucent. Default black. */
  get color(): RGBA {
    return this._color;
  }
  set color(value: Color) {
    this._color = this.changed(this._color, toRGBA(value));
  }

  /** The thickness. */
  get reach(): number {
    return this._thickness;
  }

  /** The passes for one picture. */
  plan(input: FilterInput): FilterPlan {
    const steps =
      this._thickness * this._color.a > 0 ? dilationSteps(input, this._thickness, this._color) : [];
    return { steps, behind: { x: 0, y: 0 } };
  }
}

/**
 * An even line with round corners around all that is at least an eighth opaque. It is a larger silhouette behind the
 * view, so it shows through translucent parts. Throws a RangeError for a thickness that is negative or not finite.
 */
export function outline(options: OutlineOptions = {}): OutlineFilter {
  const { thickness, color } = checkOptions('outline', options, ['thickness', 'color']);
  const filter = new OutlineFilter();
  if (thickness !== undefined) filter.thickness = thickness;
  if (color !== undefined) filter.color = color;
  return filter;
}
