import type { MatrixLike } from '@inlay2d/korma-geom';
import type { CommandPage, QuadCommand } from '@inlay2d/render-commands';
import type { CanvasCache } from '../cache/canvas-cache';
import { FIELD_DETAIL } from '../pixels/shade-frame';
import { tintOf } from '../pixels/tint';
import type { Pen } from './pen';

/** How far a turned quad reaches past each edge, in device pixels: enough that two soft edges add up to opaque. */
const OVERLAP = 0.5;
/** The longest side at which a distance field is resolved, in pixels. */
const MAX_FIELD = 2048;

const key = [0, 0, 0, 0, 0, 0, 1];
const axes = { a: 0, b: 0, c: 0, d: 0, tx: 0, ty: 0 };

/**
 * Draws one slot with one `drawImage`, or one `fillRect` for a flat colour. An upright quad covers the pixels
 * whose centres it holds, as on a GPU, so tiles meet without seams. Its source rectangle moves by as much
 * as its edges did, so the picture itself still glides by fractions of a pixel.
 */
export function drawQuad(
  pen: Pen,
  cache: CanvasCache,
  { positions, frames, colors }: CommandPage,
  slot: number,
  { bitmap, style, blend }: QuadCommand,
  { a, b, c, d, tx, ty }: MatrixLike,
  width: number,
  height: number,
): void {
  const { abs, min, max, round, floor, ceil, sqrt } = Math;
  const alpha = colors[slot] >>> 24;
  let at = slot * 8;
  const x0 = a * positions[at] + c * positions[at + 1] + tx;
  const y0 = b * positions[at] + d * positions[at + 1] + ty;
  const x2 = a * positions[at + 4] + c * positions[at + 5] + tx;
  const y2 = b * positions[at + 4] + d * positions[at + 5] + ty;
  // u runs along the frame's top edge and v down its left one.
  const ux = a * positions[at + 2] + c * positions[at + 3] + tx - x0;
  const uy = b * positions[at + 2] + d * positions[at + 3] + ty - y0;
  const vx = x2 - x0 - ux;
  const vy = y2 - y0 - uy;
  const visible =
    abs(x0 + x2 - width) < width + abs(ux) + abs(vx) && abs(y0 + y2 - height) < height + abs(uy) + abs(vy);
  if (!visible || ux * vy === uy * vx || !(alpha || blend === 'none')) return;

  const uLength = sqrt(ux * ux + uy * uy);
  const vLength = sqrt(vx * vx + vy * vy);
  const frameWidth = frames[(at = slot * 4) + 2] - frames[at];
  const frameHeight = frames[at + 3] - frames[at + 1];
  let zoom = 1;
  if (style.sampling === 'sdf' || style.sampling === 'msdf') {
    // Quarter octaves, so that a zoom in progress reuses its glyphs.
    const scale = min(
      sqrt((uLength * vLength) / frameWidth / frameHeight) * FIELD_DETAIL,
      MAX_FIELD / max(frameWidth, frameHeight),
    );
    zoom = 2 ** (ceil(Math.log2(scale) * 4 - 0.01) / 4);
  }
  key[0] = floor(frames[at]);
  key[1] = floor(frames[at + 1]);
  key[2] = ceil(frames[at + 2]);
  key[3] = ceil(frames[at + 3]);
  key[4] = tintOf(colors[slot], frameWidth * frameHeight > 1);
  key[5] = zoom;
  const { _image: image, _fill: fill, _pad: pad = 0 } = cache.cutout(bitmap, style, key);

  // The rectangle to draw, along u and v, and the quad's first corner in the same terms.
  let left, top, right, bottom;
  let u0 = 0;
  let v0 = 0;
  axes.a = ux / uLength;
  axes.b = uy / uLength;
  axes.c = vx / vLength;
  axes.d = vy / vLength;
  if (min(abs(uy) + abs(vx), abs(ux) + abs(vy)) < 0.01) {
    const ax = (axes.a = round(axes.a));
    const ay = (axes.b = round(axes.b));
    const bx = (axes.c = round(axes.c));
    const by = (axes.d = round(axes.d));
    axes.tx = axes.ty = 0;
    u0 = x0 * ax + y0 * ay;
    v0 = x0 * bx + y0 * by;
    // A side under one pixel stays soft, or it could vanish.
    left = uLength < 1 ? u0 : round(x0) * ax + round(y0) * ay;
    right = uLength < 1 ? u0 + uLength : round(x2) * ax + round(y2) * ay;
    top = vLength < 1 ? v0 : round(x0) * bx + round(y0) * by;
    bottom = vLength < 1 ? v0 + vLength : round(x2) * bx + round(y2) * by;
    pen.place(ax + by === 2 ? undefined : axes);
  } else {
    // Only opaque painting can overlap unseen, and a thin line must keep its weight.
    const overlap = alpha === 255 && blend === 'normal' && min(uLength, vLength) > 4 ? OVERLAP : 0;
    left = top = -overlap;
    right = uLength + overlap;
    bottom = vLength + overlap;
    axes.tx = x0;
    axes.ty = y0;
    pen.place(axes);
  }

  const { context } = pen;
  const w = right - left;
  const h = bottom - top;
  if (blend === 'none') {
    pen.erase();
    context.fillRect(left, top, w, h);
  }
  pen.mix(alpha, blend, style.smoothing || zoom !== 1);
  if (fill) {
    context.fillStyle = fill;
    return context.fillRect(left, top, w, h);
  }
  const uScale = (frameWidth * zoom) / uLength;
  const vScale = (frameHeight * zoom) / vLength;
  const sx = (frames[at] - key[0]) * zoom + pad + (left - u0) * uScale;
  const sy = (frames[at + 1] - key[1]) * zoom + pad + (top - v0) * vScale;
  const sw = min(sx + w * uScale, (key[2] - key[0]) * zoom + pad * 2) - max(sx, 0);
  const sh = min(sy + h * vScale, (key[3] - key[1]) * zoom + pad * 2) - max(sy, 0);
  context.drawImage(image!, max(sx, 0), max(sy, 0), sw, sh, left, top, w, h);
}
