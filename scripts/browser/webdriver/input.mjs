// Playwright's `mouse` and `keyboard`, as WebDriver actions.

/** WebDriver gives each named key a character of Unicode's private use area. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

function characterOf(key) {
  if ([...key].length === 1) return key;
  if (key in KEYS) return KEYS[key];
  throw new Error(`The key ${key} has no WebDriver code yet`);
}

/** Keys are characters or the names in `KEYS`. `press` also takes a chord, such as `Shift+Tab`. */
export function createKeyboard(session) {
  const perform = (actions) => session.perform([{ type: 'key', id: 'keyboard', actions }]);
  const down = (key) => ({ type: 'keyDown', value: characterOf(key) });
  const up = (key) => ({ type: 'keyUp', value: characterOf(key) });
  return {
    down: (key) => perform([down(key)]),
    up: (key) => perform([up(key)]),
    press(chord) {
      const keys = chord.split(/\+(?!$)/);
      return perform([...keys.map(down), ...keys.reverse().map(up)]);
    },
    type: (text) => perform([...text].flatMap((key) => [down(key), up(key)])),
  };
}

/** Positions are whole CSS pixels within the viewport. */
export function createMouse(session) {
  const perform = (actions) => session.perform([{ type: 'pointer', id: 'mouse', actions }]);
  const down = ({ button = 'left' } = {}) => ({ type: 'pointerDown', button: BUTTONS[button] });
  const up = ({ button = 'left' } = {}) => ({ type: 'pointerUp', button: BUTTONS[button] });
  let at = { x: 0, y: 0 };

  function moves(x, y, { steps = 1 } = {}) {
    const from = at;
    at = { x: Math.round(x), y: Math.round(y) };
    return Array.from({ length: steps }, (_, step) => {
      const between = (axis) => Math.round(from[axis] + ((at[axis] - from[axis]) * (step + 1)) / steps);
      return { type: 'pointerMove', x: between('x'), y: between('y'), duration: 0 };
    });
  }

  return {
    move: (x, y, options) => perform(moves(x, y, options)),
    down: (options) => perform([down(options)]),
    up: (options) => perform([up(options)]),
    click: (x, y, options) => perform([...moves(x, y), down(options), up(options)]),
    dblclick: (x, y, options) =>
      perform([...moves(x, y), down(options), up(options), down(options), up(options)]),
    wheel: (deltaX, deltaY) =>
      session.perform([{ type: 'wheel', id: 'wheel', actions: [{ type: 'scroll', ...at, deltaX, deltaY }] }]),
  };
}
