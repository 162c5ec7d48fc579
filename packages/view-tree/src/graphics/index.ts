export { Circle, circle, type CircleOptions } from './circle';
export { Ellipse, ellipse, type EllipseOptions } from './ellipse';
export { Graphics, graphics, type GraphicsFillOptions, type GraphicsStrokeOptions } from './graphics';
export type { PaintLike } from './paint-like';
export { RoundRect, roundRect, type RoundRectOptions } from './round-rect';
export { ShapeView, type ShapeViewOptions } from './shape-view';
