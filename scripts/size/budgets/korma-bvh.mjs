const entry = (name) => ({ name, code: `export { ${name} } from '@inlay2d/korma-bvh'` });

export default [
  { ...entry('BVH2D'), maxBytes: 7500, without: ['korma-geom', 'saved/', 'pairs-between'] },
  { ...entry('BVH'), maxBytes: 7200, without: ['korma-geom'] },
  { ...entry('BVH3D'), maxBytes: 9800 },
  { ...entry('StaticBVH2D'), maxBytes: 1400, without: ['korma-geom', 'tree/'] },
  { ...entry('openBVH2D'), maxBytes: 9000, without: ['korma-geom', 'saved/save'] },
];
