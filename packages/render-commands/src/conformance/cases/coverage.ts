import { toSlice, type Bitmap } from '@inlay2d/bitmap';
import { quadStyle, type QuadStyle } from '../../commands/quad-style';
import type { ConformanceCase } from '../conformance-case';
import { EXACT } from '../judging/judge-picture';
import { smoothEdges } from '../judging/smooth-edges';
import { circle, computeBitmap, paintPath } from '../staging/fixtures';
import { fillRectangle } from '../staging/reference-context';
import { sheetCase, turned, type Cell } from '../staging/sheet';
import type { Trial } from '../staging/trial';

const INK = '#004080';

/** Each channel holds a bar of its own, as in a font that packs four pages into one. */
function channelCells(): Cell[] {
  const packed = computeBitmap(32, 8, (x, y) =>
    [0, 1, 2, 3].map((i) => (x >> 3 === i ? (y < 4 ? 255 : 102) : 0)),
  );
  return [0, 1, 2, 3].flatMap((channel) =>
    [1, 0.5].map((alpha) => ({
      name: `channel ${channel} at alpha ${alpha}`,
      standard: EXACT,
      record(r) {
        const style = quadStyle({ sampling: 'alpha', channel, smoothing: false });
        r.quad(toSlice(packed), 16, 16, 96, 96, `rgba(0, 64, 128, ${alpha})`, style);
      },
      paint(c) {
        c.globalAlpha = alpha;
        fillRectangle(c, INK, 16 + channel * 24, 16, 24, 48);
        c.globalAlpha = alpha * 0.4;
        fillRectangle(c, INK, 16 + channel * 24, 64, 24, 48);
      },
    })),
  );
}

/** A field of 32 by 32 pixels, drawn over 96 by 96. */
function fieldCell(
  name: string,
  field: Bitmap,
  style: Partial<QuadStyle>,
  rest: Omit<Cell, 'name' | 'record'>,
): Cell {
  return { name, record: (r) => r.quad(toSlice(field), 16, 16, 96, 96, INK, quadStyle(style)), ...rest };
}

function levelOf(distance: number, range: number): number {
  return (0.5 + distance / range) * 255;
}

function discCells(trial: Trial): Cell[] {
  const disc = (channel: number, range: number): Bitmap =>
    computeBitmap(32, 32, (x, y) =>
      [0, 0, 0, 255].map((other, i) =>
        i === channel ? levelOf(10 - Math.hypot(x - 15.5, y - 15.5), range) : other,
      ),
    );
  const cell = (name: string, style: Partial<QuadStyle>, scale = 1, degrees = 0): Cell =>
    fieldCell(
      name,
      disc(style.channel ?? 3, style.distanceRange ?? 4),
      { sampling: 'sdf', ...style },
      {
        matrix: turned(degrees, scale),
        standard: smoothEdges(),
        paint: (c) => paintPath(c, trial.path(circle(64, 64, 30 + (style.dilate ?? 0) * 3)), INK),
      },
    );
  return [
    ...[0, 1, 2, 3].map((channel) => cell(`channel ${channel}`, { channel })),
    cell('a wide range', { distanceRange: 12 }),
    cell('dilated', { distanceRange: 8, dilate: 2 }),
    cell('eroded', { distanceRange: 8, dilate: -2 }),
    cell('turned', {}, 0.9, 40),
    cell('at its own size', {}, 1 / 3),
    cell('enlarged', {}, 1.3),
    fieldCell(
      'softened',
      disc(3, 12),
      { sampling: 'sdf', distanceRange: 12, softness: 5 },
      {
        paint(c) {
          const ramp = c.createRadialGradient(64, 64, 22, 64, 64, 38);
          ramp.addColorStop(0, INK);
          ramp.addColorStop(1, `${INK}00`);
          fillRectangle(c, ramp, 0, 0, 128, 128);
        },
      },
    ),
  ];
}

/** One channel bounds a square across, one bounds it down and one is outside everywhere: only their median is the square. */
function squareCells(): Cell[] {
  return [0, 1, 2].flatMap((shift) => {
    const field = computeBitmap(32, 32, (x, y) => {
      const levels = [levelOf(9 - Math.abs(x - 15.5), 8), levelOf(9 - Math.abs(y - 15.5), 8), 0];
      return [...levels.map((_, i) => levels[(i + shift) % 3]), 255];
    });
    return [0, 2].map((dilate) =>
      fieldCell(
        `channel order ${shift}, dilated by ${dilate}`,
        field,
        { sampling: 'msdf', distanceRange: 8, dilate },
        {
          matrix: turned(shift * 10),
          paint: (c) =>
            fillRectangle(c, INK, 37 - dilate * 3, 37 - dilate * 3, 54 + dilate * 6, 54 + dilate * 6),
        },
      ),
    );
  });
}

export function coverageCases(): ConformanceCase[] {
  return [
    sheetCase('coverage is read from one channel, as stored', channelCells),
    sheetCase('distance fields have crisp edges at any scale', discCells),
    sheetCase('multi-channel distance fields keep their corners', squareCells),
  ];
}
