import { LoadError } from '@inlay2d/bitmap';
import { loadSvg, parseSvg, SvgError, svgView } from '@inlay2d/svg';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { commandsOf, strictStage } from './recording';
import { file, PNG } from './rules';

const PNG_BYTES = Buffer.from(PNG.split(',')[1], 'base64');
const chain = (count, link) => Array.from({ length: count }, (_, i) => link(i)).join('\n');
afterEach(() => vi.unstubAllGlobals());

describe('a file that names others', () => {
  const source = `<?xml-stylesheet href="a.css"?><!DOCTYPE svg SYSTEM "b.dtd" [<!ENTITY c SYSTEM "c.txt">]>${file(
    `<style>@import url(d.css); @font-face{src:url(e.woff)}</style><script href="f.js">fetch("g")</script>&c;
    <use href="h.svg#a"/><rect width="9" height="9" fill="url(i.svg#a) red" filter="url(j.svg#a)" onclick="fetch('k')"/>
    <image href="yes.png" width="9" height="9"/>
    <image href="../no.png" width="9" height="9"/>`,
  )}`;
  const serve = () => vi.fn((url) => (url.endsWith('.svg') ? Buffer.from(source) : PNG_BYTES));
  const urlsOf = (fetch) => fetch.mock.calls.map(([url]) => url);

  test('causes no request and runs no script, and each is listed', async () => {
    const fetch = serve();
    vi.stubGlobal('fetch', fetch);
    const stage = strictStage();
    const view = svgView(stage, { svg: parseSvg(source) });
    await view.ready;
    expect(commandsOf(stage)).toHaveLength(1);
    expect(fetch).not.toHaveBeenCalled();
    const reasons = view.omitted.map(({ reason }) => reason).join('\n');
    for (const name of [
      'd.css',
      '@font-face',
      'scripts',
      'entity',
      'h.svg',
      'i.svg',
      'j.svg',
      'yes.png',
      'no.png',
    ])
      expect(reasons).toContain(name);
  });

  test('is all that loadSvg fetches', async () => {
    const fetch = serve();
    await loadSvg('art/cards/ace.svg', { fetch });
    expect(urlsOf(fetch)).toEqual(['art/cards/ace.svg']);
  });

  test('has only those images fetched that allowUrl allows', async () => {
    const fetch = serve();
    const allowUrl = vi.fn((url) => url.startsWith('https://game.test/cards/'));
    const svg = await loadSvg('https://game.test/cards/ace.svg', { fetch, allowUrl });
    expect(urlsOf(allowUrl)).toEqual(['https://game.test/cards/yes.png', 'https://game.test/no.png']);
    expect(urlsOf(fetch)).toEqual(['https://game.test/cards/ace.svg', 'https://game.test/cards/yes.png']);
    const stage = strictStage();
    svgView(stage, { svg });
    expect(commandsOf(stage).map(({ kind }) => kind)).toEqual(['path', 'quad']);
  });

  test('is not allowed anything by a promise, which would always count as true', async () => {
    const fetch = serve();
    await loadSvg('ace.svg', { fetch, allowUrl: async () => false });
    expect(urlsOf(fetch)).toEqual(['ace.svg']);
  });

  test('gets no request from a copy of it either', async () => {
    const copy = structuredClone(await loadSvg('ace.svg', { fetch: serve(), allowUrl: () => true }));
    const fetch = serve();
    vi.stubGlobal('fetch', fetch);
    await svgView(strictStage(), { svg: copy }).ready;
    expect(fetch).not.toHaveBeenCalled();
    expect(copy.omitted.filter(({ reason }) => /only loadSvg fetches/.test(reason))).toHaveLength(2);
  });
});

test('loadSvg names the URL and the line of a broken file, lists a broken image, and can be aborted', async () => {
  const error = await loadSvg('bad.svg', { fetch: () => Buffer.from('<svg>\n</g>') }).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(LoadError);
  expect(error).toMatchObject({ url: 'bad.svg', cause: { line: 2 } });
  const fetch = () => Buffer.from(file('\n<image href="data:image/png;base64,AAAA"/>'));
  expect((await loadSvg('a.svg', { fetch })).omitted).toMatchObject([{ element: 'image', line: 2 }]);
  await expect(loadSvg('a.svg', { fetch, signal: AbortSignal.abort('enough') })).rejects.toBe('enough');
});

