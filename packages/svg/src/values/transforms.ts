import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import { parseAngle, parseLength, parseNumber } from './lengths';

const FUNCTION = /[\s,]*([a-z]+)\s*\(([^()]*)\)/iy;
const ARGUMENT = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[a-z%]*|[^\s,]/gi;

/** Reads a list of transforms, as an attribute or CSS writes it. Undefined if any part of it is wrong. */
export function parseTransform(text: string): Matrix | undefined {
  const matrix = new Matrix();
  const list = text.trim();
  if (list === 'none') return matrix;
  for (let at = 0; at < list.length; at = FUNCTION.lastIndex) {
    FUNCTION.lastIndex = at;
    const match = FUNCTION.exec(list);
    const step = match && toMatrix(match[1].toLowerCase(), match[2].match(ARGUMENT) ?? []);
    if (!step || !isFiniteMatrix(step)) return undefined;
    matrix.times(step, matrix);
  }
  return matrix;
}

export function isFiniteMatrix({ a, b, c, d, tx, ty }: MatrixLike): boolean {
  return Number.isFinite(a + b + c + d + tx + ty);
}

/** Whether it leaves any area, and has an inverse that can be computed. */
export function isInvertible(matrix: MatrixLike): boolean {
  const area = Math.abs(matrix.a * matrix.d - matrix.b * matrix.c);
  return area > 1e-100 && area < 1e100 && isFiniteMatrix(matrix);
}

export function translation(x: number, y: number): Matrix {
  return new Matrix(1, 0, 0, 1, x, y);
}

export function rotation(radians: number): Matrix {
  return new Matrix(Math.cos(radians), Math.sin(radians), -Math.sin(radians), Math.cos(radians), 0, 0);
}

/** The same transform, about another point than the origin. */
export function about(matrix: MatrixLike, x: number, y: number): Matrix {
  return translation(x, y).times(matrix).times(translation(-x, -y));
}

/** An argument that cannot be read becomes NaN. */
function toMatrix(name: string, args: string[]): Matrix | undefined {
  const number = (index: number): number => parseNumber(args[index]) ?? NaN;
  const angle = (): number => parseAngle(args[0]) ?? NaN;
  const pixels = (index: number): number => {
    const length = parseLength(args[index]);
    return length?.unit === 'px' ? length.value : NaN;
  };
  switch (`${name} ${args.length}`) {
    case 'matrix 6':
      return new Matrix(number(0), number(1), number(2), number(3), number(4), number(5));
    case 'translate 1':
    case 'translatex 1':
      return translation(pixels(0), 0);
    case 'translatey 1':
      return translation(0, pixels(0));
    case 'translate 2':
      return translation(pixels(0), pixels(1));
    case 'scale 1':
    case 'scale 2':
      return new Matrix(number(0), 0, 0, number(args.length - 1), 0, 0);
    case 'scalex 1':
      return new Matrix(number(0), 0, 0, 1, 0, 0);
    case 'scaley 1':
      return new Matrix(1, 0, 0, number(0), 0, 0);
    case 'rotate 1':
      return rotation(angle());
    case 'rotate 3':
      return about(rotation(angle()), number(1), number(2));
    case 'skewx 1':
      return new Matrix(1, 0, Math.tan(angle()), 1, 0, 0);
    case 'skewy 1':
      return new Matrix(1, Math.tan(angle()), 0, 1, 0, 0);
    default:
      return undefined;
  }
}
