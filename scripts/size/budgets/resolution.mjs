const without = ['/space/', '/rotation/', '/points/', '/path/', '/svg/'];

export default [
  {
    name: 'resolution: computeViewport',
    code: "export { computeViewport } from '@inlay2d/resolution'",
    maxBytes: 3000,
    without: ['matrix', 'rectangle', 'anchor', ...without],
  },
  {
    name: 'resolution: computeViewport with the 2D geometry of a stage',
    code: "export { computeViewport } from '@inlay2d/resolution'; export { Matrix, Rectangle, Vector2, Angle } from '@inlay2d/korma-geom'",
    maxBytes: 4600,
    without,
  },
  { name: 'resolution: everything', code: "export * from '@inlay2d/resolution'", maxBytes: 4200, without },
];
