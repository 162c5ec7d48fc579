import { refuse } from '@inlay2d/internal';
import type { Stage } from '../tree/stage';
import { PixelSnapper } from './pixel-snapper';

/**
 * For pixel art: draws a stage's views and text on whole device pixels, so that nothing is blurred by lying between two.
 * A camera then moves its world as one piece, and a view that it follows does not shake. Only the picture is rounded:
 * positions, bounds and hits keep their fractions. Views that are turned by other than quarter turns are left as they
 * are. Off by default. Returns the stage.
 */
export function setPixelSnapping<T extends Stage>(stage: T, snapping: boolean): T {
  const state = stage?._stageState ?? refuse('stage', 'a Stage', stage);
  if (typeof snapping !== 'boolean') refuse('snapping', 'true or false', snapping);
  if (snapping === (state.snapper !== null)) return stage;
  const snapper = state.snapper ?? new PixelSnapper(state);
  // When it is turned on, this has kept pictures painted again.
  snapper.undo();
  state.snapper = snapping ? snapper : null;
  // Any new setting gives the outermost group its exact matrix again.
  stage.setResolution({});
  return stage;
}
