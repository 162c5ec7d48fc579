/**
 * Widgets
 *
 * Every widget, in the light theme and the dark one. Try them with the mouse, a finger, the keyboard or a screen reader:
 * Tab moves between them, and each has the keys of its counterpart in a web page.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { row, setFlex } from '@inlay2d/layouts';
import { mirrorStage, mountStage } from '@inlay2d/stage-dom';
import { darkTheme, lightTheme, panel, scrollBox, setTheme } from '@inlay2d/ui';
import { onReshape, setAccessible, Stage } from '@inlay2d/view-tree';
import { addSampler } from './sampler';

export default function start(canvas: HTMLCanvasElement) {
  const stage = new Stage({ backgroundColor: '#dfe3ec' });
  const mounted = mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });

  const page = scrollBox(stage, { label: 'Both themes' });
  page.content.padding = 16;
  const cards = row(page.content, { gap: 16, wrap: true });
  for (const [name, theme] of Object.entries({ Light: lightTheme, Dark: darkTheme })) {
    const card = setFlex(setTheme(panel(cards, { width: 320 }), theme), { grow: 1 });
    addSampler(setAccessible(card, { role: 'region', label: name }), name);
  }
  onReshape(page, ({ virtualWidth, virtualHeight }) => {
    page.width = virtualWidth;
    page.height = virtualHeight;
  });

  mirrorStage(mounted, { label: 'Widgets' });
  return mounted;
}
