import {
  checkFinite,
  checkLength,
  refuse,
  warnOfUnknownOptions,
  warnOfUnknownPlayOptions,
} from '@inlay2d/internal';
import type { RectangleLike } from '@inlay2d/korma-geom';
import { animate, type Playback } from '../time/animate';
import { customMotion } from '../time/motion';
import { TWEEN_OPTIONS, type TweenOptions } from '../time/tween';
import { getTimeScale } from '../time/time-scale';
import { addUpdaterIn } from '../time/updater';
import { build } from '../tree/build';
import { Container } from '../tree/container';
import { View } from '../tree/view';
import { FixedSizeContainer, type FixedSizeContainerOptions } from '../views/fixed-size-container';
import {
  cameraMatrix,
  checkCameraState,
  clampCamera,
  startingCamera,
  type CameraState,
} from './camera-state';

const CAMERA_FIELDS = ['x', 'y', 'zoom', 'angle', 'anchorX', 'anchorY'];

/** Starting values for a {@link CameraContainer}. */
export interface CameraContainerOptions extends FixedSizeContainerOptions {
  /** {@inheritDoc CameraContainer.camera} */
  camera?: Partial<CameraState>;
  /** {@inheritDoc CameraContainer.zoom} */
  zoom?: number;
  /** {@inheritDoc CameraContainer.cameraBounds} */
  cameraBounds?: RectangleLike | null;
  /** {@inheritDoc CameraContainer.followHalfLife} */
  followHalfLife?: number;
}

/**
 * A window, clipped by default, onto a world that can be panned, zoomed and turned. The world goes in `content`;
 * other children stay where they are on screen, as a HUD does. Moving the camera rewrites none of the world.
 */
export class CameraContainer extends FixedSizeContainer {
  /** Holds the world. The camera sets its transform. */
  readonly content: Container = this.addChild(new Container({ transformGroup: true }));
  private _camera!: CameraState;
  private _cameraBounds: RectangleLike | null = null;
  private _halfLife = 0;
  private _following: View | null = null;
  /** The stage's count of updates when the camera last followed. */
  private _followedAt = -1;
  /** Ends whichever of following and tweening is moving the camera. */
  private _stop: (() => void) | undefined;

  /** Makes an empty window with no parent. */
  constructor(options: CameraContainerOptions = {}) {
    super({ ...options, clip: options.clip ?? true });
    warnOfUnknownOptions('a camera', options.camera, CAMERA_FIELDS);
    this._apply(startingCamera(this, { ...options.camera, zoom: options.zoom ?? options.camera?.zoom }));
    this.cameraBounds = options.cameraBounds ?? null;
    this.followHalfLife = options.followHalfLife ?? 110;
  }

  /** Where the camera is, as a frozen record. Setting some of its fields keeps the rest, and ends following and tweening. */
  get camera(): Readonly<CameraState> {
    return this._camera;
  }
  set camera(changes: Partial<CameraState>) {
    this._apply(this._merged(changes));
    this.unfollow();
  }

  /** The camera's magnification, above 0. Default 1. Setting it does not end following, but a tween overrides it. */
  get zoom(): number {
    return this._camera.zoom;
  }
  set zoom(zoom: number) {
    this._apply({ ...this._camera, zoom });
  }

  /** The part of the content beyond which nothing is shown, at any zoom and angle. Default null: no limit. */
  get cameraBounds(): RectangleLike | null {
    return this._cameraBounds;
  }
  set cameraBounds(rect: RectangleLike | null) {
    this._cameraBounds =
      rect &&
      Object.freeze({
        x: checkFinite('cameraBounds.x', rect.x),
        y: checkFinite('cameraBounds.y', rect.y),
        width: checkLength('cameraBounds.width', rect.width),
        height: checkLength('cameraBounds.height', rect.height),
      });
    this._apply({ ...this._camera });
  }

  /** The milliseconds in which following closes half the gap, at any frame rate. Default 110; 0 locks on. */
  get followHalfLife(): number {
    return this._halfLife;
  }
  set followHalfLife(time: number) {
    this._halfLife = checkLength('followHalfLife', time);
  }

  /** The view that the camera follows, or null. */
  get following(): View | null {
    return this._following;
  }

