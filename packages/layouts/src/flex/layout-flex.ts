import { checkChoice, checkLength, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import type { RectangleLike } from '@inlay2d/korma-geom';
import { checkAlign, checkJustify, checkSize, toPadding } from './flex-checks';
import type { FlexAlign, FlexItem, FlexJustify, FlexLayout, FlexOptions } from './flex-types';

const FLEX_OPTIONS = ['direction', 'width', 'height', 'gap', 'padding', 'align', 'justify', 'wrap'];

/** Items that fill a line exactly must not wrap because their sum was rounded up. */
const TOLERANCE = 1e-7;

const SHARE_BEFORE = { start: 0, stretch: 0, center: 0.5, end: 1 };

/**
 * Places items in a row or a column as CSS flexbox does, with `flex-shrink: 0` and `align-content: flex-start`. It takes
 * time in proportion to their number. Throws for a size that is negative or not finite.
 */
export function layoutFlex(items: readonly FlexItem[], options: FlexOptions = {}): FlexLayout {
  if (!Array.isArray(items)) refuse('items', 'an array', items);
  warnOfUnknownOptions('layoutFlex', options, FLEX_OPTIONS);
  const { direction = 'row', gap = 0, align = 'start', justify = 'start', wrap = false } = options;
  const settings: RowSettings = {
    width: checkSize('width', options.width ?? null),
    height: checkSize('height', options.height ?? null),
    gap: checkLength('gap', gap),
    align: checkAlign(align),
    justify: checkJustify(justify),
    wrap,
  };
  items.forEach(checkItem);
  const { top, right, bottom, left } = toPadding(options.padding ?? 0);
  if (settings.width !== null) settings.width = Math.max(settings.width - left - right, 0);
  if (settings.height !== null) settings.height = Math.max(settings.height - top - bottom, 0);

  const isRow = checkChoice('direction', direction, 'row', 'column') === 'row';
  const { boxes, width, height } = isRow ? layoutRow(items, settings) : layoutColumn(items, settings);
  return {
    boxes: boxes.map((box) => ({ ...box, x: box.x + left, y: box.y + top })),
    width: width + left + right,
    height: height + top + bottom,
  };
}

/** Checked options, with the size inside the padding. */
interface RowSettings {
  width: number | null;
  height: number | null;
  gap: number;
  align: FlexAlign;
  justify: FlexJustify;
  wrap: boolean;
}

interface Line {
  readonly items: FlexItem[];
  /** With the gaps, and before anything grows. */
  width: number;
  height: number;
}

function checkItem(item: FlexItem, index: number): void {
  checkLength(`items[${index}].width`, item?.width);
  checkLength(`items[${index}].height`, item.height);
  checkLength(`items[${index}].grow`, item.grow ?? 0);
  checkAlign(item.align ?? 'start');
}

/** A column is a row that has been mirrored in the diagonal. */
function layoutColumn(items: readonly FlexItem[], settings: RowSettings): FlexLayout {
  const { boxes, width, height } = layoutRow(
    items.map(({ width, height, grow, align }) => ({ width: height, height: width, grow, align })),
    { ...settings, width: settings.height, height: settings.width },
  );
  return {
    boxes: boxes.map((box) => ({ x: box.y, y: box.x, width: box.height, height: box.width })),
    width: height,
    height: width,
  };
}

function layoutRow(items: readonly FlexItem[], settings: RowSettings): FlexLayout {
  const { gap, wrap } = settings;
  const lines = breakLines(items, gap, wrap ? (settings.width ?? Infinity) : Infinity);
  const width = settings.width ?? lines[0]?.width ?? 0;
  const boxes: RectangleLike[] = [];
  let y = 0;
  for (const line of lines) {
    if (!wrap) line.height = settings.height ?? line.height;
    placeLine(line, y, width - line.width, settings, boxes);
    y += line.height + gap;
  }
  return { boxes, width, height: settings.height ?? Math.max(y - gap, 0) };
}

function breakLines(items: readonly FlexItem[], gap: number, room: number): Line[] {
  const lines: Line[] = [];
  for (const item of items) {
    const line = lines.at(-1);
    if (line && line.width + gap + item.width <= room + TOLERANCE) {
      line.items.push(item);
      line.width += gap + item.width;
      line.height = Math.max(line.height, item.height);
    } else lines.push({ items: [item], width: item.width, height: item.height });
  }
  return lines;
}

function placeLine(
  line: Line,
  y: number,
  spare: number,
  settings: RowSettings,
  boxes: RectangleLike[],
): void {
  const shares = line.items.reduce((sum, item) => sum + (item.grow ?? 0), 0);
  const perShare = Math.max(spare, 0) / Math.max(shares, 1);
  const { before, between } = spread(settings.justify, spare - perShare * shares, line.items.length);
  let x = before;
  for (const item of line.items) {
    const align = item.align ?? settings.align;
    const width = item.width + perShare * (item.grow ?? 0);
    const height = align === 'stretch' ? line.height : item.height;
    boxes.push({ x, y: y + (line.height - height) * SHARE_BEFORE[align], width, height });
    x += width + settings.gap + between;
  }
}

/** How the room that nothing has grown into is shared out. */
function spread(justify: FlexJustify, spare: number, count: number): { before: number; between: number } {
  const room = Math.max(spare, 0);
  switch (justify) {
    case 'space-between':
      return { before: 0, between: room / Math.max(count - 1, 1) };
    case 'space-around':
      return { before: room / count / 2, between: room / count };
    case 'space-evenly':
      return { before: room / (count + 1), between: room / (count + 1) };
    default:
      return { before: spare * SHARE_BEFORE[justify], between: 0 };
  }
}
