import { toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkLength } from '@inlay2d/internal';
import type { Filter, FilterInput, FilterPlan } from '@inlay2d/view-tree';
import { BLUR_REACH, blurSteps } from '../kernels/blur-steps';
import { checkOptions, SettableFilter } from './settable-filter';

/** Starting values for {@link glow}. */
export interface GlowOptions {
  /** {@inheritDoc GlowFilter.radius} */
  radius?: number;
  /** {@inheritDoc GlowFilter.strength} */
  strength?: number;
  /** {@inheritDoc GlowFilter.color} */
  color?: Color;
}

/** What {@link glow} makes. Its values may be set or tweened. */
export class GlowFilter extends SettableFilter implements Filter {
  private _radius = 4;
  private _strength = 2;
  private _color = toRGBA('#fff');

  /** The standard deviation of its blur, in the view's units: 0 or more. Default 4. */
  get radius(): number {
    return this._radius;
  }
  set radius(value: number) {
    this._radius = this.changed(this._radius, checkLength('radius', value));
  }

  /** Multiplies its opacity: 0 or more. With 1 it is half opaque at a straight edge, and with 2, the default, wholly. */
  get strength(): number {
    return this._strength;
  }
  set strength(value: number) {
    this._strength = this.changed(this._strength, checkLength('strength', value));
  }

  /** May be translucent. Default white. */
  get color(): RGBA {
    return this._color;
  }
  set color(value: Color) {
    this._color = this.changed(this._color, toRGBA(value));
  }

  /** Three and a half times the radius, since the strength brings out the faint end of the blur. */
  get reach(): number {
    return (BLUR_REACH + 0.5) * this._radius;
  }

  /** The passes for one picture. */
  plan(input: FilterInput): FilterPlan {
    const { _radius: radius, _color: color, _strength: strength } = this;
    if (color.a * strength === 0) return { steps: [] };
    const steps = blurSteps(input, radius * input.scaleX, radius * input.scaleY, { color, strength });
    return { steps, behind: { x: 0, y: 0 } };
  }
}

/** A soft halo behind the view. Throws a RangeError for a number that is negative or not finite. */
export function glow(options: GlowOptions = {}): GlowFilter {
  const { radius, strength, color } = checkOptions('glow', options, ['radius', 'strength', 'color']);
  const filter = new GlowFilter();
  if (radius !== undefined) filter.radius = radius;
  if (strength !== undefined) filter.strength = strength;
  if (color !== undefined) filter.color = color;
  return filter;
}
