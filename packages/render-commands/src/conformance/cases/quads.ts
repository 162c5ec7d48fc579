import { Bitmap, BitmapSlice, toRGBA, toSlice } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import { quadStyle } from '../../commands/quad-style';
import type { ConformanceCase } from '../conformance-case';
import { CLEAN, EXACT, type Probe } from '../judging/judge-picture';
import { computeBitmap, quarters, recordRectangle } from '../staging/fixtures';
import { fillRectangle } from '../staging/reference-context';
import { sheetCase, turned, type Cell } from '../staging/sheet';
import { trialCase, type Trial } from '../staging/trial';

/** The same pixels as bytes and as a decoded image, which backends upload in different ways. */
function bothKinds(trial: Trial, bitmap: Bitmap): [string, Bitmap][] {
  return [
    ['bytes', bitmap],
    ['image', Bitmap.fromImage(trial.image(bitmap))],
  ];
}

function transformCells(trial: Trial): Cell[] {
  const bitmap = quarters(32, 24);
  const matrices = {
    upright: new Matrix(),
    'between pixels': new Matrix(1.13, 0, 0, 0.87, 0.4, 3.7),
    'mirrored across': new Matrix(-1, 0, 0, 1, 128, 0),
    'mirrored down': new Matrix(1, 0, 0, -1, 0, 128),
    transposed: new Matrix(0, 1, 1, 0, 0, 0),
    'quarter turn': turned(90),
    'half turn': turned(180),
    turned: turned(33),
    skewed: new Matrix(1, 0.2, -0.3, 1, 20, -12),
    shrunk: turned(0, 0.3),
  };
  return bothKinds(trial, bitmap).flatMap(([kind, source]) =>
    Object.entries(matrices).map(([name, matrix]) => ({
      name: `${name}, from ${kind}`,
      matrix,
      record: (r) => r.quad(toSlice(source), 24, 32, 80, 60),
      paint: (c) => c.drawImage(trial.image(bitmap), 24, 32, 80, 60),
    })),
  );
}

function filterCells(trial: Trial): Cell[] {
  const bitmap = quarters(2);
  const noise = computeBitmap(37, 21, (x, y) => [(x * 97) % 256, (y * 61) % 256, (x * y * 13) % 256, 255]);
  const cells = [true, false].map((smoothing): Cell => ({
    name: `smoothing ${smoothing}`,
    // Software rasterisers interpolate in sixteen steps.
    standard: smoothing ? { ...CLEAN, levels: 16 } : EXACT,
    record: (r) => r.quad(toSlice(bitmap), 16, 16, 96, 96, undefined, quadStyle({ smoothing })),
    paint(c) {
      c.imageSmoothingEnabled = smoothing;
      c.drawImage(trial.image(bitmap), 16, 16, 96, 96);
    },
  }));
  for (const [kind, source] of bothKinds(trial, noise)) {
    cells.push({
      name: `pixel for pixel, from ${kind}`,
      standard: EXACT,
      record: (r) => r.quad(source.slice(3, 2, 30, 17), 10, 20, 30, 17),
      paint: (c) => c.drawImage(trial.image(noise), 3, 2, 30, 17, 10, 20, 30, 17),
    });
  }
  const ramp = computeBitmap(8, 1, (x) => [x * 36, 0, 0, 255]);
  const dot = computeBitmap(3, 3, (x, y) => (x === 1 && y === 1 ? [255, 255, 255, 255] : [0, 0, 0, 0]));
  const stripe = computeBitmap(9, 9, (x) => [x === 4 ? 0 : 255, 255, 255, 255]);
  return [
    ...cells,
    {
      name: 'a frame that cuts through pixels',
      standard: CLEAN,
      record: (r) =>
        r.quad(ramp.slice(1.5, 0, 4, 1), 4, 16, 120, 96, undefined, quadStyle({ smoothing: false })),
      paint: (c) =>
        [4, 19, 49, 79, 109].forEach((x, i) =>
          fillRectangle(c, `rgb(${36 + i * 36},0,0)`, x, 16, 124 - x, 96),
        ),
    },
    {
      name: 'white amid transparent black has no dark fringe',
      standard: EXACT,
      record: (r) => r.quad(toSlice(dot), 4, 4, 120, 120),
      paint() {},
    },
    {
      name: 'a picture moves by fractions of a pixel',
      standard: {
        inspect: (at: Probe) =>
          Math.abs(at(15, 14, 0) - 191) > 12 ? `expected red 191, got ${at(15, 14, 0)}` : undefined,
      },
      record: (r) => r.quad(toSlice(stripe), 10.25, 10, 9, 9),
      paint: (c) => c.drawImage(trial.image(stripe), 10.25, 10, 9, 9),
    },
  ];
}

