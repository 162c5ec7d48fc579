import { GrowingFont } from '../font/growing-font';
import { drawDistanceField } from './draw-distance-field';
import type { OutlinePoint } from './outline-edges';

const SIZE = 48;
// The baseline sits so that capitals and digits are in the middle of the line.
const LINE_HEIGHT = 60;
const BASE = 46;
const RANGE = 12;
/** Pixels in one of the 512 units that make an em. */
const UNIT = SIZE / 512;

/**
 * A distance-field font from the outlines that `scripts/fonts` packs: they take a tenth of the room of finished pages.
 *
 * Spaces part the glyphs. Each is a list of numbers: the code point, the advance, the count of kerning pairs, each
 * pair's step in code point and amount, then each point's step in x (times 3, plus 0 on the curve, 1 for a control
 * point or 2 to start a contour) and in y.
 */
export function createOutlineFont(face: string, packed: string): GrowingFont {
  // A code point takes at most four characters. The rest of a record is read when its glyph is met.
  const records = new Map(packed.split(' ').map((record) => [unpack(record.slice(0, 4))[0], record]));
  const outlines = new Map<number, Outline>();
  const outlineOf = (id: number): Outline | undefined => {
    if (!outlines.has(id) && records.has(id)) outlines.set(id, toOutline(unpack(records.get(id)!)));
    return outlines.get(id);
  };
  return new GrowingFont({
    face,
    size: SIZE,
    lineHeight: LINE_HEIGHT,
    base: BASE,
    distanceField: { fieldType: 'msdf', distanceRange: RANGE },
    kerning: (first, second) => outlineOf(first)?.kernings.get(second) ?? 0,
    draw(id) {
      const outline = outlineOf(id);
      return outline && drawDistanceField(toContours(outline.steps), RANGE, outline.advance);
    },
  });
}

interface Outline {
  readonly advance: number;
  readonly kernings: Map<number, number>;
  readonly steps: number[];
}

function toOutline([, advance, pairs, ...rest]: number[]): Outline {
  const kernings = new Map<number, number>();
  for (let i = 0, second = 0; i < pairs * 2; i += 2) {
    second += rest[i];
    kernings.set(second, rest[i + 1] * UNIT);
  }
  return { advance: advance * UNIT, kernings, steps: rest.slice(pairs * 2) };
}

function toContours(steps: number[]): OutlinePoint[][] {
  const contours: OutlinePoint[][] = [];
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
    const dx = Math.floor(steps[i] / 3);
    const kind = steps[i] - dx * 3;
    if (kind === 2) contours.push([]);
    x += dx;
    y += steps[i + 1];
    contours.at(-1)!.push({ x: x * UNIT, y: BASE - y * UNIT, control: kind === 1 });
  }
  return contours;
}

/** Characters from `?` on hold five bits each, highest first, and a sixth if more follow. The lowest bit is the sign. */
function unpack(record: string): number[] {
  const numbers: number[] = [];
  for (let i = 0, value = 0; i < record.length; i++) {
    const digit = record.charCodeAt(i) - 63;
    value = value * 32 + (digit & 31);
    if (digit > 31) continue;
    numbers.push(value & 1 ? ~(value >> 1) : value >> 1);
    value = 0;
  }
  return numbers;
}
