import { checkFinite, refuse } from '@inlay2d/internal';
import { Angle, Matrix, type RectangleLike, type SizeLike } from '@inlay2d/korma-geom';

/** Where a {@link CameraContainer} looks: `screen = size × anchor + rotate(angle) × zoom × (content − (x, y))`. */
export interface CameraState {
  /** The content's x that is shown at the anchor. Starts so that the content is not shifted. */
  x: number;
  /** The content's y that is shown at the anchor. Starts so that the content is not shifted. */
  y: number;
  /** Magnification, above 0. Default 1. */
  zoom: number;
  /** Turns the content clockwise about the anchor. Default zero. */
  angle: Angle;
  /** Where the anchor is across the container's width, from 0 to 1. Default 0.5. */
  anchorX: number;
  /** Where the anchor is down the container's height, from 0 to 1. Default 0.5. */
  anchorY: number;
}

export function checkCameraState(state: CameraState): CameraState {
  for (const key of ['x', 'y', 'zoom', 'anchorX', 'anchorY'] as const) checkFinite(key, state[key]);
  if (state.zoom <= 0) refuse('zoom', 'above 0', state.zoom);
  if (!Number.isFinite(state.angle?.ratio)) refuse('angle', 'a finite Angle', state.angle);
  return state;
}

/** From the content's coordinates to the container's. */
export function cameraMatrix(
  { x, y, zoom, angle, anchorX, anchorY }: CameraState,
  { width, height }: SizeLike,
): Matrix {
  const placed = Matrix.compose({
    x: width * anchorX,
    y: height * anchorY,
    scaleX: zoom,
    scaleY: zoom,
    rotation: angle,
  });
  return placed.pretranslated(-x, -y, placed);
}

/** Shifts the camera until it sees nothing beyond `bounds`, or centres it on an axis where it sees more than all of them. */
export function clampCamera(state: CameraState, size: SizeLike, bounds: RectangleLike): void {
  // Measured from the camera's own position, so that the limits do not depend on it and clamping is idempotent.
  const toContent = cameraMatrix({ ...state, x: 0, y: 0 }, size).inverted();
  const seen = toContent.transformRectangle({ x: 0, y: 0, width: size.width, height: size.height });
  for (const [axis, side] of [
    ['x', 'width'],
    ['y', 'height'],
  ] as const) {
    const low = bounds[axis] - seen[axis];
    const high = low + bounds[side] - seen[side];
    state[axis] = high < low ? (low + high) / 2 : Math.min(Math.max(state[axis], low), high);
  }
}

export function startingCamera({ width, height }: SizeLike, given: Partial<CameraState> = {}): CameraState {
  const { anchorX = 0.5, anchorY = 0.5, zoom = 1, angle = Angle.ZERO } = given;
  const { x = width * anchorX, y = height * anchorY } = given;
  return { x, y, zoom, angle, anchorX, anchorY };
}
