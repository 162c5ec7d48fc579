import { Column, type FlexBoxOptions } from '@inlay2d/layouts';
import type { Recorder } from '@inlay2d/render-commands';
import { build, setPointerMode, type Container } from '@inlay2d/view-tree';
import { followTheme, getTheme } from '../theme/inheritance';
import { Painter } from '../theme/painter';

/**
 * A `Column` on a card in the theme's `surface`, which keeps the pointer from what lies beneath. By default its padding is
 * 20 and its gap 12, and it stretches its children.
 */
export class Panel extends Column {
  /** Makes an empty panel with no parent. */
  constructor(options: FlexBoxOptions = {}) {
    super(options);
    const { padding = 20, gap = 12, align = 'stretch' } = options;
    Object.assign(this, { padding, gap, align });
    setPointerMode(this, 'block');
    followTheme(this, () => this.invalidate());
  }

  /** Records the card. */
  protected override record(recorder: Recorder): void {
    new Painter(recorder, getTheme(this)).part('panel', this.getLocalBoundsInternal());
  }

  /** True unless a subclass has a `record` of its own. */
  protected override isRecordingReusable(): boolean {
    return this.record === Panel.prototype.record;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }
}

/** Adds a new {@link Panel} to `parent`, calls `init` with it, and returns it. */
export function panel(parent: Container, options?: FlexBoxOptions, init?: (view: Panel) => void): Panel {
  return build(parent, new Panel(options), init);
}
