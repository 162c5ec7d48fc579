import type { PlainColor } from '../values/colors';
import type { Gradient, SceneNode, Stop } from './nodes';

/** A change of colour is not linear between two stops, so each stretch is cut into pieces. */
const PIECES_PER_STOP = 8;
/** With more stops than this they are close enough as they are. */
const MAX_CUT_STOPS = 32;

/** The same node with `change` applied to the red, green and blue of its shapes. */
export function recolored(node: SceneNode, change: (level: number) => number): SceneNode {
  const changeColor = ({ r, g, b, a }: PlainColor): PlainColor => ({
    r: change(r),
    g: change(g),
    b: change(b),
    a,
  });
  if (node.kind === 'group')
    return { ...node, children: node.children.map((child) => recolored(child, change)) };
  if (node.kind === 'filter')
    return { ...node, content: recolored(node.content, change), filtered: recolored(node.filtered, change) };
  if ('content' in node) return { ...node, content: recolored(node.content, change) };
  if (node.kind !== 'shape') return node;
  const { paint } = node;
  if ('stops' in paint) return { ...node, paint: recoloredGradient(paint, changeColor) };
  return { ...node, paint: { ...paint, color: changeColor(paint.color) } };
}

export function recoloredGradient(gradient: Gradient, change: (color: PlainColor) => PlainColor): Gradient {
  const stops = gradient.stops.flatMap((to, i, all): Stop[] => {
    const from = all[i - 1] ?? to;
    const pieces = i === 0 || all.length > MAX_CUT_STOPS ? 1 : PIECES_PER_STOP;
    return Array.from({ length: pieces }, (_, piece) => {
      const mix = (start: number, end: number): number =>
        end + ((start - end) * (pieces - 1 - piece)) / pieces;
      const [r, g, b, a] = (['r', 'g', 'b', 'a'] as const).map((key) => mix(from.color[key], to.color[key]));
      return { offset: mix(from.offset, to.offset), color: change({ r, g, b, a }) };
    });
  });
  return { ...gradient, stops };
}
