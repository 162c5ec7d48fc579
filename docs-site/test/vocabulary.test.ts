import { isCanvasContext } from '@inlay2d/backend-canvas';
import { isReglContext } from '@inlay2d/batch-regl';
import { Bitmap, Colors } from '@inlay2d/bitmap';
import { Text } from '@inlay2d/text-bitmapfont';
import { Image, Mesh, NinePatch, ScaleView } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

const [one, two] = [1, 2].map((side) => Bitmap.fromPixels(side, side).slice(0, 0, side, side));

test.each([
  [Mesh, 'bitmap', 'texture', one, two],
  [NinePatch, 'bitmap', 'tex', one, two],
  [ScaleView, 'smoothing', 'filtering', true, false],
  [Text, 'smoothing', 'filtering', false, true],
  [Text, 'backgroundColor', 'bgcolor', Colors.RED, Colors.BLUE],
])("case %#: the shared name and KorGE's are one property", (Kind, ours, theirs, first, second) => {
  for (const [given, other] of [
    [ours, theirs],
    [theirs, ours],
  ]) {
    const view = new Kind({ [given]: first });
    expect(view[other]).toBe(first);
    view[other] = second;
    expect(view[given]).toBe(second);
  }
});

test("an image's texture is its bitmap", () => {
  const view = new Image({ bitmap: one });
  view.texture = two;
  expect([view.bitmap, view.texture, view.width]).toEqual([two, two, 2]);
});

test('each backend knows its own native context', () => {
  const contexts = [{ backend: 'canvas' }, { backend: 'regl' }];
  expect([contexts.map(isCanvasContext), contexts.map(isReglContext)]).toEqual([
    [true, false],
    [false, true],
  ]);
});
