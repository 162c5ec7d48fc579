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
  const records = new Map<number, { advance: number; kernings: Map<number, number>; steps: number[] }>();
  for (const record of packed.split(' ')) {
    const [id, advance, pairs, ...rest] = unpack(record);
    const kernings = new Map<number, number>();
    for (let i = 0, second = 0; i < pairs * 2; i += 2) kernings.set((second += rest[i]), rest[i + 1] * UNIT);
    records.set(id, { advance: advance * UNIT, kernings, steps: rest.slice(pairs * 2) });
  }
  return new GrowingFont({
    face,
    size: SIZE,
    lineHeight: LINE_HEIGHT,
    base: BASE,
    distanceField: { fieldType: 'msdf', distanceRange: RANGE },
    kerning: (first, second) => records.get(first)?.kernings.get(second) ?? 0,
    draw(id) {
      const record = records.get(id);
      return record && drawDistanceField(toContours(record.steps), RANGE, record.advance);
    },
  });
}

function toContours(steps: number[]): OutlinePoint[][] {
  const contours: OutlinePoint[][] = [];
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
    const dx = Math.floor(steps[i] / 3);
    const kind = steps[i] - dx * 3;
    if (kind === 2) contours.push([]);
    contours.at(-1)!.push({ x: (x += dx) * UNIT, y: BASE - (y += steps[i + 1]) * UNIT, control: kind === 1 });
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
