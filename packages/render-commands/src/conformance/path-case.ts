import { Matrix, parseSvgPath, type FillRule } from '@inlay2d/korma-geom';
import type { StrokeStyle } from '../commands/shape';
import type { ConformanceCase } from './conformance-case';
import { paintPath, shapeOf, strokeOf } from './staging/fixtures';
import { CELL, SHEET, sheetCase } from './staging/sheet';

/** A path for {@link pathCase}, such as an icon. */
export interface PathSample {
  /** Names the sample in a failure. */
  readonly name: string;
  /** SVG path data, in any units. */
  readonly path: string;
  /** Default `'nonzero'`. Ignored by a stroke. */
  readonly rule?: FillRule;
  /** Strokes the path instead of filling it. What is left out has the default of Canvas 2D. */
  readonly stroke?: Partial<StrokeStyle>;
}

/** Options of {@link pathCase}. */
export interface PathCaseOptions {
  /** The side of each sample's cell in pixels, from 32 to 512. Default 128, which puts sixteen on a picture. */
  readonly size?: number;
}

// Translucent, so that a pixel which is blended twice stands out.
const INK = 'rgba(0, 30, 120, 0.6)';
const MARGIN = 3;

/** Scales a sample, with all that its stroke can reach, to fill a cell. */
function fit({ path, stroke }: PathSample, size: number): Matrix {
  const { x, y, width, height } = parseSvgPath(path).getBounds();
  let reach = 0;
  if (stroke) {
    const { thickness, cap, join, miterLimit } = strokeOf(stroke);
    reach = thickness * Math.max(cap === 'square' ? Math.SQRT2 : 1, join === 'miter' ? miterLimit : 1);
  }
  const scale = (size - MARGIN * 2) / (Math.max(width, height) + reach || 1);
  return new Matrix(
    scale,
    0,
    0,
    scale,
    size / 2 - (x + width / 2) * scale,
    size / 2 - (y + height / 2) * scale,
  );
}

/**
 * A case that holds paths of your own against `Path2D`. Each is scaled to fill a square cell,
 * drawn in a translucent colour and judged on its own. The error names every sample that failed, and holds the
 * first picture that has one.
 *
 * @throws RangeError if there are no samples, since that case could not fail, or `size` is out of range.
 * @throws SvgPathError if a sample is not valid path data.
 */
export function pathCase(
  name: string,
  samples: readonly PathSample[],
  { size = CELL }: PathCaseOptions = {},
): ConformanceCase {
  if (!(Number.isInteger(size) && size >= 32 && size <= SHEET))
    throw new RangeError(`size must be an integer from 32 to ${SHEET}, got ${size}`);
  if (!samples.length) throw new RangeError('samples must hold at least one path, got none');
  const fitted = samples.map((sample) => ({ ...sample, matrix: fit(sample, size) }));
  return sheetCase(
    name,
    (trial) =>
      fitted.map(({ name, path, rule, stroke, matrix }) => ({
        name,
        matrix,
        record: (recorder) => recorder.path(shapeOf(path, INK, stroke, rule)),
        paint: (context) => paintPath(context, trial.path(path), INK, stroke, rule),
      })),
    '#fff',
    size,
  );
}
