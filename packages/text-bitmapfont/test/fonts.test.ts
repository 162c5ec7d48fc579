import { Bitmap, BitmapSlice, LoadError } from '@inlay2d/bitmap';
import {
  BitmapFont,
  BitmapFontError,
  createCssFont,
  getDefaultFont,
  layoutText,
  loadBitmapFont,
} from '@inlay2d/text-bitmapfont';
import { PNG } from 'pngjs';
import { describe, expect, test, vi } from 'vitest';
import { boxFont, FILES, msdfAtlas } from './fixtures';

// The built-in font keeps the glyphs that earlier test files have used.
vi.hoisted(() => vi.resetModules());

const noise = (length) => Buffer.from(Array.from({ length }, (_, i) => (i * i * 31 + (i >> 3)) % 251));
const png = (options = {}) => PNG.sync.write({ width: 64, height: 16, data: noise(4096) } as PNG, options);
const serve = (files) => (url) => files[url] ?? new Response('', { status: 404 });
const files = {
  'fonts/a.fnt': Buffer.from(FILES.text),
  'fonts/art/page 0.png': png(),
  'fonts/art/page 1.png': png(),
};
const load = (changes = {}, options = {}) =>
  loadBitmapFont('fonts/a.fnt', { fetch: serve({ ...files, ...changes }), ...options });

describe('loadBitmapFont', () => {
  test('finds pages beside the descriptor', async () => {
    const font = await load();
    expect([font.face, font.pages.length, layoutText(font, 'AV').width]).toEqual(['Café Sans', 2, 19]);
  });

  test('takes pages from the caller', async () => {
    const own = Bitmap.fromPixels(64, 64);
    const listed = await load({ 'b.png': png() }, { pages: [own, 'b.png'] });
    expect(listed.pages.map(({ height }) => height)).toEqual([64, 16]);
    const asked: unknown[] = [];
    await load({}, { pages: (file, id) => (asked.push([file, id]), own) });
    expect(asked).toEqual([
      ['art/page 0.png', 0],
      ['art/page 1.png', 1],
    ]);
  });

  test('takes a page from a trimmed and turned frame of an atlas', async () => {
    // The 2 x 1 middle of a 64 x 16 page, turned anticlockwise: its right pixel is on top.
    const sheet = Bitmap.fromPixels(2, 2, [9, 9, 9, 9, 0, 200, 0, 255, 9, 9, 9, 9, 100, 0, 0, 255]);
    const frame = new BitmapSlice(sheet, {
      left: 1,
      rotated: true,
      upsideDown: true,
      trimX: 3,
      trimY: 2,
      width: 64,
      height: 16,
    });
    const expected = new Uint8Array(64 * 16 * 4);
    expected.set([100, 0, 0, 255, 0, 200, 0, 255], (2 * 64 + 3) * 4);
    for (const pages of [[frame, frame], () => frame])
      expect((await load({}, { pages })).pages[1].pixels).toEqual(expected);
  });

  test('loads and prepares once an image that many pages name', async () => {
    const lines = Array.from(
      { length: 40 },
      (_, id) =>
        `page id=${id} file=p.png\nchar id=${id} x=0 y=0 width=1 height=1 xadvance=1 page=${id} chnl=4\n`,
    );
    const font = await load({
      'fonts/a.fnt': Buffer.from(`info size=8\n${lines.join('')}`),
      'fonts/p.png': png(),
    });
    expect([
      font.pages.length,
      new Set(font.pages).size,
      new Set(font._pictures.filter(Boolean)).size,
    ]).toEqual([40, 1, 1]);
  });

  test('finds pages after a redirect', async () => {
    const moved = {
      ok: true,
      redirected: true,
      url: 'fonts/a.fnt',
      arrayBuffer: async () => files['fonts/a.fnt'],
    };
    const font = await loadBitmapFont('latest.fnt', { fetch: serve({ ...files, 'latest.fnt': moved }) });
    expect(font.pages).toHaveLength(2);
  });

  test("gives msdf-atlas-gen's JSON the image of its own name", async () => {
    const font = await load({
      'fonts/a.fnt': Buffer.from(JSON.stringify(msdfAtlas('top'))),
      'fonts/a.png': png(),
    });
    expect([font.pages.length, layoutText(font, 'AA').width]).toEqual([1, 19]);
  });

  test('lets the caller name a distance field', async () => {
    expect((await load({}, { distanceField: 'msdf' })).distanceField).toEqual({
      fieldType: 'msdf',
      distanceRange: 4,
    });
    const tagged = {
      'fonts/a.fnt': Buffer.from(`${FILES.text}distanceField fieldType=sdf distanceRange=6\n`),
    };
    expect((await load(tagged, { distanceField: 'msdf' })).distanceField!.distanceRange).toBe(6);
    expect((await load(tagged, { distanceField: null })).distanceField).toBe(null);
    await expect(load({}, { distanceField: 'mdsf' })).rejects.toThrow(
      `distanceField must be 'sdf' or 'msdf', got "mdsf"`,
    );
  });

  test.each([
    ['fonts/a.fnt', undefined, /HTTP status 404/],
    ['fonts/a.fnt', Buffer.from('<html></html>'), /line 1: .*HTML page/],
    ['fonts/art/page 1.png', undefined, /HTTP status 404/],
    ['fonts/art/page 1.png', png().subarray(0, 200), /cut short/],
    ['fonts/art/page 1.png', Buffer.from('<!doctype html>'), /HTML page/],
    [
      'fonts/art/page 1.png',
      Buffer.of(0, 0, 3, ...Array(13).fill(0), 8, 0),
      /TGA .*export the font with PNG/,
    ],
  ])('%#: rejects with the URL %s and the cause', async (url, content, cause) => {
    const error = await load({ [url]: content }).catch((error) => error);
    expect(error).toBeInstanceOf(LoadError);
    expect([error.url, error.message]).toEqual([url, expect.stringMatching(cause)]);
  });

  test("keeps the parser's error as the cause", async () => {
    expect((await load({ 'fonts/a.fnt': Buffer.from('?') }).catch((error) => error)).cause).toBeInstanceOf(
      BitmapFontError,
    );
  });

  test('rejects with the reason when aborted while pages load', async () => {
    const controller = new AbortController();
    const pages = () => (controller.abort('stop'), Bitmap.fromPixels(64, 64));
    await expect(load({}, { signal: controller.signal, pages })).rejects.toBe('stop');
  });

  test('keeps the exact values of a PNG page, whatever `decode` would make of it', async () => {
    const { pages } = await load({}, { decode: () => Bitmap.fromPixels(64, 64) });
    expect(Buffer.from(pages[0].pixels!)).toEqual(PNG.sync.read(png()).data);
  });
});

