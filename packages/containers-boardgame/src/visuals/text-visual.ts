import { checkLength, warnOfUnknownOptions } from '@inlay2d/internal';
import { Anchor } from '@inlay2d/korma-geom';
import type { Recorder } from '@inlay2d/render-commands';
import { Text, type TextFormat } from '@inlay2d/text-bitmapfont';
import type { Visual, VisualArea } from './visual';

/** The format of a {@link TextVisual}. Unlike that of a `Text`, it is black and centred by default. */
export interface TextVisualOptions extends TextFormat {
  /** The room kept free along each side of the area, 0 or more. Default 0. */
  readonly padding?: number;
}

/** A text that is in no tree, and draws where it is told to. */
class Label extends Text {
  override record(recorder: Recorder): void {
    super.record(recorder);
  }
}

/** Plain text, wrapped and aligned in the area's rectangle. Only a game that uses this visual bundles any font code. */
export class TextVisual implements Visual {
  /** The characters shown. They are never read as markup. */
  readonly text: string;
  private readonly _label: Label;
  private readonly _padding: number;
  private _area: VisualArea | null = null;

  /** The default is the built-in font at size 16. */
  constructor(text: string, { padding = 0, ...format }: TextVisualOptions = {}) {
    const { color = '#000', align = Anchor.MIDDLE_CENTER } = format;
    this._padding = checkLength('padding', padding);
    this._label = new Label({ format, color, align });
    if (new.target === TextVisual)
      warnOfUnknownOptions('TextVisual', format, [...Object.keys(this._label.format), 'padding']);
    this._label.text = text;
    this.text = text;
  }

  /** Lays the text out again only for an area other than the last. */
  record(recorder: Recorder, area: VisualArea): void {
    if (area !== this._area) {
      const padding = Math.min(this._padding, area.width / 2, area.height / 2);
      const [width, height] = [area.width - 2 * padding, area.height - 2 * padding];
      this._label.textBounds = { x: padding, y: padding, width, height };
      this._area = area;
    }
    this._label.record(recorder);
  }
}
