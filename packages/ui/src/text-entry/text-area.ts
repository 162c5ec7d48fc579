import type { SizeLike } from '@inlay2d/korma-geom';
import { build, type Container, type TextEntry } from '@inlay2d/view-tree';
import { TextField, type TextFieldOptions } from './text-field';

/** A {@link TextField} of many lines, in which Enter begins a new one. It scrolls while it has the focus, and shows its start otherwise. */
export class TextArea extends TextField {
  /** 200 × 96 in the default themes, whatever it holds. */
  protected override measure(): SizeLike {
    return { width: super.measure().width, height: 6 * this._theme.textSize };
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }

  /** @internal */
  override _kind(): TextEntry['kind'] {
    return 'multiline';
  }
}

/** Adds a new {@link TextArea} to `parent`, calls `init` with it, and returns it. */
export function textArea(
  parent: Container,
  options?: TextFieldOptions,
  init?: (view: TextArea) => void,
): TextArea {
  return build(parent, new TextArea(options), init);
}
