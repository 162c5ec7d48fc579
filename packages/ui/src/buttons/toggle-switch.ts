import type { RectangleLike } from '@inlay2d/korma-geom';
import { build, type Accessible, type Container } from '@inlay2d/view-tree';
import { inset, type Painter } from '../theme/painter';
import { Toggle, type ToggleOptions } from './toggle';

/** A switch that is on or off, with its text beside it. */
export class ToggleSwitch extends Toggle {
  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    return { ...super._describe(), role: 'switch' };
  }

  /** @internal */
  override _markBox(height: number): RectangleLike {
    const box = super._markBox(height);
    return { ...box, width: Math.round(box.width * 1.8) };
  }

  /** @internal */
  override _paint(painter: Painter, { height }: RectangleLike): void {
    const box = this._markBox(height);
    painter.part(this.checked ? 'switchChecked' : 'switch', box, this._state);
    const end = { ...box, x: this.checked ? box.width - box.height : 0, width: box.height };
    painter.part(
      'switchThumb',
      inset(end, Math.round(box.height * 0.15)),
      this.disabled ? 'disabled' : 'normal',
    );
    if (this._ringed) painter.ring('switch', box);
  }
}

/** Adds a new {@link ToggleSwitch} to `parent`, calls `init` with it, and returns it. */
export function toggleSwitch(
  parent: Container,
  options?: ToggleOptions,
  init?: (view: ToggleSwitch) => void,
): ToggleSwitch {
  return build(parent, new ToggleSwitch(options), init);
}
