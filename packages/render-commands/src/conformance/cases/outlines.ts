import { Matrix } from '@inlay2d/korma-geom';
import type { StrokeStyle } from '../../commands/shape';
import type { ConformanceCase } from '../conformance-case';
import { EXACT, type Probe } from '../judging/judge-picture';
import { smoothEdges } from '../judging/smooth-edges';
import { pathCase, type PathSample } from '../path-case';
import { box, circle, layerOf, paintPath, shapeOf, STAR } from '../staging/fixtures';
import { fillRectangle } from '../staging/reference-context';
import { sheetCase, type Cell } from '../staging/sheet';
import { trialCase, type Trial } from '../staging/trial';

const CAPS = ['butt', 'round', 'square'] as const;
const JOINS = ['miter', 'round', 'bevel'] as const;

function fills(): PathSample[] {
  const paths = {
    pentagram: STAR,
    hourglass: 'M0 0L10 10H0L10 0z',
    'a hole wound the same way': box(0, 0, 10, 10) + box(3, 3, 4, 4),
    'a hole wound the other way': box(0, 0, 10, 10) + box(7, 3, -4, 4),
    'an island in a hole': box(0, 0, 10, 10) + box(8, 2, -6, 6) + box(4, 4, 2, 2),
    'a hole before its outline': box(7, 3, -4, 4) + box(0, 0, 10, 10),
    'a hole that touches a corner': 'M0 0H15V30H0zM5 20L0 30L10 25zM5 5V10L10 5z',
    'holes that touch each other': 'M16 12H0V0H16zM12 7H13V6zM12 5L13 6L14 5zM4 8H6L5 6zM4 4L5 6L8 4z',
    'a second ring outside the first': box(0, 0, 10, 10) + box(20, 0, 10, 10),
    'overlapping rings': circle(0, 0, 5) + circle(5, 2, 5),
    'rings that share an edge': box(0, 0, 5, 10) + box(5, 0, 5, 10),
    'the same ring twice': box(0, 0, 10, 10).repeat(2),
    'a percent sign': `${circle(4, 4, 4)}${circle(4, 4, 2)}${circle(16, 16, 4)}${circle(16, 16, 2)}M17 0h3L3 20H0z`,
    'open contours': 'M0 0L10 0L5 8M0 10Q5 20 10 10',
    'a curve with a loop': 'M0 10C20 -5 -10 -5 10 10z',
    'repeated and collinear points': 'M0 0L0 0L5 0L10 0L10 0L10 10L10 5L10 10L0 10z',
    'minified arc flags': 'M2 12a10 10 0 1020 0 10 10 0 00-20 0z',
    'minified numbers': 'M.5.5l9.5.5-1e-3 9-4-3.5-5 3z',
    'a line after a close': 'M0 0h6v6zl-5 8h9z',
    'far from the origin': circle(20000, -30000, 40),
    'a thousandth of a unit wide': 'M0 0C.001 0 .001 .001 0 .001Q.0005 .0005 0 0',
    'a single point': 'M3 3z',
    nothing: '',
  };
  return Object.entries(paths).flatMap(([name, path]) =>
    (['nonzero', 'evenodd'] as const).map((rule) => ({ name: `${name}, ${rule}`, path, rule })),
  );
}

function pens(): PathSample[] {
  const zigzag = 'M0 50L20 0L40 50L70 40L45 15';
  return [
    ...CAPS.flatMap((cap) =>
      JOINS.map((join) => ({
        name: `${cap} caps, ${join} joins`,
        path: zigzag,
        stroke: { thickness: 12, cap, join, miterLimit: 3 },
      })),
    ),
    ...JOINS.map((join) => ({
      name: `closed, ${join} joins`,
      path: 'M0 0L50 10L20 50z',
      stroke: { thickness: 12, join, miterLimit: 3 },
    })),
    // The corner's miter is 2.69 thicknesses long.
    ...[1, 2.6, 2.8].map((miterLimit) => ({
      name: `miter limit ${miterLimit}`,
      path: 'M0 50L20 0L40 50',
      stroke: { thickness: 20, miterLimit },
    })),
    { name: 'back at the start but open', path: 'M0 0H40V40H0V0', stroke: { thickness: 14, miterLimit: 2 } },
    { name: 'a hairline', path: circle(0, 0, 60), stroke: { thickness: 0.5, join: 'round' } },
  ];
}

