export default [
  {
    name: 'stage-dom: mountStage',
    code: "export { mountStage } from '@inlay2d/stage-dom'",
    maxBytes: 1600,
    without: ['mirror/', 'view-tree/'],
  },
];
