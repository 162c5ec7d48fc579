import type { FilterInput, FilterStep } from '@inlay2d/view-tree';
import { blurPass, MAX_SIGMA, type Silhouette } from './blur-pass';
import { halveUntil, thenFilter } from './halving';

/** A blur ends this many standard deviations from its centre. */
export const BLUR_REACH = 3;

/**
 * The standard deviation, in pixels, that CSS gives a blur of `sigma` pixels. The Filter Effects specification has it
 * done with three boxes of whole pixels, so it rises in steps of about half a pixel. At small radii that differs from a
 * true Gaussian by tens of levels.
 */
export function cssSigma(sigma: number): number {
  const box = Math.floor((sigma * 3 * Math.sqrt(2 * Math.PI)) / 4 + 0.5);
  if (box <= 1) return 0;
  // An even box has no middle pixel, so the last of the three is one wider.
  const last = box % 2 === 0 ? box + 1 : box;
  return Math.sqrt((2 * (box ** 2 - 1) + last ** 2 - 1) / 12);
}

/**
 * The steps of a blur with these standard deviations, in pixels. The picture is halved until the blur is a few pixels
 * wide, so a wide blur costs less than a narrow one.
 */
export function blurSteps(
  input: FilterInput,
  sigmaX: number,
  sigmaY: number,
  silhouette?: Silhouette,
): FilterStep[] {
  // Such a blur does not reach the next pixel.
  if (Math.max(sigmaX, sigmaY) * BLUR_REACH <= 1)
    return silhouette ? [{ filter: blurPass('x', input.width, 0, silhouette) }] : [];
  const halving = halveUntil(input, sigmaX, sigmaY, MAX_SIGMA);
  return thenFilter(
    halving,
    blurPass('x', halving.width, remainingSigma(sigmaX, halving.factorX)),
    blurPass('y', halving.height, remainingSigma(sigmaY, halving.factorY), silhouette),
  );
}

/** What is left to do in the small picture. Averaging `factor` pixels blurs too, and so does stretching them back. */
function remainingSigma(sigma: number, factor: number): number {
  const spent = factor > 1 ? (factor ** 2 - 1) / 12 + factor ** 2 / 6 : 0;
  return Math.min(Math.sqrt(sigma ** 2 - spent) / factor, MAX_SIGMA);
}
