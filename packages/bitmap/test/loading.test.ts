import {
  Bitmap,
  decodeText,
  fetchBytes,
  loadBitmap,
  loadBitmaps,
  LoadError,
  readPixels,
  resolveUrl,
} from '@inlay2d/bitmap';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import fc from 'fast-check';
import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const canvas = createCanvas(2, 1);
Object.assign(canvas.getContext('2d'), { fillStyle: '#f80' }).fillRect(0, 0, 1, 1);
const png = canvas.toBuffer('image/png');
const node = { decode: loadImage };

const files = {
  '/a.png': png,
  '/b.png': png,
  '/page.png': '\n<!DOCTYPE html><html>',
  '/empty.png': '',
  '/junk.png': 'junk junk',
};
const server = createServer((request, response) => {
  if (request.url === '/slow.png') server.emit('slow', response);
  else if (request.url === '/dropped.png') request.socket.destroy();
  else response.writeHead(request.url in files ? 200 : 404).end(files[request.url]);
});
let origin;
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close().closeAllConnections());

describe('loadBitmap', () => {
  test('takes URLs, blobs, bytes and images', async () => {
    const shifted = new Uint8Array([0, ...png]);
    const urls = [
      `${origin}/a.png`,
      new URL('/a.png', origin),
      `data:image/png;base64,${png.toString('base64')}`,
    ];
    const bytes = [png, new Uint8Array(png).buffer, new DataView(shifted.buffer, 1)];
    for (const source of [...urls, ...bytes, new Blob([png]), canvas, await loadImage(png)]) {
      const bitmap = await loadBitmap(source, node);
      expect([...readPixels(bitmap, { createCanvas })]).toEqual([255, 136, 0, 255, 0, 0, 0, 0]);
      expect(await loadBitmap(bitmap)).toBe(bitmap);
    }
  });

  test.each([
    ['/missing.png', 'HTTP status 404'],
    ['/page.png', 'it is an HTML page, not an image'],
    ['/empty.png', 'the file is empty'],
    ['/junk.png', 'Unsupported image type'],
    ['/dropped.png', 'fetch failed'],
  ])('%s rejects with the URL and the cause', async (path, cause) => {
    const error = await loadBitmap(origin + path, node).catch((error) => error);
    expect(error).toBeInstanceOf(LoadError);
    expect(error).toMatchObject({ url: origin + path, message: `Could not load ${origin}${path}: ${cause}` });
    expect(error.cause.message).toBe(cause);
  });

  test('names a file, a missing decoder and a bad source', async () => {
    await expect(loadBitmap(new File([], 'photo.jpg'))).rejects.toThrow('photo.jpg: the file is empty');
    await expect(loadBitmap(Buffer.from('GIF89a'))).rejects.toThrow('decode must be given');
    for (const source of [undefined, null, 3, {}])
      await expect(loadBitmap(source)).rejects.toThrow('source must be');
    await expect(loadBitmap('')).rejects.toThrow('url must be');
  });

  test('an abort rejects with its reason and closes the request', async () => {
    const controller = new AbortController();
    const result = fetchBytes(`${origin}/slow.png`, controller).catch((error) => error);
    const [response] = await once(server, 'slow');
    controller.abort('enough');
    await once(response, 'close');
    expect(await result).toBe('enough');
  });

  test('an abort does not wait for a decoder, and an aborted signal starts nothing', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const decode = () => new Promise(() => controller.abort('enough'));
    await expect(loadBitmap(png, { signal, decode })).rejects.toBe('enough');
    const fetched = [];
    await expect(loadBitmap('a.png', { signal, fetch: (url) => fetched.push(url) })).rejects.toBe('enough');
    expect(fetched).toEqual([]);
  });

  test('leaves no listener on the signal', async () => {
    const { signal } = new AbortController();
    await loadBitmaps(['a', 'b'], { ...node, signal, fetch: () => png });
    await expect(loadBitmap('a', { ...node, signal, fetch: () => new Uint8Array() })).rejects.toThrow(
      LoadError,
    );
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('loadBitmaps', () => {
  const decode = (bytes) => Bitmap.fromPixels(bytes.length, 1);

  test('keeps order and keys, fetches a repeated URL once and reports progress', async () => {
    const [fetched, progress] = [[], []];
    const fetch = (url) => (fetched.push(url), Buffer.from(url));
    const list = await loadBitmaps(['aaa', 'b', 'aaa'], {
      fetch,
      decode,
      onProgress: (...args) => progress.push(args.join('/')),
    });
    expect(list.map((bitmap) => bitmap.width)).toEqual([3, 1, 3]);
    expect(fetched).toEqual(['aaa', 'b']);
    expect(progress).toEqual(['0/3', '1/3', '2/3', '3/3']);
    expect(await loadBitmaps({ x: 'aa', y: 'b' }, { fetch, decode })).toMatchObject({
      x: { width: 2 },
      y: { width: 1 },
    });
    expect(await loadBitmaps([])).toEqual([]);
    for (const sources of ['a.png', new Set(['a.png'])])
      await expect(loadBitmaps(sources)).rejects.toThrow('sources must be');
  });

  test('rejects with the image that failed, then reports no more', async () => {
    const progress = [];
    let finish;
    const fetch = (url) =>
      url === 'bad' ? new Response('', { status: 500 }) : new Promise((resolve) => (finish = resolve));
    const result = loadBitmaps(['late', 'bad'], {
      fetch,
      decode,
      onProgress: (loaded) => progress.push(loaded),
    });
    await expect(result).rejects.toThrow('Could not load bad: HTTP status 500');
    finish(png);
    await new Promise(setImmediate);
    expect(progress).toEqual([0]);
  });
});

describe('resolveUrl', () => {
  test.each([
    ['my page.png', 'fonts/a.fnt', 'fonts/my page.png'],
    ['..\\img\\a.png', '/x/y/a.json?v=1/2#z', '/x/img/a.png'],
    ['../../a.png', './x/a.json', '../a.png'],
    ['C:\\art\\sheet.png', 'https://example.com/x/a.json', 'https://example.com/x/sheet.png'],
    ['a.png', 'C:\\game\\a.json', 'C:/game/a.png'],
    ['#1 100%.png', 'a.json', '%231 100%25.png'],
    ['a%20b.png?v=2', 'x/a.json', 'x/a%20b.png?v=2'],
    ['data:image/png;base64,AA//', 'x/a.json', 'data:image/png;base64,AA//'],
    ['a.png', 'blob:https://example.com/1234', 'a.png'],
    ['a.png', 'file:///x/a.json', 'file:///x/a.png'],
  ])('%s from %s is %s', (path, base, expected) => expect(resolveUrl(path, base)).toBe(expected));

  test('agrees with the URL class', () => {
    const page = 'https://example.com/one/two/three/index.html';
    const folders = fc
      .array(fc.constantFrom('a/', 'b c/', './', '../', 'é/'), { maxLength: 4 })
      .map((parts) => parts.join(''));
    const start = fc.constantFrom('', '/', '//example.org/', 'http://example.net:81/');
    const url = fc
      .tuple(start, folders, fc.constantFrom('f.png', 'f.png?a=../b'))
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(url, fc.oneof(url, fc.constant('https://example.org')), (path, base) => {
        expect(new URL(resolveUrl(path, base), page).href).toBe(new URL(path, new URL(base, page)).href);
      }),
      { seed: 5, numRuns: 3000 },
    );
  });
});

describe('decodeText', () => {
  const text = 'info é€ 🔥';
  test.each(['', '\ufeff', '\ufeff\ufeff'])('reads UTF-8 and UTF-16 after the marks %j', (marks) => {
    expect(decodeText(Buffer.from(marks + text))).toBe(text);
    expect(decodeText(Buffer.from(marks + text, 'utf16le'))).toBe(text);
    expect(decodeText(Buffer.from(marks + text, 'utf16le').swap16())).toBe(text);
  });

  test('falls back on Windows-1252, and never fails', () => {
    expect(decodeText(new Uint8Array([0x61, 0xe9, 0x80, 0x93, 0x9f, 0xff]))).toBe('aé€“Ÿÿ');
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => decodeText(bytes).length <= bytes.length),
      { seed: 6 },
    );
  });
});
