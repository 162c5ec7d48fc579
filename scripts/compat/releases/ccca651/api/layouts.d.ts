import { AnchorLike } from '@inlay2d/korma-geom';
import { Color } from '@inlay2d/bitmap';
import { Container } from '@inlay2d/view-tree';
import { ContainerOptions } from '@inlay2d/view-tree';
import { FixedSizeContainer } from '@inlay2d/view-tree';
import { FixedSizeContainerOptions } from '@inlay2d/view-tree';
import { Playback } from '@inlay2d/view-tree';
import { PointLike } from '@inlay2d/korma-geom';
import type { Recorder } from '@inlay2d/render-commands';
import { Rectangle } from '@inlay2d/korma-geom';
import { RectangleLike } from '@inlay2d/korma-geom';
import { RGBA } from '@inlay2d/bitmap';
import { TweenOptions } from '@inlay2d/view-tree';
import { View } from '@inlay2d/view-tree';
export const AUTO_COLUMN_WIDTH = -1;
export const AUTO_ROW_HEIGHT = -1;
export class CameraPane<T extends View = View> extends Pane {
    constructor(options: CameraPaneOptions<T>);
    get cameraBounds(): RectangleLike | null;
    set cameraBounds(rect: RectangleLike | null);
    inertia: boolean;
    get interactive(): boolean;
    set interactive(value: boolean);
    protected layoutChildren(): void;
    get limitBounds(): boolean;
    set limitBounds(value: boolean);
    get maxZoom(): number;
    set maxZoom(zoom: number);
    get minZoom(): number;
    set minZoom(zoom: number);
    pan(x: number, y: number, options?: PanOptions): Playback;
    panBy(dx: number, dy: number, options?: PanOptions): Playback;
    get panX(): number;
    get panY(): number;
    get target(): T;
    set target(view: T);
    get zoom(): number;
    set zoom(zoom: number);
}
export function cameraPane<T extends View>(parent: Container, options: CameraPaneOptions<T>, init?: (view: CameraPane<T>) => void): CameraPane<T>;
export interface CameraPaneOptions<T extends View = View> extends PaneOptions {
    cameraBounds?: RectangleLike | null;
    inertia?: boolean;
    interactive?: boolean;
    limitBounds?: boolean;
    maxZoom?: number;
    minZoom?: number;
    target: T;
    zoom?: number;
}
export interface GridGrowth {
    bottom?: number;
    left?: number;
    right?: number;
    top?: number;
}
export interface GridIteratorElement<T extends View = View> {
    readonly columnIndex: number;
    readonly component: T | null;
    readonly rowIndex: number;
}
export class GridPane<T extends View = View> extends Container implements Iterable<GridIteratorElement<T>> {
    [Symbol.iterator](): Iterator<GridIteratorElement<T>>;
    constructor(options?: GridPaneOptions);
    addColumns(index: number, count?: number): void;
    addRows(index: number, count?: number): void;
    cellAt(input: PointLike): GridIteratorElement<T> | null;
    protected childRemoved(view: View): void;
    clear(): void;
    get columns(): number;
    get(column: number, row: number): T | null;
    getCellBounds(column: number, row: number): Rectangle;
    getCellCenterMode(column: number, row: number): AnchorLike;
    getColumnWidth(index: number): number;
    protected getLocalBoundsInternal(): RectangleLike;
    getRowHeight(index: number): number;
    grow(input: GridGrowth): boolean;
    isAutoColumnWidth(index: number): boolean;
    isAutoRowHeight(index: number): boolean;
    protected layoutChildren(): void;
    get layoutFromCenter(): boolean;
    set layoutFromCenter(value: boolean);
    removeColumn(index: number): void;
    removeEmptyColumns(): void;
    removeEmptyRows(): void;
    removeRow(index: number): void;
    get rows(): number;
    set(column: number, row: number, view: T | null): void;
    setAutoColumnWidth(index: number): void;
    setAutoColumnWidths(): void;
    setAutoRowHeight(index: number): void;
    setAutoRowHeights(): void;
    setCellCenterMode(column: number, row: number, alignment: AnchorLike): void;
    setCenterMode(alignment: AnchorLike): void;
    setColumnCenterMode(index: number, alignment: AnchorLike): void;
    setColumnWidth(index: number, width: number): void;
    setColumnWidths(widths: number | readonly number[]): void;
    setRowCenterMode(index: number, alignment: AnchorLike): void;
    setRowHeight(index: number, height: number): void;
    setRowHeights(heights: number | readonly number[]): void;
    get spacing(): number;
    set spacing(value: number);
    trim(): boolean;
}
export function gridPane<T extends View = View>(parent: Container, options?: GridPaneOptions, init?: (view: GridPane<T>) => void): GridPane<T>;
export interface GridPaneOptions extends ContainerOptions {
    columns?: number;
    layoutFromCenter?: boolean;
    rows?: number;
    spacing?: number;
}
export function layoutTracks(sizes: readonly number[], items: Iterable<TrackItem>, spacing?: number): TrackLayout;
export class Pane extends FixedSizeContainer {
    constructor(options?: PaneOptions);
    get backgroundColor(): RGBA | null;
    set backgroundColor(value: Color | null);
    protected record(recorder: Recorder): void;
}
export function pane(parent: Container, options?: PaneOptions, init?: (view: Pane) => void): Pane;
export interface PaneOptions extends FixedSizeContainerOptions {
    backgroundColor?: Color | null;
}
export interface PanOptions extends TweenOptions {
    zoom?: number;
}
export function trackAt(input: TrackLayout, position: number): number;
export interface TrackItem {
    readonly size: number;
    readonly track: number;
}
export interface TrackLayout {
    readonly length: number;
    readonly sizes: readonly number[];
    readonly starts: readonly number[];
}
