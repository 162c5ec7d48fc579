import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';

/** The point that is in the middle of a window, and the magnification. */
export interface Framing {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

/** The least zoom at which `bounds` fill the window. */
export function coveringZoom(window: SizeLike, bounds: RectangleLike): number {
  return Math.max(window.width / bounds.width, window.height / bounds.height);
}

/** The nearest framing that shows nothing beyond `bounds`. Applying it twice changes nothing more. */
export function confine(framing: Framing, window: SizeLike, bounds: RectangleLike): Framing {
  const zoom = Math.max(framing.zoom, coveringZoom(window, bounds));
  const along = (value: number, start: number, length: number, seen: number): number =>
    Math.min(Math.max(value, start + seen / 2), start + length - seen / 2);
  return {
    x: along(framing.x, bounds.x, bounds.width, window.width / zoom),
    y: along(framing.y, bounds.y, bounds.height, window.height / zoom),
    zoom,
  };
}
