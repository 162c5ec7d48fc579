import { checkChoice } from '@inlay2d/internal';
import { checkSafeInteger } from '../check';

/** A cell in axial coordinates, which are integers. `q` runs rightwards and `r` downwards; the third axis is `-q - r`. */
export interface Hex {
  /** The column. */
  readonly q: number;
  /** The row. */
  readonly r: number;
}

/** A cell in offset coordinates: odd rows of pointy hexagons are shifted right, and odd columns of flat ones down. */
export interface OffsetHex {
  /** An integer that grows rightwards. */
  readonly column: number;
  /** An integer that grows downwards. */
  readonly row: number;
}

/** Which way up hexagons are. */
export const HexOrientation = {
  /** Corners point up and down, and hexagons form rows. */
  POINTY_TOP: 'pointy-top',
  /** Corners point left and right, and hexagons form columns. */
  FLAT_TOP: 'flat-top',
} as const;
/** One of the values of {@link (HexOrientation:variable)}. */
export type HexOrientation = (typeof HexOrientation)[keyof typeof HexOrientation];

/** What the two numbers given to `get` and `set` of a {@link HexagonGrid} mean. */
export const CoordinateSystem = {
  /** The `column` and `row` of an {@link OffsetHex}, which suit rectangular boards. */
  OFFSET: 'offset',
  /** The `q` and `r` of a {@link Hex}, which suit arithmetic. */
  AXIAL: 'axial',
} as const;
/** One of the values of {@link (CoordinateSystem:variable)}. */
export type CoordinateSystem = (typeof CoordinateSystem)[keyof typeof CoordinateSystem];

export function checkOrientation(orientation: HexOrientation): HexOrientation {
  return checkChoice('orientation', orientation, 'pointy-top', 'flat-top');
}

export function isPointy(orientation: HexOrientation = 'pointy-top'): boolean {
  return orientation === 'pointy-top' || checkOrientation(orientation) !== 'flat-top';
}

export function checkHex(name: string, hex: Hex): Hex {
  return { q: checkSafeInteger(`${name}.q`, hex?.q), r: checkSafeInteger(`${name}.r`, hex.r) };
}

/** The axial coordinates of an offset cell. `orientation` defaults to pointy. Negative rows and columns can be odd too. */
export function offsetToAxial(cell: OffsetHex, orientation?: HexOrientation): Hex {
  const column = checkSafeInteger('cell.column', cell?.column);
  const row = checkSafeInteger('cell.row', cell.row);
  return isPointy(orientation)
    ? { q: column - Math.floor(row / 2), r: row }
    : { q: column, r: row - Math.floor(column / 2) };
}

/** The inverse of {@link offsetToAxial}. */
export function axialToOffset(hex: Hex, orientation?: HexOrientation): OffsetHex {
  const { q, r } = checkHex('hex', hex);
  return isPointy(orientation)
    ? { column: q + Math.floor(r / 2), row: r }
    : { column: q, row: r + Math.floor(q / 2) };
}

/** The cell that holds a point given in fractional axial coordinates. */
export function roundHex(q: number, r: number): Hex {
  const [roundQ, roundR, roundS] = [q, r, -q - r].map(Math.round);
  const [offQ, offR, offS] = [roundQ - q, roundR - r, roundS + q + r].map(Math.abs);
  // The three must sum to 0, so the one that was rounded furthest gives way.
  if (offQ > offR && offQ > offS) return { q: 0 - roundR - roundS, r: roundR + 0 };
  return { q: roundQ + 0, r: offR > offS ? 0 - roundQ - roundS : roundR + 0 };
}