function tintCells(trial: Trial): Cell[] {
  const bitmap = quarters();
  const tints = [
    '#ff8040',
    'rgba(255, 255, 255, 0.4)',
    'rgba(60, 200, 255, 0.6)',
    '#000',
    'rgba(0, 0, 0, 0)',
  ];
  return tints.flatMap((tint): Cell[] => [
    ...bothKinds(trial, bitmap).map(([kind, source]): Cell => ({
      name: `${kind} in ${tint}`,
      standard: CLEAN,
      record: (r) => r.quad(toSlice(source), 16, 16, 96, 96, tint),
      paint: (c) => c.drawImage(trial.image(bitmap, tint), 16, 16, 96, 96),
    })),
    {
      name: `a rectangle in ${tint}`,
      standard: EXACT,
      record: (r) => recordRectangle(r, tint, 16, 16, 96, 96),
      paint: (c) => fillRectangle(c, tint, 16, 16, 96, 96),
    },
  ]);
}

function rotatedFrameCells(trial: Trial): Cell[] {
  const upright = quarters(24, 16);
  const atlas = computeBitmap(32, 32, (x, y) => {
    const at = ((19 - x) * 24 + y - 2) * 4;
    return x >= 4 && x < 20 && y >= 2 && y < 26
      ? [...upright.pixels!.subarray(at, at + 4)]
      : [255, 0, 255, 255];
  });
  const frame = {
    left: 4,
    top: 2,
    right: 20,
    bottom: 26,
    rotated: true,
    trimX: 5,
    trimY: 9,
    width: 32,
    height: 32,
  };
  return bothKinds(trial, atlas).flatMap(([kind, source]) =>
    [0, 90, 20].map((degrees) => ({
      name: `${kind} at ${degrees}°`,
      matrix: turned(degrees),
      record: (r) => r.image(new BitmapSlice(source, frame), 16, 16, 96, 96),
      paint: (c) => c.drawImage(trial.image(upright), 31, 43, 72, 48),
    })),
  );
}

/** Red amid green, drawn over blue: any green at all has bled in. */
function bleedingCells(trial: Trial): Cell[] {
  const atlas = computeBitmap(48, 48, (x, y) =>
    x >> 4 === 1 && y >> 4 === 1 ? [255, 0, 0, 255] : [0, 255, 0, 255],
  );
  const placements = [
    [16, 1.37, 0],
    [16, 6.1, 0],
    [16, 0.43, 0],
    [16, 4.3, 27],
    [16, 1.37, 90],
    [2, 30.3, 0],
    [1, 50.7, 0],
  ];
  return bothKinds(trial, atlas).flatMap(([kind, source]) =>
    [true, false].flatMap((smoothing) =>
      placements.map(([side, scale, degrees]): Cell => {
        const size = side * scale;
        const start = Math.round(64 - size / 2) + 0.5;
        return {
          name: `${side} pixels of ${kind} at scale ${scale} and ${degrees}°, smoothing ${smoothing}`,
          matrix: turned(degrees),
          standard: {
            inspect(at) {
              for (let i = 0; i < 128 * 128; i++)
                if (at(i & 127, i >> 7, 1) > 1) return `green at ${i & 127},${i >> 7}`;
              return undefined;
            },
          },
          record: (r) =>
            r.quad(
              source.slice(16, 16, side, side),
              start,
              start,
              size,
              size,
              undefined,
              quadStyle({ smoothing }),
            ),
          paint: (c) => fillRectangle(c, '#f00', start, start, size, size),
        };
      }),
    ),
  );
}

