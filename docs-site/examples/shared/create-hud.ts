import { text } from '@inlay2d/text-bitmapfont';
import { addUpdater, graphics, roundRect, Stage } from '@inlay2d/view-tree';

/** The overlay that the guest examples draw over their host's picture: a panel with a gauge, and a sight. */
export function createHud(title: string): Stage {
  const stage = new Stage({ virtualWidth: 640, virtualHeight: 400 });
  roundRect(stage, { x: 20, y: 20, width: 230, height: 78, rx: 14, color: '#0b1020cc' });
  text(stage, { x: 36, y: 30, text: title, textSize: 20, color: '#ffffff' });
  roundRect(stage, { x: 36, y: 68, width: 198, height: 14, rx: 7, color: '#ffffff30' });
  const gauge = roundRect(stage, { x: 36, y: 68, width: 120, height: 14, rx: 7, color: '#3ddc74' });
  const sight = graphics(stage, { x: 320, y: 200 }, (g) => {
    g.stroke('#ffd166', (p) => p.circle(0, 0, 60), { thickness: 3, cap: 'round', dash: [70, 24.25] });
    g.fill('#ffd166', (p) => p.circle(0, 0, 4));
  });

  let time = 0;
  addUpdater(stage, (milliseconds) => {
    time += milliseconds;
    gauge.width = 130 + 60 * Math.sin(time / 700);
    sight.rotationDegrees = time / 30;
  });
  return stage;
}
