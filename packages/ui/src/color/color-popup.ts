import { toRGBA, type RGBA } from '@inlay2d/bitmap';
import { lineage } from '@inlay2d/internal';
import { row, setFlex } from '@inlay2d/layouts';
import { addLateUpdater, onClick, type View } from '@inlay2d/view-tree';
import type { Widget } from '../base/widget';
import { button } from '../buttons/button';
import { label } from '../display/label';
import { Modal } from '../overlays/modal';
import { slider, type Slider } from '../ranges/slider';
import { textField } from '../text-entry/text-field';
import { fromHsl, toHex, toHsl, type Hsl } from './hsl';
import { Swatches, type NamedColor } from './swatches';

/** The words in a colour picker's popup. */
export interface ColorPickerWords {
  /** Names the group of swatches. Default `'Palette'`. */
  readonly palette: string;
  /** Default `'Hue'`. */
  readonly hue: string;
  /** Default `'Saturation'`. */
  readonly saturation: string;
  /** Default `'Lightness'`. */
  readonly lightness: string;
  /** Names the field for a colour such as `#ff8800`. Default `'Hex code'`. */
  readonly hex: string;
  /** The button that closes it. Default `'Done'`. */
  readonly done: string;
}

export interface ColorPopupSettings {
  readonly color: RGBA;
  readonly palette: readonly NamedColor[];
  readonly words: ColorPickerWords;
  readonly picked: (color: RGBA) => void;
  readonly closed: () => void;
}

export interface ColorPopup {
  /** Sets its controls, and tells nobody. */
  show(color: RGBA): void;
  close(): void;
}

const SWATCHES_PER_ROW = 6;

/** Opens swatches, sliders and a field beside `owner`, each of which follows the others. */
export function openColorPopup(
  owner: Widget,
  { color, palette, words, picked, closed }: ColorPopupSettings,
): ColorPopup {
  const { controlHeight, spacing, textSize } = owner._theme;
  const width = SWATCHES_PER_ROW * (controlHeight + spacing / 3) - spacing / 3 + 2.5 * spacing;
  const modal = new Modal(owner, { title: owner.label, anchor: owner, width, dismissible: true, closed });
  const { layer } = modal;
  const { content } = layer.body;
  const close = (): void => modal.close();

  /** The source of a change is left alone: a grey would lose its hue, and a field what is being typed. */
  const show = (shown: RGBA, source?: 'sliders' | 'field'): void => {
    swatches.selectedIndex = palette.findIndex(([, each]) => each.equals(shown));
    if (source !== 'field') field.text = toHex(shown);
    if (source !== 'sliders')
      toHsl(shown).forEach((value, index) => Object.assign(sliders[index], { value }));
  };
  const pick = (chosen: RGBA, source?: 'sliders' | 'field'): void => {
    show(chosen, source);
    picked(chosen);
  };

  const swatches = content.addChild(
    new Swatches({ label: words.palette, items: palette, direction: 'row', visible: palette.length > 0 }),
  );
  swatches.onChange((item) => item && pick(item[1]));
  const slide = (): void => pick(fromHsl(sliders.map(({ value }) => value) as Hsl), 'sliders');
  const sliders: Slider[] = [words.hue, words.saturation, words.lightness].map((name, index) => {
    const line = row(content, { align: 'center' });
    label(line, { text: name, width: 5 * textSize, textSize: 0.875 * textSize });
    const options = {
      label: name,
      max: index === 0 ? 360 : 100,
      width: 0,
      height: 1.5 * textSize,
      onChange: slide,
    };
    return setFlex(slider(line, options), { grow: 1 });
  });
  const last = row(content, { gap: 0.75 * spacing });
  const field = setFlex(textField(last, { label: words.hex, width: 0, maxLength: 7, onSubmit: close }), {
    grow: 1,
  });
  field.onChange(
    (text) => /^#?([\da-f]{3}){1,2}$/i.test(text) && pick(toRGBA(`#${text.replace('#', '')}`), 'field'),
  );
  button(last, { text: words.done, primary: true, onPress: close });
  onClick(layer, ({ target }) => target === layer && close());
  addLateUpdater(layer, () => lineage<View>(owner).every(({ visible }) => visible) || close());

  show(color);
  modal.start(content);
  return { show, close };
}
