// Canvas 2D filters between the four nearest pixels, however small it draws. So a shrunk frame is drawn from a copy in
// which each pixel is already the mean of a box as large as a device pixel. As a box slides along, its mean changes
// linearly until one of its ends meets the edge of a pixel. The copy has a pixel wherever that happens, so filtering
// between them gives the exact mean at every position, and a picture that moves or turns needs no other copy.
import { UNSHRUNK, type Boxes } from '@inlay2d/internal';

/** The most boxes that begin within one pixel. The copy's area grows with the square of this. */
const MAX_PARTS = 4;
/** Just above a footprint of 1, the mean changes too sharply for those, so a small frame has twice as many. */
const SLIGHT = 1.2;
const SMALL_AREA = 128 * 128;
/** A large frame has fewer parts, to keep its copy within this many pixels. */
const ROOMY_AREA = 2 ** 22;
/** A box may be this much wider or narrower than the footprint, if that takes fewer parts. */
const TOLERANCE = 0.03;
/** Other widths come in this many steps for each doubling. */
const FINE_WIDTHS = 16;
/** From this footprint on, boxes begin only at every second pixel; from twice this, at every fourth; and so on. */
const COARSE = 9.5;

/** The most parts that each pixel of a frame may be cut into, for the larger of its two footprints. */
export function partsFor(width: number, height: number, footprint: number): number {
  if (footprint < SLIGHT && width * height <= SMALL_AREA) return MAX_PARTS * 2;
  return Math.max(1, Math.min(MAX_PARTS, Math.floor(Math.sqrt(ROOMY_AREA / (width * height)))));
}

/** The width of box that serves a footprint. There are few, so that a zoom reuses its copies. 1 needs no copy. */
export function boxWidth(footprint: number, maxParts: number): number {
  if (!(footprint > UNSHRUNK)) return 1;
  if (footprint >= COARSE) {
    const grain = coarseStep(footprint) / 2;
    return Math.round(footprint / grain) * grain;
  }
  let best = Math.round(footprint);
  for (let parts = 2; parts <= maxParts && Math.abs(best - footprint) > footprint * TOLERANCE; parts++) {
    const width = Math.round(footprint * parts) / parts;
    if (Math.abs(width - footprint) < Math.abs(best - footprint)) best = width;
  }
  // A width that falls between the parts is not followed exactly, but more nearly than another width would be.
  const fitsParts = Math.abs(best - footprint) <= footprint * TOLERANCE;
  return fitsParts ? best : 2 ** (Math.round(Math.log2(footprint) * FINE_WIDTHS) / FINE_WIDTHS);
}

/**
 * The boxes along `length` pixels. They go on for a box's width beyond each end, since a quad is drawn up to half a
 * device pixel larger than it is. For a pattern they fill exactly one tile instead.
 */
export function planBoxes(length: number, width: number, maxParts: number, repeat: boolean): Boxes {
  let parts = 1;
  while (parts < maxParts && Math.abs(width * parts - Math.round(width * parts)) > 1e-6) parts++;
  const step = width < COARSE ? 1 / parts : coarseStep(width);
  // Their middles lie where those of the nearest width in whole parts would.
  const offset = (Math.round(width * parts) / parts - width) / 2;
  if (!repeat) return { count: Math.ceil((length + width) / step) + 1, start: -width - offset, step, width };
  const count = Math.max(1, Math.round(length / step));
  return { count, start: offset, step: length / count, width };
}

/** Where a position in the frame is in its copy, in which a pixel stands for the middle of its box. */
export function placeInCopy(position: number, { start, step, width }: Boxes): number {
  return (position - start - width / 2) / step + 0.5;
}

function coarseStep(footprint: number): number {
  return 2 ** (Math.floor(Math.log2(footprint / COARSE)) + 1);
}
