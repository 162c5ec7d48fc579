import { toSlice, type BitmapLike, type BitmapSlice } from '@inlay2d/bitmap';
import { splitConvex, warnOfUnknownOptions } from '@inlay2d/internal';
import { flattenPath, VectorPath, type PathData } from '@inlay2d/korma-geom';
import { quadStyle, type Recorder, type Shape } from '@inlay2d/render-commands';
import { perArea, type Visual, type VisualArea } from './visual';

/** How an {@link ImageVisual} is sampled. */
export interface ImageVisualOptions {
  /** Linear filtering (the default), or nearest neighbour, for pixel art, when false. */
  smoothing?: boolean;
}

/** A picture, stretched over the area and cut to its outline. To show part of a sheet, pass a slice. */
export class ImageVisual implements Visual {
  /** What is shown. */
  readonly bitmap: BitmapSlice;
  private readonly _smoothing: boolean;
  private readonly _shapeOf = perArea((area) => cutOut(this.bitmap, area, this._smoothing));

  /** Trimmed and rotated atlas frames are fine. */
  constructor(bitmap: BitmapLike, options: ImageVisualOptions = {}) {
    if (new.target === ImageVisual) warnOfUnknownOptions('ImageVisual', options, ['smoothing']);
    const { smoothing = true } = options;
    this.bitmap = toSlice(bitmap);
    this._smoothing = smoothing;
  }

  /** A rectangle is a single quad. */
  record(recorder: Recorder, area: VisualArea): void {
    const { bitmap: slice, _smoothing: smoothing } = this;
    if (!(slice.trimWidth > 0 && slice.trimHeight > 0)) return;
    if (area.rectangular)
      recorder.image(slice, 0, 0, area.width, area.height, undefined, quadStyle({ smoothing }));
    else recorder.path(this._shapeOf(area));
  }
}

function cutOut(slice: BitmapSlice, area: VisualArea, smoothing: boolean): Shape {
  const x = (slice.trimX * area.width) / slice.width;
  const y = (slice.trimY * area.height) / slice.height;
  const width = (slice.trimWidth * area.width) / slice.width;
  const height = (slice.trimHeight * area.height) / slice.height;
  // Filtering reaches half a pixel, which must not be into the neighbours in an atlas.
  const inset = smoothing ? 0.499 : 0;
  const [left, top, right] = [slice.left + inset, slice.top + inset, slice.right - inset];
  const across = right - left;
  const down = slice.bottom - inset - top;
  // An upside-down frame starts at the opposite corner, and runs backwards.
  const [startX, startY, sign] = slice.upsideDown ? [x + width, y + height, -1] : [x, y, 1];
  const sx = (sign * width) / (slice.rotated ? down : across);
  const sy = (sign * height) / (slice.rotated ? across : down);
  const matrix = slice.rotated
    ? { a: 0, b: -sy, c: sx, d: 0, tx: startX - top * sx, ty: startY + right * sy }
    : { a: sx, b: 0, c: 0, d: sy, tx: startX - left * sx, ty: startY - top * sy };
  const trimmed = slice.trimWidth < slice.width || slice.trimHeight < slice.height;
  const path = trimmed ? cropConvex(area.outline, x, y, x + width, y + height) : area.outline;
  const paint = { kind: 'bitmap', bitmap: slice.bitmap, matrix, repeat: false, smoothing } as const;
  return { path, rule: 'nonzero', stroke: null, paint };
}

/** The part of a convex outline that is inside a box, cut off one side at a time. */
function cropConvex(outline: PathData, left: number, top: number, right: number, bottom: number): PathData {
  const flat = flattenPath(outline, 0.02)[0].points;
  let polygon: number[][] = [];
  for (let i = 0; i < flat.length; i += 2) polygon.push([flat[i], flat[i + 1]]);
  const [X, Y] = [0, 1];
  [, polygon] = splitConvex(polygon, X, left);
  [, polygon] = splitConvex(polygon, Y, top);
  [polygon] = splitConvex(polygon, X, right);
  [polygon] = splitConvex(polygon, Y, bottom);
  return new VectorPath().polygon(polygon.map(([x, y]) => ({ x, y })));
}
