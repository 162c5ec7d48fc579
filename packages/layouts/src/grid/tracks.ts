import { checkLength, refuse } from '@inlay2d/internal';
import { checkWhole } from '../check';

/** As a column's width: that of its widest occupant, or 0 while it is empty. */
export const AUTO_COLUMN_WIDTH = -1;
/** As a row's height: that of its tallest occupant, or 0 while it is empty. */
export const AUTO_ROW_HEIGHT = -1;

/** Something that takes up room in one column or row. */
export interface TrackItem {
  /** The index of its column or row. */
  readonly track: number;
  /** Its extent along the axis; 0 or more. */
  readonly size: number;
}

/** Where the columns, or the rows, of a grid lie along their axis. */
export interface TrackLayout {
  /** Where each begins; the first at 0. */
  readonly starts: readonly number[];
  /** The extent of each, with automatic ones measured. */
  readonly sizes: readonly number[];
  /** From the start of the first to the end of the last; 0 with none. */
  readonly length: number;
}

export function checkTrackSize(name: string, size: number): number {
  return size === -1 || (Number.isFinite(size) && size >= 0)
    ? size
    : refuse(name, '0 or more, or -1 for automatic', size);
}

/**
 * Lays out one axis of a grid, with no views involved. `sizes` holds each track's fixed size, or -1 to take that of
 * its largest item. `spacing`, by default 0, goes between all tracks, empty ones too.
 */
export function layoutTracks(sizes: readonly number[], items: Iterable<TrackItem>, spacing = 0): TrackLayout {
  checkLength('spacing', spacing);
  const measured = sizes.map((size) => Math.max(checkTrackSize('a track size', size), 0));
  for (const { track, size } of items) {
    checkLength("an item's size", size);
    if (sizes[checkWhole("an item's track", track, sizes.length - 1)] < 0)
      measured[track] = Math.max(measured[track], size);
  }
  let sum = 0;
  const starts = measured.map((size, index) => {
    const start = sum + index * spacing;
    sum += size;
    return start;
  });
  return { starts, sizes: measured, length: sum + Math.max(sizes.length - 1, 0) * spacing };
}

/** The track that holds a position, counting its start and not its end, or -1 in a gap or outside. */
export function trackAt({ starts, sizes }: TrackLayout, position: number): number {
  let low = 0;
  for (let high = starts.length; low < high;) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= position) low = middle + 1;
    else high = middle;
  }
  return low > 0 && position < starts[low - 1] + sizes[low - 1] ? low - 1 : -1;
}
