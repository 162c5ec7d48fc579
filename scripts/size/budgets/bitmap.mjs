const from = (names) => `export { ${names} } from '@inlay2d/bitmap'`;

export default [
  {
    name: 'bitmap: colours, slices and loadBitmap',
    code: from('toRGBA, Bitmap, BitmapSlice, loadBitmap'),
    maxBytes: 7050,
    without: ['color/colors.ts', 'bitmap/bitmaps.ts', 'src/atlas/', 'src/nine-patch/', 'src/png/'],
  },
  { name: 'bitmap: rgba', code: from('rgba'), maxBytes: 750, without: ['color-names', 'src/bitmap/'] },
  {
    name: 'bitmap: fetching and decoding text',
    code: from('fetchBytes, resolveUrl, decodeText, LoadError'),
    maxBytes: 1500,
    without: ['src/color/', 'src/bitmap/', 'decode-image'],
  },
  {
    name: 'bitmap: parseAtlas',
    code: from('parseAtlas'),
    maxBytes: 8700,
    without: ['src/color/', 'src/bitmap/'],
  },
  {
    name: 'bitmap: parseJsonAtlas',
    code: from('parseJsonAtlas'),
    maxBytes: 5100,
    without: ['xml-atlas', 'plist', 'libgdx', 'scan-xml'],
  },
  {
    name: 'bitmap: parseLibgdxAtlas',
    code: from('parseLibgdxAtlas'),
    maxBytes: 3700,
    without: ['json', 'plist', 'scan-xml'],
  },
  {
    name: 'bitmap: layoutNinePatchAxis',
    code: from('layoutNinePatchAxis'),
    maxBytes: 850,
    without: ['src/bitmap/'],
  },
  { name: 'bitmap: everything', code: "export * from '@inlay2d/bitmap'", maxBytes: 20_100 },
];
