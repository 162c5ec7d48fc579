import { toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkString, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { build, focusView, whileOnStage, type Accessible, type Container } from '@inlay2d/view-tree';
import { Emitter } from '../base/emitter';
import { actAsButton } from '../base/pressing';
import { Widget, type WidgetOptions } from '../base/widget';
import { inset, type Painter } from '../theme/painter';
import { openColorPopup, type ColorPickerWords, type ColorPopup } from './color-popup';
import { toHex } from './hsl';

/** Starting values for a {@link ColorPicker}. */
export interface ColorPickerOptions extends WidgetOptions {
  /** {@inheritDoc ColorPicker.color} */
  color?: Color;
  /** {@inheritDoc ColorPicker.palette} */
  palette?: Readonly<Record<string, Color>>;
  /** {@inheritDoc ColorPicker.words} */
  words?: Partial<ColorPickerWords>;
  /** {@inheritDoc ColorPicker.onChange} */
  onChange?: (color: RGBA) => void;
}

const PALETTE = {
  Red: '#e5484d',
  Orange: '#f5882b',
  Yellow: '#f7ce46',
  Green: '#46a758',
  Teal: '#12a5a5',
  Blue: '#3e7bfa',
  Purple: '#8e5bd8',
  Pink: '#ff7ab8',
  Brown: '#96684a',
  White: '#ffffff',
  Grey: '#8b909b',
  Black: '#000000',
};

const ENGLISH: ColorPickerWords = {
  palette: 'Palette',
  hue: 'Hue',
  saturation: 'Saturation',
  lightness: 'Lightness',
  hex: 'Hex code',
  done: 'Done',
};

/**
 * A button that shows a colour. It opens a palette, sliders for hue, saturation and lightness, and a field for a hex code.
 * Each change takes effect at once, and Escape or a press elsewhere closes them.
 */
export class ColorPicker extends Widget {
  private readonly _changes: Emitter<RGBA>;
  private _color = toRGBA('#fff');
  private _palette: Readonly<Record<string, RGBA>> = {};
  private _words = ENGLISH;
  private _popup: ColorPopup | null = null;

  /** Makes a colour picker with no parent. */
  constructor(options: ColorPickerOptions = {}) {
    super(options);
    this._changes = new Emitter('onChange', options.onChange);
    actAsButton(this);
    const { color = '#fff', palette = PALETTE, words = {} } = options;
    Object.assign(this, { color, palette, words });
    whileOnStage(this, () => () => this._popup?.close());
  }

  /** Default white. Any alpha is dropped. */
  get color(): RGBA {
    return this._color;
  }
  set color(value: Color) {
    const color = toRGBA(value).withAlpha(1);
    if (!color.equals(this._color)) this._popup?.show(color);
    this._color = color;
    this._update();
  }

  /** The swatches, by the names that a screen reader says. Default: twelve common colours. It reads as a frozen copy. */
  get palette(): Readonly<Record<string, RGBA>> {
    return this._palette;
  }
  set palette(value: Readonly<Record<string, Color>>) {
    if (typeof value !== 'object' || !value || Array.isArray(value))
      refuse('palette', "colours by name, such as { Red: '#f00' }", value);
    const entries = Object.entries(value).map(([name, color]) => [name, toRGBA(color).withAlpha(1)]);
    this._palette = Object.freeze(Object.fromEntries(entries));
    this._update();
  }

  /** The words in its popup, for another language. Those that are left out are English. */
  get words(): ColorPickerWords {
    return this._words;
  }
  set words(value: Partial<ColorPickerWords>) {
    warnOfUnknownOptions('words', value, Object.keys(ENGLISH));
    const words = { ...ENGLISH, ...value };
    for (const [name, word] of Object.entries(words)) checkString(`words.${name}`, word);
    this._words = Object.freeze(words);
  }

  /** Listens for each change that the user makes. As a method, it returns the listener's remover. */
  onChange(listener: (color: RGBA) => void): () => void {
    return this._changes.add(listener);
  }

  /** 54 × 36 in the default themes. */
  protected override measure(): SizeLike {
    return { width: 1.5 * this._theme.controlHeight, height: this._theme.controlHeight };
  }

  /** It has nothing to place. */
  protected override arrange(): void {}

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'color', 'palette', 'words', 'onChange'];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    const name = Object.keys(this._palette).find((each) => this._palette[each].equals(this._color));
    return {
      role: 'button',
      description: [name ?? toHex(this._color), this.description].filter(Boolean).join('. '),
      aria: { haspopup: 'dialog', expanded: !!this._popup },
      onActivate: () => this._open(),
    };
  }

  /** @internal */
  override _paint(painter: Painter, box: RectangleLike): void {
    const { radius, spacing, border } = this._theme;
    const sample = inset(box, spacing / 2);
    painter.part('button', box, this._popup ? 'hover' : this._state);
    painter.fill(sample, radius / 2, this._ink(this._color));
    painter.outline(sample, radius / 2, this._ink(border), 1);
    if (this._ringed) painter.ring('button', box);
  }

  /** @internal */
  override _update(): void {
    if (this.disabled) this._popup?.close();
    super._update();
  }

  private _open(): void {
    focusView(this);
    this._popup = openColorPopup(this, {
      color: this._color,
      palette: Object.entries(this._palette),
      words: this._words,
      picked: (color) => {
        if (color.equals(this._color)) return;
        // Not through the setter, which would rewrite the control that the user is working.
        this._color = color;
        this._update();
        this._changes.emit(this.stage, this._color);
      },
      closed: () => {
        this._popup = null;
        this._update();
      },
    });
    this._update();
  }
}

/** Adds a new {@link ColorPicker} to `parent`, calls `init` with it, and returns it. */
export function colorPicker(
  parent: Container,
  options?: ColorPickerOptions,
  init?: (view: ColorPicker) => void,
): ColorPicker {
  return build(parent, new ColorPicker(options), init);
}
