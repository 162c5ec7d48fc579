import { checkFunction } from '@inlay2d/internal';
import { setFilters, type Filter } from '@inlay2d/view-tree';
import type { SvgExtra } from './extra';

/** The two functions of `@inlay2d/effects` from which {@link svgFilters} makes all that it draws. */
export interface SvgFilterKit {
  /** Makes a Gaussian blur with this standard deviation. */
  readonly blur: (options: { radius: number }) => Filter;
  /** Makes a filter from 20 numbers, as `feColorMatrix` has them. */
  readonly colorMatrix: (matrix: readonly number[]) => Filter;
}

/**
 * The extra that draws blurs, drop shadows and inner shadows: `svgFilters({ blur, colorMatrix })`, with those two from
 * `@inlay2d/effects`. A filtered element is drawn from a picture, which is made again when its size on screen changes.
 */
export function svgFilters(kit: SvgFilterKit): SvgExtra {
  const blur = checkFunction('blur', kit?.blur);
  const colorMatrix = checkFunction('colorMatrix', kit.colorMatrix);
  return {
    name: 'filters',
    _addEffect(view, { effect }) {
      setFilters(view, [typeof effect === 'number' ? blur({ radius: effect }) : colorMatrix(effect)]);
    },
  };
}
