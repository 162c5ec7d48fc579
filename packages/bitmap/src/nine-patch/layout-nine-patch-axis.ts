import { checkLength, checkRange, refuseType } from '@inlay2d/internal';

/** A span along one axis of a picture, in its view units. The start is included and the end is not. */
export type StretchRange = readonly [start: number, end: number];

/** One column or row of a nine-patch: a span of the picture, and the span that it is drawn over. */
export interface NinePatchSegment {
  /** Where the span starts in the picture. */
  readonly sourceStart: number;
  /** Where the span ends in the picture. */
  readonly sourceEnd: number;
  /** Where it starts when drawn. This is exactly the end of the segment before. */
  readonly start: number;
  /** Where it ends when drawn. */
  readonly end: number;
}

/**
 * Lays out the columns or the rows of a nine-patch. For plain insets, pass `[[left, sourceLength - right]]`.
 *
 * The fixed parts keep their size, and the `stretch` ranges share what is left in proportion to their own sizes. Below
 * the sum of the fixed parts, the ranges vanish and the fixed parts shrink together. With no range, the whole picture
 * scales. If every range is empty they share equally, and their segments have no source to show.
 *
 * @param sourceLength - The picture's width or height.
 * @param stretch - The parts that stretch, in order and not overlapping.
 * @param targetLength - The width or height to fill, 0 or more.
 * @returns Segments that cover 0 to `targetLength` exactly, in order. Those drawn at no length are left out.
 */
export function layoutNinePatchAxis(
  sourceLength: number,
  stretch: readonly StretchRange[],
  targetLength: number,
): NinePatchSegment[] {
  checkStretchRanges('stretch', stretch, checkLength('sourceLength', sourceLength));
  checkLength('targetLength', targetLength);
  const ranges = stretch.length ? stretch : [[0, sourceLength]];
  const cuts = [0, ...ranges.flat(), sourceLength];
  // Parts alternate between the cuts: fixed, stretching, fixed, and so on.
  const lengths = cuts.slice(1).map((cut, index) => cut - cuts[index]);
  const totals = [0, 0];
  lengths.forEach((length, index) => {
    totals[index % 2] += length;
  });
  const [fixed, stretching] = totals;
  const spare = Math.max(0, targetLength - fixed);

  const segments: { -readonly [Key in keyof NinePatchSegment]: number }[] = [];
  let start = 0;
  lengths.forEach((length, index) => {
    let drawn = length;
    if (index % 2) drawn = spare * (stretching ? length / stretching : 1 / ranges.length);
    else if (targetLength < fixed) drawn = targetLength * (length / fixed);
    const end = Math.min(start + drawn, targetLength);
    if (end > start) segments.push({ sourceStart: cuts[index], sourceEnd: cuts[index + 1], start, end });
    start = end;
  });
  if (segments.length) segments[segments.length - 1].end = targetLength;
  return segments;
}

/** Throws unless the ranges are in order, do not overlap and lie within `length`. */
export function checkStretchRanges(name: string, ranges: readonly StretchRange[], length: number): void {
  if (!Array.isArray(ranges)) refuseType(name, 'an array of [start, end] ranges', ranges);
  let previous = 0;
  ranges.forEach((range: StretchRange, index) => {
    if (range?.length !== 2) refuseType(`${name}[${index}]`, 'a [start, end] range', range);
    const start = checkRange(`${name}[${index}][0]`, range[0], previous, length);
    previous = checkRange(`${name}[${index}][1]`, range[1], start, length);
  });
}
