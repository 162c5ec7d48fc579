import { Bitmap, readPixels, RGBA } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import { linearGradient, multiplyPacked, quadStyle, radialGradient } from '@inlay2d/render-commands';
import type { Paint, Recorder, Shape } from '@inlay2d/render-commands';
import { View } from '@inlay2d/view-tree';
import { bitmapOf } from '../loading/decode-images';
import { LUMINANCE } from '../scene/masking';
import type { ImageNode, ShapeNode } from '../scene/nodes';
import { clampShare, type PlainColor } from '../values/colors';
import { completeSize, fitMatrix } from '../values/view-box';
import type { Mark } from './plan';

/** What the views of one picture share, and may differ between pictures of the same file. */
export interface Look {
  /** What `currentColor` means. */
  color: RGBA;
  /** Units of the view for each of the file's. */
  scale: number;
}

const shapes = /* @__PURE__ */ new WeakMap<ShapeNode, Shape>();
const luminances = /* @__PURE__ */ new WeakMap<Bitmap, Bitmap>();

/** Records a run of shapes and images. It takes no hits: the picture that it is part of does. */
export class RunView extends View {
  constructor(
    private readonly _marks: readonly Mark[],
    private readonly _look: Look,
  ) {
    super();
  }

  /** Call after the look has changed, or an image has been decoded. */
  redraw(): void {
    this.invalidate();
  }

  protected override record(recorder: Recorder): void {
    const { color, blend } = recorder;
    const outer = new Matrix().copyFrom(recorder.matrix);
    for (const mark of this._marks) {
      const { node } = mark;
      outer.times(mark.matrix, recorder.matrix);
      recorder.color = multiplyPacked(color, Math.round(mark.opacity * 255) * 0x01010101);
      recorder.blend = mark.blend ?? blend;
      if (node.kind === 'image') recordImage(recorder, node);
      else
        recorder.path(
          this._shapeFor(node, mark.matrix),
          node.paint.kind === 'current' ? this._look.color : undefined,
        );
    }
  }

  protected override isRecordingReusable(): boolean {
    return true;
  }

  private _shapeFor(node: ShapeNode, matrix: Matrix): Shape {
    const { path, rule, stroke } = node;
    if (!shapes.has(node)) shapes.set(node, { path, rule, stroke, paint: toPaint(node.paint) });
    const shape = shapes.get(node)!;
    const scale = Math.sqrt(Math.abs(matrix.determinant)) * this._look.scale;
    if (!stroke || !node.isUnscaled || !(scale > 0)) return shape;
    const dashes = {
      dash: stroke.dash.map((length) => length / scale),
      dashOffset: stroke.dashOffset / scale,
    };
    return { ...shape, stroke: { ...stroke, thickness: stroke.thickness / scale, ...dashes } };
  }
}

/** Mixing colours may have rounded them just out of range. */
function toColor({ r, g, b, a }: PlainColor): RGBA {
  return new RGBA(r, g, b, clampShare(a));
}

function toPaint(paint: ShapeNode['paint']): Paint {
  if (!('stops' in paint)) return { kind: 'color', color: toColor(paint.color) };
  const { x0, y0, r0, x1, y1, r1 } = paint;
  const stops = paint.stops.map(({ offset, color }) => ({
    offset: clampShare(offset),
    color: toColor(color),
  }));
  return paint.kind === 'linear'
    ? linearGradient(x0, y0, x1, y1, stops)
    : radialGradient(x0, y0, r0, x1, y1, r1, stops);
}

function recordImage(recorder: Recorder, node: ImageNode): void {
  const decoded = bitmapOf(node.image);
  if (!decoded) return;
  const bitmap = node.asLuminance ? luminanceOf(decoded) : decoded;
  const { width, height } = bitmap;
  const viewport = { x: node.x, y: node.y, ...completeSize(node.width, node.height, bitmap) };
  const { a, d, tx, ty } = fitMatrix({ x: 0, y: 0, width, height }, node.fit, viewport);
  const frame = { bitmap, left: 0, top: 0, right: width, bottom: height };
  recorder.quad(frame, tx, ty, width * a, height * d, undefined, quadStyle({ smoothing: node.smoothing }));
}

/** White, and as opaque as the bitmap is bright. */
function luminanceOf(bitmap: Bitmap): Bitmap {
  if (!luminances.has(bitmap)) {
    const source = readPixels(bitmap);
    const pixels = new Uint8ClampedArray(source.length).fill(255);
    for (let at = 0; at < source.length; at += 4) {
      const brightness =
        source[at] * LUMINANCE[0] + source[at + 1] * LUMINANCE[1] + source[at + 2] * LUMINANCE[2];
      pixels[at + 3] = (brightness * source[at + 3]) / 255;
    }
    luminances.set(bitmap, Bitmap.fromPixels(bitmap.width, bitmap.height, pixels));
  }
  return luminances.get(bitmap)!;
}
