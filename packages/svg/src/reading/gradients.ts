import { Matrix, type PointLike, type RectangleLike } from '@inlay2d/korma-geom';
import { fixedColor } from '../css/style';
import type { Element } from '../markup/element';
import { boxOfPath, cornersOf, hasArea, matrixOfBox, pathOfBox, transformedPath } from '../scene/boxes';
import { extentOf, NOTHING, shape, transformed, withMargin } from '../scene/make-nodes';
import { masked } from '../scene/masking';
import type { Figure, Gradient, SceneNode, Stop } from '../scene/nodes';
import { clampShare, faded, WHITE } from '../values/colors';
import { parseNumber } from '../values/lengths';
import { isInvertible, parseTransform } from '../values/transforms';
import { lengthOf, optionalLength, unitScope, withTemplates, type Attributes } from './attributes';
import type { Reader, Scope } from './reader';

const GRADIENTS = /Gradient$/;
const MAX_REPEATS = 256;

/** Paints a figure with a gradient. Null if the gradient cannot apply to it, so that a fallback colour does. */
export function paintGradient(
  reader: Reader,
  server: Element,
  figure: Figure,
  opacity: number,
  scope: Scope,
): SceneNode | null {
  const { attributes, holder } = withTemplates(reader, server, GRADIENTS);
  const stops = stopsOf(reader, holder, opacity);
  const extent = extentOf(figure);
  if (stops.length === 0 || !extent) return NOTHING;
  const isOfBox = attributes.get('gradientUnits') !== 'userSpaceOnUse';
  let toUser = parseTransform(attributes.get('gradientTransform') ?? '') ?? new Matrix();
  if (isOfBox) {
    if (!hasArea(figure.box)) return null;
    toUser = matrixOfBox(figure.box).times(toUser);
  }
  if (!isInvertible(toUser)) return null;

  const read = server.name === 'linearGradient' ? readLinear : readRadial;
  let gradient = read(attributes, isOfBox ? unitScope(scope) : scope, stops);
  const { x0, y0, x1, y1, r1 } = gradient;
  const hasSize = gradient.kind === 'linear' ? x0 !== x1 || y0 !== y1 : r1 > 0;
  if (!hasSize || stops.length === 1) return shape(figure, { kind: 'color', color: stops.at(-1)!.color });

  const fromUser = toUser.inverted();
  const method = attributes.get('spreadMethod');
  if (method === 'repeat' || method === 'reflect') {
    const corners = cornersOf(extent).map((corner) => fromUser.transform(corner));
    const [first, end] = repeatsOver(gradient, corners);
    if (!(end - first <= MAX_REPEATS)) reader.omit(server, `a gradient repeats at most ${MAX_REPEATS} times`);
    gradient = repeated(gradient, first, Math.min(end, first + MAX_REPEATS), method === 'reflect');
    reader.spend(server, gradient.stops.length);
  }
  const inUserSpace = moved(gradient, toUser, fromUser);
  if (!isSound(inUserSpace ?? gradient)) return null;
  return inUserSpace ? shape(figure, inUserSpace) : paintEllipse(figure, extent, gradient, toUser);
}

function stopsOf(reader: Reader, holder: Element, opacity: number): Stop[] {
  let offset = 0;
  return holder.children
    .filter(({ name }) => name === 'stop')
    .map((stop) => {
      const style = reader.styleOf(stop);
      offset = Math.max(offset, clampShare(parseNumber(stop.attributes.get('offset')) ?? 0));
      return {
        offset,
        color: faded(fixedColor(style['stop-color'], style), style['stop-opacity'] * opacity),
      };
    });
}

function readLinear(attributes: Attributes, scope: Scope, stops: Stop[]): Gradient {
  const [x0, y0, y1] = ['x1', 'y1', 'y2'].map((name) => lengthOf(attributes, name, scope));
  return { kind: 'linear', x0, y0, r0: 0, x1: lengthOf(attributes, 'x2', scope, '100%'), y1, r1: 0, stops };
}

function readRadial(attributes: Attributes, scope: Scope, stops: Stop[]): Gradient {
  const [x1, y1, r1] = ['cx', 'cy', 'r'].map((name) => lengthOf(attributes, name, scope, '50%'));
  const x0 = optionalLength(attributes, 'fx', scope) ?? x1;
  const y0 = optionalLength(attributes, 'fy', scope) ?? y1;
  return { kind: 'radial', x0, y0, r0: Math.max(lengthOf(attributes, 'fr', scope), 0), x1, y1, r1, stops };
}

