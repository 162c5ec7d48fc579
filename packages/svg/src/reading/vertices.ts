import { parseSvgPath, PathVerb, type PathData } from '@inlay2d/korma-geom';

/** A place for a marker, with the directions in radians in which the path arrives and leaves. */
export interface Vertex {
  readonly x: number;
  readonly y: number;
  arriving: number | undefined;
  leaving: number | undefined;
}

/** By `PathVerb`. */
const COORD_COUNTS = [2, 2, 4, 6, 0];
const ARCS = /a[^a-df-z]*/gi;

/** The ends of a path's steps. `data` is the text that it was read from, if any. */
export function verticesOf(path: PathData, data = ''): Vertex[] {
  const vertices = endsOfSteps(path);
  const written = /a/i.test(data) && withStraightArcs(data);
  if (!written) return vertices;
  // An arc has become several curves, whose joints take no marker.
  const ends = endsOfSteps(written);
  let next = 0;
  return vertices.filter(({ x, y }) => {
    const isWritten = x === ends[next]?.x && y === ends[next].y;
    while (x === ends[next]?.x && y === ends[next].y) next++;
    return isWritten;
  });
}

/** Halfway between the directions in which the path arrives and leaves. */
export function directionAt({ arriving, leaving }: Vertex): number {
  if (arriving === undefined || leaving === undefined) return arriving ?? leaving ?? 0;
  return (arriving + leaving) / 2 + (Math.abs(arriving - leaving) > Math.PI ? Math.PI : 0);
}

function endsOfSteps({ verbs, coords }: PathData): Vertex[] {
  const vertices: Vertex[] = [];
  let start: Vertex | undefined;
  let at = 0;
  for (const [index, verb] of verbs.entries()) {
    const points = verb === PathVerb.CLOSE ? [start!.x, start!.y] : coords.slice(at, at + COORD_COUNTS[verb]);
    at += COORD_COUNTS[verb];
    const [x, y] = points.slice(-2);
    const from = vertices.at(-1)!;
    const to: Vertex = { x, y, arriving: undefined, leaving: undefined };
    if (verb === PathVerb.MOVE) {
      // A step that follows a close is given a move of its own, which the file does not have.
      const isImplied = verbs[index - 1] === PathVerb.CLOSE && from.x === x && from.y === y;
      start = isImplied ? from : to;
      if (!isImplied) vertices.push(to);
      continue;
    }
    const directions = directionsAlong([from.x, from.y, ...points]);
    from.leaving = directions[0] ?? from.arriving;
    to.arriving = directions.at(-1) ?? from.arriving;
    if (verb === PathVerb.CLOSE) to.leaving = start!.leaving;
    vertices.push(to);
  }
  return vertices;
}

function directionsAlong(points: number[]): number[] {
  const directions: number[] = [];
  for (let i = 2; i < points.length; i += 2) {
    const dx = points[i] - points[i - 2];
    const dy = points[i + 1] - points[i - 1];
    if (dx || dy) directions.push(Math.atan2(dy, dx));
  }
  return directions;
}

function withStraightArcs(data: string): PathData | null {
  try {
    // Once this has passed, the patterns below meet no text that would make them backtrack.
    parseSvgPath(data);
    const number = '[\\s,]*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?)';
    // Of the numbers of an arc, the last two are its end.
    const arc = new RegExp(`${number.repeat(3)}[\\s,]*[01][\\s,]*[01]${number.repeat(2)}`, 'giy');
    return parseSvgPath(
      data.replace(ARCS, (arcs) => (arcs[0] === 'a' ? 'l' : 'L') + arcs.slice(1).replace(arc, ' $4 $5')),
    );
  } catch {
    return null;
  }
}