function awkwardStrokes(): PathSample[] {
  const round = { cap: 'round', join: 'round' } as const;
  const scribble = Array.from({ length: 60 }, (_, i) => `${i} ${(Math.sin(i / 3) * 9 + (i % 2)).toFixed(2)}`);
  const samples: [string, string, Partial<StrokeStyle>][] = [
    [
      'wider than its corners',
      'M92 80H428a12 12 0 0 1 12 12V268a12 12 0 0 1-12 12H92a12 12 0 0 1-12-12V92a12 12 0 0 1 12-12z',
      { thickness: 42, miterLimit: 2 },
    ],
    ['close-set points', `M${scribble.join('L')}`, { thickness: 20, ...round }],
    ['segments shorter than the width', 'M0 0L10 0L0 1', { thickness: 40, join: 'round' }],
    ['crossing itself', STAR, { thickness: 14, join: 'bevel' }],
    ['contours that cross', 'M0 0L40 40M40 0L0 40', { thickness: 10, ...round }],
    [
      'repeated points',
      'M0 0L0 0L30 0L30 0L30 0L30 30L30 30',
      { thickness: 12, cap: 'square', miterLimit: 2 },
    ],
    ['a tiny segment', 'M0 0L30 0l.001 .001L30 30', { thickness: 12, ...round }],
    ['a dot', 'M0 0h.01M20 10v.01', { thickness: 10, ...round }],
    ['a square dot', 'M0 0h.01M20 10l.01 .01', { thickness: 10, cap: 'square', join: 'round' }],
    ['a lone move', 'M0 0M10 10h20M30 30', { thickness: 6, ...round }],
    ['a cusp', 'M0 40C40 0 0 0 40 40', { thickness: 10, ...round }],
    ['control points on the ends', 'M0 0C0 0 40 0 40 40C40 40 0 40 0 40', { thickness: 10, ...round }],
    ['a circle as wide as its hole', circle(0, 0, 10), { thickness: 20, join: 'round' }],
    ...JOINS.map((join): [string, string, Partial<StrokeStyle>] => [
      `doubling back, ${join}`,
      'M0 0H40H15',
      { thickness: 14, join, miterLimit: 2 },
    ]),
  ];
  return samples.map(([name, path, stroke]) => ({ name, path, stroke }));
}

function dashes(): PathSample[] {
  const lineStyle = { thickness: 6, miterLimit: 2 };
  const bend = 'M0 0H60V45L5 60';
  return [
    ...CAPS.map((cap) => ({
      name: `${cap} caps`,
      path: bend,
      stroke: { ...lineStyle, cap, dash: [13, 10] },
    })),
    ...[5, -5, 1003].map((dashOffset) => ({
      name: `offset ${dashOffset}`,
      path: bend,
      stroke: { ...lineStyle, dash: [13, 10], dashOffset },
    })),
    { name: 'four lengths', path: bend, stroke: { ...lineStyle, dash: [17, 4, 3, 4] } },
    { name: 'dots of no length', path: bend, stroke: { ...lineStyle, cap: 'round', dash: [0, 11] } },
    { name: 'caps that overlap', path: bend, stroke: { ...lineStyle, cap: 'round', dash: [7, 2] } },
    { name: 'longer than the path', path: bend, stroke: { ...lineStyle, dash: [500, 5] } },
    { name: 'on curves', path: 'M0 0C80 0 -20 60 60 60', stroke: { ...lineStyle, dash: [11, 6] } },
    {
      name: 'joined across a close',
      path: box(0, 0, 50, 50),
      stroke: { ...lineStyle, thickness: 14, dash: [31, 14] },
    },
    {
      name: 'starting anew on each contour',
      path: 'M0 0H50M0 20H50M0 40H50',
      stroke: { ...lineStyle, dash: [13, 8] },
    },
  ];
}

