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
  /** U and v within those pixels, up to {@link FULL_SHARE}; then a {@link Role}, and what {@link encodeDensity} gives. */
  DETAIL: 3,
} as const;
export type Part = (typeof Part)[keyof typeof Part];

/** The 32-bit words that a vertex has of each {@link Part}. */
export const PART_WORDS: readonly number[] = [2, 1, 2, 2];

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

const FLOAT_PAIR = { size: 2, type: 'float', normalized: false, stride: 8 } as const;
const FOUR_SHORTS = { size: 4, type: 'uint16', normalized: false, stride: 8 } as const;
const FOUR_BYTES = { size: 4, type: 'uint8', normalized: true, stride: 4 } as const;

/** The attributes that a variant's vertices have. The position comes first. */
export function attributesOf(variant: Variant): VertexAttribute[] {
  const position = { ...FLOAT_PAIR, name: 'position', buffer: Part.POSITION };
  const color = { ...FOUR_BYTES, name: 'color', buffer: Part.COLOR };
  if (variant & Feature.MESH) return [position, color, { ...FLOAT_PAIR, name: 'meshUv', buffer: Part.FRAME }];
  if (!(variant & Feature.BATCH)) return [position];
  return [
    position,
    color,
    { ...FOUR_SHORTS, name: 'frame', buffer: Part.FRAME },
    { ...FOUR_SHORTS, name: 'detail', buffer: Part.DETAIL },
  ];
}
