const from = (names) => `export { ${names} } from '@inlay2d/text-bitmapfont'`;
const engine = ['view-tree', 'render-commands', 'korma-geom', 'built-in/', 'src/shaping/', 'bidi'];

export default [
  {
    name: 'text-bitmapfont: parser and layout',
    code: from('parseBitmapFont, layoutText'),
    maxBytes: 13_250,
    without: engine,
  },
  {
    name: 'text-bitmapfont: layoutText',
    code: from('layoutText'),
    maxBytes: 5300,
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
    maxBytes: 19_200,
    without: ['view-tree', 'src/parse/'],
  },
  {
    name: 'text-bitmapfont: Text',
    code: from('text'),
    maxBytes: 40_700,
    without: ['src/parse/', 'src/shaping/', 'bidi', 'src/png/'],
  },
  {
    name: 'text-bitmapfont: createCssFont',
    code: from('createCssFont'),
    maxBytes: 15_500,
    without: ['view-tree', 'src/parse/', 'built-in/'],
  },
];
