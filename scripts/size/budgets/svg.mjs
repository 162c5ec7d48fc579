const app = (names) =>
  `export { Stage, solidRect } from '@inlay2d/view-tree'; export { ${names} } from '@inlay2d/svg'`;

export default [
  {
    name: 'svg: the parser alone',
    code: "export { parseSvg } from '@inlay2d/svg'",
    maxBytes: 34_500,
    without: ['packages/view-tree/', 'packages/render-commands/', 'svg/src/writing/'],
  },
  {
    name: 'svg: a stage with a view of a file',
    code: app('loadSvg, svgView'),
    maxBytes: 65_500,
    without: ['packages/text-bitmapfont/', 'view-tree/src/effects/', 'svg/src/writing/', 'fflate'],
  },
  {
    name: 'svg: a stage that is written as a file',
    code: app('toSvg'),
    maxBytes: 58_000,
    without: ['packages/text-bitmapfont/', 'svg/src/reading/', 'svg/src/css/'],
  },
];
