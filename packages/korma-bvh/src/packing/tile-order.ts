import { sortKey } from './sort-key';

/** How many entries a freshly packed node holds. */
export const FANOUT = 16;

/** More slabs in one cut would save passes, but leave the nodes above the leaves long and thin. */
const MAX_SLABS = 16;
/** Few enough that the counters stay in the fastest cache. */
const MAX_BUCKETS = 2048;
/** How many boxes are enough to judge the extent of a range by. */
const SAMPLES = 16;
/** A bucket of up to this many ids is left unsorted, even where a cut goes through it. */
const MAX_UNSORTED = 8;

/** The boxes being ordered, and scratch memory. */
interface Job {
  readonly boxes: Float64Array;
  readonly axes: number;
  readonly ids: Int32Array;
  /** By position in `ids`, during a sort: the id that was there, and its bucket. */
  readonly unsorted: Int32Array;
  readonly buckets: Uint16Array;
  /** By bucket: its count, and then where its next id goes. */
  readonly cursors: Int32Array;
  /** By axis: where the range last measured starts, and how long it is. */
  readonly low: Float64Array;
  readonly extent: Float64Array;
}

/**
 * Reorders `ids` so that each aligned run of 16, 256, 4096… of them is a compact tile of space.
 * Box `id` starts at `boxes[id * 2 * axes]`: its minima, then its maxima.
 *
 * Each step cuts a range into slabs of equal counts across its longest axis, as many as would make its leaves square.
 * A cut is a counting sort, so no step compares one box with another.
 */
export function tileOrder(boxes: Float64Array, axes: number, ids: Int32Array): void {
  const job = {
    boxes,
    axes,
    ids,
    unsorted: new Int32Array(ids.length),
    buckets: new Uint16Array(ids.length),
    cursors: new Int32Array(Math.min(ids.length, MAX_BUCKETS) + 1),
    low: new Float64Array(axes),
    extent: new Float64Array(axes),
  };
  tile(job, 0, ids.length);
}

function tile(job: Job, start: number, end: number): void {
  const { extent } = job;
  const count = end - start;
  if (count <= FANOUT) return;
  let axis = 0;
  let second = 0;
  for (let d = 0; d < job.axes; d++) {
    measure(job, start, end, d);
    if (d) second = Math.max(second, Math.min(extent[d], extent[axis]));
    if (extent[d] > extent[axis]) axis = d;
  }
  const slabs = Math.min(Math.sqrt((count / FANOUT) * (extent[axis] / second)), MAX_SLABS);
  // The nearest power of two, so that slabs line up with the nodes of every level.
  let slab = FANOUT;
  while (slab * slabs * Math.SQRT2 < count && 2 * slab < count) slab *= 2;
  sort(job, start, end, axis, slab);
  for (let at = start; at < end; at += slab) tile(job, at, Math.min(at + slab, end));
}

/** Sets `low` and `extent` on one axis from a sample of the range. */
function measure(job: Job, start: number, end: number, axis: number, samples = SAMPLES): void {
  const { boxes, axes, ids } = job;
  // An odd step does not fall in with data that alternates.
  const step = Math.ceil((end - start) / samples) | 1;
  let min = Infinity;
  let max = -Infinity;
  for (let i = start; i < end; i += step) {
    const key = sortKey(boxes, axes, ids[i], axis);
    if (key < min) min = key;
    if (key > max) max = key;
  }
  job.low[axis] = min;
  job.extent[axis] = max - min;
  // Where most boxes share one place, the sample can miss all the others.
  if (min === max && step > 1) measure(job, start, end, axis, Infinity);
}

/**
 * Sorts a measured range along an axis, well enough to be cut at each multiple of `slab`. A crowded bucket that a cut
 * goes through is sorted again on a scale of its own, so outliers and tight clusters cost passes rather than quality.
 */
function sort(job: Job, start: number, end: number, axis: number, slab: number): void {
  const last = Math.min((end - start) >> 1, MAX_BUCKETS);
  // The sample seldom holds the extremes, so an eighth of the buckets lie beyond it on either side.
  const scale = (0.75 * last) / job.extent[axis];
  if (scale === Infinity) return;
  chooseBuckets(job, start, end, axis, job.low[axis] - job.extent[axis] / 6, scale, last);
  const crowded = placeBuckets(job, start, end, last, slab);
  deal(job, start, end);
  for (let i = 0; i < crowded.length; i += 2) {
    measure(job, crowded[i], crowded[i + 1], axis);
    sort(job, crowded[i], crowded[i + 1], axis, slab);
  }
}

function chooseBuckets(
  job: Job,
  start: number,
  end: number,
  axis: number,
  origin: number,
  scale: number,
  last: number,
): void {
  const { boxes, axes, ids, unsorted, buckets } = job;
  for (let i = start; i < end; i++) {
    const place = (sortKey(boxes, axes, ids[i], axis) - origin) * scale;
    unsorted[i] = ids[i];
    buckets[i] = place < 0 ? 0 : place > last ? last : place | 0;
  }
}

/** Points each bucket's cursor at its start. Returns the starts and ends of the crowded ones that a cut goes through. */
function placeBuckets(
  { buckets, cursors }: Job,
  start: number,
  end: number,
  last: number,
  slab: number,
): number[] {
  cursors.fill(0, 0, last + 1);
  // Counting while the buckets are chosen would make each box wait for the one before it.
  for (let i = start; i < end; i++) cursors[buckets[i]]++;
  const crowded: number[] = [];
  for (let bucket = 0, at = start; bucket <= last; bucket++) {
    const count = cursors[bucket];
    const next = at + count;
    if ((at & (slab - 1)) + count > slab && count > MAX_UNSORTED) crowded.push(at, next);
    cursors[bucket] = at;
    at = next;
  }
  return crowded;
}

function deal({ ids, unsorted, buckets, cursors }: Job, start: number, end: number): void {
  for (let i = start; i < end; i++) ids[cursors[buckets[i]]++] = unsorted[i];
}
