import {
  blur,
  colorMatrix,
  dropShadow,
  getFilters,
  getMask,
  glow,
  grayscale,
  hueRotate,
} from '@inlay2d/effects';
import { maskTransition, outline, setFilters, setMask, shaderFilter } from '@inlay2d/effects';
import { Angle } from '@inlay2d/korma-geom';
import { Circle, circle, Container, container, setCached, solidRect, Stage, tween } from '@inlay2d/view-tree';
import { describe, expect, test } from 'vitest';

describe('bad input', () => {
  test.each([
    [() => blur({ radius: -1 }), /radius .* -1/],
    [() => blur({ radius: NaN }), /radius .* NaN/],
    [() => blur(4), /options of blur .* radius/],
    [() => dropShadow({ blur: -2 }), /blur .* -2/],
    [() => dropShadow({ x: Infinity }), /x .* Infinity/],
    [() => dropShadow({ color: 'blurple' }), /blurple/],
    [() => glow({ strength: -1 }), /strength/],
    [() => outline({ thickness: NaN }), /thickness/],
    [() => grayscale(-1), /amount .* -1/],
    [() => hueRotate('90deg'), /angle .*90deg/],
    [() => colorMatrix([1, 2, 3]), /20 numbers/],
    [() => colorMatrix(Array(20).fill(NaN)), /matrix\[0\]/],
    [() => shaderFilter({}), /fragment/],
    [() => maskTransition({ spread: 2 }), /spread/],
    [() => setCached(new Container()), /cached/],
    [() => setMask(new Container()), /mask/],
  ])('%s', (call, message) => expect(call).toThrow(message));

  test('changes nothing', () => {
    const filter = blur({ radius: 3 });
    const view = setFilters(new Container(), [filter]);
    expect(() => (filter.radius = -1)).toThrow(RangeError);
    expect(() => setFilters(view, [grayscale(), blur])).toThrow(/filters\[1\]/);
    expect(() => setFilters(view, filter)).toThrow(/an array/);
    expect([filter.radius, getFilters(view)]).toEqual([3, [filter]]);
  });

  test('a mask cannot need the view that it masks', () => {
    const outer = new Container();
    const view = container(container(outer));
    const [first, second] = [new Container(), new Container()];
    setMask(view, first);
    setMask(container(first), second);
    for (const [masked, mask] of [
      [view, view],
      [view, outer],
      [first, view],
      [second, outer],
    ])
      expect(() => setMask(masked, mask)).toThrow(/mask cannot/);
    expect(getMask(view)).toBe(first);
  });
});

test('hueRotate takes an angle or degrees', () => {
  expect(hueRotate(Angle.fromDegrees(90)).matrix).toEqual(hueRotate(90).matrix);
});

describe('bounds and hits', () => {
  test('filters change neither', () => {
    const stage = new Stage();
    const view = solidRect(stage, { x: 10, y: 10, width: 20, height: 20 });
    setFilters(view, [dropShadow({ x: 30, blur: 5 })]);
    expect(stage.hitTest({ x: 15, y: 15 })).toBe(view);
    expect(stage.hitTest({ x: 45, y: 15 })).toBe(null);
    expect(view.getBounds()).toMatchObject({ x: 10, y: 10, width: 20, height: 20 });
  });

  test.each([false, true])(
    'a view is hit only where its mask shows it, and the mask never; inverted: %s',
    (inverted) => {
      const stage = new Stage();
      const below = solidRect(stage, { width: 400, height: 400 });
      const parent = container(stage, { x: 100, scale: 2 });
      const view = solidRect(parent);
      const mask = circle(stage, { x: 100, radius: 50 });
      setMask(parent, mask, { inverted });
      expect(stage.hitTest({ x: 150, y: 50 })).toBe(inverted ? below : view);
      expect(stage.hitTest({ x: 102, y: 2 })).toBe(inverted ? view : below);
      mask.destroy();
      expect(getMask(parent)).toBe(null);
      for (const x of [102, 150]) expect(stage.hitTest({ x, y: 2 })).toBe(view);
    },
  );
});

describe('a mask with no parent', () => {
  test('is on the stage for as long as a view that it masks, so it can be tweened', () => {
    const stage = new Stage();
    const mask = new Circle({ radius: 10 });
    const views = [solidRect(stage, { x: 100 }), solidRect(stage, { x: 300 })].map((view) =>
      setMask(view, mask),
    );
    expect(stage.children).toEqual(views);
    tween(mask, { x: 50 }, { time: 100 });
    stage.update(100);
    expect([110, 160, 360].map((x) => stage.hitTest({ x, y: 10 }))).toEqual([null, ...views]);
    views[0].destroy();
    expect(mask.stage).toBe(stage);
    views[1].removeFromParent();
    expect(mask.parent).toBe(null);
    stage.addChild(views[1]);
    expect(stage.hitTest({ x: 360, y: 10 })).toBe(views[1]);
    setMask(views[1], null);
    expect(mask.parent).toBe(null);
  });

  test('can be given a parent afterwards', () => {
    const stage = new Stage();
    const mask = new Circle({ radius: 10 });
    const view = setMask(solidRect(stage, { x: 5 }), mask);
    stage.addChild(mask);
    expect([4, 15, 22].map((x) => stage.hitTest({ x, y: 10 }))).toEqual([null, view, null]);
  });
});
