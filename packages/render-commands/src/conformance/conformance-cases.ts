import { blendCases } from './cases/blends';
import { clipCases } from './cases/clips';
import { contractCases } from './cases/contract';
import { coverageCases } from './cases/coverage';
import { editCases } from './cases/edits';
import { layerEffectCases } from './cases/layer-effects';
import { layerCases } from './cases/layers';
import { meshCases } from './cases/meshes';
import { outlineCases } from './cases/outlines';
import { paintCases } from './cases/paints';
import { quadCases } from './cases/quads';
import { randomPathCases } from './cases/random-paths';
import type { ConformanceCase } from './conformance-case';

/**
 * Every built-in case. They are independent of each other, need no files, and draw the same pictures in
 * every run. Later versions may add cases.
 */
export function conformanceCases(): ConformanceCase[] {
  return [
    quadCases,
    coverageCases,
    meshCases,
    outlineCases,
    randomPathCases,
    paintCases,
    blendCases,
    clipCases,
    layerCases,
    layerEffectCases,
    editCases,
    contractCases,
  ].flatMap((cases) => cases());
}
