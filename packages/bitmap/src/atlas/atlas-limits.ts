/** Bytes, or characters of a string, in one file. */
export const MAX_FILE_SIZE = 64_000_000;
/** Frames in one file. */
export const MAX_FRAMES = 100_000;
/** Frames in all the animations of one file. Overlapping tags would otherwise cost the square of the file's size. */
export const MAX_ANIMATION_FRAMES = 1_000_000;
/** JSON values in one file. An exported frame has about 20. */
export const MAX_VALUES = 4_000_000;
/** Files in one multi-pack, and images in one file. */
export const MAX_SHEETS = 1000;
