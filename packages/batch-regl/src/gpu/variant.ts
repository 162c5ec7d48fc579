// A variant is a set of these bits. Each has its own shader, so a draw pays only for what it uses.

/** Vertices in the batch layout. With neither this nor `MESH` they are bare positions. */
export const BATCH = 1;
/** Vertices with a uv and a colour in buffers of their own. */
export const MESH = 2;
/** Keeps samples inside each quad's frame. */
export const CLAMP = 4;
/** Fades the outer vertices of a fringe. */
export const FRINGE = 8;
/** Some texture is a coverage or a distance field. */
export const FIELD = 16;
/** Multiplies by the clip's mask. */
export const MASK = 32;
/** Drops fragments outside the mask instead, for a blend mode that would write them even when clear. */
export const CUTOUT = 64;

/** Ways to colour by position, one at most. */
export const LINEAR = 128;
export const RADIAL = 256;
export const PATTERN = 384;
export const LAYER = 512;
export const PAINT_BITS = 896;

/** Uses of the stencil buffer, one at most. The first three draw no colour; `COVER` draws where they marked. */
export const NONZERO = 1024;
export const EVEN_ODD = 2048;
export const UNION = 3072;
export const COVER = 4096;
export const STENCIL_BITS = 7168;

/** The bits from here up hold the number of textures. */
export const TEXTURE_SHIFT = 13;
