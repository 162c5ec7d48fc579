/**
 * Graphics
 *
 * Fill rules, holes, gradients, a bitmap paint, caps, joins and dashes. The wave is cleared and drawn again in every frame.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { loadBitmap } from '@inlay2d/bitmap';
import { Angle, buildVectorPath, Matrix, parseSvgPath, Point } from '@inlay2d/korma-geom';
import { bitmapPaint, linearGradient, radialGradient } from '@inlay2d/render-commands';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { addUpdater, graphics, Stage } from '@inlay2d/view-tree';

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const dusk = await loadBitmap(`${import.meta.env.BASE_URL}assets/views/dusk.png`);
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });

  const corners = [0, 1, 2, 3, 4].map((i) =>
    Point.polar({ x: 0, y: 0 }, Angle.fromDegrees(i * 144 - 90), 54),
  );
  const star = buildVectorPath((p) => p.polygon(corners));
  graphics(stage, { x: 80, y: 84 }).fillStroke('#ffc46b', '#b36b12', star, { thickness: 3, join: 'round' });
  graphics(stage, { x: 200, y: 84 }).fill('#ffc46b', star, { rule: 'evenodd' });

  const heart = parseSvgPath('M12 22L3.5 13A5.8 5.8 0 0 1 12 5a5.8 5.8 0 0 1 8.5 8z');
  graphics(stage, { x: 260, y: 18, scale: 5 }).fill(
    linearGradient(0, 3, 0, 22, ['#ff9eb5', '#d12f63']),
    heart,
  );

  graphics(stage, { x: 440, y: 80 }, (g) => {
    g.beginFill(radialGradient(0, 0, 20, 0, 0, 50, ['#b6f7c1', '#1d9b6a']));
    g.circle(0, 0, 50).rectHole(-16, -16, 32, 32).endFill();
  });
  const picture = bitmapPaint(dusk, { matrix: new Matrix(0.65, 0, 0, 0.65, -90, -52) });
  graphics(stage, { x: 560, y: 80 }).fillStroke(picture, '#fff', (p) => p.circle(0, 0, 48), { thickness: 4 });

  const zigzag = parseSvgPath('M0 50L30 0l30 50L90 0');
  const pens = [
    ['butt', 'miter'],
    ['round', 'round'],
    ['square', 'bevel'],
  ] as const;
  pens.forEach(([cap, join], i) => {
    graphics(stage, { x: 45 + i * 145, y: 185 })
      .stroke('#6cb8ff', zigzag, { thickness: 18, cap, join, alpha: 0.6 })
      .stroke('#fff', zigzag);
  });

  const live = graphics(stage);
  const rainbow = linearGradient(40, 0, 600, 0, ['#8f7bd8', '#e5678a', '#ffc46b', '#5fdd8e']);
  let time = 0;
  addUpdater(live, (milliseconds) => {
    time += milliseconds;
    live.clear();
    const ants = { thickness: 4, dash: [10, 10], dashOffset: -time / 30, cap: 'round' } as const;
    live.stroke('#fff', (p) => p.roundRect(485, 172, 120, 76, 20), ants);
    live.lineStyle(10, rainbow, 1, { cap: 'round', join: 'round' });
    for (let x = 0; x <= 560; x += 4) {
      live.lineTo(40 + x, 330 + 40 * Math.sin(x / 26 - time / 300) * Math.sin((x / 560) * Math.PI));
    }
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
