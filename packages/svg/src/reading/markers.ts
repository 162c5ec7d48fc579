import type { PathData } from '@inlay2d/korma-geom';
import type { Element } from '../markup/element';
import { clippedToBox, group, NOTHING, transformed } from '../scene/make-nodes';
import type { SceneNode } from '../scene/nodes';
import { parseAngle } from '../values/lengths';
import { rotation, translation } from '../values/transforms';
import { fitMatrix, parseFit, parseViewBox } from '../values/view-box';
import { lengthOf, resolve } from './attributes';
import type { Reader, Scope } from './reader';
import { directionAt, verticesOf, type Vertex } from './vertices';

const TAKES_MARKERS = /^(path|line|polyline|polygon)$/;

/** The markers at the start of a path, at its corners and at its end. */
export function drawMarkers(reader: Reader, element: Element, path: PathData, scope: Scope): SceneNode {
  const { 'marker-start': start, 'marker-mid': mid, 'marker-end': end } = scope.style;
  if (!(start || mid || end) || !TAKES_MARKERS.test(element.name)) return NOTHING;
  const vertices = verticesOf(path, element.attributes.get('d'));
  const place = (url: string, at: Vertex[], isStart = false): SceneNode[] => {
    const marker = url && at.length > 0 ? reader.find(element, url, /^marker$/) : undefined;
    if (!marker) return [];
    const node = drawMarker(reader, marker, scope);
    reader.spend(element, node.cost * at.length);
    const orient = marker.attributes.get('orient') ?? '';
    const reversal = isStart && orient === 'auto-start-reverse' ? Math.PI : 0;
    return at.map((vertex) => {
      const angle = orient.startsWith('auto') ? directionAt(vertex) + reversal : (parseAngle(orient) ?? 0);
      return transformed(node, translation(vertex.x, vertex.y).times(rotation(angle)));
    });
  };
  return group([
    ...place(start, vertices.slice(0, 1), true),
    ...place(mid, vertices.slice(1, -1)),
    ...place(end, vertices.slice(-1)),
  ]);
}

/** With its reference point at the origin. */
function drawMarker(reader: Reader, marker: Element, scope: Scope): SceneNode {
  const { attributes } = marker;
  const width = lengthOf(attributes, 'markerWidth', scope, '3');
  const frame = { x: 0, y: 0, width, height: lengthOf(attributes, 'markerHeight', scope, '3') };
  const viewBox = parseViewBox(attributes.get('viewBox')) ?? frame;
  const toFrame = fitMatrix(viewBox, parseFit(attributes.get('preserveAspectRatio')), frame);
  const content = transformed(reader.drawResource(marker, scope.viewport, scope.style) ?? NOTHING, toFrame);
  const overflows = /visible|auto/.test(reader.styleOf(marker).overflow);

  const { x, y } = toFrame.transform({
    x: lengthOf(attributes, 'refX', scope),
    y: lengthOf(attributes, 'refY', scope),
  });
  const isScaled = attributes.get('markerUnits') !== 'userSpaceOnUse';
  const scale = isScaled ? resolve(scope.style['stroke-width'], 'diagonal', scope) : 1;
  const matrix = { a: scale, b: 0, c: 0, d: scale, tx: -x * scale, ty: -y * scale };
  return transformed(overflows ? content : clippedToBox(content, frame), matrix);
}
