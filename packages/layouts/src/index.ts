/**
 * Rows, columns, panes, grids and a window that pans and zooms, for Inlay views.
 *
 * @packageDocumentation
 */
export { CameraPane, cameraPane, type CameraPaneOptions, type PanOptions } from './camera/camera-pane';
export { Column, column, FlexBox, Row, row, setFlex, type FlexBoxOptions } from './flex/flex-box';
export { LayoutBox, type LayoutBoxOptions } from './flex/layout-box';
export { layoutFlex } from './flex/layout-flex';
export type {
  FlexAlign,
  FlexItem,
  FlexJustify,
  FlexLayout,
  FlexOptions,
  FlexRule,
  Padding,
} from './flex/flex-types';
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
