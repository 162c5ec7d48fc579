import { Feature, type Variant } from './variant';

/** Where a shader finds one value of each vertex. Each value has a buffer to itself. */
export interface VertexAttribute {
  /** What the shader calls it, less the prefix of the shader's globals. */
  readonly name: string;
  /** Which of a draw call's `vertexBuffers` holds it. */
  readonly buffer: number;
  /** How many numbers it has. */
  readonly size: number;
  /** The type of each number. */
  readonly type: 'float' | 'uint16' | 'uint8';
  /** Whether the shader sees whole numbers scaled to the range from 0 to 1. */
  readonly normalized: boolean;
  /** Bytes from one vertex to the next. */
  readonly stride: number;
  /** Bytes before the value of vertex 0. */
  readonly offset: number;
}

/**
 * The parts of a batch's vertex, by their place in `vertexBuffers`. They lie apart so that a move, a fade or a new
 * frame uploads nothing else. A 32-bit word that holds two 16-bit numbers has the first one low.
 */
export const Part = {
  /** X and y. */
  POSITION: 0,
  /** A packed colour. */
  COLOR: 1,
  /** The left and top of the whole pixels that may be sampled, then their right and bottom. */
  FRAME: 2,
  /** U and v within those pixels, up to {@link FULL_SHARE}; then a {@link Role}, and a density or a corner. */
  DETAIL: 3,
} as const;
export type Part = (typeof Part)[keyof typeof Part];

/** The 32-bit words that a vertex has of each {@link Part}. */
export const PART_WORDS: readonly number[] = [2, 1, 2, 2];

/**
 * A batch's positions have this many spare bytes before and after them. `SIDES` reads them at five offsets, so that each
 * vertex sees the two on either side of it, and so learns the size of its quad with nothing more uploaded.
 */
export const POSITION_MARGIN = 16;

/** How a vertex of a batch is coloured. */
export const Role = {
  /** By its colour alone, on the clear side of a fringe. */
  CLEAR: 0,
  /** By its colour alone. */
  FLAT: 1,
  /** By the texture in unit 0. The other units follow. */
  TEXTURED: 2,
} as const;

/** The share of a frame at its right or bottom edge. */
export const FULL_SHARE = 0xffff;

/** A density is stored as its logarithm: this many steps for each doubling, with 1 at `DENSITY_OF_ONE`. */
export const DENSITY_STEPS = 1024;
export const DENSITY_OF_ONE = 0x8000;

/** The 16 bits that tell a shader a distance field's texels per unit, given the texels per square unit. */
export function encodeDensity(texelsPerArea: number): number {
  return ((Math.log2(texelsPerArea) / 2) * DENSITY_STEPS + DENSITY_OF_ONE + 0.5) & 0xffff;
}

/** How finely a corner tells the share of its frame's whole pixels that the quad leaves out. */
export const CROP_STEPS = 64;
/** The highest result of `encodeCorner`: four corners for each two crops. Densities lie above it, and the vertices of paths have 0. */
export const LAST_CORNER = 0x4000;

/** What corner 0 of any other quad has in place of a density; the others count on. The crops are from 0 to 1. */
export function encodeCorner(cropU: number, cropV: number): number {
  return 1 + 4 * (Math.round(cropU * (CROP_STEPS - 1)) + CROP_STEPS * Math.round(cropV * (CROP_STEPS - 1)));
}

const FLOAT_PAIR = { size: 2, type: 'float', normalized: false, stride: 8, offset: 0 } as const;
const FOUR_SHORTS = { size: 4, type: 'uint16', normalized: false, stride: 8, offset: 0 } as const;
const FOUR_BYTES = { size: 4, type: 'uint8', normalized: true, stride: 4, offset: 0 } as const;
/** Positions by their distance in vertices. With these a batch has eight attributes, all that an old GPU promises. */
const NEIGHBOURS = { secondBefore: -2, before: -1, after: 1, secondAfter: 2 };

/** The attributes that a variant's vertices have. The position comes first. */
export function attributesOf(variant: Variant): VertexAttribute[] {
  const position = { ...FLOAT_PAIR, name: 'position', buffer: Part.POSITION };
  const color = { ...FOUR_BYTES, name: 'color', buffer: Part.COLOR };
  if (variant & Feature.MESH) return [position, color, { ...FLOAT_PAIR, name: 'meshUv', buffer: Part.FRAME }];
  if (!(variant & Feature.BATCH)) return [position];
  const neighbours = Object.entries(variant & Feature.SIDES ? NEIGHBOURS : {});
  return [
    { ...position, offset: POSITION_MARGIN },
    ...neighbours.map(([name, steps]) => ({
      ...position,
      name,
      offset: POSITION_MARGIN + steps * position.stride,
    })),
    color,
    { ...FOUR_SHORTS, name: 'frame', buffer: Part.FRAME },
    { ...FOUR_SHORTS, name: 'detail', buffer: Part.DETAIL },
  ];
}
