import { Bitmaps, toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import type { Recorder } from '@inlay2d/render-commands';
import {
  build,
  FixedSizeContainer,
  type Container,
  type FixedSizeContainerOptions,
} from '@inlay2d/view-tree';

/** Starting values for a {@link Pane}. */
export interface PaneOptions extends FixedSizeContainerOptions {
  /** {@inheritDoc Pane.backgroundColor} */
  backgroundColor?: Color | null;
}

/**
 * A rectangle, by default 100 × 100, whose children are placed from its top left corner and move with it.
 * It holds any view and arranges none. To drag a group of game pieces, use an `Area` instead.
 */
export class Pane extends FixedSizeContainer {
  private _backgroundColor: RGBA | null = null;

  /** Makes an empty pane with no parent. */
  constructor(options: PaneOptions = {}) {
    super(options);
    this.backgroundColor = options.backgroundColor ?? null;
  }

  /** Fills the pane behind its children. Default null: nothing. */
  get backgroundColor(): RGBA | null {
    return this._backgroundColor;
  }
  set backgroundColor(value: Color | null) {
    this._backgroundColor = value === null ? null : toRGBA(value);
    this.invalidate();
  }

  /** Records the background. */
  protected override record(recorder: Recorder): void {
    if (this._backgroundColor)
      recorder.quad(Bitmaps.white, 0, 0, this.width, this.height, this._backgroundColor);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'backgroundColor'];
  }
}

/** Adds a new {@link Pane} to `parent`, calls `init` with it, and returns it. */
export function pane(parent: Container, options?: PaneOptions, init?: (view: Pane) => void): Pane {
  return build(parent, new Pane(options), init);
}
