import { checkChoice } from '@inlay2d/internal';
import type { SizeLike } from '@inlay2d/korma-geom';
import { layoutFlex, type FlexLayout } from '@inlay2d/layouts';
import { build, focusView, type Accessible, type Container } from '@inlay2d/view-tree';
import { handleKeys, hasFocus, isShortcut } from '../base/focus';
import { placeBox } from '../base/widget';
import { Radio } from './radio';
import { Selector, type SelectorOptions } from './selector';

/** Starting values for a {@link RadioGroup}. */
export interface RadioGroupOptions<T> extends SelectorOptions<T> {
  /** {@inheritDoc RadioGroup.direction} */
  direction?: 'row' | 'column';
}

const STEPS: Readonly<Record<string, number | undefined>> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowRight: 1,
};

/** A radio button for each item. It is one tab stop, and the arrow keys move the selection, round from the last to the first. */
export class RadioGroup<T = string> extends Selector<T> {
  private readonly _radios: Radio[] = [];
  private _direction: 'row' | 'column' = 'column';

  /** Makes a group with no parent. Throws if the selection is not among the items. */
  constructor(options: RadioGroupOptions<T> = {}) {
    super(options);
    this.direction = options.direction ?? 'column';
  }

  /** Which way the buttons follow each other. Default `'column'`. A row wraps once it has a width. */
  get direction(): 'row' | 'column' {
    return this._direction;
  }
  set direction(value: 'row' | 'column') {
    this._direction = checkChoice('direction', value, 'row', 'column');
    this._update();
  }

  /** The size of its buttons. */
  protected override measure(width: number | null): SizeLike {
    return this._layout(width);
  }

  /** Places its buttons. */
  protected override arrange(width: number): void {
    this._layout(width).boxes.forEach((box, index) => placeBox(this._radios[index], box));
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'direction'];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    return { role: 'radiogroup' };
  }

  /** @internal */
  override _update(): void {
    if (this.destroyed) return;
    const { _radios: radios, items, selectedIndex, disabled } = this;
    const hadFocus = radios.some(hasFocus);
    while (radios.length > items.length) radios.pop()!.destroy();
    while (radios.length < items.length) radios.push(this._addRadio(radios.length));
    radios.forEach((radio, index) => {
      radio.isTabStop = index === Math.max(selectedIndex, 0);
      Object.assign(radio, { disabled, checked: index === selectedIndex });
      this._fill(radio, index);
    });
    super._update();
    // With the focus on any other, Tab would stop in the group a second time.
    if (hadFocus && selectedIndex >= 0) focusView(radios[selectedIndex]);
  }

  /** @internal */
  _makeRadio(chosen: () => void): Radio {
    return new Radio(chosen);
  }

  /** @internal */
  _fill(radio: Radio, index: number): void {
    radio.text = this._textAt(index);
  }

  /** @internal */
  _gap(): number {
    return this._direction === 'row' ? 1.5 * this._theme.spacing : 0;
  }

  private _addRadio(index: number): Radio {
    const radio = this.addChild(this._makeRadio(() => this._choose([index])));
    handleKeys(radio, (event) => {
      const step = STEPS[event.key];
      if (!step || isShortcut(event)) return false;
      this._choose([(index + step + this._radios.length) % this._radios.length]);
      return true;
    });
    return radio;
  }

  private _layout(width: number | null): FlexLayout {
    const sizes = this._radios.map((radio) => {
      const natural = radio._naturalSize(null);
      return width !== null && natural.width > width ? { ...radio._naturalSize(width), width } : natural;
    });
    return layoutFlex(sizes, { direction: this._direction, width, gap: this._gap(), wrap: true });
  }
}

/** Adds a new {@link RadioGroup} to `parent`, calls `init` with it, and returns it. */
export function radioGroup<T = string>(
  parent: Container,
  options?: RadioGroupOptions<T>,
  init?: (view: RadioGroup<T>) => void,
): RadioGroup<T> {
  return build(parent, new RadioGroup(options), init);
}
