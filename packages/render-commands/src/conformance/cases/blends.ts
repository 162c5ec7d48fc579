import { Bitmaps, toRGBA, toSlice } from '@inlay2d/bitmap';
import { BlendMode } from '../../commands/blend-mode';
import type { Recorder } from '../../list/recorder';
import type { ConformanceCase } from '../conformance-case';
import { box, computeBitmap, gridMesh, layerOf, recordRectangle, shapeOf } from '../staging/fixtures';
import { fillRectangle } from '../staging/reference-context';
import { sheetCase, type Cell } from '../staging/sheet';
import type { Trial } from '../staging/trial';

/** One premultiplied channel of source and destination, then their alphas, all from 0 to 1. */
type Formula = (s: number, d: number, sa: number, da: number) => number;

const FORMULAS: Record<BlendMode, Formula> = {
  normal: (s, d, sa) => s + d * (1 - sa),
  none: (s) => s,
  add: (s, d) => Math.min(1, s + d),
  multiply: (s, d, sa) => s * d + d * (1 - sa),
  screen: (s, d) => s + d * (1 - s),
  erase: (_s, d, sa) => d * (1 - sa),
  below: (s, d, _sa, da) => s * (1 - da) + d,
};

function blended(blend: BlendMode, source: string, backdrop: string): string {
  const [s, d] = [toRGBA(source), toRGBA(backdrop)].map(({ r, g, b, a }) =>
    [r, g, b, 255].map((level) => (level / 255) * a),
  );
  const out = s.map((level, i) => FORMULAS[blend](level, d[i], s[3], d[3]));
  return `rgba(${out.slice(0, 3).map((level) => Math.round((level / (out[3] || 1)) * 255))},${out[3].toFixed(4)})`;
}

/** Every kind of command covers the same square, over three stripes. The expected colours are computed. */
function blendCells(trial: Trial, blend: BlendMode): Cell[] {
  const size = { width: 80, height: 80 };
  const kinds: Record<string, (r: Recorder, color: string) => void> = {
    rectangle: (r, color) => recordRectangle(r, color, 24, 24, 80, 80),
    bitmap(r, color) {
      const { r: red, g, b, a } = toRGBA(color);
      r.quad(toSlice(computeBitmap(4, 4, () => [red, g, b, a * 255])), 24, 24, 80, 80);
    },
    fill: (r, color) => r.path(shapeOf(box(24, 24, 80, 80), color)),
    'overlapping fill': (r, color) => r.path(shapeOf(box(24, 24, 50, 80) + box(54, 24, 50, 80), color)),
    'overlapping stroke': (r, color) => r.path(shapeOf('M24 64H80M50 64H104', color, { thickness: 80 })),
    mesh: (r, color) => r.mesh(gridMesh(24, 24, 80, 80, 2), Bitmaps.white.bitmap, color),
    layer: (r, color) =>
      trial.nest(r, { layer: layerOf('#fff', { blend }), clipRect: { x: 24, y: 24, ...size } }, (inner) =>
        recordRectangle(inner, color, 0, 0, 128, 128),
      ),
    'sized layer'(r, color) {
      r.matrix.pretranslated(24, 24, r.matrix);
      trial.nest(r, { layer: layerOf(color, { blend, size }) }, (inner) =>
        recordRectangle(inner, '#fff', 0, 0, 80, 80),
      );
    },
  };
  // Multiplying is defined the same way everywhere only over an opaque backdrop.
  const stripes =
    blend === 'multiply' ? ['#3090d0', '#fff', '#402000'] : ['#3090d0', '#20c04080', '#00000000'];
  return Object.entries(kinds).flatMap(([kind, draw]) =>
    ['#e06020', '#e0602099'].map((color) => ({
      name: `${kind} in ${color}`,
      standard: { levels: 4, share: 0 },
      record(r) {
        stripes.forEach((stripe, i) => recordRectangle(r, stripe, 4, 4 + i * 40, 120, 40));
        r.blend = blend;
        draw(r, color);
      },
      paint(c) {
        stripes.forEach((stripe, i) => {
          fillRectangle(c, stripe, 4, 4 + i * 40, 120, 40);
          const [top, height] = [Math.max(24, 4 + i * 40), i === 1 ? 40 : 20];
          c.clearRect(24, top, 80, height);
          fillRectangle(c, blended(blend, color, stripe), 24, top, 80, height);
        });
      },
    })),
  );
}

export function blendCases(): ConformanceCase[] {
  return Object.values(BlendMode).map((blend) =>
    sheetCase(
      `the blend mode ${blend} applies to every command`,
      (trial) => blendCells(trial, blend),
      '#00000000',
    ),
  );
}
