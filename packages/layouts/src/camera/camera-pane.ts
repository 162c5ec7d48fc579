import { checkFinite, checkLength, checkPositive, refuse, warnOfUnknownPlayOptions } from '@inlay2d/internal';
import type { PointLike, RectangleLike } from '@inlay2d/korma-geom';
import {
  animate,
  build,
  Container,
  customMotion,
  type Playback,
  type TweenOptions,
  type View,
} from '@inlay2d/view-tree';
import { Pane, type PaneOptions } from '../pane';
import { confine, coveringZoom, type Framing } from './framing';
import { addGestures, type Gestures } from './gestures';

/** Starting values for a {@link CameraPane}. */
export interface CameraPaneOptions<T extends View = View> extends PaneOptions {
  /** {@inheritDoc CameraPane.target} */
  target: T;
  /** {@inheritDoc CameraPane.zoom} */
  zoom?: number;
  /** {@inheritDoc CameraPane.minZoom} */
  minZoom?: number;
  /** {@inheritDoc CameraPane.maxZoom} */
  maxZoom?: number;
  /** {@inheritDoc CameraPane.limitBounds} */
  limitBounds?: boolean;
  /** {@inheritDoc CameraPane.cameraBounds} */
  cameraBounds?: RectangleLike | null;
  /** {@inheritDoc CameraPane.interactive} */
  interactive?: boolean;
  /** {@inheritDoc CameraPane.inertia} */
  inertia?: boolean;
}

/** How a {@link CameraPane} gets to a new place. Here `time` defaults to 0: at once. */
export interface PanOptions extends TweenOptions {
  /** The zoom to arrive at, above 0. Default: the present one. */
  zoom?: number;
}

/**
 * A clipped window onto a larger view, which code or the user pans and zooms. Positions are those of the space that
 * the target is placed in, which is its own unless it has a transform. It stays on the target's centre until panned.
 */
export class CameraPane<T extends View = View> extends Pane {
  /** Whether the picture glides on after a drag is let go. Default true. */
  inertia: boolean;
  private readonly _content = this.addChild(new Container({ transformGroup: true }));
  private _target!: T;
  private _limitBounds: boolean;
  private _cameraBounds: RectangleLike | null = null;
  private _minZoom = 0.1;
  private _maxZoom = 4;
  /** Kept as asked for, so that a limit which held only for a while does not stick. */
  private _wantedZoom = 1;
  private _center: PointLike | null = null;
  private _targetBounds!: RectangleLike;
  /** While the picture is on its way to the camera's place: where it is. */
  private _passing: Framing | null = null;
  private _travel: Playback | undefined;
  private _gestures: Gestures | null = null;

  /** Makes a pane with no parent. It takes `target` from any parent it has. */
  constructor(options: CameraPaneOptions<T>) {
    super({ ...options, clip: options?.clip ?? true });
    this.inertia = options?.inertia ?? true;
    this._limitBounds = options?.limitBounds ?? true;
    this._wantedZoom = checkPositive('zoom', options?.zoom ?? 1);
    this.minZoom = options?.minZoom ?? 0.1;
    this.maxZoom = options?.maxZoom ?? 4;
    this.cameraBounds = options?.cameraBounds ?? null;
    this.target = options?.target;
    this.interactive = options.interactive ?? false;
  }

  /** The view that is shown. Setting it removes the old one, and centres on the new. */
  get target(): T {
    return this._target;
  }
  set target(view: T) {
    if (!view) refuse('target', 'a View', view);
    if (view === this._target) return;
    this._content.addChild(view);
    this._content.removeChild(this._target);
    this._target = view;
    this._center = null;
    this._halt();
  }

  /** Magnification about the middle of the pane, above 0. Default 1. With `limitBounds` it may read higher than set. */
  get zoom(): number {
    return this._current().zoom;
  }
  set zoom(zoom: number) {
    this._wantedZoom = checkPositive('zoom', zoom);
    this._halt();
    this.invalidateLayout();
  }

  /** The x that is in the middle of the pane, or will be when a pan has arrived. */
  get panX(): number {
    return this._current().x;
  }

  /** The y that is in the middle of the pane, or will be when a pan has arrived. */
  get panY(): number {
    return this._current().y;
  }

  /** How far the user can zoom out, above 0. Default 0.1. Code is not bound by it. */
  get minZoom(): number {
    return this._minZoom;
  }
  set minZoom(zoom: number) {
    this._minZoom = checkPositive('minZoom', zoom);
  }

  /** How far the user can zoom in, above 0. Default 4. Code is not bound by it. */
  get maxZoom(): number {
    return this._maxZoom;
  }
  set maxZoom(zoom: number) {
    this._maxZoom = checkPositive('maxZoom', zoom);
  }

  /** Whether the pane never shows anything beyond `cameraBounds`, zooming in if it must. Default true. */
  get limitBounds(): boolean {
    return this._limitBounds;
  }
  set limitBounds(value: boolean) {
    this._limitBounds = value;
    this.invalidateLayout();
  }

  /** What `limitBounds` keeps to. Default null: the target's bounds, as they change. Bounds with no area are no limit. */
  get cameraBounds(): RectangleLike | null {
    return this._cameraBounds;
  }
  set cameraBounds(rect: RectangleLike | null) {
    this._cameraBounds = rect && {
      x: checkFinite('cameraBounds.x', rect.x),
      y: checkFinite('cameraBounds.y', rect.y),
      width: checkLength('cameraBounds.width', rect.width),
      height: checkLength('cameraBounds.height', rect.height),
    };
    this.invalidateLayout();
  }

