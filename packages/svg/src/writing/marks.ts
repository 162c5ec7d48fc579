import { Matrix, type MatrixLike, type PathData } from '@inlay2d/korma-geom';
import { quadStyle } from '@inlay2d/render-commands';
import type {
  CommandPage,
  MeshCommand,
  Paint,
  QuadCommand,
  Shape,
  StrokeStyle,
} from '@inlay2d/render-commands';
import type { PlainColor } from '../values/colors';
import { isInvertible } from '../values/transforms';
import { format, tag, transformOf, type Attributes, type Definitions } from './markup';
import type { Frame, Pictures } from './pictures';
import { flatInk, hexOf, opacityOf, tinted, unpack } from './tints';

/** By `PathVerb`. */
const LETTERS = 'MLQCZ';
const COORD_COUNTS = [2, 2, 4, 6, 0];
/** Path data from this length on is defined once, however many shapes have it. */
const SHARED_PATH = 200;
/** How many times its own size a bitmap that does not repeat is kept from its next copy. */
const LONE_TILE = 16;
/** The standard deviation of a Gaussian blur whose edge is as steep as a ramp of width 1. */
const SIGMA_PER_WIDTH = 0.35;

/** Writes single commands. Each method is given the matrix to the file's coordinates, and the colour to multiply by. */
export class Marks {
  private readonly _pathData = new Map<PathData, string>();

  constructor(
    private readonly _definitions: Definitions,
    private readonly _pictures: Pictures,
    private readonly _omit: (reason: string) => void,
  ) {}

  dataOf(path: PathData): string {
    if (!this._pathData.has(path)) {
      let end = 0;
      const steps = path.verbs.map((verb) => {
        end += COORD_COUNTS[verb];
        return (
          LETTERS[verb] +
          path.coords
            .slice(end - COORD_COUNTS[verb], end)
            .map(format)
            .join(' ')
        );
      });
      this._pathData.set(path, steps.join(''));
    }
    return this._pathData.get(path)!;
  }

  path({ path, rule, stroke, paint }: Shape, matrix: MatrixLike, tint: PlainColor): string {
    const ink = this._ink(stroke ? 'stroke' : 'fill', paint, tint);
    const d = this.dataOf(path);
    if (!d || !ink) return '';
    const cover = stroke ? strokeAttributes(stroke) : { 'fill-rule': rule === 'evenodd' ? rule : undefined };
    const look = { transform: transformOf(matrix), ...ink, ...cover };
    if (d.length < SHARED_PATH) return tag('path', { d, ...look });
    return tag('use', { href: this._definitions.add(tag('path', { d })), ...look });
  }

  quad(
    { bitmap, style }: QuadCommand,
    page: CommandPage,
    slot: number,
    toFile: Matrix,
    tint: PlainColor,
  ): string {
    const [left, top, right, bottom] = page.frames.subarray(slot * 4, slot * 4 + 4);
    const [x, y, rightX, rightY, , , downX, downY] = page.positions.subarray(slot * 8, slot * 8 + 8);
    const frame: Frame = [left, top, right, bottom];
    const fromSquare = toFile.times({
      a: rightX - x,
      b: rightY - y,
      c: downX - x,
      d: downY - y,
      tx: x,
      ty: y,
    });
    if (!isInvertible(fromSquare)) return '';
    if (style.program) this._omit('it is written without its shader');
    const flat = style.sampling === 'color' && this._pictures.flatColor(bitmap, frame);
    if (flat) return square(fromSquare, flatInk('fill', tinted(flat, tint)));

    const transform = transformOf(fromSquare.prescaled(1 / (right - left), 1 / (bottom - top)));
    if (style.sampling === 'color' || style.sampling === 'alpha')
      return tag('use', {
        href: this._pictures.image(bitmap, frame, style, tint),
        transform,
        opacity: opacityOf(tint),
      });
    const filter = style.softness > 0 ? this._softening(style.softness, frame) : undefined;
    return tag('use', {
      href: this._pictures.outline(bitmap, frame, style),
      transform,
      ...flatInk('fill', tint),
      filter,
    });
  }

  /** Each triangle is filled with its part of the bitmap. */
  mesh({ mesh, bitmap, style }: MeshCommand, matrix: MatrixLike, tint: PlainColor): string {
    const { positions, uvs, colors, indices } = mesh;
    if (style.program) this._omit('it is written without its shader');
    const flat = this._pictures.flatColor(bitmap, [0, 0, bitmap.width, bitmap.height]);
    const triangles: string[] = [];
    for (let i = 0; i + 2 < indices.length; i += 3) {
      const corners = [...indices.subarray(i, i + 3)];
      const [first, ...others] = corners.map((corner) => colors?.[corner] ?? 0xffffffff);
      if (others.some((other) => other !== first)) this._omit('each triangle of a mesh has one colour');
      const color = tinted(meanOf([first, ...others].map(unpack)), tint);
      const toTriangle = matrixOfTriangle(positions, corners);
      const toTexture = matrixOfTriangle(uvs, corners).scaled(bitmap.width, bitmap.height);
      if (!isInvertible(toTriangle)) continue;
      let ink: Attributes | null;
      if (flat || !isInvertible(toTexture)) {
        const x = Math.min(Math.max(Math.floor(toTexture.tx), 0), bitmap.width - 1);
        const y = Math.min(Math.max(Math.floor(toTexture.ty), 0), bitmap.height - 1);
        ink = flatInk('fill', tinted(flat ?? this._pictures.flatColor(bitmap, [x, y, x + 1, y + 1])!, color));
      } else {
        const placed = toTriangle.times(toTexture.inverted());
        const paint = {
          kind: 'bitmap',
          bitmap,
          matrix: placed,
          repeat: true,
          smoothing: style.smoothing,
        } as const;
        // Only the alpha varies freely: every other tint would be another copy of the image.
        ink = this._ink('fill', paint, colors ? { ...tint, a: color.a } : color);
        if (hexOf(color) !== hexOf(tint))
          this._omit('a textured mesh is written without the colours of its vertices');
      }
      const points = corners.flatMap((corner) => [positions[corner * 2], positions[corner * 2 + 1]]);
      triangles.push(tag('path', { d: `M${points.map(format).join(' ')}Z`, ...ink }));
    }
    // Smoothed edges would leave seams between the triangles.
    return tag(
      'g',
      { transform: transformOf(matrix), 'shape-rendering': 'crispEdges' },
      triangles.join('\n'),
    );
  }

