const from = (names) => `export { ${names} } from '@inlay2d/text-bitmapfont'`;
const engine = ['view-tree', 'render-commands', 'korma-geom', 'built-in/'];

export default [
  {
    name: 'text-bitmapfont: parser and layout',
    code: from('parseBitmapFont, layoutText'),
    maxBytes: 13_000,
    without: engine,
  },
  {
    name: 'text-bitmapfont: layoutText',
    code: from('layoutText'),
    maxBytes: 5000,
    without: [...engine, 'src/parse/'],
  },
  {
    name: 'text-bitmapfont: loadBitmapFont',
    code: from('loadBitmapFont'),
    maxBytes: 16_000,
    without: engine,
  },
  {
    name: 'text-bitmapfont: the built-in font',
    code: from('getDefaultFont'),
    maxBytes: 17_000,
    without: ['view-tree', 'src/parse/'],
  },
  {
    name: 'text-bitmapfont: Text',
    code: from('text'),
    maxBytes: 36_000,
    without: ['src/parse/', 'css-font', 'src/png/'],
  },
];
