/**
 * Says which shader a draw needs: any of the bits of {@link Feature}, together with {@link withTextures}. Each variant
 * is compiled by itself, so a draw pays only for what it uses.
 */
export type Variant = number;

/** The bits of a {@link Variant}. A shader tests each by its name here. */
export const Feature = {
  /** Vertices in the batch layout. With neither this nor `MESH` they are bare positions. */
  BATCH: 1 << 0,
  /** Vertices with a uv and a colour in buffers of their own. */
  MESH: 1 << 1,
  /** Takes texture coordinates from the frames in a batch's vertices. */
  FRAMES: 1 << 2,
  /** Keeps samples inside each quad's frame. */
  CLAMP: 1 << 3,
  /** Some texture is a coverage or a distance field. */
  FIELD: 1 << 4,
  /** Fades the outer vertices of a fringe. */
  FRINGE: 1 << 5,
  /** Multiplies by the clip's mask. */
  MASK: 1 << 6,
  /** Drops fragments outside the mask instead, for a blend mode that would write them even when clear. */
  CUTOUT: 1 << 7,
  /** Colours by a linear gradient. Of this and the next three, a variant has one at most. */
  LINEAR: 1 << 8,
  /** Colours by a radial gradient. */
  RADIAL: 1 << 9,
  /** Colours by a bitmap that may repeat. */
  PATTERN: 1 << 10,
  /** Colours by a finished layer. */
  LAYER: 1 << 11,
} as const;

/** The bits from here up hold the number of textures. */
const TEXTURE_SHIFT = 16;

/** The most textures in one draw, a mask aside, however many the device could read. */
export const MAX_TEXTURES = 16;

/** The part of a variant that says that it reads `count` textures, a mask aside. */
export function withTextures(count: number): Variant {
  return count << TEXTURE_SHIFT;
}

/** How many textures a variant reads, a mask aside: from 0 to 16. */
export function textureCount(variant: Variant): number {
  return variant >> TEXTURE_SHIFT;
}
