/** The edge of a fill or a stroke as straight lines, in the path's coordinates. */
export interface Outline {
  /** X and y per point. */
  readonly points: number[];
  /** Closed loops of point numbers. */
  readonly rings: number[][];
  /**
   * Of a fill that is not tangled: which of `rings` are the outsides of islands. The holes of each follow it and run
   * the other way round, and the points are in the order of the rings.
   */
  readonly islands: number[];
  /** Of a stroke: three point numbers per triangle. Their union is the stroke. Null for a fill. */
  readonly triangles: number[] | null;
  /** Whether a fill follows the even-odd rule. */
  readonly evenOdd: boolean;
  /** Whether the rings may run through the inside, so that they cannot take a fringe. */
  readonly tangled: boolean;
  /** Whether the triangles may cover a point twice. */
  readonly overlaps: boolean;
}
