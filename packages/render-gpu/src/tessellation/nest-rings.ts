import { linesCross } from './lines-cross';
import type { Outline } from './outline';

// The rings here are lists of x and y. They do not repeat their first point.

/** One ring of a fill, and what the others make of it. */
interface Ring {
  readonly points: number[];
  /** Twice its area, with a sign for the way round that it runs. */
  readonly area: number;
  /** The rings that it lies in. */
  around: Ring[];
}

/**
 * Sorts the rings of a fill into islands and their holes, which can take a fringe. Returns null if a ring has the
 * fill on both its sides, or two rings cross or come within `gap`: fringes would leave a seam there.
 */
export function nestRings(contours: number[][], evenOdd: boolean, gap: number): Outline | null {
  for (let i = 1; i < contours.length; i++) {
    for (let j = 0; j < i; j++) if (!keepApart(contours[i], contours[j], gap)) return null;
  }
  const rings = contours.map((points): Ring => ({ points, area: doubleArea(points), around: [] }));
  for (const ring of rings) {
    ring.around = rings.filter((other) => other !== ring && encloses(other.points, ring.points));
  }

  const isFilled = (within: Ring[]): boolean =>
    evenOdd ? within.length % 2 === 1 : within.reduce((sum, { area }) => sum + Math.sign(area), 0) !== 0;
  const islands = rings.filter((ring) => !isFilled(ring.around));
  const holes = rings.filter((ring) => !isFilled([...ring.around, ring]));
  if (islands.length + holes.length !== rings.length || rings.some(({ area }) => !area)) return null;

  const outline = { points: [] as number[], rings: [] as number[][], islands: [] as number[] };
  const add = ({ points, area }: Ring, direction: number): void => {
    const first = outline.points.length >> 1;
    const count = points.length >> 1;
    const reversed = Math.sign(area) !== direction;
    for (let i = 0; i < count; i++) {
      const from = (reversed ? count - 1 - i : i) * 2;
      outline.points.push(points[from], points[from + 1]);
    }
    outline.rings.push(Array.from({ length: count }, (_, i) => first + i));
  };
  for (const island of islands) {
    outline.islands.push(outline.rings.length);
    add(island, 1);
    for (const hole of holes) {
      if (hole.around.length === island.around.length + 1 && hole.around.includes(island)) add(hole, -1);
    }
  }
  return { ...outline, triangles: null, evenOdd, tangled: false, overlaps: false };
}

function doubleArea(ring: number[]): number {
  let sum = 0;
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    sum += (ring[from] - ring[0]) * (ring[to + 1] - ring[from + 1]);
    sum -= (ring[from + 1] - ring[1]) * (ring[to] - ring[from]);
  }
  return sum;
}

/** Of two rings that keep apart, one point tells for all. */
function encloses(ring: number[], [x, y]: number[]): boolean {
  let inside = false;
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    if (ring[from + 1] > y === ring[to + 1] > y) continue;
    const share = (y - ring[from + 1]) / (ring[to + 1] - ring[from + 1]);
    if (x < ring[from] + share * (ring[to] - ring[from])) inside = !inside;
  }
  return inside;
}

function keepApart(one: number[], other: number[], gap: number): boolean {
  for (let a = one.length - 2, b = 0; b < one.length; a = b, b += 2) {
    const left = Math.min(one[a], one[b]) - gap;
    const right = Math.max(one[a], one[b]) + gap;
    const top = Math.min(one[a + 1], one[b + 1]) - gap;
    const bottom = Math.max(one[a + 1], one[b + 1]) + gap;
    for (let c = other.length - 2, d = 0; d < other.length; c = d, d += 2) {
      if ((other[c] < left && other[d] < left) || (other[c] > right && other[d] > right)) continue;
      if (other[c + 1] < top && other[d + 1] < top) continue;
      if (other[c + 1] > bottom && other[d + 1] > bottom) continue;
      if (linesCross(one, a, b, other, c, d)) return false;
      // Every point is the end of some line, so this tries each against all the lines of the other ring.
      if (isNear(one, a, b, other, d, gap) || isNear(other, c, d, one, b, gap)) return false;
    }
  }
  return true;
}

function isNear(
  line: number[],
  from: number,
  to: number,
  points: number[],
  at: number,
  gap: number,
): boolean {
  const dx = line[to] - line[from];
  const dy = line[to + 1] - line[from + 1];
  const x = points[at] - line[from];
  const y = points[at + 1] - line[from + 1];
  const along = Math.min(Math.max((x * dx + y * dy) / (dx * dx + dy * dy), 0), 1);
  return (x - along * dx) ** 2 + (y - along * dy) ** 2 < gap * gap;
}
