import { expect, test } from 'vitest';
import { browserName, needsChromium } from '../../../scripts/browser/chosen.mjs';
import { CANVAS, frames, LONG_PAGE, usePages } from './pages';

const open = usePages();
const soon = (page, expression) => expect.poll(() => page.evaluate(expression), { timeout: 10_000 });
const taken = (page) => page.evaluate('log.splice(0).join(" ")');
const FOCUSED = 'document.activeElement.getAttribute("aria-label") ?? document.activeElement.tagName';

async function press(page, keys) {
  const visited = [];
  for (const key of keys.split(' ')) {
    await page.keyboard.press(key);
    visited.push(await page.evaluate(FOCUSED));
  }
  return visited.join(' ');
}

test('a double click needs one view, and used buttons are kept from the page', async () => {
  const page = await open(CANVAS);
  await page.evaluate(() => {
    for (const [name, x] of [
      ['A', 0],
      ['B', 50],
    ])
      vt.onDoubleClick(box(x, 0), () => log.push(`double${name}`));
    vt.onDrag(box(0, 100), { accept: ({ button }) => button <= 1 });
    window.prevented = {};
    for (const type of ['mousedown', 'contextmenu'])
      addEventListener(
        type,
        (event) => ((prevented[type] = event.defaultPrevented), event.button && event.preventDefault()),
      );
  });
  await page.mouse.click(49, 9);
  await page.mouse.click(51, 9);
  await page.mouse.dblclick(10, 40);
  expect(await taken(page)).toBe('doubleA');

  await page.mouse.move(10, 110);
  await page.mouse.down({ button: 'middle' });
  await page.mouse.up({ button: 'middle' });
  expect(await page.evaluate('prevented.mousedown')).toBe(true);
  await page.mouse.down();
  await page.mouse.move(200, 200);
  await page.mouse.up();
  // As the Menu key does. A real one would open a menu that takes the rest of the test's input.
  await page.evaluate(
    'canvas.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true }))',
  );
  expect(await page.evaluate('prevented')).toEqual({ mousedown: false, contextmenu: false });
});

test('each button has its down and up, also while another is held', async (context) => {
  context.skip(browserName === 'webkit', "WebKit's driver releases only the first of two held buttons.");
  const page = await open(CANVAS);
  await page.evaluate('addEventListener("contextmenu", (event) => event.preventDefault())');
  await page.mouse.move(10, 10);

  await page.evaluate(() => {
    for (const on of [vt.onPointerDown, vt.onPointerUp, vt.onPointerCancel, vt.onClick])
      on(stage, ({ type, button }) => log.push(`${type}${button}`));
  });

  await page.mouse.down();
  await page.mouse.down({ button: 'right' });
  await page.mouse.up();
  await page.mouse.up({ button: 'right' });
  expect(await taken(page)).toBe('pointerdown0 pointerdown2 pointerup0 click0 pointerup2');
});

test('a press under pointer lock is heard, and moves say how far they went', async (context) => {
  needsChromium(context, 'lock a pointer that is not real');
  const page = await open(CANVAS);
  await page.evaluate('canvas.addEventListener("click", () => canvas.requestPointerLock(), { once: true })');
  await page.mouse.click(100, 100);
  await soon(page, 'document.pointerLockElement === canvas').toBe(true);
  await page.evaluate(() => {
    vt.onPointerDown(stage, () => log.push('down'));
    window.moves = [[], []];
    vt.onPointerMove(stage, ({ movementX }) => moves[0].push(movementX));
    canvas.addEventListener('pointermove', ({ movementX }) => moves[1].push(movementX));
  });
  await page.mouse.down();
  await page.mouse.up();
  await page.mouse.move(130, 100);
  await soon(page, '[log[0], moves[1].some(Boolean)]').toEqual(['down', true]);
  const [heard, sent] = await page.evaluate('moves');
  expect(heard).toEqual(sent);
});

test.each([
  [
    'around it',
    '<div style="zoom:2"><canvas style="display:block;width:200px;height:100px"></canvas></div>',
    0,
  ],
  [
    'on it',
    '<canvas style="zoom:2;display:block;width:200px;height:100px;border:5px solid;padding:10px"></canvas>',
    30,
  ],
])('pointers are mapped through CSS zoom %s', async (_, body, inset) => {
  const page = await open(body);
  await page.evaluate(() => {
    stage.setResolution({ virtualWidth: undefined, virtualHeight: undefined });
    vt.onPointerDown(stage, ({ x, y }) => log.push(x, y));
    vt.setAccessible(box(100, 20), { label: 'a' });
    dom.mirrorStage(mounted);
  });
  await page.mouse.click(280 + inset, 80 + inset);
  expect(await taken(page)).toBe('140 40');
  const offset = await page.evaluate(() => {
    const [outer, inner] = [canvas, document.querySelector('[role=img]')].map((it) =>
      it.getBoundingClientRect(),
    );
    return Math.round(((inner.x - outer.x) / outer.width) * canvas.offsetWidth);
  });
  expect(offset).toBe(100 + inset / 2);
});

