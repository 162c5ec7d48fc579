import type { Svg } from '../svg';
import { CENTERED } from '../values/view-box';
import { grown, transformedBox, union } from './boxes';
import { NOTHING, transformed } from './make-nodes';
import type { Box, SceneNode, ScenePart } from './nodes';

const found = /* @__PURE__ */ new WeakMap<Svg, Map<string, ScenePart>>();

/** The element with one of a file's `ids`, in its place but without the clips and opacity of what is around it. */
export function findPart(svg: Svg, id: string): ScenePart {
  if (!found.has(svg)) found.set(svg, new Map());
  const parts = found.get(svg)!;
  if (!parts.has(id)) parts.set(id, searchParts(svg, id));
  return parts.get(id)!;
}

function searchParts({ _whole: whole, _spares: spares }: Svg, id: string): ScenePart {
  const spare = spares.find(({ node }) => node.kind === 'group' && node.id === id);
  if (spare?.viewBox) return spare;
  let node = search(whole.node, id);
  for (const other of spares) node ??= search(other.node, id);
  // An element that paints nothing is not in the scene.
  node ??= NOTHING;
  return { node, viewBox: frameOf(node), fit: CENTERED, isTight: true };
}

function search(node: SceneNode, id: string): SceneNode | null {
  if (node.kind !== 'group') return 'content' in node ? search(node.content, id) : null;
  if (node.id === id) return node;
  for (const child of node.isCopy ? [] : node.children) {
    const match = search(child, id);
    if (match) return node.matrix ? transformed(match, node.matrix) : match;
  }
  return null;
}

/** Around the geometry and half of each stroke. The extent also leaves room for the longest miter, which few have. */
function frameOf(node: SceneNode): Box {
  if (node.kind === 'shape') return grown(node.box, (node.stroke?.thickness ?? 0) / 2);
  if (node.kind !== 'group' || node.clip) return node.extent;
  return transformedBox(node.children.map(frameOf).reduce(union, null), node.matrix);
}
