import { Bitmap, Bitmaps, toRGBA } from '@inlay2d/bitmap';
import { quadStyle } from '../../commands/quad-style';
import type { ConformanceCase } from '../conformance-case';
import { CLEAN, EXACT } from '../judging/judge-picture';
import { gridMesh, paintPath, quarters } from '../staging/fixtures';
import { fillRectangle } from '../staging/reference-context';
import { sheetCase, turned, type Cell } from '../staging/sheet';
import type { Trial } from '../staging/trial';

const packed = (colors: string[]): Uint32Array =>
  Uint32Array.from(colors, (color) => toRGBA(color).premultiplied);

function meshCells(trial: Trial): Cell[] {
  const bitmap = quarters();
  const white = Bitmaps.white.bitmap;
  const square = gridMesh(24, 24, 80, 80);
  const textured = (name: string, cuts: number, degrees: number, tint?: string, source = bitmap): Cell => ({
    name,
    matrix: turned(degrees),
    record: (r) => r.mesh(gridMesh(24, 24, 80, 80, cuts), source, tint),
    paint: (c) => c.drawImage(trial.image(bitmap, tint), 24, 24, 80, 80),
  });
  return [
    textured('two triangles', 1, 0),
    textured('from an image', 1, 0, undefined, Bitmap.fromImage(trial.image(bitmap))),
    textured('turned, with no seams', 7, 25),
    textured('tinted', 3, 0, 'rgba(255, 128, 60, 0.6)'),
    textured('more vertices than 16 bits index', 260, 0),
    {
      name: 'nearest neighbour',
      standard: EXACT,
      record: (r) => r.mesh(square, quarters(2), undefined, quadStyle({ smoothing: false })),
      paint: (c) => c.drawImage(trial.image(quarters(80)), 24, 24),
    },
    {
      name: 'clamped beyond the bitmap',
      record: (r) => r.mesh({ ...square, uvs: square.uvs.map((value) => value * 3 - 1) }, quarters(32)),
      paint: (c) => c.drawImage(trial.image(quarters(80)), 24, 24),
    },
    {
      name: 'vertex colours',
      standard: CLEAN,
      record: (r) => r.mesh({ ...square, colors: packed(['#f00', '#00f', '#f00', '#00f']) }, white),
      paint(c) {
        const ramp = c.createLinearGradient(24, 0, 104, 0);
        ramp.addColorStop(0, '#f00');
        ramp.addColorStop(1, '#00f');
        fillRectangle(c, ramp, 24, 24, 80, 80);
      },
    },
    {
      name: 'overlapping, flat and repeated triangles, in order',
      record(r) {
        const positions = new Float32Array([10, 10, 118, 20, 30, 110, 118, 118, 20, 60, 100, 10]);
        const colors = packed([...Array(3).fill('#ff000099'), ...Array(3).fill('#0000ff99')]);
        const indices = new Uint16Array([0, 1, 2, 3, 3, 4, 3, 4, 5]);
        r.mesh({ positions, uvs: new Float32Array(12), colors, indices, version: 0 }, white);
      },
      paint(c) {
        paintPath(c, trial.path('M10 10L118 20L30 110z'), '#ff000099');
        paintPath(c, trial.path('M118 118L20 60L100 10z'), '#0000ff99');
      },
    },
    {
      name: 'no triangles',
      standard: EXACT,
      record: (r) => r.mesh({ ...square, indices: new Uint16Array(0) }, bitmap),
      paint() {},
    },
  ];
}

export function meshCases(): ConformanceCase[] {
  return [sheetCase('meshes map a bitmap and colours onto triangles', meshCells)];
}
