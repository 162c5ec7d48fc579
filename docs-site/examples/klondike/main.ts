/**
 * Klondike
 *
 * Build each suit from ace to king. Drag cards and runs, or tap one to send it; every deal can be won. By keyboard, Enter
 * picks up and drops, S sends a card, D draws, U undoes and H hints.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { mirrorStage, mountStage } from '@inlay2d/stage-dom';
import { Stage } from '@inlay2d/view-tree';
import { firstSeed, loadGameFont } from '../shared/game-setup';
import { play } from './play';

export default async function start(canvas: HTMLCanvasElement) {
  const font = await loadGameFont();
  const stage = new Stage({ backgroundColor: '#1b6b47' });
  const mounted = mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
  play(stage, font, firstSeed());
  mirrorStage(mounted, { label: 'Klondike solitaire', role: 'application', ringColor: '#f29d12' });
  return mounted;
}
