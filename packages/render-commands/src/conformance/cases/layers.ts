import { toSlice } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import type { ConformanceCase } from '../conformance-case';
import { CLEAN, EXACT } from '../judging/judge-picture';
import { circle, clipOf, layerOf, paintPath, quarters, recordRectangle, shapeOf } from '../staging/fixtures';
import { fillRectangle } from '../staging/reference-context';
import { sheetCase, turned, type Cell } from '../staging/sheet';
import type { Painting, Recording, Trial } from '../staging/trial';

const recordPair: Recording = (r) => {
  recordRectangle(r, '#f80', 24, 24, 56, 56);
  recordRectangle(r, '#08f', 48, 48, 56, 56);
};

const paintPair: Painting = (c) => {
  fillRectangle(c, '#f80', 24, 24, 56, 56);
  fillRectangle(c, '#08f', 48, 48, 56, 56);
};

function targetLayerCells(trial: Trial): Cell[] {
  const faded =
    (alpha: number, paint: Painting): Painting =>
    (c) => {
      c.globalAlpha = alpha;
      c.drawImage(trial.canvas(128, 128, paint).canvas, 0, 0);
    };
  const half = layerOf('#ffffff80');
  const hole = circle(64, 64, 20);
  return [
    ...[0, 35].map((degrees): Cell => ({
      name: `group alpha at ${degrees}°`,
      matrix: turned(degrees),
      standard: degrees ? undefined : EXACT,
      record: (r) => trial.nest(r, { layer: half }, recordPair),
      paint: faded(0.5, paintPair),
    })),
    {
      name: 'tinted',
      standard: EXACT,
      record: (r) =>
        trial.nest(r, { layer: layerOf('#80ff4099') }, (inner) =>
          inner.quad(toSlice(quarters(96)), 16, 16, 96, 96),
        ),
      paint: (c) => c.drawImage(trial.image(quarters(96), '#80ff4099'), 16, 16),
    },
    {
      name: 'nested, with drawing before and after',
      standard: EXACT,
      record: (r) =>
        trial.nest(r, { layer: half }, (inner) => {
          recordRectangle(inner, '#000', 10, 56, 108, 16);
          trial.nest(inner, { layer: half }, recordPair);
          trial.nest(inner, { layer: half }, (second) => recordRectangle(second, '#f00', 90, 10, 20, 60));
          recordRectangle(inner, '#0a0', 56, 10, 16, 108);
        }),
      paint: faded(0.5, (c) => {
        fillRectangle(c, '#000', 10, 56, 108, 16);
        faded(0.5, paintPair)(c);
        fillRectangle(c, '#f00', 90, 10, 20, 60);
        c.globalAlpha = 1;
        fillRectangle(c, '#0a0', 56, 10, 16, 108);
      }),
    },
    {
      name: 'erasing stops at the layer',
      record: (r) =>
        trial.nest(r, { layer: layerOf() }, (inner) => {
          recordPair(inner);
          inner.blend = 'erase';
          inner.path(shapeOf(hole, '#000'));
        }),
      paint(c) {
        paintPair(c);
        paintPath(c, trial.path(hole), '#fff');
      },
    },
    {
      name: 'sharp when enlarged',
      matrix: new Matrix(16, 0, 0, 16, 0, 0),
      record: (r) =>
        trial.nest(r, { layer: layerOf() }, (inner) => inner.path(shapeOf(circle(4, 4, 3), '#000'))),
      paint: (c) => paintPath(c, trial.path(circle(4, 4, 3)), '#000'),
    },
    { name: 'empty', standard: EXACT, record: (r) => trial.nest(r, { layer: half }, () => {}), paint() {} },
  ];
}

function sizedLayerCells(trial: Trial): Cell[] {
  const size = { width: 90, height: 70 };
  const whole = (): object => trial.canvas(90, 70, paintPair).canvas;
  const disc = circle(56, 50, 30);
  const tiny = quarters(4, 2);
  return [
    {
      name: 'cut off at its size',
      standard: EXACT,
      record: (r) => trial.nest(r, { layer: layerOf('#fff', { size }) }, recordPair),
      paint: (c) => c.drawImage(whole(), 0, 0),
    },
    {
      name: 'turned and faded',
      matrix: turned(20, 0.8),
      record: (r) => trial.nest(r, { layer: layerOf('#ffffff80', { size }) }, recordPair),
      paint(c) {
        c.globalAlpha = 0.5;
        c.drawImage(whole(), 0, 0);
      },
    },
    {
      name: 'clipped when finished',
      record: (r) => trial.nest(r, { layer: layerOf('#fff', { size }), clipPath: clipOf(disc) }, recordPair),
      paint(c) {
        c.clip(trial.path(disc));
        c.drawImage(whole(), 0, 0);
      },
    },
    ...[true, false].map((smoothing): Cell => ({
      name: `enlarged, smoothing ${smoothing}`,
      matrix: new Matrix(24, 0, 0, 24, 16, 40),
      // Software rasterisers interpolate in sixteen steps.
      standard: smoothing ? { ...CLEAN, levels: 16 } : EXACT,
      record: (r) =>
        trial.nest(r, { layer: layerOf('#fff', { size: { width: 4, height: 2 }, smoothing }) }, (inner) =>
          inner.quad(toSlice(tiny), 0, 0, 4, 2),
        ),
      paint(c) {
        c.imageSmoothingEnabled = smoothing;
        c.drawImage(trial.image(tiny), 0, 0);
      },
    })),
    {
      name: 'larger than the target',
      matrix: new Matrix(1 / 8, 0, 0, 1 / 8, 0, 0),
      record: (r) =>
        trial.nest(r, { layer: layerOf('#fff', { size: { width: 1000, height: 900 } }) }, (inner) =>
          recordRectangle(inner, '#080', 600, 560, 320, 240),
        ),
      paint: (c) => fillRectangle(c, '#080', 600, 560, 320, 240),
    },
    {
      name: 'holding a layer and a clip',
      standard: EXACT,
      record: (r) =>
        trial.nest(r, { layer: layerOf('#fff', { size }) }, (inner) =>
          trial.nest(
            inner,
            { layer: layerOf('#ffffff80'), clipRect: { x: 30, y: 0, width: 90, height: 60 } },
            recordPair,
          ),
        ),
      paint(c) {
        c.globalAlpha = 0.5;
        c.drawImage(whole(), 30, 0, 60, 60, 30, 0, 60, 60);
      },
    },
  ];
}

export function layerCases(): ConformanceCase[] {
  return [
    sheetCase('a layer without a size is drawn as one', targetLayerCells),
    sheetCase('a layer with a size has pixels of its own', sizedLayerCells),
  ];
}
