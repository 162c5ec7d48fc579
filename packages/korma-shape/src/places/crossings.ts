import type { PathData, Vector2 } from '@inlay2d/korma-geom';
import { checkPath } from '../arguments/checks';
import { CURVE_PRECISION, someContact, type Contact } from '../curves/contacts';
import { lengthTo, nearestOn, offsetsOf, pointOn, segmentsOf, type Segment } from '../curves/segments';

/** A place where two paths meet. */
export interface Crossing {
  /** Where they meet. */
  readonly point: Vector2;
  /** How far along the first path that is, as `pointAt` and `splitAt` count. */
  readonly alongA: number;
  /** How far along the second path that is. */
  readonly alongB: number;
}

/**
 * Where the lines and curves of two paths cross or touch, in order along `a`. Where they run together, it gives the two
 * ends of that stretch. Lines are followed to full precision, and a curve to a ten-millionth of its size.
 */
export function crossings(a: PathData, b: PathData): Crossing[] {
  checkPath('a', a);
  checkPath('b', b);
  const segmentsA = segmentsOf(a);
  const segmentsB = segmentsOf(b);
  const contacts: Contact[] = [];
  someContact(segmentsA, segmentsB, (contact) => {
    contacts.push(contact);
    return false;
  });
  if (!contacts.length) return [];

  contacts.sort(byPlaceOnA);
  const offsetsA = offsetsOf(segmentsA);
  const offsetsB = offsetsOf(segmentsB);
  return joinAcrossStarts(runsOf(contacts, segmentsA, segmentsB), segmentsA)
    .flatMap(representatives)
    .sort(byPlaceOnA)
    .map(({ point, indexA, tA, indexB, tB }) => ({
      point,
      alongA: offsetsA[indexA] + lengthTo(segmentsA[indexA], tA, point),
      alongB: offsetsB[indexB] + lengthTo(segmentsB[indexB], tB, point),
    }));
}

function byPlaceOnA(p: Contact, q: Contact): number {
  return p.indexA - q.indexA || p.tA - q.tA;
}

function coincide(p: Contact, q: Contact): boolean {
  return p.point.distanceTo(q.point) <= 2 * (p.reach + q.reach);
}

/** Groups sorted contacts into runs, within each of which `a` does not leave `b`. */
function runsOf(contacts: Contact[], segmentsA: Segment[], segmentsB: Segment[]): Contact[][] {
  // The segments of `b` that the run has met on the present segment of `a`. Where `b` passes twice, their contacts alternate.
  const met = new Set<number>();
  const continues = (last: Contact, next: Contact): boolean => {
    if (last.indexA !== next.indexA) {
      met.clear();
      return (
        segmentsA[last.indexA].contour === segmentsA[next.indexA].contour &&
        next.indexA === last.indexA + 1 &&
        coincide(last, next)
      );
    }
    met.add(last.indexB);
    const between = pointOn(segmentsA[next.indexA], (last.tA + next.tA) / 2);
    const staysOn = (index: number): boolean =>
      pointOn(segmentsB[index], nearestOn(segmentsB[index], between)).distanceTo(between) <=
      2 * (last.reach + next.reach);
    if (between.distanceTo(next.point) <= next.reach || staysOn(next.indexB) || [...met].some(staysOn))
      return true;
    met.clear();
    return false;
  };
  const runs: Contact[][] = [];
  contacts.forEach((contact, i) => {
    if (i && continues(contacts[i - 1], contact)) runs[runs.length - 1].push(contact);
    else runs.push([contact]);
  });
  return runs;
}

/** A contour that ends where it starts may end in the run that it started in. */
function joinAcrossStarts(runs: Contact[][], segmentsA: Segment[]): Contact[][] {
  const contourOf = (run: Contact[] | undefined): number | undefined =>
    run && segmentsA[run[0].indexA].contour;
  const joined: Contact[][] = [];
  let first = 0;
  runs.forEach((run, i) => {
    const isFirst = contourOf(run) !== contourOf(runs[i - 1]);
    const isLast = contourOf(run) !== contourOf(runs[i + 1]);
    if (isFirst) first = joined.length;
    if (!isLast || isFirst || !coincide(run[run.length - 1], joined[first][0])) joined.push(run);
    else if (!isOnePlace(run)) joined[first] = run.concat(joined[first]);
  });
  return joined;
}

/** The one contact that stands for a crossing or a touch, or the two that end a shared stretch. */
function representatives(run: Contact[]): Contact[] {
  const first = run[0];
  const last = run[run.length - 1];
  if (isOnePlace(run)) return [run.reduce((best, contact) => (contact.gap < best.gap ? contact : best))];
  return coincide(first, last) ? [first] : [first, last];
}

/** Curves that only touch stay within reach of each other for some times the geometric mean of the reach and their size. */
function isOnePlace(run: Contact[]): boolean {
  const reach = run.reduce((most, contact) => Math.max(most, contact.reach), 0);
  return run.every(
    ({ point }) => point.distanceTo(run[0].point) <= (20 * reach) / Math.sqrt(CURVE_PRECISION),
  );
}
