import type { RGBA } from '@inlay2d/bitmap';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { Radio } from '../selection/radio';
import { RadioGroup } from '../selection/radio-group';
import { shade } from '../theme/looks';
import { inset, type Painter } from '../theme/painter';

export type NamedColor = readonly [name: string, color: RGBA];

/** Radio buttons that are discs of colour, and have their names for screen readers alone. */
export class Swatches extends RadioGroup<NamedColor> {
  override _makeRadio(chosen: () => void): Radio {
    return new Swatch(chosen);
  }

  override _fill(radio: Radio, index: number): void {
    const [label, color] = this.items[index];
    Object.assign(radio, { color, label });
  }

  override _gap(): number {
    return this._theme.spacing / 3;
  }
}

class Swatch extends Radio {
  color: RGBA | undefined;

  protected override measure(): SizeLike {
    return { width: this._theme.controlHeight, height: this._theme.controlHeight };
  }

  override _paint(painter: Painter, box: RectangleLike): void {
    const { text, border } = this._theme;
    const disc = inset(box, this._state === 'hover' && !this.checked ? 2 : 4);
    painter.fill(
      disc,
      Infinity,
      shade(this._theme, this.color ?? '#0000', this._pressed ? 'pressed' : 'normal'),
    );
    painter.outline(disc, Infinity, border, 1);
    if (this.checked) painter.outline(box, Infinity, text, 2);
    if (this._ringed) painter.ring('radio', box);
  }
}
