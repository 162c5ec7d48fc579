import type { Color } from '@inlay2d/bitmap';
import type { PathData } from '@inlay2d/korma-geom';
import type { Recorder } from '@inlay2d/render-commands';

/** What a {@link Visual} is to fill. It never changes, and pieces of one shape and size mostly share one, so it makes a good cache key. */
export interface VisualArea {
  /** The area runs from x = 0 to here. */
  readonly width: number;
  /** The area runs from y = 0 to here. */
  readonly height: number;
  /** Its convex edge: a rectangle, a rounded one or a hexagon. */
  readonly outline: PathData;
  /** Whether `outline` is the whole rectangle. */
  readonly rectangular: boolean;
}

/** The look of a piece or container. It has no size or state of its own, so any number of them can share one. */
export interface Visual {
  /** Draws into `area`, whose top left corner is at the origin. It must leave the recorder's state as it found it. */
  record(recorder: Recorder, area: VisualArea): void;
}

/** A visual, or a colour, which stands for a {@link ColorVisual}. */
export type VisualLike = Visual | Color;

/** Remembers what `make` gives for each area, for as long as that area is in use. */
export function perArea<T>(make: (area: VisualArea) => T): (area: VisualArea) => T {
  const made = new WeakMap<VisualArea, T>();
  return (area) => {
    if (!made.has(area)) made.set(area, make(area));
    return made.get(area)!;
  };
}
