import {
  activate,
  addFixedUpdater,
  addInterval,
  addTimeout,
  addUpdater,
  animate,
  customMotion,
  delay,
  draggable,
  onClick,
  onDoubleClick,
  onDrag,
  onKeyDown,
  onReshape,
  onSwipe,
  onWheel,
  setAccessible,
  solidRect,
  Stage,
} from '@inlay2d/view-tree';
import { expect, test } from 'vitest';

const settled = () => new Promise((resolve) => setTimeout(resolve));

function setUp() {
  const stage = new Stage();
  const errors = [];
  stage.onError((error) => errors.push(error.message));
  return { stage, errors, view: solidRect(stage) };
}

/** One of everything that a callback can wait for. */
function exercise(stage, view) {
  const pointer = (type, x = 5) => stage.dispatch({ type, x, y: 5 });
  for (const type of ['pointerdown', 'pointerup', 'pointerdown', 'pointerup', 'wheel', 'pointerdown'])
    pointer(type);
  pointer('pointermove', 60);
  pointer('pointermove', 70);
  pointer('pointerup', 70);
  stage.dispatch({ type: 'keydown', key: 'a' });
  activate(view);
  stage.update(10);
}

const ways = Object.entries({
  addUpdater,
  onClick,
  onDoubleClick,
  onWheel,
  onSwipe,
  onReshape,
  addTimeout: (view, callback) => addTimeout(view, 10, callback),
  addInterval: (view, callback) => addInterval(view, 10, callback),
  addFixedUpdater: (view, callback) => addFixedUpdater(view, 5, callback),
  onKeyDown: (view, callback) => onKeyDown(view, 'a', callback),
  onDrag: (view, onEnd) => onDrag(view, { onEnd }),
  draggable: (view, onMove) => draggable(view, { onMove }),
  onActivate: (view, onActivate) => setAccessible(view, { label: 'Go', onActivate }),
});

test.each(ways)('%s reports each failure of an async callback', async (_, listen) => {
  const { stage, errors, view } = setUp();
  const calls = [];
  listen(view, async () => {
    calls.push('late');
    throw new Error('late');
  });
  exercise(stage, view);
  await settled();
  expect(calls).not.toEqual([]);
  expect(errors).toEqual(calls);
});

// The test runner fails on an unhandled rejection.
test.each(ways)('%s lets a destroyed view stop an async callback in silence', async (_, listen) => {
  const { stage, errors, view } = setUp();
  const steps = new Set();
  listen(view, async () => {
    steps.add('before');
    await delay(view, 500);
    steps.add('after');
  });
  exercise(stage, view);
  view.destroy();
  await settled();
  expect([[...steps], errors]).toEqual([['before'], []]);
});

test('a playback that a listener returns reports its failure once', async () => {
  const { stage, errors, view } = setUp();
  const failing = customMotion((ratio) => {
    if (ratio > 0) throw new Error('midway');
  });
  onKeyDown(view, () => animate(view, failing));
  exercise(stage, view);
  await settled();
  expect(errors).toEqual(['midway']);
});
