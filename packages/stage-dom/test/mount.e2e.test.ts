import { expect, test } from 'vitest';
import { needsChromium } from '../../../scripts/browser/chosen.mjs';
import { screenPixels } from '../../../scripts/browser/examples.mjs';
import { CANVAS, frames, LONG_PAGE, touch, usePages } from './pages';

const open = usePages();
const SIZES = '[canvas.clientWidth, canvas.clientHeight, canvas.width, canvas.height]';
const LOG_DOWNS = 'void vt.onPointerDown(stage, (e) => log.push([Math.round(e.x) + 0, Math.round(e.y) + 0]))';
const soon = (page, expression) => expect.poll(() => page.evaluate(expression), { timeout: 20_000 });

test('the backing store follows the pixel ratio, and pointer mapping does not', async (context) => {
  needsChromium(context, 'change the pixel ratio of an open page');
  const page = await open(CANVAS);
  await page.evaluate(LOG_DOWNS);
  const client = await page.context().newCDPSession(page);
  await client.send('Emulation.setDeviceMetricsOverride', {
    width: 800,
    height: 600,
    deviceScaleFactor: 1.5,
    mobile: false,
  });
  await soon(page, SIZES).toEqual([400, 300, 600, 450]);
  await page.mouse.click(100, 50);
  expect(await page.evaluate('log')).toEqual([[100, 50]]);
});

test('maxPixelRatio caps the backing store, and leaves the picture and the pointer in place', async () => {
  const page = await open(CANVAS, { deviceScaleFactor: 3 });
  await page.evaluate(LOG_DOWNS);
  await page.evaluate('mounted.unmount({ keepStage: true, keepBackend: true })');
  await expect(page.evaluate('mount({ maxPixelRatio: 0 })')).rejects.toThrow('maxPixelRatio must be above 0');
  await page.evaluate('box(350, 250), void mount({ maxPixelRatio: 2 })');
  await frames(page);
  await page.mouse.click(100, 50);
  expect(await page.evaluate(`[...${SIZES}, log]`)).toEqual([400, 300, 800, 600, [[100, 50]]]);
  expect((await screenPixels(page)).at(1190, 890)).toEqual([255, 255, 255, 255]);
});

test('a canvas keeps the size that the page gives it on a dense screen', async () => {
  const page = await open('<canvas width="200" height="100"></canvas>', { deviceScaleFactor: 2 });
  const sizesWith = async (style) => {
    await page.evaluate((style) => void Object.assign(canvas.style, style), style);
    await frames(page, 5);
    return page.evaluate(SIZES);
  };
  expect(await sizesWith({})).toEqual([200, 100, 400, 200]);
  expect(await sizesWith({ maxWidth: '100px' })).toEqual([100, 50, 200, 100]);
  expect(await sizesWith({ maxWidth: '', width: '50%' })).toEqual([400, 200, 800, 400]);
  expect(await sizesWith({ display: 'none' })).toEqual([0, 0, 0, 0]);
  expect(await sizesWith({ display: '', width: '', height: '150px' })).toEqual([300, 150, 600, 300]);
  expect((await screenPixels(page)).at(300, 150)).toEqual([255, 0, 0, 255]);
});

test('the backing store has the pixels that the canvas covers, wherever it lies', async () => {
  const page = await open(CANVAS);
  const storeWith = async (style) => {
    await page.evaluate((style) => void Object.assign(canvas.style, style), style);
    await frames(page, 5);
    const { at } = await screenPixels(page);
    const isPainted = (x) => at(x, 75)[2] === 0;
    const covered = Array.from({ length: 300 }, (_, x) => x).filter(isPainted).length;
    return [await page.evaluate('canvas.width'), covered];
  };
  expect(await storeWith({ marginLeft: '10.4px', width: '200.4px' })).toEqual([201, 201]);
  expect(await storeWith({ marginLeft: '10.6px', width: '200.6px' })).toEqual([200, 200]);
  const reportsMoves = await page.evaluate("'devicePixelContentBoxSize' in ResizeObserverEntry.prototype");
  expect(await storeWith({ marginLeft: '10px' })).toEqual([reportsMoves ? 201 : 200, 201]);
});

test('pointers are mapped through border, padding and transforms', async () => {
  const page = await open(
    '<canvas style="display:block;width:400px;height:300px;border:10px solid;padding:20px;transform-origin:0 0;transform:translate(300px,0) rotate(90deg) scale(.5)"></canvas>',
  );
  await page.evaluate(LOG_DOWNS);
  await page.mouse.click(300 - (30 + 50) / 2, (30 + 100) / 2);
  expect(await page.evaluate('[canvas.width, canvas.height, log]')).toEqual([400, 300, [[100, 50]]]);
});

test('pointers are on target in fullscreen', async () => {
  const page = await open(CANVAS, { viewport: { width: 960, height: 540 } });
  await page.evaluate("addEventListener('keyup', () => canvas.requestFullscreen())");
  await page.keyboard.press('f');
  await soon(page, 'canvas.width > 400 && canvas.width === innerWidth && canvas.height === innerHeight').toBe(
    true,
  );
  const [width, height] = await page.evaluate('[innerWidth, innerHeight]');
  await page.evaluate(LOG_DOWNS);
  const scale = Math.min(width / 400, height / 300);
  await page.mouse.click(Math.round(width / 2 - 200 * scale), Math.round(height / 2 - 150 * scale));
  await page.mouse.click(width / 2, height / 2);
  expect(await page.evaluate('log')).toEqual([
    [0, 0],
    [200, 150],
  ]);
});

