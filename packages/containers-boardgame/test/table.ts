import { Area, getShownMatrix, TokenView } from '@inlay2d/containers-boardgame';
import { Stage, View } from '@inlay2d/view-tree';
import { expect } from 'vitest';
import { drawn } from '../../view-tree/test/support/flatten';

// Two views are equal only if they are the same one.
expect.addEqualityTesters([(a, b) => (a instanceof View && b instanceof View ? a === b : undefined)]);

export const tokens = (names, options = {}) => [...names].map((name) => new TokenView({ name, ...options }));
export const order = (container) => container.children.map(({ name }) => name).join('');
export const near = ({ x, y }) => ({ x: expect.closeTo(x, 3), y: expect.closeTo(y, 3) });
export const middleOf = (view) => getShownMatrix(view).transform({ x: view.width / 2, y: view.height / 2 });

/** A stage, with its errors collected and a hand to work it. */
export function makeTable() {
  const stage = new Stage({ virtualWidth: 1000, virtualHeight: 1000 });
  const errors = [];
  stage.onError((error) => errors.push(error.message));
  const pointer = (type, { x, y } = { x: 0, y: 0 }, extra = {}) =>
    stage.dispatch({ type: `pointer${type}`, x, y, ...extra });
  const grab = (view, to, extra) => {
    pointer('down', view.localToGlobal({ x: view.width / 2, y: view.height / 2 }), extra);
    pointer('move', to, extra);
  };
  return {
    stage,
    errors,
    pointer,
    grab,
    drag: (view, to) => (grab(view, to), pointer('up', to)),
    key: (key, extra = {}) => stage.dispatch({ type: 'keydown', key, ...extra }),
    area: (options = {}) => stage.addChild(new Area({ width: 200, height: 200, ...options })),
    /** The middle of each quad that is drawn, from the bottom to the top. */
    quads: () =>
      drawn(stage)
        .filter(({ kind }) => kind === 'quad')
        .map(({ corners: c, color }) => ({
          x: (c[0] + c[4]) / 2,
          y: (c[1] + c[5]) / 2,
          width: Math.hypot(c[2] - c[0], c[3] - c[1]),
          color,
        })),
  };
}
