import { parseSvgPath, SvgPathError, VectorPath, type PathData } from '@inlay2d/korma-geom';
import type { Element } from '../markup/element';
import { boxOfPath, pathOfBox } from '../scene/boxes';
import type { Box } from '../scene/nodes';
import { parseNumbers } from '../values/lengths';
import { lengthOf, optionalLength, rectangleOf, type Attributes } from './attributes';
import type { Reader, Scope } from './reader';

export interface Outline {
  readonly path: PathData;
  readonly box: Box;
}

/** The attributes of shapes that CSS may set too. */
const GEOMETRY = /^([cr]?[xy]|r|width|height)$/;
/** An arc has the most arguments: this many, and its letter. */
const LONGEST_STEP = 8;

/** Every copy of a path shares one outline, and so what a backend derives from it. */
const known = /* @__PURE__ */ new WeakMap<Element, Outline>();

/** The outline of a `<path>` or of a basic shape. */
export function outlineOf(reader: Reader, element: Element, scope: Scope): Outline {
  let outline = known.get(element);
  if (!outline) {
    const { verbs, coords } = trace(reader, element, scope);
    outline = { path: { verbs, coords }, box: boxOfPath({ verbs, coords }) };
    // The lengths of other shapes may depend on the viewport.
    if (element.name.startsWith('p')) known.set(element, outline);
  }
  return outline;
}

function trace(reader: Reader, element: Element, scope: Scope): PathData {
  const styled = element.declarations.filter(([name]) => GEOMETRY.test(name));
  const attributes = styled.length > 0 ? new Map([...element.attributes, ...styled]) : element.attributes;
  const length = (name: string): number => lengthOf(attributes, name, scope);
  const path = new VectorPath();
  switch (element.name) {
    case 'path':
      return tracePath(reader, element);
    case 'line':
      return path.moveTo(length('x1'), length('y1')).lineTo(length('x2'), length('y2'));
    case 'circle':
      return length('r') > 0 ? path.circle(length('cx'), length('cy'), length('r')) : path;
    case 'ellipse': {
      const [rx, ry] = radiiOf(attributes, scope);
      return rx > 0 && ry > 0 ? path.ellipse(length('cx'), length('cy'), rx, ry) : path;
    }
    case 'rect': {
      const box = rectangleOf(attributes, scope, '0', '0');
      const { x, y, width, height } = box;
      const [rx, ry] = radiiOf(attributes, scope);
      if (!(width > 0 && height > 0)) return path;
      if (!rx || !ry) return pathOfBox(box);
      return path.roundRect(x, y, width, height, Math.min(rx, width / 2), Math.min(ry, height / 2));
    }
    default: {
      const numbers = parseNumbers(attributes.get('points'));
      const points = Array.from({ length: numbers.length >> 1 }, (_, i) => ({
        x: numbers[i * 2],
        y: numbers[i * 2 + 1],
      }));
      return element.name === 'polygon' ? path.polygon(points) : path.polyline(points);
    }
  }
}

/** A radius that is missing, negative or `auto` takes the other's value. One that is not a length is 0, as in Chromium. */
function radiiOf(attributes: Attributes, scope: Scope): [number, number] {
  const [rx, ry] = ['rx', 'ry'].map((name) => {
    const isAuto = (attributes.get(name) ?? 'auto') === 'auto';
    return isAuto ? -1 : (optionalLength(attributes, name, scope) ?? 0);
  });
  return [rx < 0 ? Math.max(ry, 0) : rx, ry < 0 ? Math.max(rx, 0) : ry];
}

/** As a browser does, it keeps the steps before a fault. */
function tracePath(reader: Reader, element: Element): PathData {
  const styled = element.declarations.filter(([name]) => name === 'd').at(-1)?.[1];
  let data = /^path\(["']([^"']*)/.exec(styled ?? '')?.[1] ?? element.attributes.get('d') ?? '';
  for (let attempt = 0; attempt <= LONGEST_STEP + 1; attempt++) {
    try {
      return parseSvgPath(data);
    } catch (error) {
      if (!(error instanceof SvgPathError)) throw error;
      if (attempt === 0) reader.omit(element, `the rest of the path is left out. ${error.message}`);
      data = error.offset < data.length ? data.slice(0, error.offset) : withoutLastToken(data);
    }
  }
  return new VectorPath();
}

function withoutLastToken(data: string): string {
  const text = data.trimEnd();
  const tail = text.slice(-64);
  const token = /(?:[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*,?|[^])$/i.exec(tail)?.[0] ?? '';
  return text.slice(0, text.length - token.length);
}
