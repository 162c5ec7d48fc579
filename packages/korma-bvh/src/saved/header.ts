import { MAX_DIMENSIONS } from '../tree/tree';
import { refuseType } from '@inlay2d/internal';
import {
  checksumOf,
  Field,
  HEADER_BYTES,
  KNOWN_BY_IDENTITY,
  layoutOf,
  SIGNATURE,
  VERSION,
  type Layout,
} from './format';

/** A buffer that is not a saved index, is cut short or corrupt, or was saved by a later release. The message says which. */
export class SavedBVHError extends Error {
  /** `'SavedBVHError'`. */
  override readonly name = 'SavedBVHError';
}

/** A buffer whose length and checksum are right, with what its header says. */
export interface SavedTree {
  view: DataView;
  layout: Layout;
  allowUpdateObjects: boolean;
  dimensions: number;
  objects: number;
  nodes: number;
  rootHeight: number;
}

export function corrupt(cause: string): never {
  throw new SavedBVHError(`The saved index is corrupt: ${cause}`);
}

export function readHeader(data: ArrayBufferLike | ArrayBufferView): SavedTree {
  const view = viewOf(data);
  const { byteLength } = view;
  const read = (field: number): number =>
    byteLength >= field + 4 ? view.getUint32(field, true) : cutShort(byteLength, `at least ${HEADER_BYTES}`);

  if (read(Field.signature) !== SIGNATURE) {
    throw new SavedBVHError('The buffer is not a saved index: it does not start with "IBVH"');
  }
  const version = read(Field.version);
  if (version > VERSION) {
    throw new SavedBVHError(
      `The saved index has version ${version}, and this release reads up to ${VERSION}: update @inlay2d/korma-bvh`,
    );
  }
  if (!version) corrupt('its version is 0');

  const flags = read(Field.flags);
  const dimensions = read(Field.dimensions);
  const objects = read(Field.objects);
  const nodes = read(Field.nodes);
  const rootHeight = read(Field.rootHeight);
  if (flags > KNOWN_BY_IDENTITY) corrupt(`its flags are ${flags}`);
  if (!dimensions || dimensions > MAX_DIMENSIONS) corrupt(`it has ${dimensions} dimensions`);
  const layout = layoutOf(dimensions, objects, nodes);
  if (byteLength < layout.byteLength) cutShort(byteLength, `${layout.byteLength}`);
  if (byteLength > layout.byteLength)
    corrupt(`it has ${byteLength} bytes, and its header says ${layout.byteLength}`);
  if (read(Field.checksum) !== checksumOf(view)) corrupt('its checksum does not match');
  return {
    view,
    layout,
    allowUpdateObjects: flags === KNOWN_BY_IDENTITY,
    dimensions,
    objects,
    nodes,
    rootHeight,
  };
}

function cutShort(byteLength: number, needed: string): never {
  throw new SavedBVHError(`The saved index is cut short: it has ${byteLength} bytes of ${needed}`);
}

function viewOf(data: ArrayBufferLike | ArrayBufferView): DataView {
  if (typeof data?.byteLength !== 'number') refuseType('data', 'an ArrayBuffer or a view of one', data);
  // No view can be made of a buffer that has been transferred away.
  if (!data.byteLength)
    throw new SavedBVHError('The saved index is empty: was its buffer transferred to a worker?');
  return ArrayBuffer.isView(data)
    ? new DataView(data.buffer, data.byteOffset, data.byteLength)
    : new DataView(data);
}