function transformedCells(trial: Trial): Cell[] {
  const path = 'M-3 -3H3V0A3 3 0 0 1 -3 0z';
  const matrices = {
    stretched: new Matrix(14, 0, 0, 4, 64, 64),
    mirrored: new Matrix(-12, 0, 0, 12, 64, 64),
    skewed: new Matrix(9, 3, -6, 8, 64, 64),
  };
  const strokes = { fill: undefined, stroke: { thickness: 1.5 }, dashes: { thickness: 1, dash: [2, 1] } };
  return Object.entries(matrices).flatMap(([name, matrix]) =>
    Object.entries(strokes).map(([kind, stroke]) => ({
      name: `${name} ${kind}`,
      matrix,
      record: (r) => r.path(shapeOf(path, '#00000099', stroke)),
      paint: (c) => paintPath(c, trial.path(path), '#00000099', stroke),
    })),
  );
}

function antiAliasingCells(trial: Trial): Cell[] {
  const path = circle(64, 64, 45);
  const layers = {
    'the target': null,
    'a layer': layerOf(),
    'a sized layer': layerOf('#fff', { size: { width: 128, height: 128 } }),
  };
  return Object.entries(layers).flatMap(([name, layer]) =>
    [undefined, { thickness: 9 }].map((stroke) => ({
      name: `a ${stroke ? 'stroke' : 'fill'} in ${name}`,
      standard: smoothEdges(),
      record: (r) => trial.nest(r, { layer }, (inner) => inner.path(shapeOf(path, '#000', stroke))),
      paint: (c) => paintPath(c, trial.path(path), '#000', stroke),
    })),
  );
}

/** One shape at rising scales, so that triangles kept from an earlier frame show. */
function zoomOnCurve(trial: Trial): void {
  // The parabola y = x² / 12, of which the picture shows the part around x = 3.
  const path = 'M-12 12Q0 -12 12 12z';
  const shape = shapeOf(path, '#000');
  trial.add((r) => r.path(shape));
  for (const scale of [1, 8, 64, 512]) {
    const [tx, ty] = [64 - 3 * scale, 64 - 0.75 * scale];
    trial.list.root.matrix.setTo(scale, 0, 0, scale, tx, ty);
    // The white above the curve in a column is the curve's height there. Eight columns even out multisampling.
    const inspect = (at: Probe): string | undefined => {
      for (let first = 24; scale > 1 && first < 96; first += 8) {
        let error = 0;
        for (let x = first; x < first + 8; x++) {
          const run = (x + 0.5 - tx) / scale;
          let height = 0;
          for (let y = 0; y < 128; y++) height += at(x, y, 0) / 255;
          error += (height - ty - (run ** 2 / 12) * scale) / Math.hypot(1, run / 6) / 8;
        }
        if (Math.abs(error) > 0.25)
          return `the edge is ${error.toFixed(2)} pixels off the curve near x = ${first}`;
      }
      return undefined;
    };
    trial.expect(
      `scale ${scale}`,
      (c) => {
        c.transform(scale, 0, 0, scale, tx, ty);
        paintPath(c, trial.path(path), '#000');
      },
      { inspect },
    );
  }
}

export function outlineCases(): ConformanceCase[] {
  return [
    pathCase('fills follow both rules on any outline', fills()),
    pathCase('strokes have every cap, join and miter limit', pens()),
    pathCase('strokes blend each pixel once, however awkward the path', awkwardStrokes()),
    pathCase('strokes are dashed', dashes()),
    sheetCase('paths and their pens follow any affine transform', transformedCells),
    sheetCase('paths are anti-aliased, in layers too', antiAliasingCells),
    trialCase('curves stay within a quarter of a pixel at any zoom', 128, zoomOnCurve),
    trialCase('a path of 40,000 rectangles is drawn whole', 400, (trial) => {
      const corners = Array.from({ length: 40000 }, (_, i) => [(i % 200) * 2, Math.floor(i / 200) * 2]);
      trial.add((r) => r.path(shapeOf(corners.map(([x, y]) => box(x, y, 1, 1)).join(''), '#000')));
      trial.expect('all', (c) => corners.forEach(([x, y]) => fillRectangle(c, '#000', x, y, 1, 1)), {
        ...EXACT,
        levels: 100,
      });
    }),
  ];
}
