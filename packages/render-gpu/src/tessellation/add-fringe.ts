import { length } from '@inlay2d/internal';
import type { MatrixLike } from '@inlay2d/korma-geom';
import { fillInside, stillFills } from './fill-inside';
import type { Outline } from './outline';

/** Triangles that anti-alias themselves: a solid inside, and a band one pixel wide that fades out. */
export interface Fringed {
  /** X and y of two vertices per point of the outline: the inner, solid one and the outer, clear one. */
  readonly vertices: Float64Array;
  readonly indices: Uint16Array;
  /** How many vertices and indices are in use. The arrays may be longer. */
  readonly vertexCount: number;
  readonly indexCount: number;
  /** Below 1 for a shape thinner than a pixel, which is drawn a pixel wide and fainter. */
  readonly opacity: number;
  /** Whether it is a stroke of at most a pixel, which is too thin for its overlaps to matter. */
  readonly isHairline?: boolean;
}

const MAX_POINTS = 2048;
/** The band has two triangles for each point. Their indices come before those of the inside. */
const BAND_INDICES_PER_POINT = 6;

let builder: FringeBuilder | undefined;

/**
 * Triangulates an outline with a fringe that is one pixel wide after `toPixels`. Returns null for one that
 * this cannot draw faithfully, which is then left to the stencil buffer. The next call overwrites the result.
 * `earlier` is a fringe of the same outline at another scale, whose inside can usually be used again.
 */
export function addFringe(outline: Outline, toPixels: MatrixLike, earlier?: Fringed | null): Fringed | null {
  if (outline.tangled || outline.points.length > MAX_POINTS * 2) return null;
  builder ??= new FringeBuilder();
  return builder.build(outline, toPixels, earlier) ? builder : null;
}

/** Holds the arrays that every fringe is built in. */
class FringeBuilder implements Fringed {
  readonly vertices = new Float64Array(MAX_POINTS * 4);
  readonly indices = new Uint16Array(MAX_POINTS * 9);
  vertexCount = 0;
  indexCount = 0;
  opacity = 1;
  /** Per point, the line that arrives at it, in pixels: its unit vector and its length. */
  private readonly _lines = new Float64Array(MAX_POINTS * 3);
  /** 1 or -1 for the way round that the outline runs on screen, or 0 if it has no area. */
  private _winding = 0;
  /** Its width in pixels, up to 1. The fringe reaches half as far inwards. */
  private _solidWidth = 1;
  /** The width in pixels of the narrowest island or hole. */
  private _narrowestRing = 0;
  /** Whether every corner turns the same way, and how often the direction comes full circle. */
  private _turnsOneWay = true;
  private _laps = 0;

  build(outline: Outline, toPixels: MatrixLike, earlier?: Fringed | null): boolean {
    this._measure(outline, toPixels);
    // The lobes of a figure of eight can cancel out.
    if (!this._winding) return false;
    // One opacity cannot stand for both the thin and the thick parts of several rings.
    if (outline.rings.length > 1 && !outline.triangles && Math.min(this.opacity, this._narrowestRing) < 1)
      return false;
    this.vertexCount = outline.points.length;
    this.indexCount = 0;
    this._turnsOneWay = true;
    this._laps = 0;
    for (const ring of outline.rings) {
      if (!this._addBand(outline.points, ring, toPixels)) return false;
    }
    return this._addInside(outline, earlier);
  }

  private _measure({ points, rings }: Outline, { a, b, c, d }: MatrixLike): void {
    const lines = this._lines;
    const determinant = a * d - b * c;
    let doubleArea = 0;
    let perimeter = 0;
    this._narrowestRing = Infinity;
    for (const ring of rings) {
      let ringArea = 0;
      let ringLength = 0;
      let from = ring[ring.length - 1] * 2;
      for (let i = 0; i < ring.length; i++) {
        const point = ring[i];
        const dx = points[point * 2] - points[from];
        const dy = points[point * 2 + 1] - points[from + 1];
        const size = length(a * dx + c * dy, b * dx + d * dy);
        lines[point * 3] = (a * dx + c * dy) / size;
        lines[point * 3 + 1] = (b * dx + d * dy) / size;
        lines[point * 3 + 2] = size;
        ringLength += size;
        ringArea += (points[from] * dy - points[from + 1] * dx) * determinant;
        from = point * 2;
      }
      this._narrowestRing = Math.min(this._narrowestRing, Math.abs(ringArea) / ringLength);
      doubleArea += ringArea;
      perimeter += ringLength;
    }
    this._winding = Math.sign(doubleArea);
    // Twice the area over the perimeter is the width of a strip, and never more than that of a convex shape.
    let width = Math.abs(doubleArea) / perimeter;
    let height = 1;
    if (rings.length === 1 && width < 1) {
      // It is half that of a square, so a speck counts as the rectangle that has its area and its perimeter.
      const area = Math.abs(doubleArea) / 2;
      const excess = (perimeter / 4) ** 2 - area;
      height = excess > 0 ? perimeter / 4 + Math.sqrt(excess) : Math.sqrt(area);
      width = area / height;
    }
    this._solidWidth = Math.min(width, 1);
    this.opacity = this._solidWidth * Math.min(height, 1);
  }

