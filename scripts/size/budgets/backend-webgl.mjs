export default [
  {
    name: 'backend-webgl: createWebGLBackend',
    code: "export { createWebGLBackend } from '@inlay2d/backend-webgl'",
    maxBytes: 46_500,
    without: ['view-tree', 'regl'],
  },
];
