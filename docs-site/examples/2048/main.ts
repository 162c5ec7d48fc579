/**
 * 2048
 *
 * Slide the tiles with the arrow keys or a swipe, and join equal ones until you have 2048. U takes a move back.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { loadBitmap } from '@inlay2d/bitmap';
import { mirrorStage, mountStage } from '@inlay2d/stage-dom';
import { loadBitmapFont } from '@inlay2d/text-bitmapfont';
import { Stage } from '@inlay2d/view-tree';
import { play } from './play';
import { buildScreen } from './screen';
import { gameFromQuery } from './setup';

export default async function start(canvas: HTMLCanvasElement) {
  // #region load
  const assets = `${import.meta.env.BASE_URL}assets`;
  const [font, restartIcon, undoIcon] = await Promise.all([
    loadBitmapFont(`${assets}/fonts/game.fnt`),
    loadBitmap(`${assets}/2048/restart.svg`),
    loadBitmap(`${assets}/2048/undo.svg`),
  ]);
  // #endregion load

  // #region stage
  const paper = '#faf8ef';
  const stage = new Stage({
    virtualWidth: 480,
    virtualHeight: 640,
    backgroundColor: paper,
    borderColor: paper,
  });
  const mounted = mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
  // #endregion stage

  // #region start
  play(stage, buildScreen(stage, font, restartIcon, undoIcon), font, gameFromQuery(location.search));
  mirrorStage(mounted, { label: '2048', role: 'application' });
  // #endregion start
  return mounted;
}
