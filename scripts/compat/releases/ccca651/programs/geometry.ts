// Someone who uses only the geometry, and keeps some of it as JSON.
import assert from 'node:assert/strict';
import { BVH2D, StaticBVH2D } from '@inlay2d/korma-bvh';
import { Anchor, Angle, Matrix, parseSvgPath, Rectangle, ScaleMode, Vector2 } from '@inlay2d/korma-geom';
import { computeViewport } from '@inlay2d/resolution';

const turn = new Matrix().rotated(Angle.fromDegrees(90)).translated(5, 0);
assert.deepEqual({ ...turn.transform({ x: 10, y: 0 }) }, { x: 5, y: 10 });
assert.ok(parseSvgPath('M0 0h10v10z').containsPoint({ x: 8, y: 2 }));

const stored =
  '{"at":{"x":1,"y":2},"box":{"x":1,"y":2,"width":3,"height":4},"angle":{"ratio":0.25},' +
  '"matrix":{"a":1,"b":2,"c":3,"d":4,"tx":5,"ty":6}}';
const { at, box, angle, matrix } = JSON.parse(stored);
const opened = {
  at: Vector2.from(at),
  box: Rectangle.from(box),
  angle: Angle.from(angle),
  matrix: Matrix.from(matrix),
};
assert.equal(opened.angle.degrees, 90);
assert.equal(JSON.stringify(opened), stored);

const tree = new BVH2D<string>();
['a', 'b', 'c'].forEach((name, i) => tree.insertOrUpdate({ x: i * 20, y: 0, width: 10, height: 10 }, name));
assert.deepEqual(tree.search(new Rectangle(5, 5, 15, 1)).sort(), ['a', 'b']);
assert.deepEqual(tree.nearest({ x: 100, y: 0 }, 2), ['c', 'b']);
const hits = tree.intersect(
  { point: { x: -5, y: 5 }, direction: { x: 1, y: 0 } },
  { filter: (it) => it !== 'a' },
);
assert.deepEqual(
  hits.map((hit) => [hit.obj, hit.intersect]),
  [
    ['b', 25],
    ['c', 45],
  ],
);
assert.deepEqual(tree.remove('b'), ['b']);
assert.deepEqual(tree.remove({ x: 0, y: 0, width: 10, height: 10 }, 'a'), ['a']);
assert.deepEqual([...tree], ['c']);
assert.deepEqual(new StaticBVH2D(Float64Array.of(0, 0, 1, 1, 5, 5, 6, 6)).search(4, 4, 9, 9), [1]);

const viewport = computeViewport({
  windowWidth: 800,
  windowHeight: 200,
  virtualWidth: 100,
  virtualHeight: 100,
  scaleMode: ScaleMode.SHOW_ALL,
  scaleAnchor: Anchor.MIDDLE_CENTER,
});
assert.deepEqual([viewport.scaleX, viewport.offsetX, viewport.virtualLeft], [2, 300, -150]);
