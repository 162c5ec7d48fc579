import { blur, colorMatrix } from '@inlay2d/effects';
import { parseSvg, SvgError, svgFilters, svgText, svgView, toSvg } from '@inlay2d/svg';
import { expect } from 'vitest';
import { seededRandom } from '../../render-commands/src/conformance/staging/seeded-random';
import { commandsOf, strictStage } from './recording';
import { file, RULES } from './rules';

const SOURCES = [
  ...Object.values(RULES),
  file('<text x="5 9" y="20" font-size="12" text-anchor="end">A<tspan dy="2">b c</tspan></text>'),
];
const NUMBERS = [
  '0',
  '-1',
  '-0',
  '1e-30',
  '1e-300',
  '3e38',
  '-3e38',
  '1e999',
  '.',
  '100000',
  '1e-7',
  '50%',
  '1e30em',
  'NaN',
  '',
];
const WORDS = [
  'url(#a)',
  'url(#m)',
  '#a',
  'none',
  'inherit',
  'initial',
  'currentColor',
  'constructor',
  '__proto__',
  'var(--c)',
  'scale(0)',
  'objectBoundingBox',
  'repeat',
  '',
];
const EXTRAS = [svgText(), svgFilters({ blur, colorMatrix })];

function mutate(source, random) {
  const pick = (list) => list[random(list.length)];
  const replaceOne = (pattern, replace) => {
    const match = pick([...source.matchAll(pattern)]);
    return match
      ? source.slice(0, match.index) + replace(match[0]) + source.slice(match.index + match[0].length)
      : source;
  };
  const borrowed = (pattern) => pick(pick(SOURCES).match(pattern) ?? ['']);
  return pick([
    () => replaceOne(/(?<=[" (,])-?[\d.]+/g, () => pick(NUMBERS)),
    () => replaceOne(/(?<=[" (,])-?[\d.]+/g, () => pick(NUMBERS)),
    () => replaceOne(/(?<==")[^"]*/g, () => pick(WORDS)),
    () => replaceOne(/(?<=")\/?>/g, (end) => borrowed(/ [\w-]+="[^"]*"/g) + end),
    () => replaceOne(/<\w+ [^<>]*\/>/g, (element) => element + borrowed(/<\w+ [^<>]*\/>/g)),
    () => replaceOne(/ [\w-]+="[^"]*"/g, () => ''),
    () => replaceOne(/[^]/g, () => pick([...'<>"&;(){}\\\0\ud800', ''])),
  ])();
}

/** A mutated file is either refused with a line, or drawn, hit and written again with no error. */
export function fuzz(firstSeed, count) {
  let drawn = 0;
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const random = seededRandom(seed);
    let source = SOURCES[seed % SOURCES.length];
    for (let i = 0; i <= seed % 7; i++) source = mutate(source, random);
    try {
      const svg = parseSvg(source);
      const stage = strictStage();
      for (const element of [null, ...svg.ids.slice(0, 1)])
        svgView(stage, { svg, element, width: 100, height: 100, extras: seed % 2 ? EXTRAS : [] }).idsAt({
          x: 30,
          y: 30,
        });
      for (const { shape } of commandsOf(stage))
        if (shape) expect(shape.path.coords.every(Number.isFinite)).toBe(true);
      expect(toSvg(stage, { onOmit() {} })).not.toMatch(/="[^"<]*(NaN|Infinity)\b/);
      drawn++;
    } catch (error) {
      if (!(error instanceof SvgError && error.line >= 1))
        throw new Error(`seed ${seed}: ${source}`, { cause: error });
    }
  }
  expect(drawn / count).toBeGreaterThan(0.6);
}
