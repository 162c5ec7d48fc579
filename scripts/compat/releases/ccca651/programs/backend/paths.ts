import { readPixels, type Bitmap, type RGBA } from '@inlay2d/bitmap';
import { Matrix, type FillRule, type MatrixLike, type PathData } from '@inlay2d/korma-geom';
import type { GradientPaint, Paint, StrokeStyle } from '@inlay2d/render-commands';
import { createCanvas, Path2D } from '@napi-rs/canvas';
import { clamp, mix, premultiply, sample, type Channels, type Surface } from './surface.js';

const COORDS_PER_VERB = [2, 2, 4, 6, 0];
const CLEAR = [0, 0, 0, 0];

function toPath2D({ verbs, coords }: PathData): Path2D {
  const rest = Array.from(coords);
  return new Path2D(
    Array.from(verbs, (verb) => 'MLQCZ'[verb] + rest.splice(0, COORDS_PER_VERB[verb])).join(''),
  );
}

/** How much of each pixel of a surface a fill or a stroke covers. */
export function coverageOfPath(
  { width, height }: Surface,
  m: MatrixLike,
  { path, rule, stroke }: { path: PathData; rule: FillRule; stroke?: StrokeStyle | null },
): Float32Array {
  const coverage = new Float32Array(width * height);
  if (m.a * m.d === m.b * m.c) return coverage;
  const context = createCanvas(width, height).getContext('2d');
  context.setTransform(m.a, m.b, m.c, m.d, m.tx, m.ty);
  if (stroke) {
    context.lineWidth = stroke.thickness;
    context.lineCap = stroke.cap;
    context.lineJoin = stroke.join;
    context.miterLimit = stroke.miterLimit;
    context.lineDashOffset = stroke.dashOffset;
    context.setLineDash([...stroke.dash]);
    context.stroke(toPath2D(path));
  } else {
    context.fill(toPath2D(path), rule);
  }
  const { data } = context.getImageData(0, 0, width, height);
  for (let pixel = 0; pixel < coverage.length; pixel++) coverage[pixel] = data[pixel * 4 + 3] / 255;
  return coverage;
}

const straight = ({ r, g, b, a }: RGBA): Channels => [r / 255, g / 255, b / 255, a];

const copies = new WeakMap<Bitmap, { version: number; pixels: Uint8Array }>();

function pixelsOf(bitmap: Bitmap): Uint8Array {
  if (copies.get(bitmap)?.version !== bitmap.version) {
    copies.set(bitmap, { version: bitmap.version, pixels: readPixels(bitmap, { createCanvas }) });
  }
  return copies.get(bitmap)!.pixels;
}

/** One pixel of a bitmap as it is stored. */
export function texelOf(bitmap: Bitmap, x: number, y: number): Channels {
  const pixels = pixelsOf(bitmap);
  const at = (y * bitmap.width + x) * 4;
  return [pixels[at] / 255, pixels[at + 1] / 255, pixels[at + 2] / 255, pixels[at + 3] / 255];
}

/** How far along a gradient a point lies; undefined where it paints nothing. */
function offsetAt({ kind, x0, y0, r0, x1, y1, r1 }: GradientPaint, x: number, y: number): number | undefined {
  const [dx, dy, dr] = [x1 - x0, y1 - y0, r1 - r0];
  const a = dx * dx + dy * dy - dr * dr;
  const b = (x - x0) * dx + (y - y0) * dy + r0 * dr;
  if (kind === 'linear') return a ? b / a : undefined;
  const c = (x - x0) ** 2 + (y - y0) ** 2 - r0 * r0;
  const root = Math.sqrt(b * b - a * c);
  const roots = a ? [(b + root) / a, (b - root) / a] : [c / (2 * b)];
  return roots.sort((p, q) => q - p).find((t) => Number.isFinite(t) && r0 + t * dr >= 0);
}

export function colorOfPaint(paint: Paint, x: number, y: number): Channels {
  switch (paint.kind) {
    case 'color':
      return premultiply(straight(paint.color));
    case 'linear':
    case 'radial': {
      const t = offsetAt(paint, x, y);
      if (t === undefined) return CLEAR;
      const to = paint.stops.find(({ offset }) => offset > t) ?? paint.stops.at(-1)!;
      const from = paint.stops.filter(({ offset }) => offset <= t).at(-1) ?? to;
      const share = from === to ? 0 : (t - from.offset) / (to.offset - from.offset);
      return premultiply(mix(straight(from.color), straight(to.color), share));
    }
    case 'bitmap': {
      const { bitmap, repeat } = paint;
      const at = Matrix.from(paint.matrix).inverted().transform({ x, y });
      if (!repeat && (at.x < 0 || at.y < 0 || at.x >= bitmap.width || at.y >= bitmap.height)) return CLEAR;
      const wrap = (value: number, size: number): number =>
        repeat ? ((value % size) + size) % size : clamp(value, 0, size - 1);
      const read = (column: number, row: number): Channels =>
        premultiply(texelOf(bitmap, wrap(column, bitmap.width), wrap(row, bitmap.height)));
      return sample(read, at.x, at.y, paint.smoothing);
    }
  }
}
