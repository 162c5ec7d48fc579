import { toRGBA } from '@inlay2d/bitmap';
import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { ConformanceCase } from '../conformance-case';
import { ConformanceError } from '../judging/conformance-error';
import type { Standard } from '../judging/judge-picture';
import { trialCase, type Painting, type Recording, type Trial } from './trial';

/** The side of a cell, in pixels. */
export const CELL = 128;
/** The side of a picture of cells, in pixels. */
export const SHEET = 512;

/** One drawing, made twice: as commands, and with Canvas 2D. Both have to stay within the cell. */
export interface Cell {
  readonly name: string;
  readonly record: Recording;
  readonly paint: Painting;
  /** Applies to both drawings. */
  readonly matrix?: MatrixLike;
  readonly standard?: Standard;
}

/** Turns about the middle of a cell. */
export function turned(degrees: number, scale = 1): Matrix {
  const cos = Math.cos((degrees * Math.PI) / 180) * scale;
  const sin = Math.sin((degrees * Math.PI) / 180) * scale;
  const middle = CELL / 2;
  return new Matrix(cos, sin, -sin, cos, middle * (1 - cos + sin), middle * (1 - sin - cos));
}

function drawSheet(trial: Trial, cells: readonly Cell[], size: number): void {
  const columns = Math.floor(SHEET / size);
  const placed = cells.map((cell, i) => {
    const x = (i % columns) * size;
    const y = Math.floor(i / columns) * size;
    const matrix = Matrix.from(cell.matrix ?? Matrix.IDENTITY).translated(x, y);
    return { ...cell, x, y, width: size, height: size, matrix };
  });
  // All in one span, so that a backend's batches run from one cell into the next.
  const span = trial.add((recorder) => {
    const { color, blend } = recorder;
    for (const { matrix, record } of placed) {
      Object.assign(recorder, { color, blend }).matrix.copyFrom(matrix);
      record(recorder);
    }
  });
  try {
    trial.list.render(trial.backend);
  } finally {
    trial.list.root.remove(span);
  }
  trial.judge((context) => {
    for (const { matrix: m, paint } of placed) {
      context.save();
      context.transform(m.a, m.b, m.c, m.d, m.tx, m.ty);
      paint(context);
      context.restore();
    }
  }, placed);
}

/** A case that draws its cells many to a picture and judges each on its own. */
export function sheetCase(
  name: string,
  cellsOf: (trial: Trial) => Cell[],
  background = '#fff',
  size = CELL,
): ConformanceCase {
  return trialCase(name, SHEET, (trial) => {
    trial.list.backgroundColor = toRGBA(background);
    const cells = cellsOf(trial);
    const perSheet = Math.floor(SHEET / size) ** 2;
    let failure: ConformanceError | undefined;
    for (let first = 0; first < cells.length; first += perSheet) {
      try {
        drawSheet(trial, cells.slice(first, first + perSheet), size);
      } catch (error) {
        if (!(error instanceof ConformanceError)) throw error;
        if (failure) failure.message += `\n${error.message.replace(/;.*/g, ' (on a later picture)')}`;
        failure ??= error;
      }
    }
    if (failure) throw failure;
  });
}
