import { createCssFont, layoutText } from '@inlay2d/text-bitmapfont';
import { expect, test } from 'vitest';
import { FAMILIES, loadWebFonts } from './web-fonts';

/** The bytes of pixels, and the entries of maps, that can be reached from a value. */
function weigh(value, total = { bytes: 0, entries: 0 }, seen = new Set()) {
  if (Object(value) !== value || seen.has(value)) return total;
  seen.add(value);
  if (ArrayBuffer.isView(value)) total.bytes += value.byteLength;
  else
    for (const part of value instanceof Map ? value.values() : Object.values(value)) weigh(part, total, seen);
  if (value instanceof Map) total.entries += value.size;
  return total;
}

test('10,000 different words leave the font no larger, and an early word keeps its picture', async () => {
  await loadWebFonts();
  const font = createCssFont(`32px ${FAMILIES}`);
  const wordOf = (number) => `${number}`.padStart(5, '0').replace(/\d/g, (digit) => 'بتجسصعفكلم'[digit]);
  const { picture } = layoutText(font, wordOf(0)).glyphs.at(-1);
  const rowOf = () =>
    picture.bitmap.pixels.slice((picture.y + 10) * 2048, (picture.y + 10) * 2048 + picture.width * 4);
  const row = rowOf();
  for (let number = 1; number <= 10_000; number++) {
    layoutText(font, wordOf(number));
    if (number % 500) continue;
    const { bytes, entries } = weigh(font);
    expect(bytes).toBeLessThanOrEqual(9 * 512 * 512 * 4);
    expect(entries).toBeLessThan(25_000);
  }
  expect(row.some(Boolean)).toBe(true);
  expect(rowOf()).toEqual(row);
});

test('a very long word, and a letter under a thousand marks, are laid out', async () => {
  await loadWebFonts();
  const font = createCssFont(`32px ${FAMILIES}`);
  expect(layoutText(font, 'ب'.repeat(20_000), { maxWidth: 500 }).glyphs).toHaveLength(20_000);
  expect(layoutText(font, `a${'\u0301'.repeat(1000)}`).glyphs[0].picture.height).toBeLessThanOrEqual(
    32 * 4 + 2,
  );
});
