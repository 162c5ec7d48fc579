import type { CommandPage } from './command-page';

/**
 * A run of slots that belongs to one thing on screen, such as a view. It is the handle through which
 * that thing rewrites its commands without touching any others.
 */
export class Span {
  /** Where the slots are, or null while the span is in no group. Any edit of the group may change it. */
  page: CommandPage | null = null;
  /** The first slot in `page`. Any edit of the group may change it. */
  start = 0;
  /** Slots owned, of which the last few may be empty. At least 1 while in a group. */
  length = 0;
}

/** Compares two spans of one group, for `sort`: negative if `a` is painted first. */
export function paintingOrder(a: Span, b: Span): number {
  return a.page!.order - b.page!.order || a.start - b.start;
}
