export default [
  {
    name: 'backend-canvas: createCanvasBackend, with the matrix and bitmap it needs',
    code: "export { createCanvasBackend } from '@inlay2d/backend-canvas'",
    maxBytes: 15_400,
    without: ['regl', 'earcut', 'view-tree', 'conformance'],
  },
];
