import { VectorPath } from '@inlay2d/korma-geom';
import type { StrokeStyle } from '@inlay2d/render-commands';
import type { Element } from '../markup/element';
import { dashCount, group, NOTHING, shape } from '../scene/make-nodes';
import type { SceneNode } from '../scene/nodes';
import { WHITE } from '../values/colors';
import { parseNumber } from '../values/lengths';
import { resolve } from './attributes';
import { drawMarkers } from './markers';
import { outlineOf, type Outline } from './outlines';
import { paintFigure } from './paints';
import type { Reader, Scope } from './reader';

const MAX_DASHES = 100_000;

/** A `<path>` or a basic shape: its fill, its stroke and its markers. */
export function drawShape(reader: Reader, element: Element, scope: Scope): SceneNode {
  const { style } = scope;
  const outline = outlineOf(reader, element, scope);
  const { path, box } = outline;
  if (!box || style.visibility !== 'visible') return { ...NOTHING, box };
  reader.spend(element, path.verbs.length);
  if (scope.role === 'clip')
    return shape({ path, box, rule: style['clip-rule'], stroke: null }, { kind: 'color', color: WHITE });

  const parts = style['paint-order'].map((part) => {
    if (part === 'markers') return drawMarkers(reader, element, path, scope);
    if (part === 'fill')
      return paintFigure(reader, element, { path, box, rule: style['fill-rule'], stroke: null }, scope);
    const stroke = style.stroke === 'none' ? null : strokeOf(reader, element, outline, scope);
    const isUnscaled = style['vector-effect'] === 'non-scaling-stroke';
    return stroke
      ? paintFigure(reader, element, { path, box, rule: 'nonzero', stroke, isUnscaled }, scope)
      : NOTHING;
  });
  const painted = parts.filter((part) => part.extent);
  const node = painted.length === 1 ? painted[0] : group(painted);
  return node.box === box ? node : { ...node, box };
}

function strokeOf(reader: Reader, element: Element, { path }: Outline, scope: Scope): StrokeStyle | null {
  const { style } = scope;
  const thickness = resolve(style['stroke-width'], 'diagonal', scope);
  if (!(thickness > 0)) return null;
  const solid: StrokeStyle = {
    thickness,
    cap: style['stroke-linecap'],
    join: style['stroke-linejoin'],
    miterLimit: style['stroke-miterlimit'],
    dash: [],
    dashOffset: 0,
  };
  if (style['stroke-dasharray'].length === 0) return solid;

  const statedLength = parseNumber(element.attributes.get('pathLength')) ?? 0;
  const scale = statedLength > 0 ? VectorPath.from(path).length / statedLength : 1;
  const lengths = style['stroke-dasharray'].map((length) => resolve(length, 'diagonal', scope) * scale);
  const dashOffset = resolve(style['stroke-dashoffset'], 'diagonal', scope) * scale;
  const period = lengths.reduce((sum, length) => sum + length);
  reader.spend(element, lengths.length);
  if (!(period > 0) || !Number.isFinite(period + dashOffset)) return solid;
  const stroke = { ...solid, dash: lengths.length % 2 ? [...lengths, ...lengths] : lengths, dashOffset };
  if (dashCount({ path, stroke }) <= MAX_DASHES) return stroke;
  reader.omit(element, `a stroke of more than ${MAX_DASHES} dashes is drawn solid`);
  return solid;
}
