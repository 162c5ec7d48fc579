import { checkFunction, checkInteger, refuse } from '@inlay2d/internal';
import type { BVHBase, BVHSpace } from '../api/bvh-base';
import { settledTreeOf } from '../api/tree-of';
import { askCaller } from '../queries/workspace';
import { MAX_DIMENSIONS, CAPACITY, type Tree } from '../tree/tree';
import { checksumOf, Field, KNOWN_BY_IDENTITY, layoutOf, SIGNATURE, VERSION } from './format';

/**
 * An index whose objects are whole numbers from 0 to 2³² − 1 as one buffer, to store or to send to a worker.
 * `openBVH2D`, `openBVH3D` or `openBVH` reads it, in this and every later release.
 */
export function saveBVH(index: BVHBase<number, BVHSpace>): ArrayBuffer;
/**
 * An index of any objects as one buffer, which holds a number in place of each.
 * @param toId Gives an object's number, from 0 to 2³² − 1. Unless `allowUpdateObjects` is off, no two may share one.
 */
export function saveBVH<T>(index: BVHBase<T, BVHSpace>, toId: (obj: T) => number): ArrayBuffer;
export function saveBVH<T>(index: BVHBase<T, BVHSpace>, toId?: (obj: T) => number): ArrayBuffer {
  const tree = settledTreeOf('index', index);
  const idOf = idGiver(tree, toId);
  const { dimensions, axes, size, boxes, links, counts, heights } = tree;
  checkInteger('index.dimensions', dimensions, 1, MAX_DIMENSIONS);
  const nodes = nodesByLevel(tree);
  const layout = layoutOf(dimensions, size, nodes.length);
  const buffer = new ArrayBuffer(layout.byteLength);
  const view = new DataView(buffer);

  let written = 0;
  nodes.forEach((node, i) => {
    view.setUint8(layout.counts + i, counts[node]);
    if (heights[node]) return;
    for (let slot = node * CAPACITY, end = slot + counts[node]; slot < end; slot++, written++) {
      view.setUint32(layout.ids + 4 * written, idOf(tree.objects[~links[slot]]), true);
      for (let d = 0, at = layout.boxes + 16 * dimensions * written; d < dimensions; d++, at += 8) {
        view.setFloat64(at, boxes[slot * 2 * axes + d], true);
        view.setFloat64(at + 8 * dimensions, boxes[slot * 2 * axes + axes + d], true);
      }
    }
  });
  view.setUint32(Field.signature, SIGNATURE, true);
  view.setUint32(Field.version, VERSION, true);
  view.setUint32(Field.flags, tree.ids ? KNOWN_BY_IDENTITY : 0, true);
  view.setUint32(Field.dimensions, dimensions, true);
  view.setUint32(Field.objects, size, true);
  view.setUint32(Field.nodes, nodes.length, true);
  view.setUint32(Field.rootHeight, heights[links[0]], true);
  view.setUint32(Field.checksum, checksumOf(view), true);
  return buffer;
}

/** The root, then its children, then theirs. An empty tree has none. */
function nodesByLevel<T>({ links, counts, heights, size }: Tree<T>): number[] {
  const nodes = size ? [links[0]] : [];
  for (const node of nodes) {
    for (let i = 0; heights[node] && i < counts[node]; i++) nodes.push(links[node * CAPACITY + i]);
  }
  return nodes;
}

/** Returns what gives the checked id of each object in turn. */
function idGiver<T>(tree: Tree<T>, toId: ((obj: T) => number) | undefined): (obj: T) => number {
  if (toId === undefined) {
    return (obj) => checkInteger('without toId, each object', obj as number, 0, 2 ** 32 - 1);
  }
  checkFunction('toId', toId);
  const taken = tree.ids && new Set<number>();
  return (obj) => {
    const id = checkInteger('the result of toId', askCaller(tree, toId, obj), 0, 2 ** 32 - 1);
    if (taken?.has(id)) refuse('the result of toId', 'different for each object', id);
    taken?.add(id);
    return id;
  };
}
