export default [
  {
    name: 'backend-webgl: createWebGLBackend',
    code: "export { createWebGLBackend } from '@inlay2d/backend-webgl'",
    maxBytes: 35_000,
    without: ['view-tree', 'regl'],
  },
];
