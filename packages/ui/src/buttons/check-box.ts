import type { RectangleLike } from '@inlay2d/korma-geom';
import { build, type Accessible, type Container } from '@inlay2d/view-tree';
import { checkBoolean } from '../base/checks';
import type { Painter } from '../theme/painter';
import { Toggle, type ToggleOptions } from './toggle';

/** Starting values for a {@link CheckBox}. */
export interface CheckBoxOptions extends ToggleOptions {
  /** {@inheritDoc CheckBox.mixed} */
  mixed?: boolean;
}

const TICK = [
  [0.26, 0.52],
  [0.43, 0.69],
  [0.75, 0.33],
] as const;
const DASH = [
  [0.28, 0.5],
  [0.72, 0.5],
] as const;

/** A box that is ticked or not, with its text beside it. */
export class CheckBox extends Toggle {
  private _mixed = false;

  /** Makes a check box with no parent. */
  constructor(options: CheckBoxOptions = {}) {
    super(options);
    this.mixed = options.mixed ?? false;
  }

  /** Whether it shows a dash whatever `checked` is, for a group that is partly ticked. A press ends that, and ticks it. Default false. */
  get mixed(): boolean {
    return this._mixed;
  }
  set mixed(value: boolean) {
    this._mixed = checkBoolean('mixed', value);
    this._update();
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'mixed'];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    return { ...super._describe(), role: 'checkbox', aria: { checked: this._mixed ? 'mixed' : undefined } };
  }

  /** @internal */
  override _toggle(): void {
    const checked = this._mixed || !this.checked;
    this._mixed = false;
    super._toggle(checked);
  }

  /** @internal */
  override _paint(painter: Painter, { height }: RectangleLike): void {
    const box = this._markBox(height);
    const part = this._mixed ? 'checkBoxMixed' : this.checked ? 'checkBoxChecked' : 'checkBox';
    const skinned = painter.part(part, box, this._state);
    if (!skinned && part !== 'checkBox') painter.mark(box, this._mixed ? DASH : TICK, this._theme.onAccent);
    if (this._ringed) painter.ring(part, box);
  }
}

/** Adds a new {@link CheckBox} to `parent`, calls `init` with it, and returns it. */
export function checkBox(
  parent: Container,
  options?: CheckBoxOptions,
  init?: (view: CheckBox) => void,
): CheckBox {
  return build(parent, new CheckBox(options), init);
}
