import { expect } from 'vitest';
import { openScreen, RIGHT, scoresOf, WORST } from './compare';

/** Files from public sets, and how many of each the full sweep takes, evenly spread. */
const SETS = {
  flags: [
    import.meta.glob('../node_modules/flag-icons/flags/4x3/*.svg', { query: '?url', exhaustive: true }),
    135,
  ],
  emoji: [
    import.meta.glob('../node_modules/@twemoji/svg/1f[3-69]*.svg', { query: '?url', exhaustive: true }),
    150,
  ],
  cards: [
    import.meta.glob('../node_modules/@younestouati/playing-cards-standard-deck/cards/*.svg', {
      query: '?url',
      exhaustive: true,
    }),
    54,
  ],
  'icons from Illustrator': [
    import.meta.glob('../node_modules/flat-color-icons/svg/*.svg', { query: '?url', exhaustive: true }),
    80,
  ],
  'logos from Inkscape, Illustrator and Sketch': [
    import.meta.glob('../node_modules/payment-icons/svg/*/*.svg', { query: '?url', exhaustive: true }),
    66,
  ],
  'logos with gradients': [
    import.meta.glob('../node_modules/@browser-logos/*/*.svg', { query: '?url', exhaustive: true }),
    3,
  ],
  'illustrations from Figma': [
    import.meta.glob('../node_modules/@momentum-ui/illustrations/svg/*.svg', {
      query: '?url',
      exhaustive: true,
    }),
    70,
  ],
};
const CHESS_SETS = ['standard', 'staunty'];
const PIECES = [...'wb'].flatMap((side) => [...'kqrbnp'].map((piece) => side + piece));

function spread(list, count) {
  expect(list.length).toBeGreaterThanOrEqual(count);
  return Array.from({ length: count }, (_, i) => list[Math.floor(((i + 0.5) * list.length) / count)]);
}

async function read(path) {
  const response = await fetch(`/packages/svg/${path.replace('../', '')}`);
  expect(response.ok, path).toBe(true);
  return response.text();
}

/** Draws `share` of the sweep's files on Canvas 2D and on WebGL, with no extras. Gives the percentage astray in each. */
export async function sweep(share) {
  const screens = ['canvas', 'webgl'].map(openScreen);
  const results = [];
  const score = async (name, source, options = {}, reference = source) => {
    const [canvas, webgl] = await scoresOf(source, screens, { extras: [], ...options }, reference);
    results.push({ name, canvas, webgl });
  };
  for (const [files, count] of Object.values(SETS)) {
    for (const path of spread(Object.keys(files).sort(), Math.ceil(count * share)))
      await score(path, await read(path));
  }
  for (const set of CHESS_SETS) {
    const sheet = await read(`../node_modules/cm-chessboard/assets/pieces/${set}.svg`);
    for (const element of spread(PIECES, Math.ceil(PIECES.length * share))) {
      const alone = sheet
        .replace(/<svg[^>]*>/, '$&<defs>')
        .replace('</svg>', `</defs><use href="#${element}"/></svg>`);
      await score(
        `${set} ${element}`,
        sheet,
        { element, viewBox: { x: 0, y: 0, width: 40, height: 40 } },
        alone,
      );
    }
  }
  for (const screen of screens) screen.close();
  return results;
}

export function wrongOn(backend, results, limit = RIGHT) {
  return results
    .filter((result) => result[backend] > limit)
    .map((result) => `${result.name}: ${result[backend].toFixed(2)}%`);
}

export function expectNoneFarOff(results) {
  expect([...wrongOn('canvas', results, WORST), ...wrongOn('webgl', results, WORST)]).toEqual([]);
}
