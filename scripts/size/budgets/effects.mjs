const app = (views, effects) =>
  `export { Stage, solidRect${views} } from '@inlay2d/view-tree';` +
  (effects ? `export { ${effects} } from '@inlay2d/effects'` : '');

export default [
  {
    name: 'effects: a stage with none',
    code: `${app('')} import '@inlay2d/effects';`,
    maxBytes: 29_800,
    without: ['packages/effects/', 'view-tree/src/effects/'],
  },
  {
    name: 'effects: a stage with setCached',
    code: app(', setCached'),
    maxBytes: 36_600,
    without: ['effects/mask', 'effects/filter-chain', 'kernels/'],
  },
  {
    name: 'effects: a stage with a drop shadow',
    code: app('', 'setFilters, dropShadow'),
    maxBytes: 39_100,
    without: ['effects/mask', 'kernels/dilation', 'kernels/color-pass', 'shader-filter'],
  },
  {
    name: 'effects: a stage with a mask',
    code: app('', 'setMask'),
    maxBytes: 37_800,
    without: ['effects/filter-chain', 'kernels/'],
  },
];
