import type { Color } from '@inlay2d/bitmap';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { getDefaultFont, measureText, Text, type BitmapFont } from '@inlay2d/text-bitmapfont';

/** A theme is one of these. */
export interface Typeface {
  readonly font: BitmapFont | null;
  readonly textSize: number;
}

export interface CaptionStyle {
  readonly color: Color;
  /** From 0 at the left, the default, to 1. */
  readonly alignX?: number;
  /** From 0 at the top to 1. Default 0.5. */
  readonly alignY?: number;
  readonly wrap?: boolean;
  readonly bold?: boolean;
}

export const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };

/** The text of a widget. Layouts measure and place it often, so it does nothing for a question or a setting that is the last one again. */
export class Caption extends Text {
  private _measured: { text: string; font: BitmapFont | null; textSize: number } | undefined;
  private readonly _sizes = new Map<number, SizeLike>();
  private _settingsKey = '';

  /** In whole units, so that edges fall on pixels. It wraps at `maxWidth`. */
  sizeOf(text: string, { font, textSize }: Typeface, maxWidth = Infinity): SizeLike {
    const last = this._measured;
    if (last?.text !== text || last.font !== font || last.textSize !== textSize || this._sizes.size > 4) {
      this._measured = { text, font, textSize };
      this._sizes.clear();
    }
    if (!this._sizes.has(maxWidth)) {
      const size = measureText(font ?? getDefaultFont(), text, {
        size: textSize,
        fallbackFonts: [getDefaultFont()],
        maxWidth: Math.max(maxWidth, 0),
      });
      this._sizes.set(maxWidth, { width: Math.ceil(size.width), height: Math.ceil(size.height) });
    }
    return this._sizes.get(maxWidth)!;
  }

  /** What does not fit the box ends in an ellipsis. */
  show(text: string, { font, textSize }: Typeface, box: RectangleLike, style: CaptionStyle): void {
    const { color, alignX = 0, alignY = 0.5, wrap = false, bold = false } = style;
    const [width, height] = [Math.max(box.width, 0), Math.max(box.height, 0)];
    Object.assign(this, { text, color, font: font ?? getDefaultFont(), x: box.x, y: box.y });
    const key = [width, height, textSize, alignX, alignY, wrap, bold].join();
    if (key === this._settingsKey) return;
    this._settingsKey = key;
    const align = { sx: alignX, sy: alignY };
    this.format = { size: textSize, align, wrap, bold, ellipsis: true, fallbackFonts: [getDefaultFont()] };
    this.textBounds = { x: 0, y: 0, width, height };
  }
}