  /** Moves each point of a ring in and out, and fills the band between. False if a line is too short for that. */
  private _addBand(points: number[], ring: number[], { a, b, c, d }: MatrixLike): boolean {
    const { vertices, _lines: lines, _winding: winding } = this;
    const inset = this._solidWidth / 2;
    const toLocal = winding / (a * d - b * c);
    let point = ring[ring.length - 1];
    let lastTurn = 0;
    // One step more than a lap, because each line is judged by the corners at both its ends.
    for (let i = 0; i <= ring.length; i++) {
      const next = ring[i < ring.length ? i : 0];
      const inX = lines[point * 3];
      const inY = lines[point * 3 + 1];
      const outX = lines[next * 3];
      const outY = lines[next * 3 + 1];
      // Half the squared length of the corner's miter.
      const miter = 1 / (1 + inX * outX + inY * outY);
      // The tangent of half the corner's angle, positive where it is convex.
      const turn = (inX * outY - inY * outX) * winding * miter;
      const shrink = (turn + lastTurn) * (turn + lastTurn > 0 ? inset : inset - 1);
      const keepsDirection = shrink < lines[point * 3 + 2] + 0.5;
      if (i > 0 && !keepsDirection) return false;
      if (i === ring.length) break;
      lastTurn = turn;
      this._turnsOneWay &&= turn > -1e-9;
      if (inX < 0 && outX >= 0) this._laps++;

      // The miter that leads one pixel outwards, in the path's coordinates.
      const miterX = (d * (inY + outY) + c * (inX + outX)) * miter * toLocal;
      const miterY = -(a * (inX + outX) + b * (inY + outY)) * miter * toLocal;
      // On the outside of a sharp corner a full miter would be a spike.
      const blunt = miter > 2 ? Math.sqrt(2 / miter) : 1;
      const inward = inset * (turn > 0 ? 1 : blunt);
      const outward = (1 - inset) * (turn > 0 ? blunt : 1);
      vertices[point * 4] = points[point * 2] - miterX * inward;
      vertices[point * 4 + 1] = points[point * 2 + 1] - miterY * inward;
      vertices[point * 4 + 2] = points[point * 2] + miterX * outward;
      vertices[point * 4 + 3] = points[point * 2 + 1] + miterY * outward;
      this._addTriangle(point * 2, point * 2 + 1, next * 2);
      this._addTriangle(next * 2, point * 2 + 1, next * 2 + 1);
      point = next;
    }
    return true;
  }

  /** Fills the solid part. False if that is a fill that crosses itself, or has too many points to tell. */
  private _addInside(outline: Outline, earlier?: Fringed | null): boolean {
    const pointCount = this.vertexCount >> 1;
    const { triangles, rings } = outline;
    if (!triangles && rings.length === 1 && this._turnsOneWay && this._laps === 1) {
      for (let i = 2; i < pointCount; i++) this._addTriangle(0, i * 2 - 2, i * 2);
      return true;
    }
    const known = triangles ? null : earlier?.indices.subarray(pointCount * BAND_INDICES_PER_POINT);
    if (known && stillFills(outline, known, earlier!.vertices, this.vertices)) {
      this.indices.set(known, this.indexCount);
      this.indexCount += known.length;
      return true;
    }
    const inside = triangles ?? fillInside(outline, this.vertices);
    if (!inside) return false;
    for (let i = 0; i < inside.length; i += 3) {
      this._addTriangle(inside[i] * 2, inside[i + 1] * 2, inside[i + 2] * 2);
    }
    return true;
  }

  private _addTriangle(first: number, second: number, third: number): void {
    const { indices, indexCount } = this;
    indices[indexCount] = first;
    indices[indexCount + 1] = second;
    indices[indexCount + 2] = third;
    this.indexCount = indexCount + 3;
  }
}
