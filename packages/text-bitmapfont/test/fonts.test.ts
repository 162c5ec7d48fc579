import { crc32, deflateSync } from 'node:zlib';
import { Bitmap, LoadError } from '@inlay2d/bitmap';
import {
  BitmapFont,
  BitmapFontError,
  createCssFont,
  getDefaultFont,
  layoutText,
  loadBitmapFont,
} from '@inlay2d/text-bitmapfont';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { boxFont, FILES } from './fixtures';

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

  const decodes = async (file) => {
    const { pages } = await load({ 'fonts/art/page 0.png': file });
    expect(Buffer.from(pages[0].pixels!)).toEqual(PNG.sync.read(file).data);
  };

  test.each(
    [0, 2, 4, 6].flatMap((colorType) => [1, 2, 3, 4].map((filterType) => ({ colorType, filterType }))),
  )('decodes a PNG with %j as pngjs does', (options) => decodes(png(options)));

  test.each([
    [0, 1],
    [0, 4],
    [3, 1],
    [3, 2],
    [3, 8],
  ])('decodes a PNG of colour type %i and depth %i', (type, depth) => {
    const chunk = (name, data) => {
      const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
      bytes.writeUInt32BE(data.length);
      bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
      return bytes;
    };
    const stride = Math.ceil((61 * depth) / 8) + 1;
    const rows = noise(stride * 16).map((byte, i) => (i % stride ? byte : 0));
    const palette = type === 3 ? [chunk('PLTE', noise(768)), chunk('tRNS', Buffer.of(9))] : [];
    const header = chunk('IHDR', Buffer.of(0, 0, 0, 61, 0, 0, 0, 16, depth, type, 0, 0, 0));
    return decodes(
      Buffer.concat([
        png().subarray(0, 8),
        header,
        ...palette,
        chunk('IDAT', deflateSync(rows)),
        chunk('IEND', Buffer.of()),
      ]),
    );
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