test('a font refuses pages that cannot be its own', () => {
  expect(() => new BitmapFont(boxFont('a'), [])).toThrow('glyph 97 is on page 0, which has no image');
  const data = boxFont('a');
  data.glyphs.set(97, { ...data.glyphs.get(97)!, x: 30 });
  expect(() => new BitmapFont(data, [Bitmap.fromPixels(8, 8)])).toThrow(/glyph 97 at 30,0 is outside page 0/);
});

test('the built-in font draws glyphs as they are met, and covers Latin-1', () => {
  const font = getDefaultFont();
  expect([font.glyphs.size, font.pages.length]).toEqual([0, 0]);
  expect(layoutText(font, 'AVA').width).toBeLessThan(layoutText(font, 'AVA', { kerning: false }).width);
  expect([...font.glyphs.keys()]).toEqual([65, 86]);

  const latin = String.fromCodePoint(...Array.from({ length: 256 }, (_, i) => i)).replace(/[\p{C}\s]/gu, '');
  const wanted = `${latin}…–—‘’“”•€™Œœ`;
  const glyphs = layoutText(font, wanted).glyphs.map(({ glyph }) => glyph);
  expect(String.fromCodePoint(...glyphs.map(({ id }) => id))).toBe(wanted);
  for (const a of glyphs) {
    const apart = (b) =>
      a.page !== b.page ||
      a.x >= b.x + b.width ||
      b.x >= a.x + a.width ||
      a.y >= b.y + b.height ||
      b.y >= a.y + a.height;
    expect(glyphs.filter((b) => !apart(b))).toEqual([a]);
    expect(Math.max(a.x + a.width, a.y + a.height)).toBeLessThanOrEqual(font.pages[a.page].width);
  }
});

test('a CSS font says what it needs', () => {
  expect(() => createCssFont('serif')).toThrow(/css must be a CSS font with a size .*got "serif"/);
  expect(() => createCssFont('20px serif')).toThrow(/createCanvas must be given/);
});
