import { Bitmaps, type Color, type RGBA, toRGBA } from '@inlay2d/bitmap';
import { checkFinite, checkLength, checkString, warnOfUnknownOptions } from '@inlay2d/internal';
import {
  type Anchor,
  type AnchorLike,
  type PointLike,
  Rectangle,
  type RectangleLike,
} from '@inlay2d/korma-geom';
import type { Recorder } from '@inlay2d/render-commands';
import { build, type Container, type ScaledSizeOptions, View, type ViewOptions } from '@inlay2d/view-tree';
import { recordText } from '../draw/record-text';
import { type SpanStyle, styleSpans } from '../draw/style-spans';
import { checkObject, completeFormat, type FullFormat, type TextFormat } from '../draw/text-format';
import { type BitmapFont, checkFont } from '../font/bitmap-font';
import { escapeHtml } from '../html/entities';
import { type HtmlSpan, parseHtml } from '../html/parse-html';
import { emptyLayout, layoutWithSettings } from '../layout/layout-text';
import { caretAt, caretIndexAt, characterAt } from '../layout/positions';
import type { Caret, TextLayout } from '../layout/text-layout';

/** Starting values for a {@link Text}. `font`, `fonts`, `textSize`, `color` and `align` win over the same in `format`. */
export interface TextOptions extends ViewOptions, ScaledSizeOptions {
  /** {@inheritDoc Text.text} */
  text?: string;
  /** {@inheritDoc Text.html} */
  html?: string;
  /** {@inheritDoc Text.format} */
  format?: TextFormat;
  /** {@inheritDoc Text.font} */
  font?: BitmapFont;
  /** {@inheritDoc Text.fonts} */
  fonts?: Readonly<Record<string, BitmapFont>>;
  /** {@inheritDoc Text.textSize} */
  textSize?: number;
  /** {@inheritDoc Text.color} */
  color?: Color;
  /** {@inheritDoc Text.align} */
  align?: AnchorLike;
  /** {@inheritDoc Text.backgroundColor} */
  backgroundColor?: Color;
  /** {@inheritDoc Text.bgcolor} */
  bgcolor?: Color;
  /** {@inheritDoc Text.smoothing} */
  smoothing?: boolean;
  /** {@inheritDoc Text.filtering} */
  filtering?: boolean;
  /** {@inheritDoc Text.textBounds} */
  textBounds?: RectangleLike | null;
  /** {@inheritDoc Text.anchorX} */
  anchorX?: number;
  /** {@inheritDoc Text.anchorY} */
  anchorY?: number;
}

/**
 * Plain or HTML text in a bitmap font. It measures its content unless given text bounds. Layout is lazy, and current
 * whenever a size is read; changing one text records no other view again.
 */
export class Text extends View {
  private _text = '';
  private _html: { readonly source: string; readonly spans: HtmlSpan[] } | null = null;
  private _format: FullFormat;
  /** The format with the text bounds as its limits. */
  private _settings: FullFormat;
  private _bounds: Rectangle | null = null;
  private _backgroundColor: RGBA;
  private _smoothing: boolean;
  private readonly _layout = emptyLayout<BitmapFont>();
  private _styles: SpanStyle[] | null = null;
  private _stale = true;
  private _anchorX: number;
  private _anchorY: number;

  /** Makes a text with no parent. Throws a TypeError if given both `text` and `html`. */
  constructor(options: TextOptions = {}) {
    super(checkObject('options', options));
    const { text, html, format = {}, textBounds } = options;
    const {
      font = format?.font,
      fonts = format?.fonts,
      color = format?.color,
      align = format?.align,
      textSize,
    } = options;
    const size = textSize === undefined ? format?.size : checkLength('textSize', textSize);
    if (text !== undefined && html !== undefined) throw new TypeError('give text or html, not both');
    this._format = completeFormat({
      ...checkObject('format', format),
      font,
      fonts,
      size,
      color,
      align,
    });
    this._settings = this._format;
    if (options.format && new.target === Text)
      warnOfUnknownOptions('format', format, Object.keys(this._format));
    this._backgroundColor = toRGBA(options.backgroundColor ?? options.bgcolor ?? '#0000');
    this._smoothing = !!(options.smoothing ?? options.filtering ?? true);
    this._anchorX = checkFinite('anchorX', options.anchorX ?? 0);
    this._anchorY = checkFinite('anchorY', options.anchorY ?? this._anchorX);
    if (text !== undefined) this.text = text;
    if (html !== undefined) this.html = html;
    if (textBounds) this.textBounds = textBounds;
    this.applyScaledSize(options);
  }

