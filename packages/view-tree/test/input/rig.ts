import * as vt from '@inlay2d/view-tree';

/** A 400 × 300 stage, a log, and short ways to feed it pointers. */
export function rig() {
  const stage = new vt.Stage({ virtualWidth: 400, virtualHeight: 300 });
  const errors = [];
  stage.onError((error) => errors.push(error));
  const log = [];
  const send =
    (type) =>
    (x, y, more = {}) =>
      stage.dispatch({ type, x, y, ...more });
  const [down, move, up, cancel, leave] = ['down', 'move', 'up', 'cancel', 'leave'].map((type) =>
    send(`pointer${type}`),
  );
  return {
    stage,
    errors,
    log,
    down,
    move,
    up,
    cancel,
    leave,
    wheel: send('wheel'),
    key: (key, more = {}) => stage.dispatch({ type: 'keydown', key, ...more }),
    click: (x, y, more) => (down(x, y, more), up(x, y, more)),
    box: (parent, x, y, size = 100) => vt.solidRect(parent, { x, y, width: size, height: size }),
    /** Logs `name:event` for each kind of event named. */
    watch(view, name, kinds = 'down up click cancel') {
      for (const kind of kinds.split(' ')) {
        const on = kind === 'click' ? vt.onClick : vt[`onPointer${kind[0].toUpperCase()}${kind.slice(1)}`];
        on(view, () => log.push(`${name}:${kind}`));
      }
      return view;
    },
    phases: (name) =>
      Object.fromEntries(
        (name === 'pinch' ? ['Start', 'End'] : ['Start', 'End', 'Cancel']).map((phase) => [
          `on${phase}`,
          () => void log.push(`${name}:${phase.toLowerCase()}`),
        ]),
      ),
    taken: () => log.splice(0).join(' '),
  };
}

export const finger = (pointerId) => ({ pointerId, pointerType: 'touch' });
