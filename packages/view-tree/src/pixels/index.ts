export { renderToBitmap, type RenderToBitmapOptions } from './render-to-bitmap';
export { setPixelSnapping } from './set-pixel-snapping';
