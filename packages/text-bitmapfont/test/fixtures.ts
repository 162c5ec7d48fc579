import type { BitmapFontData, Glyph } from '@inlay2d/text-bitmapfont';

/** A font of size 10 in which every glyph advances 10, unless `advances` says otherwise. */
export function boxFont(
  characters = BOX_CHARACTERS,
  more: Partial<BitmapFontData> = {},
  advances = {},
): BitmapFontData {
  const glyphs = new Map<number, Glyph>();
  for (const char of characters) {
    const id = char.codePointAt(0)!;
    const side = char === ' ' ? 0 : 8;
    const xadvance = advances[char] ?? 10;
    glyphs.set(id, {
      id,
      x: 0,
      y: 0,
      width: side,
      height: side,
      xoffset: 1,
      yoffset: 1,
      xadvance,
      page: 0,
      chnl: 15,
    });
  }
  const metrics = { size: 10, lineHeight: 12, base: 9 };
  return {
    face: 'Box',
    ...metrics,
    pages: ['box.png'],
    glyphs,
    kernings: new Map(),
    distanceField: null,
    ...more,
  };
}
const BOX_CHARACTERS = ' abcdefghijklmnopqrstuvwxyzAV0123456789-?.…é日本語「」。🔥🌍';

const info = { face: 'Café Sans', size: -16, bold: 0, charset: '', unicode: 1, padding: '0,0,0,0' };
const common = { lineHeight: 20, base: 15, scaleW: 64, scaleH: 64, pages: 2, packed: 0 };
const pages = ['art/page 0.png', 'art/page 1.png'];
const glyph = (id, x, xadvance, page = 0) => ({
  id,
  x,
  y: 2,
  width: 9,
  height: 11,
  xoffset: -1,
  yoffset: 4,
  xadvance,
  page,
  chnl: 15,
});
const chars = [
  glyph(65, 0, 10),
  glyph(86, 10, 11),
  glyph(34, 20, 5, 1),
  glyph(0x1d40c, 30, 13),
  glyph(-1, 40, 9),
];
const kernings = [
  { first: 65, second: 86, amount: -2 },
  { first: 86, second: 65, amount: -3 },
  { first: 34, second: 65, amount: 1 },
];

/** What each of {@link FILES} must be read as. */
export const EXPECTED: BitmapFontData = {
  face: 'Café Sans',
  size: -16,
  lineHeight: 20,
  base: 15,
  pages,
  glyphs: new Map(chars.map((char) => [char.id, char])),
  kernings: new Map(kernings.map(({ first, second, amount }) => [first, new Map([[second, amount]])])),
  distanceField: null,
};

const records: [string, object][] = [
  ['info', info],
  ['common', common],
  ...pages.map((file, id) => ['page', { id, file }] as [string, object]),
  ['chars', { count: chars.length }],
  ...chars.map((char) => ['char', char] as [string, object]),
  ['kernings', { count: kernings.length }],
  ...kernings.map((pair) => ['kerning', pair] as [string, object]),
];
const attributes = (record: object, quoteAll: boolean) =>
  Object.entries(record)
    .map(([key, value]) =>
      quoteAll || /face|file|charset/.test(key) ? `${key}="${value}"` : `${key}=${value}`,
    )
    .join(' ');

function binary(): Uint8Array {
  const int = (size, value) => Array.from({ length: size }, (_, i) => (value >> (8 * i)) & 255);
  const string = (text) => [...new TextEncoder().encode(text), 0];
  const block = (type, bytes) => [type, ...int(4, bytes.length), ...bytes];
  const shorts = (...values) => values.flatMap((value) => int(2, value));
  return Uint8Array.from([
    ...[66, 77, 70, 3],
    ...block(1, [...shorts(info.size), 0x40, 0, ...shorts(100), ...Array(8).fill(0), ...string(info.face)]),
    ...block(2, [...shorts(20, 15, 64, 64, 2), 0, 0, 0, 0, 0]),
    ...block(3, pages.flatMap(string)),
    ...block(
      4,
      chars.flatMap((c) => [
        ...int(4, c.id),
        ...shorts(c.x, c.y, c.width, c.height, c.xoffset, c.yoffset, c.xadvance),
        c.page,
        c.chnl,
      ]),
    ),
    ...block(
      5,
      kernings.flatMap((k) => [...int(4, k.first), ...int(4, k.second), ...shorts(k.amount)]),
    ),
  ]);
}

export const FILES = {
  text: records.map(([tag, record]) => `${tag} ${attributes(record, false)}\n`).join(''),
  xml: `<?xml version="1.0"?>\n<font>\n${records.map(([tag, record]) => `  <${tag} ${attributes(record, true)}/>\n`).join('')}</font>\n`,
  json: `${JSON.stringify({ info, common, pages, chars, kernings }, null, 2)}\n`,
  binary: binary(),
};

/** A font of 16 pixels as msdf-atlas-gen describes it, with y running from the top or the bottom. */
export function msdfAtlas(yOrigin: 'top' | 'bottom') {
  const up = yOrigin === 'top' ? -1 : 1;
  const row = (y) => (yOrigin === 'top' ? y : 16 - y);
  return {
    atlas: { type: 'mtsdf', distanceRange: 3, size: 16, width: 64, height: 16, yOrigin },
    metrics: { emSize: 1, lineHeight: 1.25, ascender: up, descender: -0.25 * up },
    glyphs: [
      { unicode: 32, advance: 0.25 },
      {
        unicode: 65,
        advance: 0.625,
        planeBounds: { left: -0.0625, top: 0.75 * up, right: 0.6875, bottom: -0.0625 * up },
        atlasBounds: { left: 2.5, top: row(0.5), right: 14.5, bottom: row(13.5) },
      },
    ],
    kerning: [{ unicode1: 65, unicode2: 65, advance: -0.0625 }],
  };
}
