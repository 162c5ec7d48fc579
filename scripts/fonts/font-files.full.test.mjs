import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getDefaultFont } from '@inlay2d/text-bitmapfont';
import { createCanvas, Path2D } from '@napi-rs/canvas';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { root } from '../workspace/packages.mjs';
import { fontFiles, openTypeface } from './font-files.mjs';

test('the committed fonts are what the script generates', async () => {
  for (const [path, content] of Object.entries(await fontFiles())) {
    // Compressed bytes differ between versions of zlib.
    const essence = (bytes) => (path.endsWith('.png') ? PNG.sync.read(bytes).data : Buffer.from(bytes));
    expect(essence(readFileSync(join(root, path))).equals(essence(content)), path).toBe(true);
  }
});

/** The median of a page's three distances, filtered as a GPU does. */
function distanceAt({ pixels, width }, x, y) {
  const [column, row] = [Math.floor(x - 0.5), Math.floor(y - 0.5)];
  const [u, v] = [x - 0.5 - column, y - 0.5 - row];
  const channel = (c) => {
    const at = (row * width + column) * 4 + c;
    const below = at + width * 4;
    return (
      (pixels[at] * (1 - u) + pixels[at + 4] * u) * (1 - v) +
      (pixels[below] * (1 - u) + pixels[below + 4] * u) * v
    );
  };
  const [r, g, b] = [channel(0), channel(1), channel(2)];
  return Math.max(Math.min(r, g), Math.min(Math.max(r, g), b));
}

test('at 384 px, no built-in glyph has over 3 pixels that stray 2 px from the outline that Skia fills', () => {
  const zoom = 8;
  const typeface = openTypeface(400);
  const font = getDefaultFont();
  const glyphs = typeface.characterSet.map((id) => font.getGlyph(id)).filter((glyph) => glyph?.width);
  const faults = glyphs.flatMap((glyph) => {
    const [width, height] = [glyph.width * zoom, glyph.height * zoom];
    const context = createCanvas(width, height).getContext('2d');
    const scale = (font.size * zoom) / typeface.unitsPerEm;
    context.setTransform(scale, 0, 0, -scale, -glyph.xoffset * zoom, (font.base - glyph.yoffset) * zoom);
    context.fill(new Path2D(typeface.glyphForCodePoint(glyph.id).path.toSVG()));
    const { data } = context.getImageData(0, 0, width, height);
    const near = [-2, -1, 0, 1, 2];
    let wrong = 0;
    for (let y = zoom; y < height - zoom; y++) {
      for (let x = zoom; x < width - zoom; x++) {
        const inside =
          distanceAt(font.pages[glyph.page], glyph.x + (x + 0.5) / zoom, glyph.y + (y + 0.5) / zoom) > 127.5;
        const agrees = (dx, dy) => data[((y + dy) * width + x + dx) * 4 + 3] > 127 === inside;
        if (!agrees(0, 0) && !near.some((dx) => near.some((dy) => agrees(dx, dy)))) wrong++;
      }
    }
    // The cedilla and the cent sign have slivers narrower than a pixel of the page.
    return wrong > 3 ? [`${String.fromCodePoint(glyph.id)} ${wrong}`] : [];
  });
  expect(glyphs.length).toBeGreaterThan(200);
  expect(faults).toEqual([]);
});
