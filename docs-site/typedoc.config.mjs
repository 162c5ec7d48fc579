import { entryPointsOf, packageNames } from '../scripts/workspace/packages.mjs';

export default {
  name: 'API reference',
  entryPoints: packageNames
    .flatMap(entryPointsOf)
    .map(({ name, file }) => `../packages/${name}/src/${file}.ts`),
  tsconfig: './.vitepress/api/tsconfig.json',
  plugin: [
    'typedoc-plugin-markdown',
    'typedoc-vitepress-theme',
    './.vitepress/api/across-packages.mjs',
    './.vitepress/api/inherited-members.mjs',
    './.vitepress/api/accessors-as-properties.mjs',
    './.vitepress/api/require-comments.mjs',
  ],
  out: './api',
  docsRoot: '.',
  readme: 'none',
  disableSources: true,
  // The typecheck script does this, under each package's own settings.
  skipErrorChecking: true,
  excludeInternal: true,
  excludePrivate: true,
  excludeExternals: true,
  sort: ['kind', 'instance-first', 'alphabetical'],

  treatWarningsAsErrors: true,
  validation: { notExported: true, invalidLink: true },

  indexFormat: 'table',
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  propertyMembersFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
  useCodeBlocks: true,
  expandParameters: true,
  expandObjects: true,
  sanitizeComments: true,
  // Without the type parameters, which have a section of their own.
  pageTitleTemplates: { member: ({ rawName }) => rawName.split('<')[0] },
};
