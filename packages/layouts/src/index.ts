/**
 * Panes, grids and a window that pans and zooms, for Inlay views.
 *
 * @packageDocumentation
 */
export { CameraPane, cameraPane, type CameraPaneOptions, type PanOptions } from './camera/camera-pane';
export {
  GridPane,
  gridPane,
  type GridGrowth,
  type GridIteratorElement,
  type GridPaneOptions,
} from './grid/grid-pane';
export {
  AUTO_COLUMN_WIDTH,
  AUTO_ROW_HEIGHT,
  layoutTracks,
  trackAt,
  type TrackItem,
  type TrackLayout,
} from './grid/tracks';
export { Pane, pane, type PaneOptions } from './pane';
