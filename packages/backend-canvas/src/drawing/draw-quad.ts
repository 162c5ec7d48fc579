import { TIE_BREAK, UNSHRUNK } from '@inlay2d/internal';
import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { CommandPage, QuadCommand } from '@inlay2d/render-commands';
import type { CanvasCache } from '../cache/canvas-cache';
import type { CutoutKey } from '../cache/cutout';
import { FIELD_DETAIL } from '../pixels/shade-frame';
import { tintOf } from '../pixels/tint';
import { placeInCopy } from '../shrinking/plan-boxes';
import type { ShrinkRequest } from '../shrinking/shrunk-frames';
import type { CanvasState } from './canvas-state';
import { smoothsWhenShrinking } from './smooths-when-shrinking';

/** How far a turned quad reaches past each edge, in device pixels: enough that two soft edges add up to opaque. */
const OVERLAP = 0.5;
/** Up to this many pixels of a crisp frame to one of the device, the excess is a rounding error. */
const OWN_SIZE = 1.001;
/** The longest side at which a distance field is resolved, in pixels. */
const MAX_FIELD = 2048;

// Reused for every quad, so that a frame allocates nothing.
const key = {} as CutoutKey;
const request = { edges: 'end' } as ShrinkRequest;
const axes = /* @__PURE__ */ new Matrix();

/**
 * Draws one slot with one `drawImage`, or one `fillRect` for a flat colour. An upright quad covers the pixels
 * whose centres it holds, as on a GPU, so tiles meet without seams. Its source rectangle moves by as much
 * as its edges did, so the picture itself still glides by fractions of a pixel.
 */
export function drawQuad(
  state: CanvasState,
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
  const at = slot * 8;
  if (!style.smoothing) {
    tx += TIE_BREAK;
    ty += TIE_BREAK;
  }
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
  let frameLeft = frames[slot * 4];
  let frameTop = frames[slot * 4 + 1];
  let frameWidth = frames[slot * 4 + 2] - frameLeft;
  let frameHeight = frames[slot * 4 + 3] - frameTop;
  key.left = floor(frameLeft);
  key.top = floor(frameTop);
  key.right = ceil(frames[slot * 4 + 2]);
  key.bottom = ceil(frames[slot * 4 + 3]);
  key.style = style;
  key.tint = tintOf(colors[slot], frameWidth * frameHeight > 1);
  key.margin = 'edge';

  const area = abs(ux * vy - uy * vx);
  request.footprintX = (frameWidth * vLength) / area;
  request.footprintY = (frameHeight * uLength) / area;
  let isShrunk = false;
  let copy = null;
  let zoom = 1;
  if (style.sampling === 'sdf' || style.sampling === 'msdf') {
    // Quarter octaves, so that a zoom in progress reuses its glyphs.
    const scale = min(
      sqrt((uLength * vLength) / frameWidth / frameHeight) * FIELD_DETAIL,
      MAX_FIELD / max(frameWidth, frameHeight),
    );
    zoom = 2 ** (ceil(Math.log2(scale) * 4 - 0.01) / 4);
  } else if (style.smoothing && max(request.footprintX, request.footprintY) > UNSHRUNK) {
    isShrunk = true;
    request.left = key.left;
    request.top = key.top;
    request.right = key.right;
    request.bottom = key.bottom;
    request.raw = style.sampling === 'alpha';
    copy = cache.shrunkFrames.find(bitmap, request);
  }
  if (copy) {
    frameLeft = placeInCopy(frameLeft - key.left, copy.across);
    frameTop = placeInCopy(frameTop - key.top, copy.down);
    frameWidth /= copy.across.step;
    frameHeight /= copy.down.step;
    key.left = 0;
    key.top = 0;
    key.right = copy.bitmap.width;
    key.bottom = copy.bitmap.height;
    key.margin = 'none';
  }
  key.zoom = zoom;
  const { image, fill, pad } = cache.cutout(copy?.bitmap ?? bitmap, key);

  // The rectangle to draw, along u and v, and the quad's first corner in the same terms.
  let left, top, right, bottom;
  let u0 = 0;
  let v0 = 0;
  const isUpright = min(abs(uy) + abs(vx), abs(ux) + abs(vy)) < 0.01;
  if (isUpright) {
    const ax = round(ux / uLength);
    const ay = round(uy / uLength);
    const bx = round(vx / vLength);
    const by = round(vy / vLength);
    u0 = x0 * ax + y0 * ay;
    v0 = x0 * bx + y0 * by;
    // A side under one pixel stays soft, or it could vanish.
    left = uLength < 1 ? u0 : round(x0) * ax + round(y0) * ay;
    right = uLength < 1 ? u0 + uLength : round(x2) * ax + round(y2) * ay;
    top = vLength < 1 ? v0 : round(x0) * bx + round(y0) * by;
    bottom = vLength < 1 ? v0 + vLength : round(x2) * bx + round(y2) * by;
    const isUnturned = ax === 1 && by === 1;
    state.setTransform(isUnturned ? undefined : axes.setTo(ax, ay, bx, by, 0, 0));
  } else {
    // Only opaque painting can overlap unseen, and a thin line must keep its weight.
    const overlap = alpha === 255 && blend === 'normal' && min(uLength, vLength) > 4 ? OVERLAP : 0;
    left = -overlap;
    top = -overlap;
    right = uLength + overlap;
    bottom = vLength + overlap;
    state.setTransform(axes.setTo(ux / uLength, uy / uLength, vx / vLength, vy / vLength, x0, y0));
  }

  const { context } = state;
  const w = right - left;
  const h = bottom - top;
  if (blend === 'none') {
    state.setErasing();
    context.fillRect(left, top, w, h);
  }
  state.setCompositing(alpha, blend, style.smoothing || zoom !== 1);
  if (fill) {
    context.fillStyle = fill;
    return context.fillRect(left, top, w, h);
  }
  const uScale = (frameWidth * zoom) / uLength;
  const vScale = (frameHeight * zoom) / vLength;
  const sx = (frameLeft - key.left) * zoom + pad + (left - u0) * uScale;
  const sy = (frameTop - key.top) * zoom + pad + (top - v0) * vScale;
  const sw = min(sx + w * uScale, (key.right - key.left) * zoom + pad * 2) - max(sx, 0);
  const sh = min(sy + h * vScale, (key.bottom - key.top) * zoom + pad * 2) - max(sy, 0);
  if (!style.smoothing && zoom === 1 && max(uScale, vScale) > OWN_SIZE && smoothsWhenShrinking(cache)) {
    const pattern = context.createPattern(image!, 'repeat')!;
    pattern.setTransform({ a: 1 / uScale, d: 1 / vScale, e: left - sx / uScale, f: top - sy / vScale });
    context.fillStyle = pattern;
    return context.fillRect(left, top, w, h);
  }
  // With no copy, as for a video, the browser's own shrinking is the next best.
  const needsBrowser = isShrunk && !copy && max(uScale, vScale) > 2 && context.imageSmoothingQuality;
  if (needsBrowser) context.imageSmoothingQuality = 'medium';
  context.drawImage(image!, max(sx, 0), max(sy, 0), sw, sh, left, top, w, h);
  if (needsBrowser) context.imageSmoothingQuality = 'low';
}