/** From where to where a gradient must run to reach all of `corners`, in multiples of its own length. */
function repeatsOver({ kind, x0, y0, r0, x1, y1, r1 }: Gradient, corners: PointLike[]): [number, number] {
  const dx = x1 - x0;
  const dy = y1 - y0;
  if (kind === 'linear') {
    const places = corners.map(({ x, y }) => ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy));
    return [Math.floor(Math.min(...places)), Math.floor(Math.max(...places)) + 1];
  }
  if (r1 <= r0) return [0, 1];
  const covers = (t: number): boolean =>
    corners.every(({ x, y }) => Math.hypot(x - x0 - dx * t, y - y0 - dy * t) <= r0 + (r1 - r0) * t);
  let end = 1;
  while (end <= MAX_REPEATS && !covers(end)) end++;
  // Inwards it goes on to where the circle has no radius.
  return [-r0 / (r1 - r0), end];
}

/** One long gradient that runs through the stops again and again, from `first` to `end` times the length. */
function repeated(gradient: Gradient, first: number, end: number, reflects: boolean): Gradient {
  const { kind, x0, y0, r0, x1, y1, r1 } = gradient;
  const period = [
    { ...gradient.stops[0], offset: 0 },
    ...gradient.stops,
    { ...gradient.stops.at(-1)!, offset: 1 },
  ];
  const backwards = period.map(({ offset, color }) => ({ offset: 1 - offset, color })).reverse();
  const stops = Array.from({ length: Math.ceil(end - Math.floor(first)) || 0 }, (_, i) => {
    const start = Math.floor(first) + i;
    return (reflects && start % 2 !== 0 ? backwards : period).map(({ offset, color }) => ({
      offset: clampShare((start + offset - first) / (end - first)),
      color,
    }));
  }).flat();
  const at = (t: number): number[] => [
    x0 + (x1 - x0) * t,
    y0 + (y1 - y0) * t,
    Math.max(r0 + (r1 - r0) * t, 0),
  ];
  const [from, to] = [at(first), at(end)];
  return { kind, x0: from[0], y0: from[1], r0: from[2], x1: to[0], y1: to[1], r1: to[2], stops };
}

/** The same gradient in other coordinates. Null for a radial one whose circles would not stay round. */
function moved(gradient: Gradient, matrix: Matrix, inverse: Matrix): Gradient | null {
  const { x0, y0, x1, y1 } = gradient;
  const start = matrix.transform({ x: x0, y: y0 });
  if (gradient.kind === 'linear') {
    // Lines of one colour stay parallel, but no longer square to the axis. So it is the slope that is transformed.
    const squared = (x1 - x0) ** 2 + (y1 - y0) ** 2;
    const slopeX = (inverse.a * (x1 - x0) + inverse.b * (y1 - y0)) / squared;
    const slopeY = (inverse.c * (x1 - x0) + inverse.d * (y1 - y0)) / squared;
    const steepness = slopeX ** 2 + slopeY ** 2;
    const end = { x1: start.x + slopeX / steepness, y1: start.y + slopeY / steepness };
    return { ...gradient, x0: start.x, y0: start.y, ...end };
  }
  const { a, b, c, d } = matrix;
  const scale = Math.hypot(a, b);
  if (Math.min(Math.hypot(a - d, b + c), Math.hypot(a + d, b - c)) > scale * 1e-3) return null;
  const end = matrix.transform({ x: x1, y: y1 });
  const radii = { r0: gradient.r0 * scale, r1: gradient.r1 * scale };
  return { ...gradient, x0: start.x, y0: start.y, x1: end.x, y1: end.y, ...radii };
}

/** A fill moves into the gradient's coordinates. A stroke would change its width there, so it masks a fill instead. */
function paintEllipse(figure: Figure, extent: RectangleLike, gradient: Gradient, toUser: Matrix): SceneNode {
  const path = transformedPath(
    figure.stroke ? pathOfBox(withMargin(extent)!) : figure.path,
    toUser.inverted(),
  );
  const inner = shape({ path, box: boxOfPath(path), rule: figure.rule, stroke: null }, gradient);
  const fill = transformed(inner, toUser);
  if (figure.stroke) return masked(fill, shape(figure, { kind: 'color', color: WHITE }));
  return { ...fill, extent };
}

function isSound({ x0, y0, r0, x1, y1, r1, stops }: Gradient): boolean {
  return Number.isFinite(x0 + y0 + r0 + x1 + y1 + r1 + (stops[0]?.offset ?? NaN));
}
