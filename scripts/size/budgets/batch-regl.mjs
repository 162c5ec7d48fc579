export default [
  {
    name: 'batch-regl: createReglBackend',
    code: "export { createReglBackend } from '@inlay2d/batch-regl'",
    maxBytes: 77_500,
    without: ['view-tree', 'regl/dist/regl.js'],
  },
];
