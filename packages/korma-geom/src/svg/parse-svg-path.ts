import { refuse } from '@inlay2d/internal';
import { VectorPath } from '../path/vector-path';
import { Angle } from '../plane/angle';
import { PathScanner, SvgPathError } from './path-scanner';

/** Far beyond any drawing, and small enough that measuring the path cannot overflow. */
const LARGEST_ARC = 1e100;

/**
 * Reads the `d` attribute of an SVG `<path>`: every command, absolute and relative, with repeats and without
 * separators, as minifiers write it. Blank text and `none` give an empty path. Time is linear in the text's length.
 *
 * @throws {@link SvgPathError}, with the offset, for malformed data. A browser would draw the part before the fault.
 */
export function parseSvgPath(data: string): VectorPath {
  if (typeof data !== 'string') refuse('data', 'a string', data);
  const path = new VectorPath();
  if (data.trim() === 'none') return path;
  const scanner = new PathScanner(data);
  const pen: Pen = { x: 0, y: 0, startX: 0, startY: 0, controlX: 0, controlY: 0, curve: '' };
  while (!scanner.isDone()) {
    const letter = path.isEmpty()
      ? scanner.command('Mm', 'M or m to start the path')
      : scanner.command('MmLlHhVvCcSsQqTtAaZz', 'a command letter');
    let command = letter.toUpperCase();
    const isRelative = command !== letter;
    do {
      readStep(scanner, path, pen, command, isRelative);
      if (command === 'M') command = 'L';
    } while (command !== 'Z' && scanner.hasNumber());
  }
  return path;
}

/** What a command needs to know of those before it. */
interface Pen {
  x: number;
  y: number;
  startX: number;
  startY: number;
  /** The last control point, which `S` and `T` mirror if the step before was a curve of their kind. */
  controlX: number;
  controlY: number;
  curve: 'C' | 'Q' | '';
}

function readStep(
  scanner: PathScanner,
  path: VectorPath,
  pen: Pen,
  command: string,
  isRelative: boolean,
): void {
  const originX = isRelative ? pen.x : 0;
  const originY = isRelative ? pen.y : 0;
  const readX = (): number => originX + scanner.number();
  const readY = (): number => originY + scanner.number();
  const readEnd = (): void => {
    pen.x = readX();
    pen.y = readY();
  };
  const curve = command === 'C' || command === 'S' ? 'C' : command === 'Q' || command === 'T' ? 'Q' : '';
  const mirroredX = pen.curve === curve ? 2 * pen.x - pen.controlX : pen.x;
  const mirroredY = pen.curve === curve ? 2 * pen.y - pen.controlY : pen.y;
  pen.curve = curve;
  switch (command) {
    case 'M':
      readEnd();
      pen.startX = pen.x;
      pen.startY = pen.y;
      path.moveTo(pen.x, pen.y);
      break;
    case 'L':
      readEnd();
      path.lineTo(pen.x, pen.y);
      break;
    case 'H':
      pen.x = readX();
      path.lineTo(pen.x, pen.y);
      break;
    case 'V':
      pen.y = readY();
      path.lineTo(pen.x, pen.y);
      break;
    case 'C':
    case 'S': {
      const x1 = command === 'C' ? readX() : mirroredX;
      const y1 = command === 'C' ? readY() : mirroredY;
      pen.controlX = readX();
      pen.controlY = readY();
      readEnd();
      path.cubicTo(x1, y1, pen.controlX, pen.controlY, pen.x, pen.y);
      break;
    }
    case 'Q':
    case 'T':
      pen.controlX = command === 'Q' ? readX() : mirroredX;
      pen.controlY = command === 'Q' ? readY() : mirroredY;
      readEnd();
      path.quadTo(pen.controlX, pen.controlY, pen.x, pen.y);
      break;
    case 'A': {
      const { offset } = scanner;
      const before = path.coords.length;
      const rx = Math.abs(scanner.number());
      const ry = Math.abs(scanner.number());
      const rotation = Angle.fromDegrees(scanner.number());
      const largeArc = scanner.flag();
      const sweep = scanner.flag();
      readEnd();
      path.ellipticalArcTo(rx, ry, rotation, largeArc, sweep, pen.x, pen.y);
      // Scaling up a needle of an ellipse until it spans the chord can make its long axis of any size.
      if (!path.coords.slice(before).every((value) => Math.abs(value) < LARGEST_ARC))
        throw new SvgPathError(offset, 'the arc is too large to represent');
      break;
    }
    default:
      path.close();
      pen.x = pen.startX;
      pen.y = pen.startY;
  }
}
