import { toRGBA } from '@inlay2d/bitmap';
import { checkInteger, checkString, lineage } from '@inlay2d/internal';
import type { PointLike, RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import type { BitmapFont } from '@inlay2d/text-bitmapfont';
import {
  build,
  onDrag,
  onKeyDown,
  onReshape,
  type Accessible,
  type Container,
  type TextEntry,
} from '@inlay2d/view-tree';
import { Caption } from '../base/caption';
import { checkBoolean } from '../base/checks';
import { Emitter } from '../base/emitter';
import { hasFocus, takeFocus } from '../base/focus';
import { showHover } from '../base/pressing';
import { Widget, type WidgetOptions } from '../base/widget';
import type { Painter } from '../theme/painter';
import { fieldFontOf } from './field-font';

/** Starting values for a {@link TextField}, a {@link PasswordField} or a {@link TextArea}. */
export interface TextFieldOptions extends WidgetOptions {
  /** {@inheritDoc TextField.text} */
  text?: string;
  /** {@inheritDoc TextField.placeholder} */
  placeholder?: string;
  /** {@inheritDoc TextField.readOnly} */
  readOnly?: boolean;
  /** {@inheritDoc TextField.maxLength} */
  maxLength?: number | null;
  /** {@inheritDoc TextField.inputMode} */
  inputMode?: string;
  /** {@inheritDoc TextField.autocomplete} */
  autocomplete?: string;
  /** {@inheritDoc TextField.onChange} */
  onChange?: (text: string) => void;
  /** {@inheritDoc TextField.onSubmit} */
  onSubmit?: (text: string) => void;
}

/** More than any field has room for, so that a pasted book is not laid out. */
const MAX_DRAWN = 10_000;
const STARTS_RIGHT_TO_LEFT =
  /^\P{L}*(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/**
 * One line of editable text. It needs `mirrorStage`, which lays a real input over it, so selection, composition, the
 * clipboard, undo and a phone's keyboard are the browser's. Of its keys, the stage hears only Escape.
 */
export class TextField extends Widget {
  private readonly _caption = this.addChild(new Caption());
  private readonly _changes: Emitter<string>;
  private readonly _submissions: Emitter<string>;
  private _text = '';
  private _placeholder = '';
  private _readOnly = false;
  private _maxLength: number | null = null;
  private _inputMode = 'text';
  private _autocomplete = 'off';
  /** Whether the real input is drawing the text. */
  private _editing = false;
  private _selection: TextEntry['selection'];

  /** Makes a field with no parent. */
  constructor(options: TextFieldOptions = {}) {
    super(options);
    this._changes = new Emitter('onChange', options.onChange);
    this._submissions = new Emitter('onSubmit', options.onSubmit);
    this._cursor = 'text';
    const { text = '', placeholder = '', readOnly = false, maxLength = null } = options;
    const { inputMode = 'text', autocomplete = 'off' } = options;
    Object.assign(this, { text, placeholder, readOnly, maxLength, inputMode, autocomplete });
    showHover(this);
    // The press that gives the focus lands on the canvas. Later ones land on the real input.
    takeFocus(this, (event) => this._select(event, event));
    onDrag(this, {
      accept: ({ button, pointerType }) => button === 0 && pointerType !== 'touch' && !this.disabled,
      onMove: (event) => this._select({ x: event.startX, y: event.startY }, event),
    });
    // A host with no real input sends every key.
    onKeyDown(this, (event) => event.target === this && event.key !== 'Escape' && event.stopPropagation());
    onReshape(this, () => this._update());
  }

  /** What it holds, which is never read as markup. Line breaks are dropped, except in a text area. Default `''`. */
  get text(): string {
    return this._text;
  }
  set text(value: string) {
    this._text = checkString('text', value).replace(/\r\n?|\n/g, this._kind() === 'multiline' ? '\n' : '');
    this._update();
  }

  /** A hint that shows while it is empty. As in a page, it names a field that has no `label`. Default `''`. */
  get placeholder(): string {
    return this._placeholder;
  }
  set placeholder(value: string) {
    this._placeholder = checkString('placeholder', value);
    this._update();
  }

  /** Whether the text can be selected and copied, but not changed. Default false. */
  get readOnly(): boolean {
    return this._readOnly;
  }
  set readOnly(value: boolean) {
    this._readOnly = checkBoolean('readOnly', value);
    this._update();
  }

  /** The most UTF-16 units that the user can enter, or null, the default, for no limit. Code may set a longer text. */
  get maxLength(): number | null {
    return this._maxLength;
  }
  set maxLength(value: number | null) {
    this._maxLength = value === null ? null : checkInteger('maxLength', value, 0);
    this._update();
  }

  /** Which keyboard a phone shows, as HTML's `inputmode`: `'numeric'` or `'email'`, for instance. Default `'text'`. */
  get inputMode(): string {
    return this._inputMode;
  }
  set inputMode(value: string) {
    this._inputMode = checkString('inputMode', value);
    this._update();
  }

  /** What the browser may fill in, as HTML's `autocomplete`: `'nickname'`, for instance. Default `'off'`. */
  get autocomplete(): string {
    return this._autocomplete;
  }
  set autocomplete(value: string) {
    this._autocomplete = checkString('autocomplete', value);
    this._update();
  }

  /** Listens for each edit by the user. As a method, it returns the listener's remover. */
  onChange(listener: (text: string) => void): () => void {
    return this._changes.add(listener);
  }

  /** Listens for Enter, unless that ends a composition or begins a line of a text area. As a method, it returns the listener's remover. */
  onSubmit(listener: (text: string) => void): () => void {
    return this._submissions.add(listener);
  }

  /** 200 × 36 in the default themes, whatever it holds. */
  protected override measure(): SizeLike {
    return { width: 12.5 * this._theme.textSize, height: this._theme.controlHeight };
  }

  /** Places its text, or its placeholder. */
  protected override arrange(width: number, height: number): void {
    const { textSize, text, mutedText } = this._theme;
    const { x, y } = this._padding();
    const wrap = this._kind() === 'multiline';
    const shown = this._text ? this._shownText() : this._placeholder;
    this._caption.visible = !this._editing || !this._text;
    // Each keystroke would leave a picture of a word in the font's atlas.
    if (!this._caption.visible) return;
    this._caption.show(
      shown,
      { font: this._font(), textSize },
      { x, y, width: width - 2 * x, height: height - 2 * y },
      {
        color: this._ink(this._text ? text : mutedText),
        alignX: STARTS_RIGHT_TO_LEFT.test(shown) ? 1 : 0,
        alignY: wrap ? 0 : 0.5,
        wrap,
      },
    );
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    const own = ['text', 'placeholder', 'readOnly', 'maxLength', 'inputMode', 'autocomplete'];
    return [...super.knownOptions(), ...own, 'onChange', 'onSubmit'];
  }

  /** @internal */
  _kind(): TextEntry['kind'] {
    return 'text';
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    const { textSize, fieldFont, text } = this._theme;
    const font = this._font();
    const padding = this._padding();
    const textEntry: TextEntry = {
      kind: this._kind(),
      value: this._text,
      font: `${textSize}px/${(font.lineHeight * textSize) / Math.abs(font.size)}px ${fieldFont}`,
      color: toRGBA(this._ink(text)).toString(),
      paddingX: padding.x,
      paddingY: padding.y,
      readOnly: this._readOnly,
      maxLength: this._maxLength ?? undefined,
      inputMode: this._inputMode,
      autocomplete: this._autocomplete,
      selection: this._selection,
      onInput: (value) => this._edit(value),
      onEditing: (editing) => {
        this._editing = editing;
        this._update();
      },
    };
    return {
      role: 'textbox',
      label: this._placeholder,
      textEntry,
      aria: { placeholder: this._placeholder || undefined },
      onActivate: () => this._submissions.emit(this.stage, this._text),
    };
  }

  /** @internal */
  override _paint(painter: Painter, box: RectangleLike): void {
    painter.part('field', box, this._state);
    // As in a page, it shows the focus however it came by it, since typing is about to follow.
    if (hasFocus(this)) painter.ring('field', box, 0);
  }

  private _font(): BitmapFont {
    const { scaleX = 1, pixelRatio = 1 } = this.stage?.viewport ?? {};
    return fieldFontOf(this._theme, scaleX * pixelRatio);
  }

  private _padding(): PointLike {
    const { spacing } = this._theme;
    return { x: spacing, y: this._kind() === 'multiline' ? Math.round((spacing * 2) / 3) : 0 };
  }

  private _shownText(): string {
    const text = this._text.slice(0, MAX_DRAWN);
    return this._kind() === 'password' ? '•'.repeat([...text].length) : text;
  }

  private _edit(text: string): void {
    if (text === this._text) return;
    this._selection = undefined;
    this.text = text;
    for (const outer of lineage<Container>(this)) if (outer instanceof Widget) outer._reveal?.(this);
    this._changes.emit(this.stage, text);
  }

  private _select(from: PointLike, to: PointLike): void {
    const indexAt = (point: PointLike): number =>
      this._text ? this._caption.caretIndexAt(this._caption.globalToLocal(point)) : 0;
    this._selection = [indexAt(from), indexAt(to)];
    this._publish();
  }
}

/** Adds a new {@link TextField} to `parent`, calls `init` with it, and returns it. */
export function textField(
  parent: Container,
  options?: TextFieldOptions,
  init?: (view: TextField) => void,
): TextField {
  return build(parent, new TextField(options), init);
}
