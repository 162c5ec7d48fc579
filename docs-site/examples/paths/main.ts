/**
 * Paths
 *
 * One path from SVG data, three ways: its bounds and the points it contains, an arrow that follows it, and the lines that
 * `flattenPath` makes of it as the tolerance changes.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { flattenPath, parseSvgPath } from '@inlay2d/korma-geom';
import { mountStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import { addUpdater, container, graphics, Stage } from '@inlay2d/view-tree';

const NIGHT = '#1b1733';

export default function (canvas: HTMLCanvasElement) {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: NIGHT,
    borderColor: NIGHT,
  });
  const path = parseSvgPath(
    'M90 10C120 70 170 90 170 150a44 44 0 0 1-68 34q2 36 24 56H54q22-20 24-56a44 44 0 0 1-68-34C10 90 60 70 90 10z',
  );
  const [left, middle, right] = [20, 230, 440].map((x) => container(stage, { x, y: 36 }));
  const captions = [left, middle, right].map((panel) => text(panel, { x: 8, y: 276, textSize: 17 }));

  const { x, y, width, height } = path.getBounds();
  const grid = graphics(left).stroke('#ffffff70', (p) => p.rect(x, y, width, height), { dash: [5, 4] });
  for (let dotY = 0; dotY <= 250; dotY += 10) {
    for (let dotX = 0; dotX <= 180; dotX += 10) {
      const inside = path.containsPoint({ x: dotX, y: dotY });
      grid.fill(inside ? '#4fd6b0' : '#453c74', (p) => p.circle(dotX, dotY, inside ? 3 : 1.5));
    }
  }
  grid.stroke('#fff', path, { thickness: 1.5 });
  captions[0].text = 'getBounds\ncontainsPoint';

  graphics(middle).fillStroke('#33295c', '#ff6b8b', path, { thickness: 3, join: 'round' });
  const arrow = graphics(middle).fill('#fff', parseSvgPath('M14 0L-10 10L-5 0L-10-10z'));
  captions[1].text = 'pointAt\nangleAt';

  graphics(right).fill('#33295c', path);
  const lines = graphics(right);

  let time = 0;
  addUpdater(stage, (elapsed) => {
    const distance = ((time += elapsed) / 9) % path.length;
    const point = path.pointAt(distance);
    Object.assign(arrow, { x: point.x, y: point.y, rotation: path.angleAt(distance) });

    const tolerance = [8, 4, 2, 1, 0.25][Math.floor(time / 1200) % 5];
    const [{ points }] = flattenPath(path, tolerance);
    lines.clear();
    for (let i = 0; i < points.length; i += 2) {
      const next = (i + 2) % points.length;
      lines.stroke('#ffc46b', (p) =>
        p.moveTo(points[i], points[i + 1]).lineTo(points[next], points[next + 1]),
      );
      lines.fill('#ffc46b', (p) => p.circle(points[i], points[i + 1], 3));
    }
    captions[2].text = `flattenPath(path, ${tolerance})\n${points.length / 2} points`;
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