function seamCells(trial: Trial): Cell[] {
  const tile = toSlice(computeBitmap(16, 16, () => [0, 0, 0, 255]));
  const cells: Cell[] = [];
  const add = (name: string, matrix: Matrix, color: string, flat: boolean, mirror = false): void => {
    cells.push({
      name,
      matrix,
      // A turned block's own corners may fall either way; a seam is a hundred pixels long.
      standard: { levels: 8, share: matrix.b ? 0.0025 : 0 },
      record: (r) =>
        trial.nest(r, {}, (inner) => {
          for (let i = 0; i < 16; i++) {
            const x = 32 + (i & 3) * 16;
            const y = 32 + (i >> 2) * 16;
            if (flat) recordRectangle(inner, color, x, y, 16, 16);
            else if (mirror && i & 1) inner.quad(tile, x + 16, y + 16, -16, -16, color);
            else inner.quad(tile, x, y, 16, 16, color);
          }
        }),
      paint: (c) => fillRectangle(c, color, 32, 32, 64, 64),
    });
  };
  for (let step = 0; step < 10; step++) {
    const matrix = turned(0, 1.3).translated(step / 10, step / 10);
    add(`tiles panned by ${step / 10}`, matrix, '#000', false);
    add(`translucent rectangles panned by ${step / 10}`, matrix, 'rgba(0, 0, 0, 0.5)', true);
  }
  add('mirrored tiles on half pixels', new Matrix(1, 0, 0, 1, 0.5, 0.5), 'rgba(0, 0, 0, 0.5)', false, true);
  for (const degrees of [3, 30, 45]) {
    add(`tiles turned by ${degrees}°`, turned(degrees, 1.3), '#000', false);
    add(`rectangles turned by ${degrees}°`, turned(degrees, 1.3), '#000', true);
  }
  return cells;
}

export function quadCases(): ConformanceCase[] {
  return [
    sheetCase('quads follow any affine transform', transformCells),
    sheetCase('quads are filtered as their style says', filterCells),
    sheetCase('quads are tinted', tintCells),
    sheetCase('quads show rotated and trimmed frames upright', rotatedFrameCells),
    sheetCase('quads take nothing from their neighbours in an atlas', bleedingCells, '#00f'),
    sheetCase('quads that share an edge show no seam', seamCells),
    trialCase('quads keep their order across 100 bitmaps', 128, (trial) => {
      const colors = Array.from({ length: 100 }, (_, i) =>
        toRGBA(`rgb(${(i * 53) % 256},${(i * 101) % 256},${i * 2})`),
      );
      const slices = colors.map(({ r, g, b }) => toSlice(computeBitmap(2, 2, () => [r, g, b, 255])));
      const each = (draw: (which: number, x: number, y: number) => void): void => {
        for (let i = 0; i < 400; i++) draw((i * 7) % 100, (i % 20) * 6, Math.floor(i / 20) * 6);
      };
      trial.add((r) => each((which, x, y) => r.quad(slices[which], x, y, 10, 10)));
      trial.expect(
        'all',
        (c) => each((which, x, y) => fillRectangle(c, `${colors[which]}`, x, y, 10, 10)),
        EXACT,
      );
    }),
    trialCase('quads number 40,000 in one span, more than 16 bits index', 200, (trial) => {
      trial.add((r) => {
        for (let i = 0; i < 40000; i++)
          recordRectangle(r, i < 30000 ? '#00f' : '#f00', i % 200, Math.floor(i / 200), 1, 1);
      });
      trial.expect(
        'all',
        (c) => {
          fillRectangle(c, '#00f', 0, 0, 200, 150);
          fillRectangle(c, '#f00', 0, 150, 200, 50);
        },
        EXACT,
      );
    }),
    trialCase('quads that reach beyond the picture are cut, not dropped', 128, (trial) => {
      const bitmap = quarters(300);
      const rectangles = [
        [-500, -400, 1100, 900],
        [-30, -30, 40, 40],
        [120, 120, 40, 40],
        [200, 20, 40, 40],
      ];
      trial.add((r) => rectangles.forEach(([x, y, w, h]) => r.quad(toSlice(bitmap), x, y, w, h)));
      trial.expect('all', (c) =>
        rectangles.forEach((rectangle) => c.drawImage(trial.image(bitmap), ...rectangle)),
      );
    }),
  ];
}