  /** The characters shown, which are never read as markup. After `html` is set, its text without tags. Default `''`. */
  get text(): string {
    return this._text;
  }
  set text(value: string) {
    if (checkString('text', value) === this._text && !this._html) return;
    this._text = value;
    this._html = null;
    this.relayout();
  }

  /**
   * The content as the HTML subset that {@link parseHtml} reads, on top of `format`. No string makes it throw. Pass
   * users' text through {@link escapeHtml}. After `text` is set, it reads as that text escaped.
   */
  get html(): string {
    return this._html?.source ?? escapeHtml(this._text);
  }
  set html(source: string) {
    if (checkString('html', source) === this._html?.source) return;
    const spans = parseHtml(source);
    this._html = { source, spans };
    this._text = spans.map((span) => span.text).join('');
    this.relayout();
  }

  /** The runs of styled text that `html` was parsed into, or null while the content is plain `text`. */
  get document(): readonly HtmlSpan[] | null {
    return this._html?.spans ?? null;
  }

  /**
   * Every setting of look and layout, as a frozen object. Assigning changes only the members given, as in
   * `label.format = { align: Anchor.MIDDLE_CENTER }`; one given as undefined goes back to its default.
   */
  get format(): Required<TextFormat> {
    return this._format;
  }
  set format(value: TextFormat) {
    this._format = completeFormat({ ...this._format, ...checkObject('format', value) });
    warnOfUnknownOptions('format', value, Object.keys(this._format));
    this._applyBounds();
  }

  /** The same as `format.font`. Default: the built-in font. */
  get font(): BitmapFont {
    return this._format.font;
  }
  set font(font: BitmapFont) {
    if (checkFont('font', font) !== this.font) this.format = { font };
  }

  /** The same as `format.fonts`: the fonts that HTML can name with `face`, and the bold and italic ones. Default: none. */
  get fonts(): Readonly<Record<string, BitmapFont>> {
    return this._format.fonts;
  }
  set fonts(fonts: Readonly<Record<string, BitmapFont>>) {
    this.format = { fonts: checkObject('fonts', fonts) };
  }

  /** The same as `format.size`, in pixels. Default 16. */
  get textSize(): number {
    return this._format.size;
  }
  set textSize(size: number) {
    if (checkLength('textSize', size) !== this.textSize) this.format = { size };
  }

  /** The same as `format.color`. Default white. */
  get color(): RGBA {
    return this._format.color;
  }
  set color(color: Color) {
    if (!toRGBA(color).equals(this.color)) this.format = { color };
  }

  /** The same as `format.align`: the place in the text bounds, or without them, of lines to one another. Default top left. */
  get align(): Anchor {
    return this._format.align;
  }
  set align(align: AnchorLike) {
    if (checkObject('align', align) !== this.align) this.format = { align };
  }

  /** Fills the local bounds behind the text. Default transparent. */
  get backgroundColor(): RGBA {
    return this._backgroundColor;
  }
  set backgroundColor(value: Color) {
    this._backgroundColor = toRGBA(value);
    this.invalidate();
  }

  /** KorGE's name for `backgroundColor`. */
  get bgcolor(): RGBA {
    return this.backgroundColor;
  }
  set bgcolor(value: Color) {
    this.backgroundColor = value;
  }

  /** Linear filtering (the default), or nearest neighbour, for pixel fonts, when false. Distance fields ignore it. */
  get smoothing(): boolean {
    return this._smoothing;
  }
  set smoothing(value: boolean) {
    this._smoothing = !!value;
    this.invalidate();
  }

  /** KorGE's name for `smoothing`. */
  get filtering(): boolean {
    return this.smoothing;
  }
  set filtering(value: boolean) {
    this.smoothing = value;
  }

  /**
   * The box that the text wraps and aligns in, in place of `format.maxWidth` and `maxHeight`. It is also the local
   * bounds, and does not clip. Reads as a copy. Default null: the bounds are measured.
   */
  get textBounds(): Rectangle | null {
    return this._bounds && new Rectangle().copyFrom(this._bounds);
  }
  set textBounds(rect: RectangleLike | null) {
    this._bounds =
      rect === null
        ? null
        : new Rectangle(
            checkFinite('textBounds.x', checkObject('textBounds', rect).x),
            checkFinite('textBounds.y', rect.y),
            checkLength('textBounds.width', rect.width),
            checkLength('textBounds.height', rect.height),
          );
    this._applyBounds();
  }

