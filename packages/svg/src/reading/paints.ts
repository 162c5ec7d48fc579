import type { Element } from '../markup/element';
import { NOTHING, shape } from '../scene/make-nodes';
import type { Figure, FlatPaint, SceneNode } from '../scene/nodes';
import { faded, WHITE, type ColorValue, type PaintValue } from '../values/colors';
import { paintGradient } from './gradients';
import { paintPattern } from './patterns';
import type { Reader, Scope } from './reader';

const SERVERS = /^(linearGradient|radialGradient|pattern)$/;

/** Paints a fill or a stroke as its style says. */
export function paintFigure(reader: Reader, element: Element, figure: Figure, scope: Scope): SceneNode {
  const property = figure.stroke ? 'stroke' : 'fill';
  const opacity = scope.style[`${property}-opacity`];
  let paint = paintOf(property, scope);
  if (typeof paint === 'object' && 'url' in paint) {
    const server = reader.find(element, paint.url, SERVERS);
    const draw = server?.name === 'pattern' ? paintPattern : paintGradient;
    const node = server && draw(reader, server, figure, opacity, scope);
    if (node) return node;
    paint = paint.fallback;
  }
  if (paint === 'none') return NOTHING;
  return shape(figure, flatPaint(paint, opacity, scope));
}

/** With `context-fill` and `context-stroke` resolved. */
export function paintOf(
  property: 'fill' | 'stroke',
  { style, context }: Scope,
): Exclude<PaintValue, 'context-fill' | 'context-stroke'> {
  let paint: PaintValue | undefined = style[property];
  if (paint === 'context-fill') paint = context?.fill;
  else if (paint === 'context-stroke') paint = context?.stroke;
  return !paint || paint === 'context-fill' || paint === 'context-stroke' ? 'none' : paint;
}

export function flatPaint(value: ColorValue, opacity: number, { style }: Scope): FlatPaint {
  const color = value === 'currentColor' ? style.color : value;
  return color === 'currentColor'
    ? { kind: 'current', color: faded(WHITE, opacity) }
    : { kind: 'color', color: faded(color, opacity) };
}
