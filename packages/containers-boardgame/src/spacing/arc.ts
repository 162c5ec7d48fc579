import { checkFinite, refuse } from '@inlay2d/internal';

/** Where an item of a row goes when the row is bent into an arc. */
export interface ArcPlace {
  /** How far it lies from the straight row, towards the centre of the circle; negative for a negative radius. */
  readonly drop: number;
  /** Its turn, which points it away from the centre: positive on the far side of the middle, for a positive radius. */
  readonly degrees: number;
}

/**
 * Bends a row into a circle of this radius, which is finite and not 0. `along` is the distance from the middle of the
 * arc to the middle of an item, measured along the straight row, which stays the same. Beyond the radius, items are
 * turned a quarter and drop no further.
 */
export function arcPlace(along: number, radius: number): ArcPlace {
  const sine = Math.min(Math.max(checkFinite('along', along) / checkArcRadius('radius', radius), -1), 1);
  return {
    drop: radius * (1 - Math.sqrt(1 - sine * sine)) + 0,
    degrees: (Math.asin(sine) * 180) / Math.PI + 0,
  };
}

export function checkArcRadius(name: string, radius: number): number {
  return Number.isFinite(radius) && radius !== 0
    ? radius
    : refuse(name, 'a finite number other than 0', radius);
}
