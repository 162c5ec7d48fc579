import { Feature, type Variant } from './variant';

/** Where a shader finds one value of each vertex. */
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
  /** Bytes from the start of a vertex. */
  readonly offset: number;
  /** Bytes from one vertex to the next. */
  readonly stride: number;
}

/** Positions have a buffer of their own, so that a move uploads nothing else. */
export const POSITION_BYTES = 8;

/** The rest of a batch's vertex is five 32-bit words. Those that hold two 16-bit numbers have the first one low. */
export const Word = {
  /** The left and top of the whole pixels that may be sampled. */
  FRAME_START: 0,
  /** Their right and bottom. */
  FRAME_END: 1,
  /** A packed colour. */
  COLOR: 2,
  /** U and v within those pixels, from 0 to {@link FULL_SHARE}. */
  SHARE: 3,
  /** Twice the texture unit, plus 1 on the clear side of a fringe; then what {@link encodeDensity} gives. */
  EXTRA: 4,
} as const;
export const VERTEX_WORDS = 5;
export const VERTEX_BYTES = 20;

/** The share of a frame at its right or bottom edge. */
export const FULL_SHARE = 0xffff;

/** A density is stored as its logarithm: this many steps for each doubling, with 1 at `DENSITY_OF_ONE`. */
export const DENSITY_STEPS = 1024;
export const DENSITY_OF_ONE = 0x8000;

/** The 16 bits that tell a shader a distance field's texels per unit, given the texels per square unit. */
export function encodeDensity(texelsPerArea: number): number {
  return ((Math.log2(texelsPerArea) / 2) * DENSITY_STEPS + DENSITY_OF_ONE + 0.5) & 0xffff;
}

/** The attributes that a variant's vertices have. The position comes first. */
export function attributesOf(variant: Variant): VertexAttribute[] {
  const pair = { size: 2, type: 'float', normalized: false, offset: 0, stride: POSITION_BYTES } as const;
  const color = { name: 'color', size: 4, type: 'uint8', normalized: true } as const;
  const position = { ...pair, name: 'position', buffer: 0 };
  if (variant & Feature.MESH) {
    return [position, { ...pair, name: 'meshUv', buffer: 1 }, { ...color, buffer: 2, offset: 0, stride: 4 }];
  }
  if (!(variant & Feature.BATCH)) return [position];
  const shorts = { buffer: 1, size: 4, type: 'uint16', normalized: false, stride: VERTEX_BYTES } as const;
  return [
    position,
    { ...shorts, name: 'frame', offset: Word.FRAME_START * 4 },
    { ...shorts, ...color, offset: Word.COLOR * 4 },
    { ...shorts, name: 'shareAndExtra', offset: Word.SHARE * 4 },
  ];
}