  /** Null for a gradient of no length, which paints nothing. */
  private _ink(property: 'fill' | 'stroke', paint: Paint, tint: PlainColor): Attributes | null {
    if (paint.kind === 'color') return flatInk(property, tinted(paint.color, tint));
    const opacity = { [`${property}-opacity`]: opacityOf(tint) };
    if (paint.kind === 'bitmap') {
      const { bitmap, matrix, repeat, smoothing } = paint;
      const { width, height } = bitmap;
      const href = this._pictures.image(bitmap, [0, 0, width, height], quadStyle({ smoothing }), tint);
      const spread = repeat ? 1 : LONE_TILE;
      const tile = { width: width * spread, height: height * spread, patternTransform: transformOf(matrix) };
      const pattern = tag('pattern', { patternUnits: 'userSpaceOnUse', ...tile }, tag('use', { href }));
      return { [property]: this._definitions.addUrl(pattern), ...opacity };
    }
    const { x0, y0, r0, x1, y1, r1 } = paint;
    if (x0 === x1 && y0 === y1 && r0 === r1) return null;
    const stops = paint.stops.map(({ offset, color }) =>
      tag('stop', { offset, 'stop-color': hexOf(tinted(color, tint)), 'stop-opacity': opacityOf(color) }),
    );
    // An end circle with no radius would mean one flat colour.
    const circles = { fx: x0, fy: y0, fr: r0 || undefined, cx: x1, cy: y1, r: r1 || r0 / 10_000 };
    const geometry = paint.kind === 'linear' ? { x1: x0, y1: y0, x2: x1, y2: y1 } : circles;
    const gradient = tag(
      `${paint.kind}Gradient`,
      { gradientUnits: 'userSpaceOnUse', ...geometry },
      stops.join(''),
    );
    return { [property]: this._definitions.addUrl(gradient), ...opacity };
  }

  private _softening(softness: number, [left, top, right, bottom]: Frame): string {
    const region = { filterUnits: 'userSpaceOnUse', x: 0, y: 0, width: right - left, height: bottom - top };
    const blur = tag('feGaussianBlur', { stdDeviation: softness * SIGMA_PER_WIDTH });
    return this._definitions.addUrl(tag('filter', region, blur));
  }
}

/** An element that fills the unit square under a matrix. */
export function square(matrix: MatrixLike, attributes: Attributes = {}): string {
  const { a, b, c, d, tx, ty } = matrix;
  if (b === 0 && c === 0)
    return tag('rect', {
      x: Math.min(tx, tx + a),
      y: Math.min(ty, ty + d),
      width: Math.abs(a),
      height: Math.abs(d),
      ...attributes,
    });
  return tag('path', {
    d: `M${format(tx)} ${format(ty)}l${[a, b, c, d, -a, -b].map(format).join(' ')}Z`,
    ...attributes,
  });
}

function strokeAttributes({ thickness, cap, join, miterLimit, dash, dashOffset }: StrokeStyle): Attributes {
  return {
    fill: 'none',
    'stroke-width': thickness,
    'stroke-linecap': cap === 'butt' ? undefined : cap,
    'stroke-linejoin': join === 'miter' ? undefined : join,
    'stroke-miterlimit': join === 'miter' ? miterLimit : undefined,
    'stroke-dasharray': dash.map(format).join(' ') || undefined,
    'stroke-dashoffset': dashOffset || undefined,
  };
}

/** Takes (0, 0), (1, 0) and (0, 1) to the three corners. */
function matrixOfTriangle(points: Float32Array, [first, second, third]: number[]): Matrix {
  const [x, y] = points.subarray(first * 2);
  const [secondX, secondY] = points.subarray(second * 2);
  const [thirdX, thirdY] = points.subarray(third * 2);
  return new Matrix(secondX - x, secondY - y, thirdX - x, thirdY - y, x, y);
}

function meanOf(colors: PlainColor[]): PlainColor {
  const mean = (key: keyof PlainColor): number =>
    colors.reduce((sum, color) => sum + color[key], 0) / colors.length;
  return { r: mean('r'), g: mean('g'), b: mean('b'), a: mean('a') };
}
