const app = (names) => `export { Stage, ${names} } from '@inlay2d/view-tree'`;

export default [
  {
    name: 'stage-dom: mountStage',
    code: "export { mountStage } from '@inlay2d/stage-dom'",
    maxBytes: 3700,
    without: ['mirror/', 'view-tree/'],
  },
  {
    name: 'stage-dom: with the mirror',
    code: "export { mirrorStage, mountStage } from '@inlay2d/stage-dom'",
    maxBytes: 10_400,
    without: ['input/pointer/'],
  },
  {
    name: 'stage-dom: a stage with no input',
    code: app('solidRect'),
    maxBytes: 29_600,
    without: ['input/pointer/', 'input/keys/', 'input/gestures/', 'input/accessibility/'],
  },
  {
    name: 'stage-dom: a stage with clicks',
    code: app('solidRect, onClick'),
    maxBytes: 33_000,
    without: ['input/keys/', 'input/gestures/', 'input/accessibility/'],
  },
];