const multiplying = (wrap, refer) =>
  `${wrap('n0', '<rect width="9" height="9" fill="#888"/>')}\n${chain(30, (i) => wrap(`n${i + 1}`, refer(`#n${i}`).repeat(4)))}${refer('#n30')}`;
const rectWith = (property) => (url) => `<rect width="9" height="9" ${property}="url(${url})"/>`;
const resource =
  (name, attributes = '') =>
  (id, body) =>
    `<${name} id="${id}" ${attributes}>${body}</${name}>`;

test.each([
  ['a use of itself', '\n<use id="a" href="#a"/>', /line 2: .*cycle/],
  ['a use of its parent', '<g id="a">\n\n<use href="#a"/></g>', /line 3: .*cycle/],
  [
    'uses of each other',
    '<defs><g id="a"><use href="#b"/></g>\n<g id="b"><use href="#a"/></g></defs>',
    /line 2: .*cycle/,
  ],
  ['deep nesting', '<g>\n'.repeat(10_000) + '</g>'.repeat(10_000), /line 256: .*limit of 256/],
  [
    'a long chain of uses',
    chain(10_000, (i) => `<use id="n${i}" href="#n${i + 1}"/>`),
    /line 256: .*limit of 256/,
  ],
  [
    'a long chain of clips',
    chain(999, (i) => `<clipPath id="n${i}" clip-path="url(#n${i + 1})"/>`) + rectWith('clip-path')('#n0'),
    /limit of 256/,
  ],
  ['uses that multiply', multiplying(resource('g'), (url) => `<use href="${url}"/>`), /line \d+: .*multiply/],
  ['masks that multiply', multiplying(resource('mask'), rectWith('mask')), /multiply/],
  ['clips that multiply', multiplying(resource('clipPath'), rectWith('clip-path')), /multiply/],
  [
    'patterns that multiply',
    multiplying(resource('pattern', 'width="1" height="1"'), rectWith('fill')),
    /multiply/,
  ],
  [
    'markers that multiply',
    multiplying(resource('marker'), (url) => `<path d="M0 0h1v1h1v1" marker-mid="url(${url})"/>`),
    /multiply/,
  ],
  [
    'a filter that multiplies',
    `<filter id="f">${'<feBlend/>'.repeat(60)}</filter>${rectWith('filter')('#f')}`,
    /multiply/,
  ],
  [
    'many uses of a long path',
    `<path id="p" d="M0 0${'h1v1'.repeat(20_000)}"/>${'<use href="#p"/>'.repeat(1000)}`,
    /multiply/,
  ],
  [
    'a selector with many ways to fail',
    `<style>a ${'g '.repeat(20)}{fill:red}</style>${'<g>'.repeat(99)}${'</g>'.repeat(99)}`,
    /style sheets/,
  ],
])('%s is refused', (_, body, message) => {
  expect(() => parseSvg(file(body))).toThrow(
    expect.objectContaining({ constructor: SvgError, message: expect.stringMatching(message) }),
  );
});

test('entities that multiply are refused', () => {
  const entities = chain(30, (i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`);
  expect(() => parseSvg(`<!DOCTYPE svg [<!ENTITY e0 "ha">${entities}]>${file('')}`)).toThrow(
    /line \d+: entities expand/,
  );
});

test('cycles that a browser forgives are drawn', () => {
  const stage = strictStage();
  const svg = parseSvg(
    file(`<linearGradient id="a" href="#b"><stop/></linearGradient><linearGradient id="b" href="#a"/><clipPath id="c" clip-path="url(#c)"><circle r="9"/></clipPath>
      <g marker-end="url(#m)"><marker id="m"><path d="M0 0h2v2"/></marker><path d="M0 0h5v5" fill="url(#b)" clip-path="url(#c)" style="--a:var(--a)var(--a);opacity:var(--a)"/></g>`),
  );
  svgView(stage, { svg });
  expect(commandsOf(stage)).toHaveLength(2);
});

test('a large file with no references is not refused, and nesting up to the limit is drawn', () => {
  expect(parseSvg(file('<path d="M0 0h1v1z"/>'.repeat(30_000))).omitted).toEqual([]);
  const stage = strictStage();
  svgView(stage, {
    svg: parseSvg(
      file(`${'<g opacity=".99">'.repeat(254)}<circle r="9" stroke="red"/>${'</g>'.repeat(254)}`),
    ),
  });
  expect(commandsOf(stage)).toHaveLength(2);
});