  /**
   * Lets the user pan by dragging, and zoom about the pointer with the wheel or by pinching. Views inside still take
   * clicks, and their own drags come first. Default false.
   */
  get interactive(): boolean {
    return this._gestures !== null;
  }
  set interactive(value: boolean) {
    if (this.interactive === !!value) return;
    this._gestures?.remove();
    this._gestures = value
      ? addGestures(
          this,
          (from, to, scale) => this._carry(from, to, scale),
          () => this.inertia,
        )
      : null;
  }

  /**
   * Brings a point to the middle of the pane, as far as the limits allow. `panX`, `panY` and `zoom` change at once;
   * with a `time`, only the picture travels. Input or another call cancels that journey.
   */
  pan(x: number, y: number, options: PanOptions = {}): Playback {
    warnOfUnknownPlayOptions('pan', options, ['zoom', 'time', 'delay', 'easing', 'signal']);
    const { zoom = this._wantedZoom, time = 0, delay, easing, signal } = options;
    const goal = { x: checkFinite('x', x), y: checkFinite('y', y), zoom: checkPositive('zoom', zoom) };
    const from = this._passing ?? this._current();
    const journey = customMotion(
      (ratio) => {
        const to = this._current();
        const between = (key: 'x' | 'y'): number => from[key] + (to[key] - from[key]) * ratio;
        this._passing = {
          x: between('x'),
          y: between('y'),
          zoom: from.zoom * (to.zoom / from.zoom) ** ratio,
        };
        if (ratio === 1) this._passing = null;
        this._show();
      },
      { time, delay, easing },
    );
    if (signal?.aborted) return animate(this, journey, { signal });
    this._halt();
    this._passing = from;
    this._aim(goal);
    const travel = animate(this, journey, { signal });
    this._travel = travel;
    // Cancelled from outside, the camera stays where the picture is.
    travel.catch(
      () => this._travel === travel && this._passing && this._carry({ x: 0, y: 0 }, { x: 0, y: 0 }, 1),
    );
    return travel;
  }

  /** As `pan`, by a distance in the target's units: positive looks right and down. */
  panBy(dx: number, dy: number, options?: PanOptions): Playback {
    return this.pan(this.panX + checkFinite('dx', dx), this.panY + checkFinite('dy', dy), options);
  }

  /** Measures the target, and keeps within the limits. */
  protected override layoutChildren(): void {
    this._targetBounds = this._cameraBounds ?? this._target.getBounds(this._content);
    this._show();
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [
      ...super.knownOptions(),
      'target',
      'zoom',
      'minZoom',
      'maxZoom',
      'limitBounds',
      'cameraBounds',
      'interactive',
      'inertia',
    ];
  }

  private _limits(): RectangleLike | null {
    const bounds = this._targetBounds;
    return this._limitBounds && bounds.width > 0 && bounds.height > 0 ? bounds : null;
  }

  private _confined(framing: Framing): Framing {
    const limits = this._limits();
    return limits ? confine(framing, this, limits) : framing;
  }

  private _current(): Framing {
    this.layoutNow();
    const { x, y, width, height } = this._targetBounds;
    return this._confined({
      ...(this._center ?? { x: x + width / 2, y: y + height / 2 }),
      zoom: this._wantedZoom,
    });
  }

  private _aim(goal: Framing): void {
    const { x, y } = this._confined(goal);
    this._center = { x, y };
    this._wantedZoom = goal.zoom;
    this._show();
  }

  private _show(): void {
    const { x, y, zoom } = this._passing ? this._confined(this._passing) : this._current();
    Object.assign(this._content, {
      x: this.width / 2 - x * zoom,
      y: this.height / 2 - y * zoom,
      scale: zoom,
    });
  }

  private _halt(): void {
    this._gestures?.stopGliding();
    this._travel?.cancel();
    this._passing = null;
  }

  private _carry(from: PointLike, to: PointLike, scale: number): boolean {
    const old = this._passing ?? this._current();
    if (this._passing) this._halt();
    const limits = this._limits();
    // A zoom that code has set beyond the user's range does not jump back, but cannot go further out of it.
    const least = Math.max(Math.min(this._minZoom, old.zoom), limits ? coveringZoom(this, limits) : 0);
    const zoom = Math.max(Math.min(old.zoom * scale, Math.max(this._maxZoom, old.zoom)), least);
    this._aim({
      x: old.x + (from.x - this.width / 2) / old.zoom - (to.x - this.width / 2) / zoom,
      y: old.y + (from.y - this.height / 2) / old.zoom - (to.y - this.height / 2) / zoom,
      zoom,
    });
    return Math.hypot(this.panX - old.x, this.panY - old.y) > 1e-9 || zoom !== old.zoom;
  }
}

/** Adds a new {@link CameraPane} to `parent`, calls `init` with it, and returns it. */
export function cameraPane<T extends View>(
  parent: Container,
  options: CameraPaneOptions<T>,
  init?: (view: CameraPane<T>) => void,
): CameraPane<T> {
  return build(parent, new CameraPane(options), init);
}
