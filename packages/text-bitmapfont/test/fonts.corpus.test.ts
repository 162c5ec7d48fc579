import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { layoutText, loadBitmapFont, parseBitmapFont } from '@inlay2d/text-bitmapfont';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';

const path = (name) => join(process.env.INLAY_CORPUS!, 'fonts', name);
const expected = JSON.parse(readFileSync(path('expected.json'), 'utf8'));

describe.each(Object.keys(expected))('%s', (name) => {
  const { face, size, lineHeight, base, pages, distanceField = null, ...counts } = expected[name];

  test('gives the recorded values', () => {
    const font = parseBitmapFont(readFileSync(path(name)));
    expect(font).toMatchObject({ face, size, lineHeight, base, pages, distanceField });
    expect(font.glyphs.size).toBe(counts.uniqueChars);
    expect([...font.kernings.values()].reduce((sum, row) => sum + row.size, 0)).toBe(counts.uniqueKernings);
    if (counts.advance === null) return;
    expect(layoutText(font, 'AVATAR To').width).toBe(counts.advance);
    expect(layoutText(font, 'AVATAR To', { kerning: false }).width).toBe(counts.advanceNoKerning);
  });

  test('loads in Node with the pixels that pngjs reads, or names the missing page', async () => {
    const files = pages.map((page) => join(dirname(path(name)), page));
    const loading = loadBitmapFont(path(name), { fetch: (file) => readFile(file) });
    if (!files.every((file) => existsSync(file))) return expect(loading).rejects.toThrow(pages[0]);
    for (const [i, page] of (await loading).pages.entries()) {
      const { data } = PNG.sync.read(readFileSync(files[i]));
      expect(data.equals(page.pixels!)).toBe(true);
    }
  });
});

test('a code point above U+FFFF is one glyph', () => {
  const { glyphs, width } = layoutText(
    parseBitmapFont(readFileSync(path('gentium/Gentium.fnt'))),
    '\u{1d40c}',
  );
  expect([glyphs.length, glyphs[0].glyph.id, width]).toEqual([1, 0x1d40c, 53]);
});
