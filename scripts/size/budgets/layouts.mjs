export default [
  {
    name: 'grid track maths alone',
    code: "export { layoutTracks, trackAt } from '@inlay2d/layouts'",
    maxBytes: 850,
    without: ['view-tree/', 'korma-geom/'],
  },
  {
    name: 'flex maths alone',
    code: "export { layoutFlex } from '@inlay2d/layouts'",
    maxBytes: 2200,
    without: ['view-tree/', 'korma-geom/'],
  },
];