test('hover and drags follow a page that moves under a still mouse', async () => {
  const page = await open(`<div id="banner"></div>${LONG_PAGE}`);
  await page.evaluate(() => {
    window.piece = vt.setCursor(box(0, 100), 'grab');
    vt.draggable(piece);
    vt.onPointerOver(piece, () => log.push('over'));
    vt.onPointerOut(piece, () => log.push('out'));
  });
  await page.mouse.move(10, 20);
  await page.evaluate('scrollTo(0, 90)');
  await soon(page, '[...log, canvas.style.cursor]').toEqual(['over', 'grab']);
  await page.mouse.down();
  await page.mouse.move(30, 20);
  await page.evaluate(
    'banner.style.height = "40px", document.documentElement.style.overflowAnchor = "none", scrollTo(0, 90)',
  );
  await soon(page, '[piece.x, piece.y]').toEqual([20, 60]);
  await page.mouse.up();
  await page.evaluate('piece.removeFromParent()');
  await soon(page, '[...log, canvas.style.cursor]').toEqual(['over', 'out', '']);
});

test('keys reach a canvas in a closed shadow root once, and keep their names until they come up', async () => {
  const page = await open(
    `<div id="host"></div><div style="height:3000px"></div><script>
      const root = host.attachShadow({ mode: 'closed' });
      root.innerHTML = '${CANVAS}';
      window.canvas = root.firstChild;
    </script>`,
  );
  await page.evaluate(() => {
    for (const on of [vt.onKeyDown, vt.onKeyUp])
      on(stage, ['+', 'd'], ({ type, key }) => log.push(type + key));
  });
  await page.mouse.click(10, 10);
  await page.keyboard.press('d');
  expect(await taken(page)).toBe('keydownd keyupd');
  await page.evaluate(() => {
    const send = (type, key, shiftKey) =>
      canvas.dispatchEvent(new KeyboardEvent(type, { key, code: 'Equal', shiftKey }));
    send('keydown', '+', true);
    send('keyup', '=', false);
  });
  expect(await taken(page)).toBe('keydown+ keyup+');

  await page.evaluate(() => {
    const [a, b] = [0, 100].map((x) => vt.setAccessible(box(x, 0), { label: `${x}`, onActivate() {} }));
    Object.assign(window, { a, b });
    dom.mirrorStage(mounted);
  });
  await page.keyboard.down('w');
  await page.evaluate('vt.focusView(a), vt.focusView(b)');
  expect(await page.evaluate('vt.isKeyDown(stage, "w")')).toBe(true);
  await page.keyboard.up('w');
  // On macOS, D sends no keyup of its own.
  await page.keyboard.down('Meta');
  await page.keyboard.down('d');
  expect(await page.evaluate('vt.isKeyDown(stage, "d")')).toBe(true);
  await page.keyboard.up('Meta');
  expect(await page.evaluate('vt.isKeyDown(stage, ["d", "w"])')).toBe(false);
  await page.keyboard.up('d');
});

test('a pile is one tab stop with arrows inside it, and an inert table is none', async () => {
  const page = await open(`<input aria-label="before">${CANVAS}<input aria-label="after">`);
  await page.evaluate(() => {
    window.table = vt.container(stage);
    const deck = bg.cardStack(table, { width: 50, height: 70 });
    const hand = bg.linearLayout(table, { x: 100, width: 200, height: 70 });
    for (const [pile, name, count] of [
      [deck, 'deck', 52],
      [hand, 'hand', 3],
    ]) {
      for (let i = 1; i <= count; i++) {
        const card = pile.add(new bg.CardView({ width: 50, height: 70 }));
        bg.makeDraggable(card, { label: name + i, onEnd: (_, dropped) => log.push(dropped) });
      }
    }
    bg.makeDropTarget(hand);
    dom.mirrorStage(mounted, { label: 'Game' });
  });
  await page.focus('input');
  expect(await press(page, 'Tab Tab Tab Shift+Tab Shift+Tab Shift+Tab')).toBe(
    'deck52 hand1 after hand1 deck52 before',
  );
  expect(await press(page, 'Tab ArrowUp ArrowDown ArrowRight ArrowRight Tab')).toBe(
    'deck52 deck51 deck52 hand1 hand2 after',
  );
  expect(await press(page, 'Shift+Tab ArrowLeft Enter')).toBe('hand1 deck52 target');

  await page.evaluate(() => {
    vt.setInert(table, true);
    window.ok = vt.setAccessible(box(0, 200), { label: 'OK', onActivate: () => log.push('ok') });
    vt.focusView(ok);
  });
  expect(await press(page, 'Enter Shift+Tab Enter Tab Tab')).toBe('OK before before OK after');
  expect(await taken(page)).toBe('false ok');
  expect(await page.evaluate('document.querySelectorAll("[role=button]").length')).toBe(1);

  await page.evaluate('ok.destroy()');
  await frames(page);
  expect(await press(page, 'Shift+Tab Shift+Tab')).toBe('Game before');
});
