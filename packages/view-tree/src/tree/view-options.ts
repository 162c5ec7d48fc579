import type { Color } from '@inlay2d/bitmap';
import type { Angle, MatrixLike } from '@inlay2d/korma-geom';
import type { BlendMode } from '@inlay2d/render-commands';

/** Starting values for the properties that every {@link View} has. They are applied in the order written. */
export interface ViewOptions {
  /** {@inheritDoc View.name} */
  name?: string | null;
  /** {@inheritDoc View.x} */
  x?: number;
  /** {@inheritDoc View.y} */
  y?: number;
  /** {@inheritDoc View.scale} */
  scale?: number;
  /** {@inheritDoc View.scaleX} */
  scaleX?: number;
  /** {@inheritDoc View.scaleY} */
  scaleY?: number;
  /** {@inheritDoc View.rotation} */
  rotation?: Angle;
  /** {@inheritDoc View.rotationRadians} */
  rotationRadians?: number;
  /** {@inheritDoc View.rotationDegrees} */
  rotationDegrees?: number;
  /** {@inheritDoc View.skewX} */
  skewX?: Angle;
  /** {@inheritDoc View.skewY} */
  skewY?: Angle;
  /** {@inheritDoc View.localMatrix} */
  localMatrix?: MatrixLike;
  /** {@inheritDoc View.alpha} */
  alpha?: number;
  /** {@inheritDoc View.tint} */
  tint?: Color;
  /** {@inheritDoc View.blendMode} */
  blendMode?: BlendMode | null;
  /** {@inheritDoc View.visible} */
  visible?: boolean;
  /** {@inheritDoc View.zIndex} */
  zIndex?: number;
}

/** For views that have content from the start, so that there is something to scale to a size. */
export interface ScaledSizeOptions {
  /** {@inheritDoc View.scaledWidth} */
  scaledWidth?: number;
  /** {@inheritDoc View.scaledHeight} */
  scaledHeight?: number;
}

export const VIEW_OPTIONS: readonly string[] = [
  'name',
  'x',
  'y',
  'scale',
  'scaleX',
  'scaleY',
  'rotation',
  'rotationRadians',
  'rotationDegrees',
  'skewX',
  'skewY',
  'localMatrix',
  'alpha',
  'tint',
  'blendMode',
  'visible',
  'zIndex',
] satisfies (keyof ViewOptions)[];
