import { checkString } from '@inlay2d/internal';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import type { Accessible } from '@inlay2d/view-tree';
import { Caption } from '../base/caption';
import { checkBoolean } from '../base/checks';
import { Emitter } from '../base/emitter';
import { actAsButton } from '../base/pressing';
import { Widget, type WidgetOptions } from '../base/widget';

/** Starting values for a {@link Toggle}. */
export interface ToggleOptions extends WidgetOptions {
  /** {@inheritDoc Toggle.text} */
  text?: string;
  /** {@inheritDoc Toggle.checked} */
  checked?: boolean;
  /** {@inheritDoc Toggle.onChange} */
  onChange?: (checked: boolean) => void;
}

/** The base of {@link CheckBox}, {@link ToggleSwitch} and {@link ToggleButton}, which a click, Space or Enter turns on and off. */
export abstract class Toggle extends Widget {
  /** @internal */
  readonly _caption = this.addChild(new Caption());
  private readonly _changes: Emitter<boolean>;
  private _text: string;
  private _checked: boolean;

  /** Makes one with no parent. */
  constructor(options: ToggleOptions = {}) {
    super(options);
    this._changes = new Emitter('onChange', options.onChange);
    this._text = checkString('text', options.text ?? '');
    this._checked = checkBoolean('checked', options.checked ?? false);
    actAsButton(this);
    this._update();
  }

  /** What it shows, which is never read as markup. Default `''`. */
  get text(): string {
    return this._text;
  }
  set text(value: string) {
    this._text = checkString('text', value);
    this._update();
  }

  /** Whether it is on. Default false. */
  get checked(): boolean {
    return this._checked;
  }
  set checked(value: boolean) {
    this._checked = checkBoolean('checked', value);
    this._update();
  }

  /** Listens for the user turning it on or off. As a method, it returns the listener's remover. */
  onChange(listener: (checked: boolean) => void): () => void {
    return this._changes.add(listener);
  }

  /** Its mark, and its text beside that, which wraps once it has a width. */
  protected override measure(width: number | null): SizeLike {
    const { controlHeight, spacing } = this._theme;
    const start = this._textStart();
    const text = this._caption.sizeOf(this._text, this._theme, (width ?? Infinity) - start);
    return { width: start + text.width, height: Math.max(controlHeight - spacing / 3, text.height) };
  }

  /** Places its text. */
  protected override arrange(width: number, height: number): void {
    const x = this._textStart();
    const style = { color: this._ink(this._theme.text), wrap: true };
    this._caption.show(this._text, this._theme, { x, y: 0, width: width - x, height }, style);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'text', 'checked', 'onChange'];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    return { label: this._text, checked: this._checked, onActivate: () => this._toggle() };
  }

  /** @internal */
  _toggle(checked = !this._checked): void {
    this.checked = checked;
    this._changes.emit(this.stage, checked);
  }

  /** @internal Where the box, circle or switch is, in a widget of this height. */
  _markBox(height: number): RectangleLike {
    const side = Math.round(this._theme.textSize * 1.25);
    return { x: 0, y: Math.round((height - side) / 2), width: side, height: side };
  }

  private _textStart(): number {
    return this._markBox(0).width + (this._text ? Math.round(this._theme.spacing * 0.75) : 0);
  }
}
