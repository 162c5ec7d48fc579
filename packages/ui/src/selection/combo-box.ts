import { checkString } from '@inlay2d/internal';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import {
  activate,
  build,
  focusView,
  onBlur,
  onClick,
  type Accessible,
  type Container,
  type ViewKeyEvent,
} from '@inlay2d/view-tree';
import { Caption } from '../base/caption';
import { handleKeys, takeFocus } from '../base/focus';
import { showPress } from '../base/pressing';
import type { Painter } from '../theme/painter';
import { DropDown } from './drop-down';
import { Selector, type SelectorOptions } from './selector';

/** Starting values for a {@link ComboBox}. */
export interface ComboBoxOptions<T> extends SelectorOptions<T> {
  /** {@inheritDoc ComboBox.placeholder} */
  placeholder?: string;
}

const ARROW = [
  [0.22, 0.38],
  [0.5, 0.66],
  [0.78, 0.38],
] as const;

/**
 * Shows one item, and opens a list of them all. An arrow key, Enter, Space or typing opens it; Enter, Space or Tab takes
 * the marked item, and Escape leaves the selection as it was.
 */
export class ComboBox<T = string> extends Selector<T> {
  private readonly _caption = this.addChild(new Caption());
  private _placeholder = '';
  private _list: DropDown<T> | null = null;

  /** Makes a combo box with no parent. Throws if the selection is not among the items. */
  constructor(options: ComboBoxOptions<T> = {}) {
    super(options);
    this._cursor = 'pointer';
    this.placeholder = options.placeholder ?? '';
    takeFocus(this);
    showPress(this);
    onClick(this, () => activate(this));
    handleKeys(this, (event) =>
      this._list ? this._keyWhileOpen(event, this._list) : this._keyWhileShut(event),
    );
    onBlur(this, () => this._close(-1));
  }

  /** What it shows while nothing is selected. Default `''`. */
  get placeholder(): string {
    return this._placeholder;
  }
  set placeholder(value: string) {
    this._placeholder = checkString('placeholder', value);
    this._update();
  }

  /** 200 × 36 in the default themes, whatever it holds. */
  protected override measure(): SizeLike {
    return { width: 12.5 * this._theme.textSize, height: this._theme.controlHeight };
  }

  /** Places its text. */
  protected override arrange(width: number, height: number): void {
    const { spacing, textSize, text, mutedText } = this._theme;
    const box = { x: spacing, y: 0, width: width - 2 * spacing - textSize, height };
    this._caption.show(this._shownText(), this._theme, box, {
      color: this._ink(this.selectedIndex < 0 ? mutedText : text),
    });
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'placeholder'];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    const list = this._list ?? undefined;
    list?.layoutNow();
    return {
      role: 'combobox',
      text: this._shownText(),
      aria: { haspopup: 'listbox', expanded: !!list, controls: list, activedescendant: list?._activeView() },
      onActivate: () => (this._list ? this._close(-1) : this._open()),
    };
  }

  /** @internal */
  override _paint(painter: Painter, box: RectangleLike): void {
    const { spacing, textSize: side, text } = this._theme;
    painter.part('button', box, this._list ? 'hover' : this._state);
    const arrow = {
      x: box.width - side - spacing * 0.75,
      y: (box.height - side) / 2,
      width: side,
      height: side,
    };
    painter.mark(arrow, ARROW, this._ink(text));
    if (this._ringed) painter.ring('button', box);
  }

  /** @internal */
  override _update(): void {
    if (this.disabled) this._close(-1);
    super._update();
  }

  /** @internal */
  override _itemsChanged(): void {
    this._close(-1);
  }

  private _shownText(): string {
    return this.selectedIndex < 0 ? this._placeholder : this._textAt(this.selectedIndex);
  }

  private _open(): void {
    if (this.items.length === 0 || !focusView(this)) return;
    this._list = new DropDown(this, (index) => this._close(index));
    this._update();
  }

  /** Takes the item at `index`, unless that is -1. */
  private _close(index: number): void {
    if (!this._list) return;
    this._list.dispose();
    this._list = null;
    if (index >= 0) this._choose([index]);
    else this._update();
  }

  private _keyWhileShut(event: ViewKeyEvent): boolean {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || (event.altKey && key !== 'ArrowDown')) return false;
    const onlyOpens = ['ArrowDown', 'ArrowUp', 'Enter', ' '].includes(key);
    if (!onlyOpens && key !== 'Home' && key !== 'End' && [...key].length > 1) return false;
    if (event.repeat) return true;
    this._open();
    if (!onlyOpens) this._list?._key(event);
    else if (this.selectedIndex < 0) this._list?._moveTo(0, false);
    this._update();
    return true;
  }

  private _keyWhileOpen(event: ViewKeyEvent, list: DropDown<T>): boolean {
    const { key } = event;
    const takes = key === 'Enter' || key === 'Tab' || (key === 'ArrowUp' && event.altKey);
    if (key === 'Escape') this._close(-1);
    else if (takes || (key === ' ' && !list._typeAhead.wants(event))) {
      if (!event.repeat) this._close(list.selectedIndex);
    } else {
      const used = list._key(event);
      this._update();
      return used || key === 'ArrowLeft' || key === 'ArrowRight';
    }
    return key !== 'Tab';
  }
}

/** Adds a new {@link ComboBox} to `parent`, calls `init` with it, and returns it. */
export function comboBox<T = string>(
  parent: Container,
  options?: ComboBoxOptions<T>,
  init?: (view: ComboBox<T>) => void,
): ComboBox<T> {
  return build(parent, new ComboBox(options), init);
}
