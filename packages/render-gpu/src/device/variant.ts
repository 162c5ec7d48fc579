/**
 * Says which shader a draw needs: any of the bits of {@link Feature}, together with {@link withTextures}. Each variant
 * is compiled by itself, so a draw pays only for what it uses.
 */
export type Variant = number;

/** The bits of a {@link Variant}. A shader tests each by its name here. */
export const Feature = {
  /** Vertices in the batch layout. With neither this nor `MESH` they are bare positions. */
  BATCH: 0b0000_0000_0001,
  /** Vertices with a uv and a colour in buffers of their own. */
  MESH: 0b0000_0000_0010,
  /** Takes texture coordinates from the frames in a batch's vertices. */
  FRAMES: 0b0000_0000_0100,
  /** Keeps samples inside each quad's frame. */
  CLAMP: 0b0000_0000_1000,
  /** Some texture is a coverage or a distance field. */
  FIELD: 0b0000_0001_0000,
  /** Some vertices have a flat colour, and those on the outside of a fringe are clear. */
  FRINGE: 0b0000_0010_0000,
  /** Multiplies by the clip's mask. */
  MASK: 0b0000_0100_0000,
  /** Drops fragments outside the mask instead, for a blend mode that would write them even when clear. */
  CUTOUT: 0b0000_1000_0000,
  /** Colours by a linear gradient. Of this and the next two, a variant has one at most. */
  LINEAR: 0b0001_0000_0000,
  /** Colours by a radial gradient. */
  RADIAL: 0b0010_0000_0000,
  /** Colours by a bitmap that may repeat. */
  PATTERN: 0b0100_0000_0000,
  /** Stands in for other variants: of the features that it has, it applies those in the draw call's own `variant`. */
  GENERAL: 0b1000_0000_0000,
  /** The positions are the unit square, which shows a layer through a user's program. */
  FILTER: 0b1_0000_0000_0000,
  /** Each corner of a batch's quads works out its quad's sides, so that thin and crisp ones can be fitted to pixels. */
  SIDES: 0b10_0000_0000_0000,
  /** Takes the mean of all the texels that a pixel covers. With `FRAMES` it needs `SIDES`. */
  SHRINK: 0b100_0000_0000_0000,
} as const;

/** The bits from here up hold the number of textures. */
const TEXTURE_SHIFT = 16;

/** The most textures in one draw, a mask aside, however many the device could read. */
export const MAX_TEXTURES = 16;

/** The part of a variant that says that it reads `count` textures, a mask aside. */
export function withTextures(count: number): Variant {
  return count << TEXTURE_SHIFT;
}

/** The variant that can stand in for any with the vertices of this one. A batch has up to `maxUnits` textures. */
export function generalVariant(variant: Variant, maxUnits: number): Variant {
  const { BATCH, MESH, FRAMES, CLAMP, FIELD, FRINGE, MASK, CUTOUT, LINEAR, RADIAL, PATTERN, GENERAL } =
    Feature;
  const always = GENERAL | MASK | CUTOUT | Feature.SHRINK;
  const paints = LINEAR | RADIAL | PATTERN;
  if (variant & BATCH)
    return always | paints | BATCH | FRAMES | CLAMP | FIELD | FRINGE | Feature.SIDES | withTextures(maxUnits);
  return always | (variant & MESH ? MESH : paints) | withTextures(1);
}

/** A variant's bits of {@link Feature}. */
export function featuresOf(variant: Variant): number {
  return variant & ((1 << TEXTURE_SHIFT) - 1);
}

/** How many textures a variant reads, a mask aside: from 0 to 16. */
export function textureCount(variant: Variant): number {
  return variant >> TEXTURE_SHIFT;
}
