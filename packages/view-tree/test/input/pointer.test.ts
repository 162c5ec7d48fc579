import {
  capturePointer,
  container,
  FixedSizeContainer,
  circle,
  onClick,
  onDoubleClick,
  onPointerDown,
  onPointerUp,
  onWheel,
  releasePointer,
  setCursor,
  setPointerMode,
  SolidRect,
} from '@inlay2d/view-tree';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { finger, rig } from './rig';

test('events bubble from the view that was hit, until stopped', () => {
  const { stage, box, watch, click, taken } = rig();
  const group = watch(container(stage), 'group', 'down click');
  const leaf = watch(box(group, 0, 0), 'leaf', 'down click');
  const seen = [];
  onClick(group, (event) => seen.push(event.target === leaf, event.currentTarget === group));
  click(5, 5);
  expect(taken()).toBe('leaf:down group:down leaf:click group:click');
  expect(seen).toEqual([true, true]);
  onClick(leaf, (event) => event.stopPropagation());
  click(5, 5);
  expect(taken()).toBe('leaf:down group:down leaf:click');
});

test('a click goes to what holds both the press and the release, for the main button only', () => {
  const { stage, box, watch, down, up, click, taken } = rig();
  const group = watch(container(stage), 'group', 'click');
  const a = watch(box(group, 0, 0), 'a', 'click');
  watch(box(group, 100, 0), 'b', 'click');
  down(5, 5);
  up(105, 5);
  expect(taken()).toBe('group:click');
  click(5, 5, { button: 2 });
  up(5, 5);
  onPointerUp(a, (event) => event.cancelClick());
  click(5, 5);
  expect(taken()).toBe('');
});

test('a second button during a press neither ends nor restarts it', () => {
  const { stage, box, watch, down, up, click, taken } = rig();
  watch(box(stage, 0, 0), 'a');
  down(5, 5);
  click(5, 5, { button: 2 });
  up(5, 5);
  expect(taken()).toBe('a:down a:down a:up a:up a:click');
});

test('a double click needs two quick clicks close together', () => {
  const { stage, box, click, log } = rig();
  onDoubleClick(box(stage, 0, 0), (event) => log.push(event.timeStamp));
  for (const [x, timeStamp] of [
    [5, 0],
    [6, 200],
    [6, 1000],
    [6, 1500],
    [60, 1600],
  ])
    click(x, 5, { timeStamp });
  expect(log).toEqual([200]);
});

test('a plain label never hides a button, whoever listens further out', () => {
  const { stage, box, watch, click, taken } = rig();
  const pane = watch(container(stage), 'pane', 'click');
  const button = watch(box(pane, 0, 0), 'button', 'click');
  const label = box(pane, 0, 0);
  const cover = box(stage, 0, 0);
  click(5, 5);
  expect(taken()).toBe('button:click pane:click');
  setPointerMode(label, 'block');
  click(5, 5);
  expect(taken()).toBe('pane:click');
  const remove = onClick(cover, () => {});
  click(5, 5);
  expect(taken()).toBe('');
  remove();
  setPointerMode(label, 'auto');
  click(5, 5);
  expect(taken()).toBe('button:click pane:click');
  setPointerMode(pane, 'none');
  click(5, 5);
  expect(taken()).toBe('');
  expect(button.stage).toBe(stage);
});

test('hits follow clips, shapes and visibility', () => {
  const { stage, box, watch, click, taken } = rig();
  const clip = new FixedSizeContainer({ width: 100, height: 100, clip: true }).addTo(stage);
  watch(box(clip, 0, 80), 'clipped', 'click');
  watch(circle(stage, { x: 200, radius: 50 }), 'disc', 'click');
  watch(box(stage, 200, 0), 'hidden', 'click').visible = false;
  for (const [x, y] of [
    [5, 150],
    [202, 2],
    [5, 90],
    [250, 50],
  ])
    click(x, y);
  expect(taken()).toBe('clipped:click disc:click');
});

test('window points become virtual ones, and the bars belong to the stage', () => {
  const { stage, down, log } = rig();
  stage.setResolution({ virtualWidth: 800, virtualHeight: 600 });
  stage.resize(1920, 1080, 1.5);
  onPointerDown(stage, ({ x, y }) => log.push([Math.round(x), Math.round(y)]));
  down(240, 0);
  down(960, 540);
  down(60, 0);
  expect(log).toEqual([
    [0, 0],
    [400, 300],
    [-100, 0],
  ]);
});

test('over, out and the cursor follow the pointer and the views', () => {
  const { stage, box, watch, move, leave, click, taken } = rig();
  const group = setCursor(watch(container(stage), 'group', 'over out'), 'move');
  const a = setCursor(watch(box(group, 0, 0), 'a', 'over out'), 'pointer');
  box(group, 100, 0);
  move(5, 5);
  expect([taken(), stage.cursor]).toEqual(['group:over a:over', 'pointer']);
  move(105, 5);
  expect([taken(), stage.cursor]).toEqual(['a:out', 'move']);
  group.x = 100;
  stage.update(16);
  expect(taken()).toBe('a:over');
  leave(0, 0);
  expect([taken(), stage.cursor]).toEqual(['a:out group:out', '']);
  click(105, 5, finger(3));
  expect(taken()).toBe('group:over a:over a:out group:out');
  move(105, 5);
  a.destroy();
  stage.update(16);
  expect([taken(), stage.cursor]).toEqual(['group:over a:over a:out group:out', '']);
});

