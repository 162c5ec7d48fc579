import type { Bitmap } from '@inlay2d/bitmap';
import type { CommandList } from '../list/command-list';

/** What a backend can do beyond the commands that all of them draw. */
export interface BackendCapabilities {
  /** Whether it runs a style's `program`. One that does not throws when it meets one. */
  readonly shaders: boolean;
  /** The longest side of a bitmap or a layer that it can draw, in pixels. */
  readonly maxBitmapSize: number;
  /** Whether it applies a layer's `filter`. Default false. */
  readonly filters?: boolean;
}

/**
 * Turns command lists into pixels. A backend only reads the list, so several can draw the same one, and
 * it owns everything it derives from it: it uploads bitmaps on first use and lets go of unused ones.
 */
export interface RenderBackend {
  /** Such as `'regl'` or `'canvas'`. Native callbacks tell backends apart by it. */
  readonly name: string;
  /** Fixed for the backend's life. */
  readonly capabilities: BackendCapabilities;
  /**
   * True when the last frame is out of date for a reason that the list cannot know: a bitmap in it has a
   * new version, or the context was restored. Frame loops poll this, so it has to be cheap.
   */
  readonly stale: boolean;
  /**
   * Paints the list in order. Call it through {@link CommandList.render}. A command that cannot be drawn
   * is left out; the first such error is thrown once the rest of the frame is done.
   */
  render(list: CommandList): void;
  /** The frame just drawn, in straight alpha, top row first. Call it in the same task as `render`. */
  readPixels(): Bitmap;
  /**
   * Draws a list on its own background into a new bitmap of its `width` and `height`, which are whole and within
   * `maxBitmapSize`. The canvas is left alone. A backend may leave this out, and `renderToBitmap` then refuses it.
   */
  renderOffscreen?(list: CommandList): Bitmap;
  /** Releases everything the backend made, and nothing it was given. Safe to repeat; `render` then throws. */
  destroy(): void;
}
