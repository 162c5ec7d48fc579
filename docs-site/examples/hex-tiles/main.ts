/**
 * Hex tiles
 *
 * Lay tiles so that their edges match, and outscore the rival. Tap a tile to turn it, and drag it or tap a cell; the board
 * pans and zooms. By keyboard, Enter picks up and drops, arrows choose, R turns and Escape pauses. The game saves itself.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { mirrorStage, mountStage } from '@inlay2d/stage-dom';
import { Stage } from '@inlay2d/view-tree';
import { firstSeed, loadGameFont } from '../shared/game-setup';
import { run } from './app';

export default async function start(canvas: HTMLCanvasElement) {
  const font = await loadGameFont();
  const stage = new Stage({ backgroundColor: '#111c24' });
  const mounted = mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
  run(stage, font, firstSeed());
  mirrorStage(mounted, { label: 'Hex tiles', role: 'application', ringColor: '#f29d12' });
  return mounted;
}
