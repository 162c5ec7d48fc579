import type { Color } from '@inlay2d/bitmap';
import type { BitmapFont } from '@inlay2d/text-bitmapfont';
import type { PatchSource } from '@inlay2d/view-tree';

/**
 * A part that a nine-patch can stand in for. `'primaryButton'` is also a toggle button that is on, `'field'` is the box of
 * a text field, list or table, and `'panel'` is also that of a dialog. A skin for a check box or radio button includes its mark.
 */
export type SkinPart =
  | 'button'
  | 'primaryButton'
  | 'checkBox'
  | 'checkBoxChecked'
  | 'checkBoxMixed'
  | 'radio'
  | 'radioChecked'
  | 'switch'
  | 'switchChecked'
  | 'switchThumb'
  | 'track'
  | 'trackFill'
  | 'sliderThumb'
  | 'scrollThumb'
  | 'field'
  | 'row'
  | 'rowSelected'
  | 'header'
  | 'panel'
  | 'dropDown'
  | 'tooltip'
  | 'focusRing';

/** The pictures of one part. Each is a `NinePatchBitmap`, or any `{ slice, stretchX, stretchY }`. */
export interface Skin {
  /** At rest. */
  readonly normal: PatchSource;
  /** Under the pointer. Default: `normal`, a little darker. */
  readonly hover?: PatchSource;
  /** While held down. Default: `normal`, darker still. */
  readonly pressed?: PatchSource;
  /** Default: `normal`, translucent. */
  readonly disabled?: PatchSource;
}

/** How widgets look. Lengths are in the widgets' own units. The shades for hover, press and disabled are worked out from it. */
export interface Theme {
  /** The font of all but editable text, or null for the built-in one, which also supplies what another lacks. */
  readonly font: BitmapFont | null;
  /** The CSS font families of editable text, which the browser draws. */
  readonly fieldFont: string;
  /** The size of ordinary text. */
  readonly textSize: number;
  /** The height of a button, a field or a row. */
  readonly controlHeight: number;
  /** The space between a widget's side and its text, and between the parts of a panel. */
  readonly spacing: number;
  /** The radius of corners. */
  readonly radius: number;
  /** A colour for the stage that suits the rest. No widget draws it. */
  readonly background: Color;
  /** Panels, dialogs and drop-down lists. Disabled widgets fade towards it. */
  readonly surface: Color;
  /** Buttons. */
  readonly control: Color;
  /** The inside of fields, lists and empty check boxes. */
  readonly field: Color;
  /** The edge of a field, check box or radio button. */
  readonly border: Color;
  /** Fainter edges, and the tracks of sliders and progress bars. */
  readonly line: Color;
  /** Ordinary text. */
  readonly text: Color;
  /** Placeholders and column titles. */
  readonly mutedText: Color;
  /** Primary buttons, and whatever is checked or filled. */
  readonly accent: Color;
  /** Text and marks on `accent`. */
  readonly onAccent: Color;
  /** Selected rows. */
  readonly selection: Color;
  /** The ring around the widget that has the keyboard's focus. */
  readonly focus: Color;
  /** What dims the stage behind a dialog or menu. */
  readonly backdrop: Color;
  /** Nine-patches that are drawn in place of parts. */
  readonly skins: Readonly<Partial<Record<SkinPart, Skin>>>;
}
