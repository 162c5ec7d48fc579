import { checkFinite, checkLength, refuse } from '@inlay2d/internal';
import type { Filter, FilterPlan } from '@inlay2d/view-tree';
import { colorPass } from '../kernels/color-pass';
import { SettableFilter } from './settable-filter';

// prettier-ignore
const IDENTITY: readonly number[] = [
  1, 0, 0, 0, 0,
  0, 1, 0, 0, 0,
  0, 0, 1, 0, 0,
  0, 0, 0, 1, 0,
];

/** What {@link colorMatrix} and CSS's colour functions make. Its amount may be set or tweened. */
export class ColorFilter extends SettableFilter implements Filter {
  /** Always 0: each pixel depends on itself alone. */
  readonly reach: number = 0;
  private _amount = 0;

  /** @internal */
  constructor(
    private readonly _matrixAt: (amount: number) => number[],
    amount: number,
    private readonly _check = checkLength,
  ) {
    super();
    this.amount = amount;
  }

  /** The argument of the function that made it: a share, where 1 is CSS's 100%, or for `hueRotate` degrees. */
  get amount(): number {
    return this._amount;
  }
  set amount(value: number) {
    this._amount = this.changed(this._amount, this._check('amount', value));
  }

  /** A copy of the 20 numbers for the present amount, laid out as {@link colorMatrix} takes them. */
  get matrix(): number[] {
    return this._matrixAt(this._amount);
  }

  /** The passes for one picture. */
  plan(): FilterPlan {
    const { matrix } = this;
    const changesNothing = matrix.every((value, i) => Math.abs(value - IDENTITY[i]) < 1e-6);
    return { steps: changesNothing ? [] : [{ filter: colorPass(matrix) }] };
  }
}

/** The matrix that has `amount` of the effect of another. Beyond 1 it has more. */
export function partOf(matrix: readonly number[], amount: number): number[] {
  return IDENTITY.map((unchanged, i) => unchanged + (matrix[i] - unchanged) * amount);
}

/**
 * Mixes each pixel's channels, as SVG's `feColorMatrix` does in sRGB. `matrix` is four rows of five, which give red,
 * green, blue and alpha. A row has the weights of those four, straight and from 0 to 1, and then a number to add. Clear
 * pixels stay clear. `amount` blends from no change at 0 to the whole matrix at 1, the default.
 */
export function colorMatrix(matrix: ArrayLike<number>, amount = 1): ColorFilter {
  if (matrix?.length !== IDENTITY.length) refuse('matrix', '20 numbers, in four rows of five', matrix);
  const copy = Array.from(matrix, (value, i) => checkFinite(`matrix[${i}]`, value));
  return new ColorFilter((share) => partOf(copy, share), amount);
}
