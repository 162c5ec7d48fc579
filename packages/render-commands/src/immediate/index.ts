export { bitmapPaint, type BitmapPaintOptions } from '../paints/bitmap-paint';
export { createShape, type PathSource, type ShapeOptions } from '../paints/create-shape';
export { linearGradient, radialGradient, type GradientStopLike } from '../paints/gradients';
export type { StrokeOptions } from '../paints/stroke-style';
export { RenderContext } from './render-context';
