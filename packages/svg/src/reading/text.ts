import type { Element } from '../markup/element';
import { union } from '../scene/boxes';
import { NODE_COST, NOTHING, withinReach } from '../scene/make-nodes';
import type { Box, SceneNode, TextRun } from '../scene/nodes';
import { BLACK, faded } from '../values/colors';
import { parseLength, splitList } from '../values/lengths';
import { resolve } from './attributes';
import { flatPaint, paintOf } from './paints';
import type { Reader, Scope } from './reader';

type Position = Pick<TextRun, 'x' | 'y' | 'dx' | 'dy'>;

/** The lists of positions that one element gives its characters, and how many of those have been read. */
interface Positions {
  readonly lists: Record<keyof Position, number[]>;
  used: number;
}

/** In multiples of the size. No font is at hand to measure with, so boxes are estimates. */
const USUAL_ADVANCE = 0.55;
const WIDEST_ADVANCE = 1.2;

/** A `<text>` with its `<tspan>`s, as runs of one style. */
export function drawText(reader: Reader, element: Element, scope: Scope): SceneNode {
  const runs: TextRun[] = [];
  const keepsSpaces =
    /^pre|break-spaces/.test(scope.style['white-space']) || xmlSpaceOf(element) === 'preserve';
  let isAfterSpace = true;

  const read = (part: Element, partScope: Scope, outer: Positions[]): void => {
    const positions = [positionsOf(part, partScope), ...outer];
    const look = lookOf(reader, part, partScope);
    for (const piece of part.content) {
      if (typeof piece !== 'string') {
        const inner = reader.enter(piece, partScope);
        if (/^(tspan|a)$/.test(piece.name) && inner.style.display !== 'none') read(piece, inner, positions);
        else if (/^(textPath|tref|animate.*|set)$/.test(piece.name))
          reader.omit(piece, 'it is not supported');
        continue;
      }
      reader.spend(part, piece.length * positions.length);
      let run: (Omit<TextRun, 'text'> & { text: string }) | undefined;
      for (const character of piece.replace(/[\t\r\n]/g, ' ')) {
        if (character === ' ' && isAfterSpace && !keepsSpaces) continue;
        isAfterSpace = character === ' ';
        const position = takePosition(positions);
        if (!run || position) {
          run = { text: '', x: null, y: null, dx: 0, dy: 0, ...position, ...look };
          runs.push(run);
        }
        run.text += character;
      }
    }
  };
  read(element, scope, []);

  const last = runs.pop();
  if (last) runs.push(keepsSpaces ? last : { ...last, text: last.text.trimEnd() });
  if (!runs.some(({ text }) => text.trim())) return NOTHING;
  reader.omit(element, 'text needs the extra svgText', 'text');
  const cost = runs.reduce((sum, { text }) => sum + NODE_COST + text.length, 0);
  return {
    kind: 'text',
    runs,
    box: estimate(runs, USUAL_ADVANCE),
    extent: estimate(runs, WIDEST_ADVANCE),
    cost,
  };
}

function xmlSpaceOf(element: Element | null): string | undefined {
  return element ? (element.attributes.get('xml:space') ?? xmlSpaceOf(element.parent)) : undefined;
}

function positionsOf({ attributes }: Element, scope: Scope): Positions {
  const list = (name: string): number[] =>
    splitList(attributes.get(name)).map((text) =>
      resolve(parseLength(text) ?? { value: 0, unit: 'px' }, name.endsWith('x') ? 'x' : 'y', scope),
    );
  return { lists: { x: list('x'), y: list('y'), dx: list('dx'), dy: list('dy') }, used: 0 };
}

/** The position of the next character, from the innermost element that gives one. Null if it just follows. */
function takePosition(positions: Positions[]): Position | null {
  const [x, y, dx, dy] = (['x', 'y', 'dx', 'dy'] as const).map((name) =>
    positions.map(({ lists, used }) => lists[name][used]).find((value) => value !== undefined),
  );
  for (const position of positions) position.used++;
  return (x ?? y ?? dx ?? dy) === undefined ? null : { x: x ?? null, y: y ?? null, dx: dx ?? 0, dy: dy ?? 0 };
}

function lookOf(reader: Reader, element: Element, scope: Scope): Omit<TextRun, 'text' | keyof Position> {
  const { style } = scope;
  const unsupported = ['rotate', 'textLength'].find((name) => element.attributes.has(name));
  if (unsupported) reader.omit(element, `${unsupported} is not supported`);
  if (style.stroke !== 'none') reader.omit(element, 'text is drawn without its stroke');
  if (/^(tb|vertical)/.test(style['writing-mode'])) reader.omit(element, 'vertical text is drawn across');

  let fill = scope.role === 'clip' ? BLACK : paintOf('fill', scope);
  if (typeof fill === 'object' && 'url' in fill) {
    reader.omit(element, 'text is drawn in one colour, not with a gradient or a pattern');
    fill = fill.fallback === 'none' ? BLACK : fill.fallback;
  }
  if (fill === 'none' || style.visibility !== 'visible') fill = faded(BLACK, 0);
  return {
    anchor: Math.max(['start', 'middle', 'end'].indexOf(style['text-anchor']), 0) / 2,
    drop: dropOf(style['dominant-baseline']),
    size: style['font-size'].value,
    family: style['font-family'],
    bold: /^(bold|[6-9]00)/.test(style['font-weight']),
    italic: style['font-style'] !== 'normal',
    letterSpacing: resolve(style['letter-spacing'], 'x', scope),
    paint: flatPaint(fill, style['fill-opacity'], scope),
  };
}

/** As common Latin fonts have them. */
function dropOf(baseline: string): number {
  if (baseline === 'middle') return 0.26;
  if (baseline === 'central') return 0.35;
  if (baseline === 'hanging') return 0.72;
  if (/before-edge|top/.test(baseline)) return 0.9;
  return /after-edge|bottom|ideographic/.test(baseline) ? -0.21 : 0;
}

function estimate(runs: readonly TextRun[], advance: number): Box {
  let box: Box = null;
  let [start, x, y] = [0, 0, 0];
  for (const run of runs) {
    start = run.x ?? start;
    x = (run.x ?? x) + run.dx + run.text.length * (run.size * advance + Math.max(run.letterSpacing, 0));
    y = (run.y ?? y) + run.dy;
    const width = Math.abs(x - start);
    const left = Math.min(start, x) - width * run.anchor;
    box = union(box, { x: left, y: y + (run.drop - 1) * run.size, width, height: run.size * 1.3 });
  }
  return withinReach(box);
}
