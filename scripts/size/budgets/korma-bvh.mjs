const entry = (name) => ({ name, code: `export { ${name} } from '@inlay2d/korma-bvh'` });

export default [
  { ...entry('BVH2D'), maxBytes: 6000, without: ['korma-geom'] },
  { ...entry('BVH'), maxBytes: 6000, without: ['korma-geom'] },
  { ...entry('BVH3D'), maxBytes: 8500 },
  { ...entry('StaticBVH2D'), maxBytes: 1100, without: ['korma-geom', 'tree/'] },
];
