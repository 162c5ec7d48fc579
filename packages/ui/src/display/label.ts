import { toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkChoice, checkPositive, checkString } from '@inlay2d/internal';
import type { SizeLike } from '@inlay2d/korma-geom';
import { build, type Accessible, type Container } from '@inlay2d/view-tree';
import { ALIGNMENTS, Caption, type Typeface } from '../base/caption';
import { checkBoolean } from '../base/checks';
import { Widget, type WidgetOptions } from '../base/widget';

/** Starting values for a {@link Label}. */
export interface LabelOptions extends WidgetOptions {
  /** {@inheritDoc Label.text} */
  text?: string;
  /** {@inheritDoc Label.heading} */
  heading?: boolean;
  /** {@inheritDoc Label.align} */
  align?: 'left' | 'center' | 'right';
  /** {@inheritDoc Label.textSize} */
  textSize?: number | null;
  /** {@inheritDoc Label.color} */
  color?: Color | null;
}

const HEADING_SCALE = 1.375;

/** Text in the theme's font that screen readers can read. It wraps once it has a width, and takes no input. */
export class Label extends Widget {
  private readonly _caption = this.addChild(new Caption());
  private _text = '';
  private _heading = false;
  private _align: 'left' | 'center' | 'right' = 'left';
  private _textSize: number | null = null;
  private _color: RGBA | null = null;

  /** Makes a label with no parent. */
  constructor(options: LabelOptions = {}) {
    super(options);
    const { text = '', heading = false, align = 'left', textSize = null, color = null } = options;
    Object.assign(this, { text, heading, align, textSize, color });
  }

  /** What it shows, which is never read as markup. Default `''`. */
  get text(): string {
    return this._text;
  }
  set text(value: string) {
    if (this._text === checkString('text', value)) return;
    this._text = value;
    this._update();
  }

  /** Whether it is larger and bold, and a heading to screen readers. Default false. */
  get heading(): boolean {
    return this._heading;
  }
  set heading(value: boolean) {
    this._heading = checkBoolean('heading', value);
    this._update();
  }

  /** Where its lines sit across its width. Default `'left'`. */
  get align(): 'left' | 'center' | 'right' {
    return this._align;
  }
  set align(value: 'left' | 'center' | 'right') {
    this._align = checkChoice('align', value, 'left', 'center', 'right');
    this._update();
  }

  /** Above 0, or null, the default, for the theme's. */
  get textSize(): number | null {
    return this._textSize;
  }
  set textSize(value: number | null) {
    this._textSize = value === null ? null : checkPositive('textSize', value);
    this._update();
  }

  /** Default null: the theme's `text`. */
  get color(): RGBA | null {
    return this._color;
  }
  set color(value: Color | null) {
    this._color = value === null ? null : toRGBA(value);
    this._update();
  }

  /** The size of its text. */
  protected override measure(width: number | null): SizeLike {
    return this._caption.sizeOf(this._text, this._typeface(), width ?? Infinity);
  }

  /** Places its text. */
  protected override arrange(width: number, height: number): void {
    const color = this._ink(this._color ?? this._theme.text);
    const style = { color, alignX: ALIGNMENTS[this._align], wrap: true, bold: this._heading };
    this._caption.show(this._text, this._typeface(), { x: 0, y: 0, width, height }, style);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'text', 'heading', 'align', 'textSize', 'color'];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    const isHeading = this._heading && this._text !== '';
    const role = isHeading ? { role: 'heading', aria: { level: 2 } } : { role: 'paragraph' };
    return { ...role, label: this._text, disabled: false };
  }

  private _typeface(): Typeface {
    const { font, textSize } = this._theme;
    return { font, textSize: this._textSize ?? textSize * (this._heading ? HEADING_SCALE : 1) };
  }
}

/** Adds a new {@link Label} to `parent`, calls `init` with it, and returns it. */
export function label(parent: Container, options?: LabelOptions, init?: (view: Label) => void): Label {
  return build(parent, new Label(options), init);
}
