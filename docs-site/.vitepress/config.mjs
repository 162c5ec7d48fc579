import { defineConfig } from 'vitepress';
import { sourceAliases } from '../../scripts/workspace/packages.mjs';
import { generateApiInBackground } from './api/generate.mjs';
import { apiSearchText } from './api/search-text.mjs';
import { readExamples } from './examples/read-examples.mjs';
import { apiSidebars, guideSidebar } from './sidebars.mjs';

// Set by `scripts/docs/build.mjs --without-api`.
const withApi = !process.env.INLAY_DOCS_WITHOUT_API;

export default defineConfig({
  title: 'Inlay',
  description:
    'A 2D engine in pieces: small TypeScript packages that work alone, inside another engine, or together.',
  lang: 'en',
  srcExclude: ['examples/**', 'public/**', 'test/**', ...(withApi ? [] : ['api/**'])],
  ignoreDeadLinks: withApi ? false : [/\/api\//],
  // Keeps the sidebars out of each of some hundreds of pages.
  metaChunk: true,
  buildConcurrency: 8,
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}logo.svg` }]],
  transformPageData({ params }) {
    if (params?.title) return { title: params.title, description: params.description };
  },
  markdown: { theme: { light: 'github-light', dark: 'github-dark' } },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Guide', link: '/guide/getting-started', activeMatch: '^/guide/' },
      { text: 'Gallery', link: '/gallery/', activeMatch: '^/gallery/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: { '/guide/': guideSidebar(), ...apiSidebars() },
    outline: [2, 3],
    footer: { message: 'Released under the MIT licence.' },
    search: {
      provider: 'local',
      options: {
        _render(source, env, markdown) {
          const text = env.relativePath.startsWith('api/') ? apiSearchText(source, env.relativePath) : source;
          // The index holds plain text, and `npm start` waits for it: skip the highlighting.
          return markdown.render(text.replace(/^```\w+/gm, '```').replace(/^<<< .*/gm, ''), env);
        },
      },
    },
  },
  vite: {
    plugins: [generateApiInBackground()],
    resolve: { alias: sourceAliases },
    // A dependency that is found late makes Vite reload the page, in the middle of a game.
    optimizeDeps: { entries: readExamples().map(({ name }) => `examples/${name}/main.ts`) },
    server: { watch: { ignored: ['**/docs-site/api/**'] } },
    // PixiJS and three.js, which only their own examples load, are over the default limit.
    build: { target: 'es2022', chunkSizeWarningLimit: 1500, reportCompressedSize: false },
  },
});
