import type { PointLike, RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import {
  addUpdater,
  FixedSizeContainer,
  onDrag,
  onPointerDown,
  onWheel,
  type ViewDragEvent,
  type ViewWheelEvent,
} from '@inlay2d/view-tree';
import type { Widget } from '../base/widget';
import { ScrollAxis } from './scroll-axis';
import { BAR_THICKNESS, ScrollBar } from './scroll-bar';

/** Milliseconds in which a fling loses 63% of its speed. */
const FLING_TIME = 325;
/** In units per millisecond. A fling ends below the first, and a press on one above the second only stops it. */
const RESTING_SPEED = 0.02;
const CATCHING_SPEED = 0.15;

/** Gives a widget a clipped window, and scrolls that by wheel, drag, fling and bars. The widget moves its own content. */
export class Scroller {
  readonly x: ScrollAxis;
  readonly y: ScrollAxis;
  readonly window = new FixedSizeContainer({ clip: true });
  private readonly _bars: Record<'x' | 'y', ScrollBar>;
  private _speed = 0;
  private _endFling: (() => void) | undefined;

  constructor(
    private readonly _owner: Widget,
    moved: () => void,
  ) {
    this.x = new ScrollAxis(moved);
    this.y = new ScrollAxis(moved);
    _owner.addChild(this.window);
    this._bars = {
      x: _owner.addChild(new ScrollBar(this.x, 'x')),
      y: _owner.addChild(new ScrollBar(this.y, 'y')),
    };
    onWheel(_owner, (event) => this._wheel(event));
    onPointerDown(_owner, (event) => {
      if (this._speed > CATCHING_SPEED) event.cancelClick();
      this.stop();
    });
    onDrag(_owner, {
      accept: ({ button }) => button === 0 && !_owner.disabled && this.overflows,
      onStart: (event) => {
        // Even a drag that is left to others is no tap.
        event.cancelClick();
        return this._isAlongAnAxis(event);
      },
      onMove: ({ deltaX, deltaY }) => this._scrollBy(this._toLocal(-deltaX, -deltaY)),
      onEnd: ({ velocityX, velocityY }) => this._fling(this._toLocal(-velocityX, -velocityY)),
    });
  }

  get overflows(): boolean {
    return this.x.max > 0 || this.y.max > 0;
  }

  /** Places the window and its bars, for content of this size. */
  arrange(box: RectangleLike, content: SizeLike): void {
    const { x, y, width, height } = box;
    Object.assign(this.window, { x, y, width, height });
    this.x.setLengths(width, content.width);
    this.y.setLengths(height, content.height);
    const corner = this.x.max && this.y.max && BAR_THICKNESS;
    const { disabled } = this._owner;
    this._bars.x.follow(
      { x, y: y + height - BAR_THICKNESS, width: width - corner, height: BAR_THICKNESS },
      disabled,
    );
    this._bars.y.follow(
      { x: x + width - BAR_THICKNESS, y, width: BAR_THICKNESS, height: height - corner },
      disabled,
    );
  }

  /** Ends a fling. */
  stop(): void {
    this._endFling?.();
    this._speed = 0;
  }

  private _scrollBy({ x, y }: PointLike): boolean {
    this._owner.layoutNow();
    return [this.x.scrollBy(x), this.y.scrollBy(y)].includes(true);
  }

  private _toLocal(x: number, y: number): PointLike {
    return this._owner.globalToLocal({ x, y }).minus(this._owner.globalToLocal({ x: 0, y: 0 }));
  }

  /** A drag across a box that scrolls only one way is left to the gestures around it. */
  private _isAlongAnAxis({ deltaX, deltaY }: ViewDragEvent): boolean {
    const { x, y } = this._toLocal(deltaX, deltaY);
    const along = Math.abs(x) > Math.abs(y) ? this.x : this.y;
    return along.max > 0;
  }

  /** At an end, the wheel goes to the box around this one, and at last to the page. */
  private _wheel(event: ViewWheelEvent): void {
    const { scaleX, scaleY } = event.stage.viewport;
    const isSideways = event.deltaX === 0 && (event.shiftKey || this.y.max === 0);
    const [across, down] = isSideways ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    this.stop();
    const wanted = !event.ctrlKey && !this._owner.disabled;
    if (wanted && this._scrollBy(this._toLocal(across / scaleX, down / scaleY))) event.stopPropagation();
    else event.allowDefault();
  }

  private _fling({ x, y }: PointLike): void {
    const startingSpeed = Math.hypot(x, y);
    this.stop();
    if (startingSpeed < CATCHING_SPEED) return;
    this._speed = startingSpeed;
    this._endFling = addUpdater(this._owner, (milliseconds) => {
      const kept = Math.exp(-milliseconds / FLING_TIME);
      const time = (this._speed / startingSpeed) * FLING_TIME * (1 - kept);
      this._speed *= kept;
      const isStuck = !this._scrollBy({ x: x * time, y: y * time }) && milliseconds > 0;
      if (isStuck || this._speed < RESTING_SPEED) this.stop();
    });
  }
}