  /**
   * How far the text is shifted left, as a share of its width: 0 (the default) starts it at the origin, 0.5 centres it
   * there and 1 ends it there, whatever its length. With text bounds, it shifts those by a share of their width.
   */
  get anchorX(): number {
    return this._anchorX;
  }
  set anchorX(value: number) {
    this._anchorX = checkFinite('anchorX', value);
    this.invalidate();
  }

  /** As `anchorX`, upwards by a share of the height. Starts equal to `anchorX`. */
  get anchorY(): number {
    return this._anchorY;
  }
  set anchorY(value: number) {
    this._anchorY = checkFinite('anchorY', value);
    this.invalidate();
  }

  /** The lines and glyphs, measured from the corner of the text bounds. The next change overwrites this same object. */
  get layout(): Readonly<TextLayout<BitmapFont>> {
    if (this._stale) {
      const { _settings: settings, _text: text } = this;
      const styled = styleSpans(text, this.document, settings);
      this._styles = styled;
      layoutWithSettings(settings.font, styled ?? text, settings, this._layout);
      this._stale = false;
    }
    return this._layout;
  }

  /** Sets `textBounds`. */
  setTextBounds(rect: RectangleLike): void {
    this.textBounds = checkObject('rect', rect);
  }

  /** Goes back to measured bounds. */
  unsetTextBounds(): void {
    this.textBounds = null;
  }

  /** Has the text laid out and recorded again. Every setter does this itself. */
  relayout(): void {
    this._stale = true;
    this.invalidate();
  }

  /** The index in `text`, in UTF-16 units, of the grapheme under a point in this view's coordinates, or -1. */
  characterAt({ x, y }: PointLike): number {
    const corner = this._layoutCorner();
    return characterAt(this.layout, { x: x - corner.x, y: y - corner.y });
  }

  /** Where the caret stands for an index in `text`, in this view's coordinates. See {@link caretAt}. */
  caretAt(index: number): Caret {
    const caret = caretAt(this.layout, index);
    const corner = this._layoutCorner();
    return { ...caret, x: caret.x + corner.x, y: caret.y + corner.y };
  }

  /** The index in `text` whose caret is nearest to a point in this view's coordinates, however far away that is. */
  caretIndexAt({ x, y }: PointLike): number {
    const corner = this._layoutCorner();
    return caretIndexAt(this.layout, { x: x - corner.x, y: y - corner.y });
  }

  /** The text bounds if set, or else the layout's box, shifted by the anchor. */
  protected override getLocalBoundsInternal(): RectangleLike {
    return this._box();
  }

  /** Records the background, the shadow, the outline and the glyphs, in that order. */
  protected override record(recorder: Recorder): void {
    const { layout } = this;
    if (this._backgroundColor.a) {
      const { x, y, width, height } = this._box();
      recorder.quad(Bitmaps.white, x, y, width, height, this._backgroundColor);
    }
    const corner = this._layoutCorner();
    recordText(recorder, layout, this._styles, this._format, this._smoothing, corner.x, corner.y);
  }

  /** True unless a subclass has a `record` of its own. */
  protected override isRecordingReusable(): boolean {
    return this.record === Text.prototype.record;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [
      ...super.knownOptions(),
      'text',
      'html',
      'format',
      'font',
      'fonts',
      'textSize',
      'color',
      'align',
      'backgroundColor',
      'bgcolor',
      'smoothing',
      'filtering',
      'textBounds',
      'anchorX',
      'anchorY',
      'scaledWidth',
      'scaledHeight',
    ];
  }

  private _box(): RectangleLike {
    const box = this._bounds ?? this.layout;
    if (!this._anchorX && !this._anchorY) return box;
    const { x, y, width, height } = box;
    return { x: x - this._anchorX * width, y: y - this._anchorY * height, width, height };
  }

  /** Where the point (0, 0) of `layout` is in this view. */
  private _layoutCorner(): PointLike {
    const { _bounds: bounds } = this;
    const { width, height } = bounds ?? this.layout;
    return { x: (bounds?.x ?? 0) - this._anchorX * width, y: (bounds?.y ?? 0) - this._anchorY * height };
  }

  private _applyBounds(): void {
    const { _format: format, _bounds: bounds } = this;
    this._settings = bounds ? { ...format, maxWidth: bounds.width, maxHeight: bounds.height } : format;
    this.relayout();
  }
}

/** Adds a new {@link Text} to `parent`, calls `init` with it, and returns it. */
export function text(parent: Container, options?: TextOptions, init?: (view: Text) => void): Text {
  return build(parent, new Text(options), init);
}
