export default [
  {
    name: 'grid track maths alone',
    code: "export { layoutTracks, trackAt } from '@inlay2d/layouts'",
    maxBytes: 850,
    without: ['view-tree/', 'korma-geom/'],
  },
];
