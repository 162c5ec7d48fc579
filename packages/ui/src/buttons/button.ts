import { toSlice, type BitmapLike, type BitmapSlice, type Color } from '@inlay2d/bitmap';
import { checkString } from '@inlay2d/internal';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { build, type Accessible, type Container } from '@inlay2d/view-tree';
import { Caption } from '../base/caption';
import { checkBoolean } from '../base/checks';
import { Emitter } from '../base/emitter';
import { actAsButton } from '../base/pressing';
import { Widget, type WidgetOptions } from '../base/widget';
import type { Painter } from '../theme/painter';

/** Starting values for a {@link Button}. */
export interface ButtonOptions extends WidgetOptions {
  /** {@inheritDoc Button.text} */
  text?: string;
  /** {@inheritDoc Button.icon} */
  icon?: BitmapLike | null;
  /** {@inheritDoc Button.primary} */
  primary?: boolean;
  /** {@inheritDoc Button.onPress} */
  onPress?: () => void;
}

/** An icon's height, as a multiple of the text size. */
const ICON_SCALE = 1.375;

/** Does something when it is clicked or tapped, or on Enter or Space. */
export class Button extends Widget {
  private readonly _caption = this.addChild(new Caption());
  private readonly _presses: Emitter<void>;
  private _text = '';
  private _icon: BitmapSlice | null = null;
  private _primary = false;

  /** Makes a button with no parent. */
  constructor(options: ButtonOptions = {}) {
    super(options);
    this._presses = new Emitter('onPress', options.onPress);
    actAsButton(this);
    const { text = '', icon = null, primary = false } = options;
    Object.assign(this, { text, icon, primary });
  }

  /** What it shows, which is never read as markup. Default `''`. */
  get text(): string {
    return this._text;
  }
  set text(value: string) {
    this._text = checkString('text', value);
    this._update();
  }

  /** A picture before the text. It is multiplied by the colour of the text, so draw it in white. Default null. */
  get icon(): BitmapSlice | null {
    return this._icon;
  }
  set icon(value: BitmapLike | null) {
    this._icon = value === null ? null : toSlice(value);
    this._update();
  }

  /** Whether it stands out in the theme's `accent`. Default false. */
  get primary(): boolean {
    return this._primary;
  }
  set primary(value: boolean) {
    this._primary = checkBoolean('primary', value);
    this._update();
  }

  /** Listens for the user pressing it. As a method, it returns the listener's remover. */
  onPress(listener: () => void): () => void {
    return this._presses.add(listener);
  }

  /** Its icon and text with room around them; square for an icon alone. */
  protected override measure(): SizeLike {
    const { controlHeight, spacing } = this._theme;
    const sides = this._text ? 3 * spacing : 0;
    return { width: Math.max(Math.ceil(this._contentWidth() + sides), controlHeight), height: controlHeight };
  }

  /** Places its text. */
  protected override arrange(width: number, height: number): void {
    const start = this._contentStart(width);
    const x = start + this._iconRoom();
    const box = { x, y: 0, width: width - x - Math.min(start, this._theme.spacing / 3), height };
    this._caption.show(this._text, this._theme, box, { color: this._color() });
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'text', 'icon', 'primary', 'onPress'];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    return { role: 'button', label: this._text, onActivate: () => this._presses.emit(this.stage) };
  }

  /** @internal */
  override _paint(painter: Painter, box: RectangleLike): void {
    painter.part(this._primary ? 'primaryButton' : 'button', box, this._state);
    if (this._ringed) painter.ring('button', box);
    if (!this._icon) return;
    const { width, height } = this._iconSize();
    const y = (box.height - height) / 2;
    painter.recorder.image(this._icon, this._contentStart(box.width), y, width, height, this._color());
  }

  private _color(): Color {
    return this._primary ? this._theme.onAccent : this._ink(this._theme.text);
  }

  private _iconSize(): SizeLike {
    const height = this._theme.textSize * ICON_SCALE;
    return { width: this._icon ? (height * this._icon.width) / (this._icon.height || 1) : 0, height };
  }

  private _iconRoom(): number {
    return this._iconSize().width + (this._icon && this._text ? this._theme.spacing / 2 : 0);
  }

  private _contentWidth(): number {
    return this._iconRoom() + this._caption.sizeOf(this._text, this._theme).width;
  }

  private _contentStart(width: number): number {
    return Math.max((width - this._contentWidth()) / 2, this._text ? this._theme.spacing / 3 : 0);
  }
}

/** Adds a new {@link Button} to `parent`, calls `init` with it, and returns it. */
export function button(parent: Container, options?: ButtonOptions, init?: (view: Button) => void): Button {
  return build(parent, new Button(options), init);
}