  /**
   * Keeps moving the camera towards the origin or pivot of a view in the content, until that is destroyed; null stops.
   * The camera moves after all updaters and tweens, and after any camera between it and the view, so it does not trail by a frame.
   *
   * @param setImmediately Starts on the view instead of gliding to it. Default false.
   */
  follow(view: View | null, setImmediately = false): void {
    if (view !== null && !(view instanceof View)) refuse('view', 'a View or null', view);
    this._stop?.();
    this._stop = undefined;
    this._following = view;
    this._followedAt = -1;
    if (!view) return;
    this._stop = addUpdaterIn('cameras', this, (time) => this._followFor(time));
    if (setImmediately) this._approach(view, 0);
  }

  /** Leaves the camera where it is: ends following, and cancels a `tweenCamera`. */
  unfollow(): void {
    this.follow(null);
  }

  /** Lets `change` edit a copy of the camera, and applies that if it is valid. Following goes on. */
  updateCamera(change: (camera: CameraState) => void): void {
    const draft = { ...this._camera };
    change(draft);
    this._apply({ ...draft });
  }

  /**
   * Travels to new values for some of the camera's fields, by default linearly over a second. It ends following and
   * any earlier tween. The angle is not wrapped, so 360° is a whole turn.
   */
  tweenCamera(changes: Partial<CameraState>, options: TweenOptions = {}): Playback {
    warnOfUnknownPlayOptions('tweenCamera', options, TWEEN_OPTIONS);
    const { time, delay, signal } = options;
    const easing = options.easing ?? ((t) => t);
    const from = this._camera;
    const to = checkCameraState(this._merged(changes));
    const travel = customMotion(
      (ratio) => {
        const state = { ...to, angle: from.angle.lerpUnwrapped(to.angle, ratio) };
        for (const key of ['x', 'y', 'zoom', 'anchorX', 'anchorY'] as const) {
          state[key] += (from[key] - to[key]) * (1 - ratio);
        }
        // An easing that overshoots must not zoom through nothing.
        state.zoom = Math.max(state.zoom, Math.min(from.zoom, to.zoom) / 100);
        this._apply(state);
      },
      { time, delay, easing },
    );
    this.unfollow();
    const playback = animate(this, travel, { signal });
    this._stop = playback.cancel;
    return playback;
  }

  /** Keeps the same point of the content at the anchor. */
  protected override resized(): void {
    this._apply({ ...this._camera });
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'camera', 'zoom', 'cameraBounds', 'followHalfLife'];
  }

  private _merged(changes: Partial<CameraState>): CameraState {
    warnOfUnknownOptions('a camera', changes, CAMERA_FIELDS);
    return {
      ...this._camera,
      ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
    };
  }

  /** Follows for `time` milliseconds of this view's own clock, once in each update. */
  private _followFor(time: number): void {
    const view = this._following;
    const update = this.stage?._updateCount ?? -1;
    if (!view || update === this._followedAt) return;
    this._followedAt = update;
    // A camera around the view moves it, so that one goes first, whichever began to follow earlier.
    for (let between = view.parent; between && between !== this; between = between.parent) {
      if (!(between instanceof CameraContainer) || between.stage !== this.stage) continue;
      const scale = getTimeScale(between) / getTimeScale(this);
      if (scale > 0) between._followFor(time * scale);
    }
    this._approach(view, this._halfLife && 0.5 ** (time / this._halfLife));
  }

  /** Moves towards a view, leaving the share `remaining` of the way. */
  private _approach(view: View, remaining: number): void {
    if (view.destroyed) return this.unfollow();
    const pivot = view instanceof Container ? { x: view.pivotX, y: view.pivotY } : { x: 0, y: 0 };
    const { x: tx, y: ty } = view.getMatrixTo(this.content).transform(pivot);
    const { x, y, zoom } = this._camera;
    if (view.stage !== this.stage || !Number.isFinite(tx + ty)) return;
    // The last hundredth of a pixel is skipped, so that the stage can fall idle.
    const left = Math.hypot(tx - x, ty - y) * zoom < 0.01 ? 0 : remaining;
    this._apply({ ...this._camera, x: tx + (x - tx) * left, y: ty + (y - ty) * left });
  }

  private _apply(state: CameraState): void {
    checkCameraState(state);
    if (this._cameraBounds) clampCamera(state, this, this._cameraBounds);
    this._camera = Object.freeze(state);
    const { tx, ty } = cameraMatrix(state, this);
    Object.assign(this.content, { x: tx, y: ty, scale: state.zoom, rotation: state.angle });
  }
}

/** Adds a new {@link CameraContainer} to `parent`, calls `init` with it, and returns it. */
export function cameraContainer(
  parent: Container,
  options?: CameraContainerOptions,
  init?: (view: CameraContainer) => void,
): CameraContainer {
  return build(parent, new CameraContainer(options), init);
}
