/**
 * BVH queries
 *
 * Three queries on 240 drifting boxes, following the pointer: an area, the nearest boxes and a ray. The faint rectangles are
 * the leaves of the tree.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { BVH2D } from '@inlay2d/korma-bvh';
import { Point, Ray, Rectangle } from '@inlay2d/korma-geom';
import { mountStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import { addUpdater, graphics, onPointerMove, solidRect, Stage, type SolidRect } from '@inlay2d/view-tree';

const NIGHT = '#1b1733';
const COLORS = { idle: '#554c86', search: '#4fd6b0', nearest: '#ffc46b', intersect: '#ff6b8b' };

export default function (canvas: HTMLCanvasElement) {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: NIGHT,
    borderColor: NIGHT,
  });
  const leaves = graphics(stage);
  // Irrational steps scatter the boxes evenly, and the same way each time.
  const homes = Array.from({ length: 240 }, (_, i) => ({
    x: 14 + ((i * 0.754878) % 1) * 600,
    y: 14 + ((i * 0.56984) % 1) * 324,
  }));
  const boxes = homes.map((_, i) =>
    solidRect(stage, { width: 6 + ((i * 7) % 9), height: 6 + ((i * 5) % 8) }),
  );
  const marks = graphics(stage);
  const [searchLabel, nearestLabel, rayLabel] = [COLORS.search, COLORS.nearest, COLORS.intersect].map(
    (color, i) => text(stage, { x: 20 + 205 * i, y: 368, textSize: 17, color }),
  );

  const bvh = new BVH2D<SolidRect>();
  let pointer: Point | undefined;
  onPointerMove(stage, ({ x, y }) => (pointer = new Point(x, y)));

  let time = 0;
  addUpdater(stage, (elapsed) => {
    time += elapsed / 1000;
    boxes.forEach((box, i) => {
      box.x = homes[i].x + 9 * Math.sin(time / 2 + i * i);
      box.y = homes[i].y + 9 * Math.cos(time / 3 + i);
      box.color = COLORS.idle;
      bvh.insertOrUpdate(box, box);
    });

    const at = pointer ?? new Point(400 + 150 * Math.cos(time / 2), 170 + 90 * Math.sin(time / 1.3));
    const area = new Rectangle(at.x - 90, at.y - 65, 180, 130);
    const ray = Ray.fromTwoPoints({ x: -1, y: 200 }, at);
    const far = ray.pointAt(800);
    const inside = bvh.search(area);
    const nearest = bvh.nearest(at, 5);
    const hits = bvh.intersect(ray);

    leaves.clear();
    for (const { bounds, objects } of bvh.debug()) {
      if (objects?.length)
        leaves.stroke('#ffffff1c', (p) => p.rect(bounds.x, bounds.y, bounds.width, bounds.height));
    }
    marks.clear();
    marks.stroke(COLORS.search, (p) => p.rect(area.x, area.y, area.width, area.height), { thickness: 1.5 });
    marks.stroke(COLORS.intersect, (p) => p.moveTo(ray.point.x, ray.point.y).lineTo(far.x, far.y), {
      thickness: 1.5,
    });
    for (const box of inside) box.color = COLORS.search;
    for (const { obj, point } of hits) {
      obj.color = COLORS.intersect;
      marks.fill('#fff', (p) => p.circle(point.x, point.y, 2.5));
    }
    for (const box of nearest) {
      box.color = COLORS.nearest;
      marks.stroke(COLORS.nearest, (p) =>
        p.moveTo(at.x, at.y).lineTo(box.x + box.width / 2, box.y + box.height / 2),
      );
    }
    searchLabel.text = `search(area): ${inside.length}`;
    nearestLabel.text = `nearest(point, 5): ${nearest.length}`;
    rayLabel.text = `intersect(ray): ${hits.length}`;
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
