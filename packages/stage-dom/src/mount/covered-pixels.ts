/** The size of an element's content box in device pixels, at one pixel ratio. */
export interface CoveredPixels {
  readonly width: number;
  readonly height: number;
  readonly ratio: number;
}

/** A browser rounds each edge of a box to a device pixel, so how many it covers depends on where it lies. */
export function coveredPixels(entry: ResizeObserverEntry): CoveredPixels {
  const { target, contentRect } = entry;
  const ratio = devicePixelRatio;
  const cover = (start: number, length: number, reported = NaN): number =>
    // Safari reports nothing. Under an emulated ratio, CSS zoom or vertical writing, the report is of something else.
    Math.abs(reported - length * ratio) < 1
      ? reported
      : Math.round((start + length) * ratio) - Math.round(start * ratio);
  const { left, top } = target.getBoundingClientRect();
  const box = entry.devicePixelContentBoxSize?.[0];
  return {
    width: cover(left + target.clientLeft + contentRect.x, contentRect.width, box?.inlineSize),
    height: cover(top + target.clientTop + contentRect.y, contentRect.height, box?.blockSize),
    ratio,
  };
}
