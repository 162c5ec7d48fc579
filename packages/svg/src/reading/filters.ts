import { describeValue } from '@inlay2d/internal';
import { fixedColor } from '../css/style';
import { splitOutside } from '../css/syntax';
import type { Element } from '../markup/element';
import { union } from '../scene/boxes';
import { clippedToBox, NOTHING } from '../scene/make-nodes';
import type { SceneNode } from '../scene/nodes';
import { BLACK, parseColor, parseUrl } from '../values/colors';
import { parseLength } from '../values/lengths';
import { translation } from '../values/transforms';
import { regionOf, resolve } from './attributes';
import { blurred, drawPrimitive, silhouette, withShadow } from './filter-primitives';
import type { Reader, Scope } from './reader';

/** Of functions in one `filter` property, and of primitives in one `<filter>`. Each nests the scene deeper. */
const MAX_FUNCTIONS = 8;
const MAX_PRIMITIVES = 64;

/** Applies an element's `filter`. If any part of it is not supported, the element is drawn without it. */
export function applyFilter(reader: Reader, element: Element, content: SceneNode, scope: Scope): SceneNode {
  const functions = splitOutside(scope.style.filter, ' \t\r\n');
  let filtered: SceneNode | null = content;
  for (const [index, text] of functions.entries()) {
    const url = parseUrl(text)?.[0];
    if (index === MAX_FUNCTIONS) filtered = null;
    else if (url === undefined) filtered = applyFunction(text, filtered, scope);
    else {
      const filter = reader.find(element, url, /^filter$/);
      if (filter) filtered = applyElement(reader, filter, { ...filtered, box: content.box }, scope);
    }
    if (!filtered) {
      reader.omit(element, `it is drawn without the filter ${describeValue(text)}, which is not supported`);
      return content;
    }
  }
  if (filtered === content) return content;
  reader.omit(element, 'its filter needs the extra svgFilters', 'filters');
  const extent = union(content.extent, filtered.extent);
  return { kind: 'filter', content, filtered, box: content.box, extent, cost: content.cost + filtered.cost };
}

function applyFunction(text: string, source: SceneNode, scope: Scope): SceneNode | null {
  const [, name, list = ''] = /^([\w-]+)\(([^]*)\)$/.exec(text) ?? [];
  const parts = splitOutside(list, ' \t\r\n');
  const [first = 0, second = 0, third = 0] = parts.flatMap((part) => {
    const length = parseLength(part);
    return length ? resolve(length, 'diagonal', scope) : [];
  });
  if (name === 'blur') return blurred(source, first, first);
  if (name !== 'drop-shadow') return null;
  const color = parts.map(parseColor).find((part) => part) ?? 'currentColor';
  return withShadow(source, translation(first, second), [third, third], fixedColor(color, scope.style));
}

function applyElement(reader: Reader, filter: Element, source: SceneNode, scope: Scope): SceneNode | null {
  const region = regionOf(filter.attributes, 'filterUnits', source.box, scope);
  const primitives = filter.children.filter(({ name }) => name.startsWith('fe'));
  if (!region || primitives.length === 0) return NOTHING;
  if (primitives.length > MAX_PRIMITIVES) return null;
  const isOfBox = filter.attributes.get('primitiveUnits') === 'objectBoundingBox';
  const scale = (isOfBox && source.box) || { width: 1, height: 1 };
  const results = new Map([
    ['SourceGraphic', source],
    ['SourceAlpha', silhouette(source, BLACK)],
  ]);
  let last = source;
  const input = (name = ''): SceneNode => results.get(name) ?? last;
  for (const primitive of primitives) {
    const { attributes } = primitive;
    const result = drawPrimitive(primitive, { style: reader.styleOf(primitive), region, scale, input });
    if (!result) {
      reader.omit(primitive, 'this filter primitive, or its mode, is not supported');
      return null;
    }
    if (['x', 'y', 'width', 'height'].some((name) => attributes.has(name)))
      reader.omit(primitive, "it is applied to the filter's whole region, not to its own");
    reader.spend(primitive, result.cost);
    last = result;
    if (attributes.get('result')) results.set(attributes.get('result')!, result);
  }
  return clippedToBox(last, region);
}
