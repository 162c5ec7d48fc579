/** The transform changed. */
export const MOVED = 1;
/** Something that descendants inherit changed: colour, blend mode or visibility. */
export const RESTYLED = 2;
/** What the view itself draws changed. */
export const REDRAWN = 4;
/** A node on a stage that has any of these is in its level's queue. */
export const DIRTY = 7;
/** Scale, rotation or skew was set at some time. Without it the local matrix only moves. */
export const HAS_AXES = 8;
/** Recorded as the one quad in `edges`, so a move needs only new corners. */
export const QUAD = 16;
/** That quad's frame is stored turned. */
export const ROTATED_QUAD = 32;
/** That quad covers the view's bounds. */
export const FULL_QUAD = 64;
/** The view's `visible` is false. */
export const INVISIBLE = 128;
/** Left out of its group at the last recording: invisible, under something invisible, or not finite. */
export const HIDDEN = 256;
/** A container with a `layoutChildren` method. */
export const LAYS_OUT = 512;
/** Some ancestor has `LAYS_OUT`. */
export const IN_LAYOUT = 1024;
export const DESTROYED = 2048;
