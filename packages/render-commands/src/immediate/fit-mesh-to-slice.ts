import type { BitmapSlice } from '@inlay2d/bitmap';
import { splitConvex } from '@inlay2d/internal';
import type { MeshData } from '../commands/command';

/** Triangles over a slice: as {@link MeshData}, but `uvs` run from 0 to 1 across the upright, untrimmed picture. */
export type SliceMesh = Omit<MeshData, 'version'>;

/** X, y, u and v, then the four bytes of the colour. */
type Vertex = number[];

/** One of `u` and `v`, by its place in a vertex. */
interface Axis {
  readonly field: number;
  /** Where the stored pixels start and end. */
  readonly start: number;
  readonly end: number;
  /** The centres of the first and last stored pixel, beyond which filtering would reach a neighbouring frame. */
  readonly low: number;
  readonly high: number;
}

/**
 * Copies triangles over a slice into a mesh over its whole bitmap, for `Recorder.mesh`. Triangles are cut at the edges
 * of the slice, so trimmed margins stay empty and no neighbouring frame of an atlas shows.
 *
 * @param previous An earlier result to overwrite, which lets backends keep their buffers.
 * @throws RangeError if the arrays do not fit together.
 */
export function fitMeshToSlice(mesh: SliceMesh, slice: BitmapSlice, previous?: MeshData | null): MeshData {
  checkMesh(mesh);
  const { bitmap, left, top, right, bottom, rotated, upsideDown } = slice;
  const across = axisOf(2, slice.trimX, slice.trimWidth, slice.width, rotated ? bottom - top : right - left);
  const down = axisOf(3, slice.trimY, slice.trimHeight, slice.height, rotated ? right - left : bottom - top);
  const trimmed = slice.trimWidth < slice.width || slice.trimHeight < slice.height;
  const whole = !trimmed && right - left === bitmap.width && bottom - top === bitmap.height;
  const added: Vertex[] = [];
  const indices = whole ? mesh.indices : cutTriangles(mesh, across, down, added);

  const own = mesh.positions.length / 2;
  const count = own + added.length;
  const positions = resized(Float32Array, previous?.positions, count * 2);
  const uvs = resized(Float32Array, previous?.uvs, count * 2);
  const colors = mesh.colors && resized(Uint32Array, previous?.colors, count);
  positions.set(mesh.positions);
  uvs.set(mesh.uvs);
  colors?.set(mesh.colors!);
  added.forEach(([x, y, u, v, r, g, b, a], i) => {
    positions.set([x, y], (own + i) * 2);
    uvs.set([u, v], (own + i) * 2);
    if (colors) colors[own + i] = (r + 0.5) | ((g + 0.5) << 8) | ((b + 0.5) << 16) | ((a + 0.5) << 24);
  });
  for (let i = 0; (rotated || upsideDown || !whole) && i < uvs.length; i += 2) {
    const x = whole ? uvs[i] : storedFraction(across, uvs[i]);
    const y = whole ? uvs[i + 1] : storedFraction(down, uvs[i + 1]);
    const u = upsideDown ? 1 - x : x;
    const v = upsideDown ? 1 - y : y;
    uvs[i] = (left + (right - left) * (rotated ? 1 - v : u)) / bitmap.width;
    uvs[i + 1] = (top + (bottom - top) * (rotated ? u : v)) / bitmap.height;
  }
  const copy = resized<MeshData['indices']>(
    count > 65536 ? Uint32Array : Uint16Array,
    previous?.indices,
    indices.length,
  );
  copy.set(indices);
  return Object.assign(previous ?? {}, {
    positions,
    uvs,
    colors,
    indices: copy,
    version: (previous?.version ?? 0) + 1,
  });
}

function checkMesh({ positions, uvs, colors, indices }: SliceMesh): void {
  const count = positions.length / 2;
  const fail = (message: string, value: number): never => {
    throw new RangeError(`${message}, got ${value}`);
  };
  if (count % 1) fail('the vertices must have an even number of coordinates', positions.length);
  if (uvs.length !== count * 2) fail(`uvs must hold ${count * 2} numbers for ${count} vertices`, uvs.length);
  if (colors && colors.length !== count) fail(`colors must hold ${count} colours`, colors.length);
  if (indices.length % 3) fail('the length of indices must be a multiple of 3', indices.length);
  for (let i = 0; i < indices.length; i++)
    if (indices[i] >= count)
      fail(`each of indices must be below ${count}, the number of vertices`, indices[i]);
}

function resized<T extends ArrayLike<number>>(
  type: new (length: number) => T,
  old: T | null | undefined,
  length: number,
): T {
  return old instanceof type && old.length === length ? old : new type(length);
}

function axisOf(field: number, offset: number, length: number, size: number, pixels: number): Axis {
  const start = offset / size;
  const end = (offset + length) / size;
  const inset = (end - start) / 2 / Math.max(pixels, 1);
  return { field, start, end, low: start + inset, high: end - inset };
}

function storedFraction({ start, end, low, high }: Axis, value: number): number {
  return (Math.min(Math.max(value, low), high) - start) / (end - start) || 0;
}

/** Clamping a vertex is right only for a triangle that lies on one side of each limit, so the others are divided. */
function cutTriangles(
  { positions, uvs, colors, indices }: SliceMesh,
  across: Axis,
  down: Axis,
  added: Vertex[],
): number[] {
  const kept: number[] = [];
  if (!(across.end > across.start && down.end > down.start)) return kept;
  const isInner = (i: number): boolean =>
    uvs[i * 2] >= across.low &&
    uvs[i * 2] <= across.high &&
    uvs[i * 2 + 1] >= down.low &&
    uvs[i * 2 + 1] <= down.high;
  const vertexAt = (i: number): Vertex => {
    const c = colors?.[i] ?? 0;
    const [x, y, u, v] = [positions[i * 2], positions[i * 2 + 1], uvs[i * 2], uvs[i * 2 + 1]];
    return [x, y, u, v, c & 255, (c >>> 8) & 255, (c >>> 16) & 255, c >>> 24];
  };
  for (let i = 0; i < indices.length; i += 3) {
    const a = indices[i];
    const b = indices[i + 1];
    const c = indices[i + 2];
    if (isInner(a) && isInner(b) && isInner(c)) {
      kept.push(a, b, c);
      continue;
    }
    for (const column of bands([a, b, c].map(vertexAt), across)) {
      for (const cell of bands(column, down)) {
        const first = positions.length / 2 + added.length;
        added.push(...cell);
        for (let corner = 2; corner < cell.length; corner++)
          kept.push(first, first + corner - 1, first + corner);
      }
    }
  }
  return kept;
}

/** The parts of a convex polygon before, between and after the limits, less any that is in a trimmed margin. */
function bands(polygon: Vertex[], { field, start, end, low, high }: Axis): Vertex[][] {
  if (start > 0) polygon = splitConvex(polygon, field, start)[1];
  if (end < 1 - 1e-9) polygon = splitConvex(polygon, field, end)[0];
  const [before, rest] = splitConvex(polygon, field, low);
  return [before, ...splitConvex(rest, field, high)].filter((part) => part.length > 2);
}
