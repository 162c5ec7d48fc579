import { toSlice } from '@inlay2d/bitmap';
import { Matrix, type FillRule } from '@inlay2d/korma-geom';
import type { ConformanceCase } from '../conformance-case';
import {
  box,
  circle,
  clipOf,
  gridMesh,
  layerOf,
  paintPath,
  quarters,
  recordRectangle,
  shapeOf,
  STAR,
} from '../staging/fixtures';
import { fillRectangle } from '../staging/reference-context';
import { sheetCase, turned, type Cell } from '../staging/sheet';
import type { Recording, Trial } from '../staging/trial';

/** One of several groups, each inside the one before. */
interface Level {
  readonly rect?: [number, number, number, number];
  readonly path?: string;
  readonly rule?: FillRule;
  readonly matrix?: Matrix;
  readonly layer?: boolean;
}

function clipCell(trial: Trial, name: string, levels: Level[]): Cell {
  const bitmap = quarters();
  const lineStyle = { thickness: 10, join: 'round' } as const;
  // Self-crossing paths, since a backend may want its stencil for them and for the clips at once.
  const content: Recording = (r) => {
    r.quad(toSlice(bitmap), 4, 4, 120, 120);
    r.mesh(gridMesh(10, 70, 108, 30), bitmap);
    r.path(shapeOf(STAR, '#000000aa', undefined, 'evenodd'));
    r.path(shapeOf(STAR, '#ffffffaa', lineStyle));
  };
  // After each group a bar is drawn, which only the groups around it may clip.
  const barY = (depth: number): number => 20 + depth * 8;
  const record =
    (depth: number): Recording =>
    (r) => {
      if (depth === levels.length) return content(r);
      const { rect, path, rule, matrix, layer } = levels[depth];
      const outer = r.matrix.clone();
      if (matrix) outer.times(matrix, r.matrix);
      const clipRect = rect ? { x: rect[0], y: rect[1], width: rect[2], height: rect[3] } : null;
      trial.nest(
        r,
        {
          clipRect,
          clipPath: path === undefined ? null : clipOf(path, rule),
          layer: layer ? layerOf() : null,
        },
        record(depth + 1),
      );
      r.matrix.copyFrom(outer);
      recordRectangle(r, '#808', 4, barY(depth), 120, 4);
    };
  return {
    name,
    record: record(0),
    paint(c) {
      for (const { rect, path, rule, matrix: m } of levels) {
        c.save();
        if (m) c.transform(m.a, m.b, m.c, m.d, m.tx, m.ty);
        if (rect) c.clip(trial.path(box(...rect)));
        if (path !== undefined) c.clip(trial.path(path), rule ?? 'nonzero');
      }
      c.drawImage(trial.image(bitmap), 4, 4, 120, 120);
      c.drawImage(trial.image(bitmap), 10, 70, 108, 30);
      paintPath(c, trial.path(STAR), '#000000aa', undefined, 'evenodd');
      paintPath(c, trial.path(STAR), '#ffffffaa', lineStyle);
      for (let depth = levels.length - 1; depth >= 0; depth--) {
        c.restore();
        fillRectangle(c, '#808', 4, barY(depth), 120, 4);
      }
    },
  };
}

function clipSheet(name: string, cells: Record<string, Level[]>): ConformanceCase {
  return sheetCase(name, (trial) =>
    Object.entries(cells).map(([cell, levels]) => clipCell(trial, cell, levels)),
  );
}

export function clipCases(): ConformanceCase[] {
  const middle: Level = { rect: [26, 14, 76, 90] };
  const tilted: Level = { rect: [28, 28, 72, 72], matrix: turned(30) };
  const disc: Level = { path: circle(64, 64, 48) };
  return [
    clipSheet('rectangles clip under any transform', {
      upright: [middle],
      'between pixels': [{ rect: [20.3, 15.6, 70.5, 80.2] }],
      scaled: [{ ...middle, matrix: turned(0, 0.7) }],
      mirrored: [{ ...middle, matrix: new Matrix(-1, 0, 0, -1, 128, 128) }],
      'a quarter turn': [{ ...middle, matrix: turned(90) }],
      turned: [tilted],
      skewed: [{ ...middle, matrix: new Matrix(1, 0, 0.3, 1, -20, 0) }],
      empty: [{ rect: [30, 30, 0, 50] }],
      'larger than the picture': [{ rect: [-5000, -5000, 10000, 10000] }],
    }),
    clipSheet('paths clip by either rule', {
      disc: [disc],
      nonzero: [{ path: STAR, matrix: turned(20, 0.9) }],
      evenodd: [{ path: STAR, rule: 'evenodd', matrix: turned(20, 0.9) }],
      ring: [{ path: circle(64, 64, 55) + circle(64, 64, 20), rule: 'evenodd' }],
      empty: [{ path: '' }],
      'with a rectangle': [{ ...disc, ...middle }],
    }),
    clipSheet('nested clips intersect, and end with their group', {
      rectangles: [middle, { rect: [50, 0, 70, 80] }],
      disjoint: [{ rect: [10, 10, 40, 100] }, { rect: [70, 10, 40, 100] }],
      'turned in upright': [middle, tilted],
      'upright in turned': [tilted, { ...middle, matrix: turned(-30) }],
      'path in path': [disc, { path: STAR, rule: 'evenodd' }],
      'a group without a clip between': [disc, {}, middle],
      'a layer between': [disc, { layer: true }, tilted],
      'on a layer': [{ ...disc, ...middle, layer: true }],
      'turned, on a layer in a clip': [middle, { ...tilted, layer: true }],
      'ten deep': Array.from({ length: 10 }, (_, i) => ({
        path: circle(64 + Math.cos(i) * 12, 64 + Math.sin(i) * 12, 50),
      })),
    }),
  ];
}
