// The bits of `Node.flags`.

/** The transform changed. */
export const MOVED = 1 << 0;
/** The blend mode or the visibility changed, which descendants inherit. */
export const RESTYLED = 1 << 1;
/** What the view itself draws changed. */
export const REDRAWN = 1 << 2;
/** The alpha or the tint changed, which descendants inherit. */
export const RECOLORED = 1 << 14;
/** A `QUAD` node shows another frame of the same bitmap. */
export const REFRAMED = 1 << 15;
/** A node on a stage that has any of these is in its `DirtyQueue`. */
export const DIRTY = MOVED | RESTYLED | REDRAWN | RECOLORED | REFRAMED;

/** Scale, rotation or skew was set at some time. Without it the local matrix only moves. */
export const HAS_AXES = 1 << 3;
/** Recorded as the one quad in `edges`, so a move needs only new corners. */
export const QUAD = 1 << 4;
/** That quad's frame is stored turned. */
export const ROTATED_QUAD = 1 << 5;
/** That quad covers the view's bounds. */
export const FULL_QUAD = 1 << 6;
/** That quad has a colour of its own, besides the view's tint. */
export const COLORED_QUAD = 1 << 16;
/** That quad's last move left it neither scaled nor turned within its group. */
export const PLAIN_QUAD = 1 << 18;
/** All that is noted of the quad, which a recording forgets. */
export const QUAD_FLAGS = QUAD | ROTATED_QUAD | FULL_QUAD | COLORED_QUAD | PLAIN_QUAD;
/** The view's bounds have been noted, and it has not been invalidated since. */
export const BOUNDS_KEPT = 1 << 17;

/** The view's own `visible` is false. */
export const VISIBLE_OFF = 1 << 7;
/** The last recording left the node out: it or an ancestor is invisible, or its transform is not finite. */
export const NOT_DRAWN = 1 << 8;
/** `raiseView` draws the node elsewhere, so its own span stays empty. */
export const RAISED = 1 << 9;

/** A container with a `layoutChildren` method. */
export const LAYS_OUT = 1 << 10;
/** Some ancestor has `LAYS_OUT`. */
export const IN_LAYOUT = 1 << 11;
/** The parent has a `childTransformed` method. */
export const PARENT_LISTENS = 1 << 12;
/** With either of these, a change of transform has to be passed on to an ancestor. */
export const REPORTS_TRANSFORM = IN_LAYOUT | PARENT_LISTENS;

export const DESTROYED = 1 << 13;
