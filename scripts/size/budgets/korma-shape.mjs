const entry = (names) => ({
  name: `korma-shape: ${names}`,
  code: `export { ${names} } from '@inlay2d/korma-shape'`,
});
const libraries = ['clipper2-ts', 'earcut'];

export default [
  { ...entry('nearestPoint'), maxBytes: 9800, without: libraries },
  {
    ...entry('crossings, splitAt, convexHull, simplify, overlaps, separation'),
    maxBytes: 13_200,
    without: libraries,
  },
  { ...entry('union'), maxBytes: 24_000, without: ['earcut', 'strokes/'] },
  { name: 'korma-shape: everything', code: "export * from '@inlay2d/korma-shape'", maxBytes: 36_000 },
];
