/**
 * Maps a window of any size to a fixed virtual size: scale modes, anchors and docking.
 *
 * @packageDocumentation
 */
export { Anchor, ScaleMode } from '@inlay2d/korma-geom';
export { computeViewport } from './compute-viewport';
export { dockPosition, dockRectangle } from './docking';
export type { Viewport, ViewportOptions } from './viewport';
