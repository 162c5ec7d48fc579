import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { build, type Accessible, type Container } from '@inlay2d/view-tree';
import type { Painter } from '../theme/painter';
import { Toggle, type ToggleOptions } from './toggle';

/** A button that stays down, in the theme's `accent`, while it is `checked`. */
export class ToggleButton extends Toggle {
  /** Its text with room around it. */
  protected override measure(): SizeLike {
    const { controlHeight, spacing } = this._theme;
    return { width: this._caption.sizeOf(this.text, this._theme).width + 3 * spacing, height: controlHeight };
  }

  /** Places its text. */
  protected override arrange(width: number, height: number): void {
    const { spacing, onAccent, text } = this._theme;
    const box = { x: spacing / 3, y: 0, width: width - (2 * spacing) / 3, height };
    this._caption.show(this.text, this._theme, box, {
      color: this.checked ? onAccent : this._ink(text),
      alignX: 0.5,
    });
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    return { ...super._describe(), role: 'button', checked: undefined, pressed: this.checked };
  }

  /** @internal */
  override _paint(painter: Painter, box: RectangleLike): void {
    painter.part(this.checked ? 'primaryButton' : 'button', box, this._state);
    if (this._ringed) painter.ring('button', box);
  }
}

/** Adds a new {@link ToggleButton} to `parent`, calls `init` with it, and returns it. */
export function toggleButton(
  parent: Container,
  options?: ToggleOptions,
  init?: (view: ToggleButton) => void,
): ToggleButton {
  return build(parent, new ToggleButton(options), init);
}
