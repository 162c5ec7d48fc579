import { checkLength } from '@inlay2d/internal';
import type { Filter, FilterInput, FilterPlan } from '@inlay2d/view-tree';
import { BLUR_REACH, blurSteps, cssSigma } from '../kernels/blur-steps';
import { checkOptions, SettableFilter } from './settable-filter';

/** Starting values for {@link blur}. */
export interface BlurOptions {
  /** {@inheritDoc BlurFilter.radius} */
  radius?: number;
}

/** What {@link blur} makes. Its values may be set or tweened. */
export class BlurFilter extends SettableFilter implements Filter {
  private _radius = 4;

  /** The standard deviation in the view's units, as in CSS's `blur()`: 0 or more. Default 4. */
  get radius(): number {
    return this._radius;
  }
  set radius(value: number) {
    this._radius = this.changed(this._radius, checkLength('radius', value));
  }

  /** Three times the radius. */
  get reach(): number {
    return BLUR_REACH * this._radius;
  }

  /** The passes for one picture. */
  plan(input: FilterInput): FilterPlan {
    return {
      steps: blurSteps(input, cssSigma(this._radius * input.scaleX), cssSigma(this._radius * input.scaleY)),
      soft: true,
    };
  }
}

/** A Gaussian blur, as CSS's `blur()`. Throws a RangeError for a radius that is negative or not finite. */
export function blur(options: BlurOptions = {}): BlurFilter {
  const { radius } = checkOptions('blur', options, ['radius']);
  const filter = new BlurFilter();
  if (radius !== undefined) filter.radius = radius;
  return filter;
}
