import { rgba, type RGBA } from '@inlay2d/bitmap';
import type { RectangleLike } from '@inlay2d/korma-geom';
import type { RenderBackend } from '../backend/render-backend';
import { CommandGroup } from './command-group';
import type { PageTable } from './page-table';

/** A whole picture as plain data, kept and edited between frames. It names bitmaps, never GPU objects. */
export class CommandList {
  /** The stamp that edits get until the next `render`, which raises it. Starts at 1. */
  version = 1;
  /** Width of the picture in device pixels. Its top left is the target's. */
  width: number;
  /** Height of the picture in device pixels. */
  height: number;
  /** The whole device pixels that may be drawn in, or null (the default) for all of them. */
  viewport: RectangleLike | null = null;
  /** What the viewport is cleared to; transparent by default. A backend that is a guest clears nothing. */
  backgroundColor: RGBA = rgba(0, 0, 0, 0);
  /** What the rest of the picture is cleared to; transparent by default. */
  borderColor: RGBA = this.backgroundColor;
  /** @internal */
  readonly _untidy = new Set<PageTable>();
  /** The outermost group. Its matrix leads to device pixels, with y down. */
  readonly root: CommandGroup = new CommandGroup(this);

  /** An empty picture, by default of no size. */
  constructor(width = 0, height = 0) {
    this.width = width;
    this.height = height;
  }

  /** Draws the list with `backend`, and starts a new version even if that throws. */
  render(backend: RenderBackend): void {
    this.tidy();
    try {
      backend.render(this);
    } finally {
      this.version++;
    }
  }

  /** Gives back the room that removed spans left. `render` does this; call it only on a list never drawn. */
  tidy(): void {
    if (this._untidy.size === 0) return;
    for (const table of this._untidy) table.tidy();
    this._untidy.clear();
  }
}
