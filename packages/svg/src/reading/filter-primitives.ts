/*
 * A filter is rewritten as a scene: an offset is a transform, a merge is a group, and compositing is masking and
 * erasing. Only blurs and colour matrices remain as effects.
 */
import { Matrix, type RectangleLike, type SizeLike } from '@inlay2d/korma-geom';
import { fixedColor, type Style } from '../css/style';
import type { Element } from '../markup/element';
import { filledBox, group, isolated, NOTHING, transformed, withEffect } from '../scene/make-nodes';
import { LUMINANCE, luminanceToAlpha, masked } from '../scene/masking';
import type { SceneNode } from '../scene/nodes';
import { clampShare, faded, type PlainColor } from '../values/colors';
import { parseNumber, parseNumbers } from '../values/lengths';
import { translation } from '../values/transforms';

/** What a primitive is worked out from. */
export interface Surroundings {
  readonly style: Style;
  readonly region: RectangleLike;
  /** User units for each of the primitive's own. */
  readonly scale: SizeLike;
  /** The picture of that name, by default the result of the primitive before. */
  input(name: string | undefined): SceneNode;
}

/** A blur along one axis is drawn with this share of it along the other. */
const THINNEST_BLUR = 1 / 16;

/** What a primitive draws. Null for one that is not supported. */
export function drawPrimitive(element: Element, surroundings: Surroundings): SceneNode | null {
  const { attributes } = element;
  const { style, region, scale, input } = surroundings;
  const number = (name: string, fallback = 0): number => parseNumber(attributes.get(name)) ?? fallback;
  const deviations = (fallback: number): [number, number] => {
    const [x = fallback, y = x] = parseNumbers(attributes.get('stdDeviation'));
    return [x * scale.width, y * scale.height];
  };
  const offset = (fallback: number): Matrix =>
    translation(number('dx', fallback) * scale.width, number('dy', fallback) * scale.height);
  const flood = faded(fixedColor(style['flood-color'], style), style['flood-opacity']);
  const source = input(attributes.get('in'));

  switch (element.name) {
    case 'feFlood':
      return flood.a > 0 ? filledBox(region, flood) : NOTHING;
    case 'feOffset':
      return transformed(source, offset(0));
    case 'feGaussianBlur':
      return blurred(source, ...deviations(0));
    case 'feDropShadow':
      return withShadow(source, offset(2), deviations(2), flood);
    case 'feMerge':
      return group(
        element.children
          .filter(({ name }) => name === 'feMergeNode')
          .map((node) => input(node.attributes.get('in'))),
      );
    case 'feBlend':
      return blended(source, input(attributes.get('in2')), attributes.get('mode') ?? 'normal');
    case 'feComposite': {
      const operator = attributes.get('operator') ?? 'over';
      const weights = ['k1', 'k2', 'k3', 'k4'].map((name) => number(name)).join(' ');
      return composited(source, input(attributes.get('in2')), operator === 'arithmetic' ? weights : operator);
    }
    case 'feColorMatrix': {
      const matrix = colorMatrixOf(
        attributes.get('type') ?? 'matrix',
        parseNumbers(attributes.get('values')),
      );
      if (!matrix) return null;
      return withEffect(
        source,
        style['color-interpolation-filters'] === 'linearrgb' ? toSrgb(matrix) : matrix,
      );
    }
    default:
      return null;
  }
}

export function blurred(source: SceneNode, x: number, y: number): SceneNode {
  const radius = Math.max(x, y);
  if (x < 0 || y < 0 || !(radius > 0)) return source;
  if (x === y) return withEffect(source, radius);
  // A round blur, in coordinates that are stretched.
  const [scaleX, scaleY] = [x, y].map((side) => Math.max(side / radius, THINNEST_BLUR));
  const stretch = new Matrix(scaleX, 0, 0, scaleY, 0, 0);
  return transformed(withEffect(transformed(source, stretch.inverted()), radius), stretch);
}

export function withShadow(
  source: SceneNode,
  offset: Matrix,
  blur: [number, number],
  color: PlainColor,
): SceneNode {
  return group([transformed(blurred(silhouette(source, color), ...blur), offset), source]);
}

/** The shape of a picture, in one colour. */
export function silhouette(source: SceneNode, { r, g, b, a }: PlainColor): SceneNode {
  return withEffect(source, [...[r, g, b].flatMap((level) => [0, 0, 0, 0, level / 255]), 0, 0, 0, a, 0]);
}

function blended(top: SceneNode, bottom: SceneNode, mode: string): SceneNode | null {
  if (mode === 'normal') return group([bottom, top]);
  if (mode === 'screen') return isolated(bottom, group([top], { blend: mode }));
  if (mode !== 'multiply') return null;
  // The blend mode leaves out what lies over nothing.
  return isolated(isolated(bottom, group([top], { blend: mode })), group([top], { blend: 'below' }));
}

/** `operator` is a name, or the four weights of `arithmetic`. */
function composited(top: SceneNode, bottom: SceneNode, operator: string): SceneNode | null {
  const without = (picture: SceneNode, hole: SceneNode): SceneNode =>
    isolated(picture, group([hole], { blend: 'erase' }));
  switch (operator) {
    case 'over':
      return group([bottom, top]);
    case 'in':
      return masked(top, bottom);
    case 'out':
      return without(top, bottom);
    case 'atop':
      return isolated(without(bottom, top), group([masked(top, bottom)], { blend: 'add' }));
    case 'xor':
      return isolated(without(bottom, top), group([without(top, bottom)], { blend: 'add' }));
    // Figma and Sketch subtract a blurred shape from the solid one, for an inner shadow.
    case '0 -1 1 0':
      return without(bottom, top);
    case '0 1 -1 0':
      return without(top, bottom);
    default:
      return null;
  }
}

function colorMatrixOf(type: string, values: number[]): number[] | null {
  if (type === 'luminanceToAlpha') return luminanceToAlpha();
  if (type === 'matrix' && values.length === 20) return values;
  if (type !== 'matrix' && type !== 'saturate') return null;
  const saturation = type === 'saturate' ? (values[0] ?? 1) : 1;
  const rows = [0, 1, 2].flatMap((row) => [
    ...LUMINANCE.map((weight, column) => weight * (1 - saturation) + (row === column ? saturation : 0)),
    0,
    0,
  ]);
  return [...rows, 0, 0, 0, 1, 0];
}

/** Effects work in sRGB. A row that sets a channel to a constant, as those of shadows do, can be converted exactly. */
function toSrgb(matrix: number[]): number[] {
  return matrix.map((value, i) => {
    const isConstant = i < 15 && i % 5 === 4 && matrix.slice(i - 4, i).every((weight) => weight === 0);
    if (!isConstant) return value;
    const level = clampShare(value);
    return level <= 0.0031308 ? level * 12.92 : 1.055 * level ** (1 / 2.4) - 0.055;
  });
}
