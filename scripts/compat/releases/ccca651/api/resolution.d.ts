import { Anchor } from '@inlay2d/korma-geom';
import { AnchorLike } from '@inlay2d/korma-geom';
import { PointLike } from '@inlay2d/korma-geom';
import { Rectangle } from '@inlay2d/korma-geom';
import type { RectangleLike } from '@inlay2d/korma-geom';
import { ScaleMode } from '@inlay2d/korma-geom';
import { SizeLike } from '@inlay2d/korma-geom';
import { Vector2 } from '@inlay2d/korma-geom';
export { Anchor }
export function computeViewport(options: ViewportOptions): Viewport;
export function dockPosition(viewport: Viewport, anchor: AnchorLike, offset?: PointLike, out?: Vector2): Vector2;
export function dockRectangle(viewport: Viewport, size: SizeLike, anchor: AnchorLike, scaleMode?: ScaleMode, out?: Rectangle): Rectangle;
export { ScaleMode }
export interface Viewport {
    readonly actualVirtualHeight: number;
    readonly actualVirtualLeft: number;
    readonly actualVirtualTop: number;
    readonly actualVirtualWidth: number;
    readonly backingHeight: number;
    readonly backingWidth: number;
    readonly clip: RectangleLike;
    readonly clipBorders: boolean;
    readonly nativeHeight: number;
    readonly nativeWidth: number;
    readonly offsetX: number;
    readonly offsetY: number;
    readonly pixelRatio: number;
    readonly scaleX: number;
    readonly scaleY: number;
    toVirtual(point: PointLike, out?: Vector2): Vector2;
    toWindow(point: PointLike, out?: Vector2): Vector2;
    readonly virtualBottom: number;
    readonly virtualHeight: number;
    readonly virtualLeft: number;
    readonly virtualRight: number;
    readonly virtualTop: number;
    readonly virtualWidth: number;
    readonly windowHeight: number;
    readonly windowWidth: number;
}
export interface ViewportOptions {
    clipBorders?: boolean;
    integerScale?: boolean;
    pixelRatio?: number;
    scaleAnchor?: AnchorLike;
    scaleMode?: ScaleMode;
    virtualHeight?: number;
    virtualWidth?: number;
    windowHeight: number;
    windowWidth: number;
}
