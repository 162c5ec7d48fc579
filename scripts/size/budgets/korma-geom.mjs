const from = (names) => `export { ${names} } from '@inlay2d/korma-geom'`;
const beyond2D = ['/space/', '/rotation/', '/points/', '/path/', '/svg/'];
const classes = ['/plane/', '/fitting/', '/space/', '/rotation/', '/points/', 'vector-path', '/svg/'];

export default [
  { name: 'korma-geom: Angle', code: from('Angle'), maxBytes: 1250, without: ['vector2', ...beyond2D] },
  {
    name: 'korma-geom: Vector2',
    code: from('Vector2'),
    maxBytes: 2000,
    without: ['matrix', 'rectangle', '/fitting/', ...beyond2D],
  },
  {
    name: 'korma-geom: Matrix, Rectangle, Vector2 and Angle',
    code: from('Matrix, Rectangle, Vector2, Angle'),
    maxBytes: 3700,
    without: ['/fitting/', ...beyond2D],
  },
  {
    name: 'korma-geom: flattenPath, pathBounds and pathContains',
    code: from('flattenPath, pathBounds, pathContains, PathVerb'),
    maxBytes: 1850,
    without: classes,
  },
  {
    name: 'korma-geom: VectorPath and parseSvgPath',
    code: from('VectorPath, parseSvgPath'),
    maxBytes: 8500,
    without: ['/space/', '/rotation/', '/points/', 'matrix'],
  },
  { name: 'korma-geom: everything', code: "export * from '@inlay2d/korma-geom'", maxBytes: 19_500 },
];
