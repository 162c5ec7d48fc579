import { renderableView, renderCtx2d, solidRect, Stage, View } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { drawn } from '../support/flatten';

const box = { x: 1, y: 2, width: 3, height: 4 };
const kinds = (stage) =>
  drawn(stage)
    .map(({ kind }) => kind)
    .join(' ');
const newStage = () => new Stage({ virtualWidth: 100, virtualHeight: 100 });

test('an upright rectangle needs no path, and a path that recurs is kept', () => {
  const stage = newStage();
  renderableView(stage, { x: 10 }, ({ ctx2d }) => {
    ctx2d.scale(-2, 1).clip(box, () => ctx2d.rect(0, 0, 9, 9));
    ctx2d.clip(
      (p) => p.circle(0, 0, 5),
      () => ctx2d.rect(0, 0, 9, 9),
    );
  });
  const [first, second] = [drawn(stage), drawn(stage)];
  expect(first[0]).toMatchObject({ clipRect: { x: 2, y: 2, width: 6, height: 4 }, clipPath: null });
  expect(first[3].clipPath.rule).toBe('nonzero');
  expect(second[3].clipPath).toBe(first[3].clipPath);
});

test('clips come and go between frames, also from two contexts in one view', () => {
  const stage = newStage();
  let counts = [1, 2];
  class Striped extends View {
    renderInternal(ctx) {
      for (const count of counts)
        renderCtx2d(this, ctx, (c) =>
          c.clip(box, () => Array.from({ length: count }, () => c.rect(0, 0, 9, 9))),
        );
    }
  }
  stage.addChild(new Striped());
  solidRect(stage);
  expect(kinds(stage)).toBe('push quad pop push quad quad pop quad');
  counts = [0];
  expect(kinds(stage)).toBe('push pop quad');
  counts = [];
  expect(kinds(stage)).toBe('quad');
});

test('a clip ends when its drawing throws, and bad arguments record nothing', () => {
  const stage = newStage();
  const errors = [];
  stage.onError((error) => errors.push(error));
  renderableView(stage, {}, ({ ctx2d }) => {
    const fail = () => {
      ctx2d.rect(0, 0, 9, 9);
      throw new Error('broken');
    };
    expect(() => ctx2d.clip(box, fail)).toThrow('broken');
    expect(() => ctx2d.clip({ ...box, width: -1 }, fail)).toThrow('area.width must be');
    expect(() => ctx2d.clip(null, fail)).toThrow('area must be a rectangle or a path, got null');
    expect(() => ctx2d.clip(box, fail, 'odd')).toThrow('rule must be');
    expect(() => ctx2d.clip(box)).toThrow('draw must be a function');
    ctx2d.rect(0, 0, 9, 9);
  });
  expect([kinds(stage), errors]).toEqual(['push quad pop quad', []]);
});
