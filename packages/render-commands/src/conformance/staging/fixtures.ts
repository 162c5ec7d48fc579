import { Bitmap, Bitmaps, toRGBA } from '@inlay2d/bitmap';
import { parseSvgPath, type FillRule } from '@inlay2d/korma-geom';
import type { MeshData } from '../../commands/command';
import type { Paint, Shape, StrokeStyle } from '../../commands/shape';
import type { ClipPath, Layer } from '../../list/command-group';
import type { Recorder } from '../../list/recorder';
import type { ReferenceContext } from './reference-context';

/** A pentagram that fills most of a cell. */
export const STAR = 'M64 10L96 112L10 48L118 48L32 112Z';

export function circle(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${radius * 2} 0a${radius} ${radius} 0 1 0 ${-radius * 2} 0z`;
}

export function box(x: number, y: number, width: number, height: number): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

/** `colorAt` gives straight RGBA, which is rounded and clamped. */
export function computeBitmap(
  width: number,
  height: number,
  colorAt: (x: number, y: number) => number[],
): Bitmap {
  const bytes = new Uint8ClampedArray(width * height * 4);
  for (let i = 0; i < width * height; i++) bytes.set(colorAt(i % width, Math.floor(i / width)), i * 4);
  return Bitmap.fromPixels(width, height, bytes);
}

/** Four unlike quarters, of which the bottom right is translucent, so that any turn or flip shows. */
export function quarters(width = 16, height = width): Bitmap {
  const colors = [
    [230, 40, 30, 255],
    [20, 190, 70, 255],
    [40, 70, 220, 255],
    [250, 200, 0, 128],
  ];
  return computeBitmap(width, height, (x, y) => colors[+(x >= width / 2) + 2 * +(y >= height / 2)]);
}

export function recordRectangle(
  recorder: Recorder,
  color: string,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  recorder.quad(Bitmaps.white, x, y, width, height, color);
}

/** With the defaults of Canvas 2D. */
export function strokeOf(options: Partial<StrokeStyle>): StrokeStyle {
  const { thickness = 1, cap = 'butt', join = 'miter', miterLimit = 10, dash = [], dashOffset = 0 } = options;
  return { thickness, cap, join, miterLimit, dash, dashOffset };
}

export function shapeOf(
  svgPath: string,
  paint: string | Paint,
  stroke?: Partial<StrokeStyle>,
  rule: FillRule = 'nonzero',
): Shape {
  return {
    path: parseSvgPath(svgPath),
    rule,
    stroke: stroke ? strokeOf(stroke) : null,
    paint: typeof paint === 'string' ? { kind: 'color', color: toRGBA(paint) } : paint,
  };
}

/** The reference for {@link shapeOf}. */
export function paintPath(
  context: ReferenceContext,
  path: object,
  ink: unknown,
  stroke?: Partial<StrokeStyle>,
  rule: FillRule = 'nonzero',
): void {
  context.fillStyle = ink;
  context.strokeStyle = ink;
  if (!stroke) return context.fill(path, rule);
  const {
    thickness: lineWidth,
    cap: lineCap,
    join: lineJoin,
    miterLimit,
    dash,
    dashOffset: lineDashOffset,
  } = strokeOf(stroke);
  Object.assign(context, { lineWidth, lineCap, lineJoin, miterLimit, lineDashOffset });
  context.setLineDash(dash);
  context.stroke(path);
}

export function clipOf(svgPath: string, rule: FillRule = 'nonzero'): ClipPath {
  return { path: parseSvgPath(svgPath), rule };
}

export function layerOf(color = '#fff', options: Partial<Layer> = {}): Layer {
  return { size: null, smoothing: true, color: toRGBA(color).premultiplied, blend: 'normal', ...options };
}

/** A rectangle that shows a whole bitmap, cut into `cuts` by `cuts` pairs of triangles of both windings. */
export function gridMesh(x: number, y: number, width: number, height: number, cuts = 1): MeshData {
  const uvs: number[] = [];
  const indices: number[] = [];
  for (let row = 0; row <= cuts; row++) {
    for (let column = 0; column <= cuts; column++) {
      const at = uvs.length / 2;
      uvs.push(column / cuts, row / cuts);
      if (row < cuts && column < cuts)
        indices.push(at, at + 1, at + cuts + 1, at + 1, at + cuts + 1, at + cuts + 2);
    }
  }
  return {
    positions: Float32Array.from(uvs, (value, i) => (i & 1 ? y + value * height : x + value * width)),
    uvs: new Float32Array(uvs),
    colors: null,
    indices: uvs.length / 2 > 65535 ? new Uint32Array(indices) : new Uint16Array(indices),
    version: 0,
  };
}
