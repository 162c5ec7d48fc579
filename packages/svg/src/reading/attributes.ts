import type { RectangleLike } from '@inlay2d/korma-geom';
import type { Element } from '../markup/element';
import { hasArea, matrixOfBox, transformedBox } from '../scene/boxes';
import type { Box } from '../scene/nodes';
import { parseLength, toPixels, type Axis, type Length } from '../values/lengths';
import type { Reader, Scope } from './reader';

export type Attributes = Element['attributes'];

const UNIT_SQUARE = { width: 1, height: 1 };

export function resolve(length: Length, axis: Axis, { viewport, style }: Scope): number {
  return toPixels(length, axis, viewport, style['font-size'].value);
}

/** An attribute in user units, or undefined if it is missing or wrong. Its name tells what a percentage is of. */
export function optionalLength(attributes: Attributes, name: string, scope: Scope): number | undefined {
  const length = parseLength(attributes.get(name));
  return length && resolve(length, axisOf(name), scope);
}

export function lengthOf(attributes: Attributes, name: string, scope: Scope, fallback = '0'): number {
  return optionalLength(attributes, name, scope) ?? resolve(parseLength(fallback)!, axisOf(name), scope);
}

/** The scope in which `objectBoundingBox` units are read: 100% is 1. */
export function unitScope(scope: Scope): Scope {
  return { ...scope, viewport: UNIT_SQUARE };
}

/** `x`, `y`, `width` and `height`, with a default for the first two and one for the others. */
export function rectangleOf(
  attributes: Attributes,
  scope: Scope,
  start: string,
  size: string,
): RectangleLike {
  return {
    x: lengthOf(attributes, 'x', scope, start),
    y: lengthOf(attributes, 'y', scope, start),
    width: lengthOf(attributes, 'width', scope, size),
    height: lengthOf(attributes, 'height', scope, size),
  };
}

/** The rectangle of a mask, filter or pattern, in user units. `units` names the attribute that says how to read it. */
export function regionOf(attributes: Attributes, units: string, box: Box, scope: Scope): Box {
  const isOfBox = attributes.get(units) !== 'userSpaceOnUse';
  const [start, size] = units === 'patternUnits' ? ['0', '0'] : ['-10%', '120%'];
  const region = rectangleOf(attributes, isOfBox ? unitScope(scope) : scope, start, size);
  if (!hasArea(region)) return null;
  if (!isOfBox) return region;
  return hasArea(box) ? transformedBox(region, matrixOfBox(box)) : null;
}

/** A gradient or pattern with what it takes from others through `href`: their attributes, and the first that has children. */
export function withTemplates(
  reader: Reader,
  element: Element,
  names: RegExp,
): { attributes: Attributes; holder: Element } {
  const chain = new Set<Element>();
  const attributes = new Map<string, string>();
  for (let link: Element | undefined = element; link && !chain.has(link);) {
    reader.spend(link, link.attributes.size + link.children.length);
    chain.add(link);
    for (const [name, value] of link.attributes) if (!attributes.has(name)) attributes.set(name, value);
    const href: string | undefined = link.attributes.get('href');
    link = href ? reader.find(link, href, names) : undefined;
  }
  return { attributes, holder: [...chain].find(({ children }) => children.length > 0) ?? element };
}

function axisOf(name: string): Axis {
  if (/^(.?x\d?|refX|width|markerWidth)$/.test(name)) return 'x';
  return name === 'r' || name === 'fr' ? 'diagonal' : 'y';
}
