const from = (names) => `export { ${names} } from '@inlay2d/ui'`;
/** Paths inside a package, both in its source and in its build. */
const within = (name, ...paths) => paths.flatMap((path) => [`${name}/src/${path}`, `${name}/dist/${path}`]);
const LARGE_WIDGETS = within('ui', 'color/', 'ranges/', 'selection/', 'text-entry/');

export default [
  {
    name: 'ui: a button, and no other widget',
    code: from('button'),
    maxBytes: 60_000,
    without: [
      ...LARGE_WIDGETS,
      ...within('ui', 'display/', 'overlays/', 'scrolling/', 'buttons/toggle', 'buttons/check-box'),
      ...within('layouts', 'flex/flex-box', 'grid/', 'camera/'),
      'shaping/shape-text',
    ],
  },
  {
    name: 'ui: a dialog, with no filters or text entry',
    code: from('showDialog'),
    maxBytes: 69_000,
    without: [...LARGE_WIDGETS, 'effects/set-filters', 'shaping/shape-text'],
  },
  {
    name: 'ui: every widget',
    code: "export * from '@inlay2d/ui'",
    maxBytes: 101_000,
    without: ['stage-dom'],
  },
];