test('the loop is idle until something changes, outlives exceptions and never jumps', async () => {
  const page = await open(CANVAS);
  const drawn = await page.evaluate('mounted.framesDrawn');
  await frames(page, 10);
  expect(await page.evaluate('mounted.framesDrawn')).toBe(drawn);
  await page.evaluate(() => {
    window.errors = new Set();
    stage.onError((error) => errors.add(error.message));
    const { render } = backend;
    backend.render = () => {
      backend.render = render;
      throw new Error('render');
    };
    box(0, 0);
    vt.addUpdater(stage, (milliseconds) => {
      log.push(milliseconds);
      if (log.length === 2) for (const end = performance.now() + 300; performance.now() < end;);
      if (log.length === 6) document.dispatchEvent(new Event('visibilitychange'));
      if (log.length === 7) box(100, 0);
      throw new Error('update');
    });
  });
  await frames(page, 10);
  expect(await page.evaluate('[Math.max(...log), log[6], [...errors]]')).toEqual([
    100,
    0,
    ['update', 'render'],
  ]);
  expect((await screenPixels(page)).at(110, 10)).toEqual([255, 255, 255, 255]);
});

test('the page keeps its keys and its wheel unless the stage uses them', async () => {
  const page = await open(LONG_PAGE);
  await page.evaluate(() => {
    vt.onKeyDown(stage, ['a', 'ArrowDown'], (event) => log.push(event.key));
    vt.onWheel(box(0, 0), (event) => log.push(event.deltaY));
    for (const type of ['keydown', 'wheel'])
      addEventListener(type, (event) => log.push(event.defaultPrevented));
  });
  await page.keyboard.press('a');
  await page.focus('input');
  await page.keyboard.press('a');
  await page.mouse.click(10, 10);
  await page.keyboard.press('ArrowDown');
  await page.mouse.wheel(0, 40);
  await soon(page, 'log').toEqual([false, false, 'ArrowDown', true, 40, true]);
  expect(await page.evaluate('[document.querySelector("input").value, scrollY]')).toEqual(['a', 0]);
  await page.mouse.move(200, 200);
  await page.mouse.wheel(0, 40);
  await soon(page, 'scrollY').toBe(40);
});

test('a page that is all game needs no click, and a text field releases held keys', async () => {
  const page = await open(`${CANVAS}<input>`);
  await page.keyboard.down('w');
  expect(await page.evaluate('vt.isKeyDown(stage, "KeyW")')).toBe(true);
  await page.focus('input');
  expect(await page.evaluate('vt.isKeyDown(stage, "KeyW")')).toBe(false);
});

test('a finger drags a piece or pinches, and elsewhere scrolls the page', async (context) => {
  needsChromium(context, 'touch the page');
  const page = await open(LONG_PAGE, { hasTouch: true });
  await page.evaluate(() => {
    vt.draggable((window.piece = box(0, 200)));
    window.zoom = 1;
    window.stopPinch = vt.onPinch(stage, { onMove: ({ scale }) => (zoom *= scale) });
  });
  await touch(page, [150, 200, 100, 200], [250, 200, 300, 200]);
  await page.evaluate('stopPinch()');
  await touch(page, [10, 210, 30, 60]);
  expect(await page.evaluate('[zoom, piece.x, piece.y, scrollY]')).toEqual([expect.closeTo(2), 20, 50, 0]);
  await touch(page, [200, 280, 200, 80]);
  await soon(page, 'scrollY').toBeGreaterThan(0);
});

test('a mouse drag goes on outside the canvas, under its cursor', async () => {
  const page = await open(CANVAS);
  await page.evaluate('void vt.draggable(vt.setCursor((window.piece = box(0, 0)), "grab"))');
  await page.mouse.move(10, 10);
  await page.mouse.down();
  await page.mouse.move(600, 500);
  await soon(page, '[piece.x, piece.y, canvas.style.cursor]').toEqual([590, 490, 'grab']);
  await page.mouse.up();
  await soon(page, 'canvas.style.cursor').toBe('');
});

test('unmount leaves no listener or trace, and releases what it is not told to keep', async (context) => {
  needsChromium(context, 'list event listeners');
  const page = await open('<canvas width="200" height="100"></canvas>', { deviceScaleFactor: 2 });
  const client = await page.context().newCDPSession(page);
  const ours = new Set();
  client.on(
    'Debugger.scriptParsed',
    ({ url, scriptId }) => url.includes('stage-dom.js') && ours.add(scriptId),
  );
  await client.send('Debugger.enable');
  const listeners = async () => {
    let count = 0;
    for (const expression of ['window', 'document', 'canvas']) {
      const { result } = await client.send('Runtime.evaluate', { expression });
      const { listeners } = await client.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
      // Playwright, Vite and the backend have listeners of their own.
      count += listeners.filter(({ scriptId }) => ours.has(scriptId)).length;
    }
    return count;
  };
  await page.evaluate('void dom.mirrorStage(mounted)');
  await expect(page.evaluate('mount()')).rejects.toThrow('stage must be a live, unmounted Stage');
  expect(await listeners()).toBeGreaterThan(10);
  await page.evaluate('mounted.unmount({ keepStage: true, keepBackend: true })');
  expect(await listeners()).toBe(0);
  expect(
    await page.evaluate(
      `[...${SIZES}, canvas.style.cssText, canvas.tabIndex, canvas.nextElementSibling.tagName]`,
    ),
  ).toEqual([200, 100, 200, 100, '', -1, 'SCRIPT']);

  await page.evaluate('void (mounted = mount())');
  await frames(page);
  expect((await screenPixels(page)).at(200, 100)).toEqual([255, 0, 0, 255]);
  await page.evaluate('mounted.unmount(), mounted.unmount()');
  expect(await page.evaluate('stage.destroyed')).toBe(true);
  await expect(page.evaluate('stage.render(backend)')).rejects.toThrow(/destroy/);
});
