import { checkFinite, refuse, warnOfUnknownPlayOptions } from '@inlay2d/internal';
import { Anchor, applyScaleMode, Matrix, ScaleMode, type RectangleLike } from '@inlay2d/korma-geom';
import { animate, type Playback } from '../time/animate';
import { parallel, type Motion } from '../time/motion';
import { propertyMotion, TWEEN_OPTIONS, type TweenOptions } from '../time/tween';
import { build } from '../tree/build';
import { Container, type ContainerOptions } from '../tree/container';
import { enclosingArea } from '../tree/enclosing-area';
import { View } from '../tree/view';

/** What a {@link Camera} can look at: a view, a rectangle in the camera's own coordinates, or null for no zoom or pan. */
export type CameraTarget = View | RectangleLike | null;

/** How {@link Camera.tweenTo} travels. Its easing defaults to linear. */
export interface CameraTweenOptions extends TweenOptions {
  /** How the target is fitted at the end. Default `ScaleMode.SHOW_ALL`. */
  scaleMode?: ScaleMode;
  /** Other motions to play at the same time, each with its own timing. */
  with?: readonly Motion[];
}

/**
 * A container that transforms itself so that a chosen part of its content fills the frame: the nearest stage or
 * fixed-size container above it, or 100 × 100 with neither. Moving it rewrites none of its children.
 */
export class Camera extends Container {
  /** Makes an empty camera with no parent. */
  constructor(options: ContainerOptions = {}) {
    super({ transformGroup: true, ...options });
  }

  /** The local matrix that would centre `target` in the frame and fit it by `scaleMode`. Throws if it has no area. */
  getLocalMatrixFitting(target: CameraTarget, scaleMode: ScaleMode = ScaleMode.SHOW_ALL): Matrix {
    if (target === null) return new Matrix();
    const rect = target instanceof View ? target.getBounds(this) : target;
    checkFinite('target.x', rect?.x);
    checkFinite('target.y', rect.y);
    for (const side of ['width', 'height'] as const) {
      if (checkFinite(`target.${side}`, rect[side]) <= 0) refuse(`target.${side}`, 'above 0', rect[side]);
    }
    const frame = enclosingArea(this) ?? { x: 0, y: 0, width: 100, height: 100 };
    const { x, y, width, height } = applyScaleMode(rect, frame, scaleMode, Anchor.MIDDLE_CENTER);
    const scaleX = width / rect.width;
    const scaleY = height / rect.height;
    return new Matrix(scaleX, 0, 0, scaleY, x - rect.x * scaleX, y - rect.y * scaleY);
  }

  /** As `getLocalMatrixFitting`, for the content that a rectangle in global coordinates covers at present. */
  getLocalMatrixFittingGlobalRect(rect: RectangleLike, scaleMode?: ScaleMode): Matrix {
    return this.getLocalMatrixFitting(this.globalMatrix.inverted().transformRectangle(rect), scaleMode);
  }

  /** As `getLocalMatrixFitting`. A view inside the camera gives the same matrix wherever the camera is now. */
  getLocalMatrixFittingView(view: View | null, scaleMode?: ScaleMode): Matrix {
    return this.getLocalMatrixFitting(view, scaleMode);
  }

  /** Looks at `target` at once, keeping its aspect ratio unless `scaleMode` says otherwise, and ends any `tweenTo`. */
  setTo(target: CameraTarget, scaleMode?: ScaleMode): void {
    this.tweenTo(target, { scaleMode, time: 0 });
  }

  /** Travels to where `setTo` would jump. The target is measured once, at the call. */
  tweenTo(target: CameraTarget, options: CameraTweenOptions = {}): Playback {
    const fitting = this.getLocalMatrixFitting(target, options.scaleMode);
    const goal = fitting.pretranslated(this.pivotX, this.pivotY).decompose();
    warnOfUnknownPlayOptions('tweenTo', options, [...TWEEN_OPTIONS, 'scaleMode', 'with']);
    const travel = propertyMotion<View>(this, goal, { ...options, easing: options.easing ?? ((t) => t) });
    return animate(this, parallel(travel, ...(options.with ?? [])), { signal: options.signal });
  }

  /** Adds no key, but defining it has unknown ones warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }
}

/** Adds a new {@link Camera} to `parent`, calls `init` with it, and returns it. */
export function camera(parent: Container, options?: ContainerOptions, init?: (view: Camera) => void): Camera {
  return build(parent, new Camera(options), init);
}
