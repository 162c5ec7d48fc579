import type { PointLike, RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { onDrag, onPointerDown, onPointerUp } from '@inlay2d/view-tree';
import { setPressed, showHover } from '../base/pressing';
import { placeBox, Widget } from '../base/widget';
import { inset, type Painter } from '../theme/painter';
import type { ScrollAxis } from './scroll-axis';

export const BAR_THICKNESS = 12;
const MIN_THUMB_LENGTH = 28;

/** A thumb to drag, on a track that pages when it is pressed. It is for the pointer alone: the keyboard scrolls its owner. */
export class ScrollBar extends Widget {
  private _drawnAt = '';

  constructor(
    private readonly _axis: ScrollAxis,
    private readonly _along: 'x' | 'y',
  ) {
    super({ visible: false, zIndex: 1 });
    this._cursor = 'default';
    /** How far along the thumb it is held; null for a press on the track. */
    let grip: number | null = null;
    showHover(this);
    onPointerDown(this, (event) => {
      if (event.button !== 0 || this.disabled) return;
      const { start, length } = this._thumb();
      const offset = this._placeOf(event) - start;
      grip = offset >= 0 && offset <= length ? offset : null;
      if (grip === null) _axis.scrollBy(Math.sign(offset) * _axis.shown * 0.9);
      setPressed(this, true);
    });
    const release = (): void => setPressed(this, false);
    onPointerUp(this, release);
    onDrag(this, {
      threshold: 0,
      accept: ({ button }) => button === 0 && !this.disabled,
      onMove: (event) => {
        const travel = this._length() - this._thumb().length;
        if (grip !== null && travel > 0) _axis.scrollTo(((this._placeOf(event) - grip) / travel) * _axis.max);
      },
      onEnd: release,
      onCancel: release,
    });
    this._update();
  }

  /** Shows it in `box` if there is anything to scroll. */
  follow(box: RectangleLike, disabled: boolean): void {
    const { offset, shown, total, max } = this._axis;
    this.visible = max > 0;
    this.disabled = disabled;
    placeBox(this, box);
    const drawnAt = `${offset} ${shown} ${total}`;
    if (drawnAt !== this._drawnAt) this._repaint();
    this._drawnAt = drawnAt;
  }

  protected override measure(): SizeLike {
    return { width: BAR_THICKNESS, height: BAR_THICKNESS };
  }

  protected override arrange(): void {}

  override _describe(): null {
    return null;
  }

  override _paint(painter: Painter, box: RectangleLike): void {
    const { start, length } = this._thumb();
    const thumb =
      this._along === 'x' ? { ...box, x: start, width: length } : { ...box, y: start, height: length };
    const isActive = this._state === 'hover' || this._state === 'pressed';
    painter.part('scrollThumb', inset(thumb, isActive ? 2 : 3), this._state);
  }

  private _length(): number {
    return this.getLocalBoundsInternal()[this._along === 'x' ? 'width' : 'height'];
  }

  private _placeOf(point: PointLike): number {
    return this.globalToLocal(point)[this._along];
  }

  private _thumb(): { start: number; length: number } {
    const { offset, shown, total, max } = this._axis;
    const track = this._length();
    const length = Math.min(Math.max((track * shown) / (total || 1), MIN_THUMB_LENGTH), track);
    return { start: max && ((track - length) * offset) / max, length };
  }
}
