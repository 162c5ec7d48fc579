import type { FilterInput, FilterStep } from '@inlay2d/view-tree';

/** Steps that shrink a picture, and what they leave of it. */
export interface Halving {
  /** At least one. A filter may be added to the last, which then needs no pass of its own. */
  readonly steps: FilterStep[];
  readonly width: number;
  readonly height: number;
  /** Pixels of the full picture for each that is left. */
  readonly factorX: number;
  readonly factorY: number;
}

/** Halves each axis until a length along it, of `sizeX` or `sizeY` pixels, has shrunk to `limit`, or one pixel is left. */
export function halveUntil(
  { width, height }: FilterInput,
  sizeX: number,
  sizeY: number,
  limit: number,
): Halving {
  const steps: FilterStep[] = [];
  let factorX = 1;
  let factorY = 1;
  for (;;) {
    const halveX = sizeX > limit * factorX && factorX < width;
    const halveY = sizeY > limit * factorY && factorY < height;
    if (!halveX && !halveY) break;
    steps.push({ halveX, halveY });
    if (halveX) factorX *= 2;
    if (halveY) factorY *= 2;
  }
  if (steps.length === 0) steps.push({});
  return { steps, width: Math.ceil(width / factorX), height: Math.ceil(height / factorY), factorX, factorY };
}

/** The steps of a halving, followed by two filters. */
export function thenFilter(
  { steps }: Halving,
  first: FilterStep['filter'],
  second: FilterStep['filter'],
): FilterStep[] {
  return [...steps.slice(0, -1), { ...steps.at(-1), filter: first }, { filter: second }];
}
