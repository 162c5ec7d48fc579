import type { Color } from '@inlay2d/bitmap';
import { checkString } from '@inlay2d/internal';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { LayoutBox, type LayoutBoxOptions } from '@inlay2d/layouts';
import type { Recorder } from '@inlay2d/render-commands';
import { setAccessible, setCursor, type Accessible, type View } from '@inlay2d/view-tree';
import { followTheme, getTheme } from '../theme/inheritance';
import { shade, type PartState } from '../theme/looks';
import { Painter } from '../theme/painter';
import type { Theme } from '../theme/theme';
import { checkBoolean } from './checks';

/** Starting values for any {@link Widget}. */
export interface WidgetOptions extends LayoutBoxOptions {
  /** {@inheritDoc Widget.label} */
  label?: string;
  /** {@inheritDoc Widget.description} */
  description?: string;
  /** {@inheritDoc Widget.disabled} */
  disabled?: boolean;
}

/**
 * What all widgets share. A widget fits its content until it is given a `width` or `height`, looks as the theme that it
 * inherits says, and describes itself to `mirrorStage`. Its listeners hear of what the user does, not of what code sets.
 * To make a widget of your own, extend `LayoutBox` and call `setAccessible`.
 */
export abstract class Widget extends LayoutBox {
  /** @internal */
  _theme: Theme = getTheme(this);
  /** @internal */
  _hovered = false;
  /** @internal */
  _pressed = false;
  /** @internal Whether it has the focus while the keyboard is in use. */
  _ringed = false;
  /** @internal Shown while it is enabled. Null for a widget that asks for none. */
  _cursor: string | null = null;
  private _label: string;
  private _description: string;
  private _disabled: boolean;

  /** Makes a widget with no parent. */
  constructor(options: WidgetOptions = {}) {
    super(options);
    this._label = checkString('label', options.label ?? '');
    this._description = checkString('description', options.description ?? '');
    this._disabled = checkBoolean('disabled', options.disabled ?? false);
    followTheme(this, () => this._reviewTheme());
  }

  /** What a screen reader calls it; it is not drawn. Default `''`: the text that it shows. A widget that shows none needs one. */
  get label(): string {
    return this._label;
  }
  set label(value: string) {
    this._label = checkString('label', value);
    this._update();
  }

  /** What a screen reader says after the name. Default `''`. */
  get description(): string {
    return this._description;
  }
  set description(value: string) {
    this._description = checkString('description', value);
    this._update();
  }

  /** Whether it is faded, ignores the user and is passed by Tab. It keeps the focus if it has that. Default false. */
  get disabled(): boolean {
    return this._disabled;
  }
  set disabled(value: boolean) {
    if (this._disabled === checkBoolean('disabled', value)) return;
    this._disabled = value;
    this._pressed = false;
    this._update();
  }

  /** Also catches up with the theme, which a move within a tree that is on no stage may have changed. */
  override layoutNow(): void {
    this._reviewTheme();
    super.layoutNow();
  }

  /** The size that it would have in no row or column, or if it were made `width` wide. */
  override getPreferredSize(width?: number | null): SizeLike {
    this._reviewTheme();
    return super.getPreferredSize(width);
  }

  /** Records its parts, beneath its text. */
  protected override record(recorder: Recorder): void {
    this._paint?.(new Painter(recorder, this._theme), this.getLocalBoundsInternal());
  }

  /** True unless a subclass has a `record` of its own. */
  protected override isRecordingReusable(): boolean {
    return this.record === Widget.prototype.record;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'label', 'description', 'disabled'];
  }

  /** @internal Its role and states, with the name that it has when there is no `label`. Null hides it from screen readers. */
  abstract _describe(): Partial<Accessible> | null;

  /** @internal */
  _paint?(painter: Painter, box: RectangleLike): void;

  /** @internal Brings a view inside it that the user is typing in back into sight. */
  _reveal?(view: View): void;

  /** @internal */
  get _state(): PartState {
    if (this._disabled) return 'disabled';
    if (this._pressed) return 'pressed';
    return this._hovered ? 'hover' : 'normal';
  }

  /** @internal A colour of text or marks, faded if the widget is disabled. */
  _ink(color: Color): Color {
    return this._disabled ? shade(this._theme, color, 'disabled') : color;
  }

  /** @internal Brings all that follows from its properties up to date. Each widget's constructor ends with it. */
  _update(): void {
    this._publish();
    if (this._cursor) setCursor(this, this._disabled ? 'default' : this._cursor);
    this.invalidate();
    this.invalidateLayout();
  }

  /** @internal For a change that only `_paint` shows. */
  _repaint(): void {
    this.invalidate();
  }

  /** @internal For a change that only screen readers notice. */
  _publish(): void {
    const own = this._describe();
    if (!own) return;
    setAccessible(this, {
      description: this._description || undefined,
      disabled: this._disabled,
      showsFocus: true,
      ...own,
      label: this._label || (own.label ?? ''),
      tabStop: !this._disabled && own.tabStop !== false,
    });
  }

  private _reviewTheme(): void {
    const theme = getTheme(this);
    if (theme === this._theme) return;
    this._theme = theme;
    this._update();
  }
}

/** Gives a part of a widget its place, and lays it out while the widget's own layout is still running. */
export function placeBox(part: LayoutBox, { x, y, width, height }: RectangleLike): void {
  Object.assign(part, { x, y, width: Math.max(width, 0), height: Math.max(height, 0) });
  part.layoutNow();
}
