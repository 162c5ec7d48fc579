import { Bitmap, toRGBA } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import type { StrokeStyle } from '../../commands/shape';
import type { ConformanceCase } from '../conformance-case';
import { box, paintPath, quarters, shapeOf, STAR } from '../staging/fixtures';
import { sheetCase, turned, type Cell } from '../staging/sheet';
import type { Trial } from '../staging/trial';

interface Variation {
  readonly path?: string;
  readonly stroke?: Partial<StrokeStyle>;
  readonly matrix?: Matrix;
  readonly tint?: string;
}

const SQUARE = box(8, 8, 112, 112);
const VARIATIONS: Record<string, Variation> = {
  'in a star, turned': { path: STAR, matrix: /* @__PURE__ */ turned(30, 0.9) },
  'in a stroke': { path: STAR, stroke: { thickness: 12, join: 'round' } },
  tinted: { tint: 'rgba(255, 128, 200, 0.6)' },
};

function tinted(color: string, tint = '#fff'): string {
  const [p, q] = [toRGBA(color), toRGBA(tint)];
  const rgb = (['r', 'g', 'b'] as const).map((key) => Math.round((p[key] * q[key]) / 255));
  return `rgba(${rgb},${p.a * q.a})`;
}

function gradientCells(trial: Trial): Cell[] {
  const rainbow: [number, string][] = [
    [0, '#f00'],
    [0.3, '#ff0'],
    [1, '#00f'],
  ];
  /** `geometry` has the arguments of `createLinearGradient` or of `createRadialGradient`. */
  const cell = (name: string, geometry: number[], stops = rainbow, variation: Variation = {}): Cell => {
    const { path = SQUARE, stroke, matrix, tint } = variation;
    const kind = geometry.length === 4 ? 'linear' : 'radial';
    const [x0, y0, r0, x1, y1, r1] =
      kind === 'linear' ? [...geometry.slice(0, 2), 0, ...geometry.slice(2), 0] : geometry;
    const paint = {
      kind,
      x0,
      y0,
      r0,
      x1,
      y1,
      r1,
      stops: stops.map(([offset, color]) => ({ offset, color: toRGBA(color) })),
    } as const;
    return {
      name: `${kind}, ${name}`,
      matrix,
      standard: stroke || matrix ? undefined : { levels: 8 },
      record: (r) => r.path(shapeOf(path, paint, stroke), tint),
      paint(c) {
        const ink =
          kind === 'linear'
            ? c.createLinearGradient(x0, y0, x1, y1)
            : c.createRadialGradient(x0, y0, r0, x1, y1, r1);
        for (const [offset, color] of stops) ink.addColorStop(offset, tinted(color, tint));
        paintPath(c, trial.path(path), ink, stroke);
      },
    };
  };
  const across = [8, 0, 120, 0];
  const centred = [64, 64, 0, 64, 64, 50];
  return [
    cell('across', across),
    cell('slanted, with its ends extended', [80, 40, 40, 80]),
    cell('one stop', across, [[0.5, '#080']]),
    cell('stops short of the ends', across, [
      [0.3, '#000'],
      [0.6, '#0ff'],
    ]),
    cell('a hard stop', across, [
      [0, '#f00'],
      [0.5, '#f00'],
      [0.5, '#00f'],
      [1, '#0f0'],
    ]),
    cell('to transparent, in straight colour', across, [
      [0, '#f00'],
      [1, '#0000ff00'],
    ]),
    cell(
      'twenty stops',
      across,
      Array.from({ length: 20 }, (_, i) => [i / 19, i & 1 ? '#048' : '#fc0']),
    ),
    cell('centred', centred),
    cell('a ring', [64, 64, 20, 64, 64, 50]),
    cell('inwards', [64, 64, 50, 64, 64, 10]),
    cell('off centre', [45, 50, 5, 64, 64, 50]),
    cell('a cone', [30, 64, 8, 90, 64, 25]),
    cell('equal radii', [40, 50, 20, 90, 80, 20]),
    cell('circles that touch', [44, 64, 10, 64, 64, 30]),
    ...Object.entries(VARIATIONS).flatMap(([name, variation]) =>
      [across, centred].map((geometry) => cell(name, geometry, rainbow, variation)),
    ),
  ];
}

function patternCells(trial: Trial): Cell[] {
  // Not powers of two, which WebGL 1 cannot repeat by itself.
  const bitmap = quarters(14, 10);
  const cell = (
    name: string,
    m: Matrix,
    repeat: boolean,
    smoothing: boolean,
    variation: Variation = {},
    source = bitmap,
  ): Cell => {
    const { path = SQUARE, stroke, matrix, tint } = variation;
    return {
      name: `${name}, repeat ${repeat}, smoothing ${smoothing}`,
      matrix,
      record: (r) =>
        r.path(shapeOf(path, { kind: 'bitmap', bitmap: source, matrix: m, repeat, smoothing }, stroke), tint),
      paint(c) {
        // Firefox fills a path with the edge pixels of a pattern that does not repeat, so those are made clear.
        const pad = repeat ? 0 : 1;
        const { canvas } = trial.canvas(bitmap.width + 2 * pad, bitmap.height + 2 * pad, (padded) =>
          padded.drawImage(trial.image(bitmap, tint), pad, pad),
        );
        const ink = c.createPattern(canvas, repeat ? 'repeat' : 'no-repeat');
        ink.setTransform({
          a: m.a,
          b: m.b,
          c: m.c,
          d: m.d,
          e: m.tx - (m.a + m.c) * pad,
          f: m.ty - (m.b + m.d) * pad,
        });
        c.imageSmoothingEnabled = smoothing;
        paintPath(c, trial.path(path), ink, stroke);
      },
    };
  };
  const doubled = new Matrix(2, 0, 0, 2, 41, 37);
  return [
    cell('as it is', new Matrix(), true, true),
    cell('from an image', doubled, true, true, {}, Bitmap.fromImage(trial.image(bitmap))),
    cell('turned', turned(25, 2), true, true),
    cell('enlarged', new Matrix(9, 0, 0, 9, 50, 50), true, true),
    cell('enlarged', new Matrix(9, 0, 0, 9, 50, 50), true, false),
    cell('once', doubled, false, true),
    cell('once', new Matrix(5, 0, 0, 5, 30, 40), false, false),
    ...Object.entries(VARIATIONS).map(([name, variation]) => cell(name, doubled, true, true, variation)),
  ];
}

function colorCells(trial: Trial): Cell[] {
  const shape = shapeOf(SQUARE, '#40c0ffcc');
  return ['#fff', '#f80', '#ffffff66', '#80ff4099'].map((tint) => ({
    name: tint,
    standard: { levels: 3, share: 0 },
    record: (r) => r.path(shape, tint),
    paint: (c) => paintPath(c, trial.path(SQUARE), tinted('#40c0ffcc', tint)),
  }));
}

export function paintCases(): ConformanceCase[] {
  return [
    sheetCase('one shape is drawn in several tints', colorCells),
    sheetCase('gradients have the geometry and colours of Canvas 2D', gradientCells),
    sheetCase('bitmap paints are placed, repeated and filtered', patternCells),
  ];
}
