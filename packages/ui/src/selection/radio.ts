import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import type { Accessible } from '@inlay2d/view-tree';
import { Toggle } from '../buttons/toggle';
import { inset, type Painter } from '../theme/painter';

/** One of the buttons of a radio group, which decides whether it is checked. */
export class Radio extends Toggle {
  isTabStop = false;

  constructor(private readonly _chosen: () => void) {
    super();
  }

  /** Whatever size the group last gave it. */
  _naturalSize(width: number | null): SizeLike {
    return this.measure(width);
  }

  override _describe(): Partial<Accessible> {
    return { ...super._describe(), role: 'radio', tabStop: this.isTabStop };
  }

  override _toggle(): void {
    this._chosen();
  }

  override _paint(painter: Painter, { height }: RectangleLike): void {
    const box = this._markBox(height);
    const skinned = painter.part(this.checked ? 'radioChecked' : 'radio', box, this._state);
    if (this.checked && !skinned) painter.fill(inset(box, box.width * 0.3), Infinity, this._theme.onAccent);
    if (this._ringed) painter.ring('radio', box);
  }
}