test('a still pointer on an idle stage costs no hit test, yet a new cursor shows', () => {
  const { stage, box, move } = rig();
  const view = box(stage, 0, 0);
  setCursor(stage, 'move');
  move(5, 5);
  stage.render({ name: 'none', stale: false, render() {} });
  stage.update(16);
  const hitTest = vi.spyOn(stage, 'hitTest');
  stage.update(16);
  expect(hitTest).not.toHaveBeenCalled();
  setCursor(view, 'pointer');
  stage.update(16);
  expect(stage.cursor).toBe('pointer');
});

test('a capture survives a change of parent, and is cancelled off stage', () => {
  const { stage, box, watch, down, move, up, taken } = rig();
  const a = watch(box(stage, 0, 0), 'a', 'move up cancel');
  expect(capturePointer(a, 0)).toBe(false);
  onPointerDown(a, (event) => capturePointer(a, event.pointerId));
  expect(down(5, 5)).toBe(true);
  a.removeFromParent();
  container(stage).addChild(a);
  stage.update(16);
  move(900, 5);
  up(900, 5);
  expect(taken()).toBe('a:move a:up');
  down(5, 5);
  releasePointer(a, 0);
  up(900, 5);
  expect(taken()).toBe('');
  down(5, 5);
  a.removeFromParent();
  stage.update(16);
  up(5, 5);
  expect(taken()).toBe('a:cancel');
});

test('a release that never arrived becomes a cancel', () => {
  const { stage, box, watch, down, move, taken } = rig();
  watch(box(stage, 0, 0), 'a');
  down(5, 5);
  down(5, 5);
  move(6, 6, { buttons: 0 });
  expect(taken()).toBe('a:down a:cancel a:down a:cancel');
});

test('the wheel is used only where something listens', () => {
  const { stage, box, wheel, log } = rig();
  onWheel(box(stage, 0, 0), (event) => (event.deltaY > 0 ? log.push(event.deltaY) : event.allowDefault()));
  expect([wheel(5, 5, { deltaY: 3 }), wheel(5, 5, { deltaY: -3 }), wheel(200, 5, { deltaY: 3 })]).toEqual([
    true,
    false,
    false,
  ]);
  expect(log).toEqual([3]);
});

test('a listener that throws or edits the tree costs no other its event', () => {
  const { stage, box, watch, click, taken, errors } = rig();
  const group = watch(container(stage), 'group', 'click');
  const leaf = box(group, 0, 0);
  onClick(leaf, () => {
    leaf.destroy();
    throw new Error('oops');
  });
  watch(leaf, 'leaf', 'click');
  click(5, 5);
  expect([taken(), errors.length]).toEqual(['leaf:click group:click', 1]);
});

test('listeners added off stage work once the view is on one, thousands deep', () => {
  const { stage, watch, click, taken } = rig();
  const leaf = watch(new SolidRect({ width: 10, height: 10 }), 'leaf', 'click');
  let parent = stage;
  for (let i = 0; i < 5000; i++) parent = container(parent);
  parent.addChild(leaf);
  click(5, 5);
  expect(taken()).toBe('leaf:click');
});

test('bad input is refused by name', () => {
  const { stage, down, wheel } = rig();
  onClick(stage, () => {});
  expect(() => stage.dispatch({ type: 'mousedown' })).toThrow(
    'type must be a kind of input, got "mousedown"',
  );
  expect(() => down(NaN, 0)).toThrow('x must be a finite number, got NaN');
  expect(() => wheel(0, 0, { deltaY: NaN })).toThrow('deltaY');
  expect(() => stage.dispatch({ type: 'keydown' })).toThrow('key must be a string');
  expect(() => onClick(null, () => {})).toThrow('view must be a View, got null');
  expect(() => onClick(stage, 3)).toThrow('listener must be a function, got 3');
  expect(() => setPointerMode(stage, 'off')).toThrow('mode must be');
});

test('a click reaches the topmost listening box, as a search of all boxes finds', () => {
  const coordinate = fc.integer({ min: 0, max: 150 });
  const boxes = fc.array(fc.tuple(coordinate, coordinate, fc.boolean(), fc.nat(2)), { maxLength: 12 });
  fc.assert(
    fc.property(boxes, coordinate, coordinate, (specs, x, y) => {
      const { stage, box, click, log } = rig();
      const groups = [0, 1, 2].map(() => container(stage));
      specs.forEach(([left, top, listens, group], i) => {
        const view = box(groups[group], left, top);
        if (listens) onClick(view, () => log.push(i));
      });
      onClick(stage, () => {});
      click(x, y);
      const hits = [...specs.entries()]
        .filter(
          ([, [left, top, listens]]) => listens && x >= left && y >= top && x < left + 100 && y < top + 100,
        )
        .sort(([, a], [, b]) => a[3] - b[3]);
      expect(log).toEqual(hits.slice(-1).map(([i]) => i));
    }),
    { seed: 1, numRuns: 300 },
  );
});
