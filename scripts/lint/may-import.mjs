const maths = ['korma-geom'];
const commands = [...maths, 'bitmap', 'render-commands'];
const gpu = [...commands, 'render-gpu', 'render-gpu/webgl'];
const views = [...commands, 'korma-bvh', 'resolution', 'view-tree'];

/** What each package's source may import. All may import `internal`. Anything else is refused, Node's modules too. */
export const MAY_IMPORT = {
  internal: [],
  'korma-geom': [],
  'korma-bvh': maths,
  'korma-shape': maths,
  resolution: maths,
  bitmap: maths,
  'render-commands': [...maths, 'bitmap'],
  'view-tree': views.filter((name) => name !== 'view-tree'),
  'text-bitmapfont': views,
  layouts: views,
  effects: views,
  svg: [...views, 'text-bitmapfont'],
  'containers-boardgame': [...views, 'text-bitmapfont', 'layouts'],
  ui: [...views, 'text-bitmapfont', 'layouts'],
  'render-gpu': commands,
  'batch-regl': gpu,
  'backend-webgl': gpu,
  'backend-canvas': commands,
  'stage-dom': views,
};

const LIBRARIES = {
  'korma-shape': ['clipper2-ts', 'earcut'],
  'text-bitmapfont': ['bidi-js'],
  'render-gpu': ['earcut'],
  'batch-regl': ['regl'],
  svg: ['fflate'],
};

/** One ESLint config block per package, enforcing the table above. */
export const mayImportRules = Object.entries(MAY_IMPORT).map(([name, packages]) => {
  const libraries = LIBRARIES[name] ?? [];
  const allowed = [
    ...['internal', ...packages].map((other) => `@inlay2d/${other}$`),
    ...libraries.map((l) => `${l}(/|$)`),
  ];
  const patterns = [
    {
      regex: `^(?!${['\\.', ...allowed].join('|')})`,
      message: `${name} may import: ${[...packages, ...libraries].join(', ') || 'nothing'}.`,
    },
    { regex: '^\\..*/src(/|$)', message: 'Import another package by its name, not by a path.' },
  ];
  return {
    files: [`packages/${name}/src/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});
