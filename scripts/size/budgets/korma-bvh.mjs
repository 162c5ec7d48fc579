export default [
  {
    name: 'StaticBVH2D',
    code: "export { StaticBVH2D } from '@inlay2d/korma-bvh'",
    maxBytes: 1200,
    without: ['korma-geom'],
  },
];
