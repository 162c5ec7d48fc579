import type { AbortSignalLike } from '@inlay2d/bitmap';
import { AnchorLike } from '@inlay2d/korma-geom';
import { Angle } from '@inlay2d/korma-geom';
import { AtlasAnimation } from '@inlay2d/bitmap';
import { BitmapLike } from '@inlay2d/bitmap';
import { BitmapSlice } from '@inlay2d/bitmap';
import { BlendMode } from '@inlay2d/render-commands';
import { Color } from '@inlay2d/bitmap';
import { FillRule } from '@inlay2d/korma-geom';
import { Matrix } from '@inlay2d/korma-geom';
import { MatrixLike } from '@inlay2d/korma-geom';
import { NinePatchBitmap } from '@inlay2d/bitmap';
import { Paint } from '@inlay2d/render-commands';
import { PathData } from '@inlay2d/korma-geom';
import { PathSource } from '@inlay2d/render-commands';
import { PointLike } from '@inlay2d/korma-geom';
import { Recorder } from '@inlay2d/render-commands';
import { Rectangle } from '@inlay2d/korma-geom';
import { RectangleLike } from '@inlay2d/korma-geom';
import type { RenderBackend } from '@inlay2d/render-commands';
import { RenderContext } from '@inlay2d/render-commands';
import { RenderContext2D } from '@inlay2d/render-commands';
import { RGBA } from '@inlay2d/bitmap';
import { ScaleMode } from '@inlay2d/korma-geom';
import { ShaderProgram } from '@inlay2d/render-commands';
import type { SizeLike } from '@inlay2d/korma-geom';
import { StretchRange } from '@inlay2d/bitmap';
import { StrokeOptions } from '@inlay2d/render-commands';
import { Vector2 } from '@inlay2d/korma-geom';
import { VectorPath } from '@inlay2d/korma-geom';
import { Viewport } from '@inlay2d/resolution';
export type AccessibilityEvent = {
    readonly type: 'change';
} | {
    readonly type: 'focus';
    readonly view: View | null;
    readonly previous: View | null;
} | {
    readonly type: 'announce';
    readonly text: string;
    readonly assertive: boolean;
};
export interface Accessible {
    checked?: boolean;
    description?: string;
    disabled?: boolean;
    focusable?: boolean;
    label: string;
    onActivate?: () => void;
    pressed?: boolean;
    role?: string;
    tabStop?: boolean;
}
export function accessibleViews(stage: Stage): View[];
export function activate(view: View): boolean;
export function addFixedUpdater(view: View, step: number, updater: () => void, options?: FixedUpdaterOptions): () => void;
export function addInterval(view: View, time: number, callback: () => void): () => void;
export function addTimeout(view: View, time: number, callback: () => void): () => void;
export function addUpdater(view: View, updater: (milliseconds: number) => void): () => void;
export function alignBottomToBottomOf<T extends View>(view: T, other: View, padding?: number): T;
export function alignBottomToTopOf<T extends View>(view: T, other: View, padding?: number): T;
export function alignLeftToLeftOf<T extends View>(view: T, other: View, padding?: number): T;
export function alignLeftToRightOf<T extends View>(view: T, other: View, padding?: number): T;
export function alignRightToLeftOf<T extends View>(view: T, other: View, padding?: number): T;
export function alignRightToRightOf<T extends View>(view: T, other: View, padding?: number): T;
export function alignTopToBottomOf<T extends View>(view: T, other: View, padding?: number): T;
export function alignTopToTopOf<T extends View>(view: T, other: View, padding?: number): T;
export function alignX<T extends View>(view: T, other: View, ratio: number, inside?: boolean, padding?: number): T;
export function alignY<T extends View>(view: T, other: View, ratio: number, inside?: boolean, padding?: number): T;
export function animate(view: View, motion: Motion, input?: AnimateOptions): Playback;
export interface AnimateOptions {
    signal?: AbortSignalLike;
}
export function announce(view: View, text: string, input?: AnnounceOptions): void;
export interface AnnounceOptions {
    assertive?: boolean;
}
export function build<T extends View>(parent: Container, view: T, init?: (view: T) => void): T;
export class Camera extends Container {
    constructor(options?: ContainerOptions);
    getLocalMatrixFitting(target: CameraTarget, scaleMode?: ScaleMode): Matrix;
    getLocalMatrixFittingGlobalRect(rect: RectangleLike, scaleMode?: ScaleMode): Matrix;
    getLocalMatrixFittingView(view: View | null, scaleMode?: ScaleMode): Matrix;
    setTo(target: CameraTarget, scaleMode?: ScaleMode): void;
    tweenTo(target: CameraTarget, options?: CameraTweenOptions): Playback;
}
export function camera(parent: Container, options?: ContainerOptions, init?: (view: Camera) => void): Camera;
export class CameraContainer extends FixedSizeContainer {
    constructor(options?: CameraContainerOptions);
    get camera(): Readonly<CameraState>;
    set camera(changes: Partial<CameraState>);
    get cameraBounds(): RectangleLike | null;
    set cameraBounds(rect: RectangleLike | null);
    readonly content: Container;
    follow(view: View | null, setImmediately?: boolean): void;
    get followHalfLife(): number;
    set followHalfLife(time: number);
    get following(): View | null;
    protected resized(): void;
    tweenCamera(changes: Partial<CameraState>, options?: TweenOptions): Playback;
    unfollow(): void;
    updateCamera(change: (camera: CameraState) => void): void;
    get zoom(): number;
    set zoom(zoom: number);
}
export function cameraContainer(parent: Container, options?: CameraContainerOptions, init?: (view: CameraContainer) => void): CameraContainer;
export interface CameraContainerOptions extends FixedSizeContainerOptions {
    camera?: Partial<CameraState>;
    cameraBounds?: RectangleLike | null;
    followHalfLife?: number;
    zoom?: number;
}
export interface CameraState {
    anchorX: number;
    anchorY: number;
    angle: Angle;
    x: number;
    y: number;
    zoom: number;
}
export type CameraTarget = View | RectangleLike | null;
export interface CameraTweenOptions extends TweenOptions {
    scaleMode?: ScaleMode;
    with?: readonly Motion[];
}
export function capturePointer(view: View, pointerId: number): boolean;
export function centerBetween<T extends View>(view: T, x1: number, y1: number, x2: number, y2: number): T;
export function centerOn<T extends View>(view: T, other: View): T;
export function centerOnStage<T extends View>(view: T): T;
export function centerXBetween<T extends View>(view: T, x1: number, x2: number): T;
export function centerXOn<T extends View>(view: T, other: View): T;
export function centerXOnStage<T extends View>(view: T): T;
export function centerYBetween<T extends View>(view: T, y1: number, y2: number): T;
export function centerYOn<T extends View>(view: T, other: View): T;
export function centerYOnStage<T extends View>(view: T): T;
export class Circle extends Ellipse {
    constructor(options?: CircleOptions);
    get radius(): number;
    set radius(value: number);
}
export function circle(parent: Container, options?: CircleOptions, init?: (view: Circle) => void): Circle;
export interface CircleOptions extends EllipseOptions {
    radius?: number;
}
export function clearFocus(stage: Stage): void;
export class Container extends View {
    constructor(options?: ContainerOptions);
    addChild<T extends View>(view: T): T;
    addChildAt<T extends View>(view: T, index: number): T;
    protected childAdded?(view: View): void;
    protected childRemoved?(view: View): void;
    get children(): readonly View[];
    get clipPath(): VectorPath | null;
    set clipPath(path: VectorPath | null);
    get clipRule(): FillRule;
    set clipRule(rule: FillRule);
    get containerRoot(): Container;
    getChildAt(index: number): View;
    getChildByName(name: string): View | null;
    getChildIndex(view: View): number;
    protected invalidateLayout(): void;
    get layered(): boolean;
    set layered(layered: boolean);
    protected layoutChildren?(): void;
    get numChildren(): number;
    removeChild(view: View | null | undefined): boolean;
    removeChildAt(index: number): View;
    removeChildren(): void;
    protected setClipRect(rect: RectangleLike | null): void;
    protected setLayerSize(size: SizeLike | null, smoothing: boolean): void;
    swapChildren(first: View, second: View): void;
    get transformGroup(): boolean;
    set transformGroup(transformGroup: boolean);
}
export function container(parent: Container, options?: ContainerOptions, init?: (view: Container) => void): Container;
export interface ContainerOptions extends ViewOptions {
    clipPath?: VectorPath | null;
    clipRule?: FillRule;
    layered?: boolean;
    transformGroup?: boolean;
}
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): Easing;
export function customMotion(apply: (ratio: number) => void, options?: TimingOptions): Motion;
export function delay(view: View, time: number, options?: AnimateOptions): Playback;
export function descendants(root: View): View[];
export function dockedTo(view: View, anchor: AnchorLike, options?: DockOptions): () => void;
export interface DockOptions {
    offset?: PointLike;
    scaleMode?: ScaleMode;
}
export function draggable(view: View, options?: DragOptions): () => void;
export interface DragOptions {
    accept?: (event: ViewPointerEvent) => boolean;
    onCancel?: (event: ViewDragEvent) => void;
    onEnd?: (event: ViewDragEvent) => void;
    onMove?: (event: ViewDragEvent) => void;
    onStart?: (event: ViewDragEvent) => boolean | void;
    threshold?: number;
}
export const DrawMode: {
    readonly TRIANGLES: "triangles";
    readonly TRIANGLE_STRIP: "triangle-strip";
};
export type DrawMode = (typeof DrawMode)[keyof typeof DrawMode];
export type Easing = (t: number) => number;
export const Easing: Readonly<Record<EasingName, Easing>>;
export type EasingFamily = 'QUAD' | 'CUBIC' | 'SINE' | 'EXPO' | 'BACK' | 'ELASTIC' | 'BOUNCE';
export type EasingName = 'LINEAR' | 'SMOOTH' | 'EASE' | `EASE_${'IN' | 'OUT' | 'IN_OUT'}` | `EASE_${'IN' | 'OUT' | 'IN_OUT' | 'OUT_IN'}_${EasingFamily}`;
export class Ellipse extends ShapeView {
    constructor(options?: EllipseOptions);
    protected buildPath(path: VectorPath): void;
    get radiusX(): number;
    set radiusX(value: number);
    get radiusY(): number;
    set radiusY(value: number);
}
export function ellipse(parent: Container, options?: EllipseOptions, init?: (view: Ellipse) => void): Ellipse;
export interface EllipseOptions extends ShapeViewOptions {
    radiusX?: number;
    radiusY?: number;
}
export function findViewByName(root: View, name: string): View | null;
export class FixedSizeContainer extends Container {
    constructor(options?: FixedSizeContainerOptions);
    get clip(): boolean;
    set clip(value: boolean);
    protected getLocalBoundsInternal(): RectangleLike;
    get height(): number;
    set height(value: number);
    protected resized?(): void;
    get width(): number;
    set width(value: number);
}
export function fixedSizeContainer(parent: Container, options?: FixedSizeContainerOptions, init?: (view: FixedSizeContainer) => void): FixedSizeContainer;
export interface FixedSizeContainerOptions extends ContainerOptions, ScaledSizeOptions {
    clip?: boolean;
    height?: number;
    width?: number;
}
export interface FixedUpdaterOptions {
    maxSteps?: number;
}
export function focusedView(stage: Stage): View | null;
export function focusView(view: View): boolean;
export interface FrameStats {
    readonly viewsVisited: number;
}
export function getAccessible(view: View): Readonly<Accessible> | null;
export class Graphics extends View {
    constructor(options?: ViewOptions);
    arc(x: number, y: number, radius: number, start: Angle, end: Angle, counterclockwise?: boolean): this;
    arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this;
    beginFill(paint: PaintLike, alpha?: number, rule?: FillRule): this;
    circle(x: number, y: number, radius: number): this;
    circleHole(x: number, y: number, radius: number): this;
    clear(): this;
    close(): this;
    cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this;
    dirty(draw: (graphics: this) => void): this;
    ellipse(x: number, y: number, rx: number, ry: number): this;
    endFill(): this;
    fill(paint: PaintLike, path: PathSource, options?: GraphicsFillOptions): this;
    fillStroke(fill: PaintLike, stroke: PaintLike, path: PathSource, options?: GraphicsFillOptions & GraphicsStrokeOptions): this;
    protected getLocalBoundsInternal(): RectangleLike | null;
    hitTestLocal(point: PointLike): boolean;
    lineStyle(thickness: number, paint?: PaintLike, alpha?: number, options?: Omit<StrokeOptions, 'thickness'>): this;
    lineTo(x: number, y: number): this;
    moveTo(x: number, y: number): this;
    polygon(points: Iterable<PointLike>): this;
    polyline(points: Iterable<PointLike>): this;
    quadTo(controlX: number, controlY: number, x: number, y: number): this;
    protected record(recorder: Recorder): void;
    rect(x: number, y: number, width: number, height: number): this;
    rectHole(x: number, y: number, width: number, height: number): this;
    roundRect(x: number, y: number, width: number, height: number, rx: number, ry?: number): this;
    shape(path: PathData): this;
    stroke(paint: PaintLike, path: PathSource, options?: GraphicsStrokeOptions): this;
}
export function graphics(parent: Container, options?: ViewOptions, init?: (view: Graphics) => void): Graphics;
export interface GraphicsFillOptions {
    alpha?: number;
    rule?: FillRule;
}
export interface GraphicsStrokeOptions extends StrokeOptions {
    alpha?: number;
}
export function image(parent: Container, options: ImageOptions, init?: (view: Image_2) => void): Image_2;
class Image_2 extends SizedView {
    constructor(options: ImageOptions);
    get anchorX(): number;
    set anchorX(value: number);
    get anchorY(): number;
    set anchorY(value: number);
    get bitmap(): BitmapSlice;
    set bitmap(value: BitmapLike);
    get height(): number;
    set height(value: number);
    hitShape: VectorPath | null;
    hitTestLocal(point: PointLike): boolean;
    get program(): ShaderProgram | null;
    set program(program: ShaderProgram | null);
    protected record(recorder: Recorder): void;
    get smoothing(): boolean;
    set smoothing(smoothing: boolean);
    get texture(): BitmapSlice;
    set texture(value: BitmapLike);
    get width(): number;
    set width(value: number);
}
export { Image_2 as Image }
export interface ImageOptions extends SizedViewOptions {
    bitmap: BitmapLike;
    hitShape?: VectorPath | null;
    program?: ShaderProgram | null;
    smoothing?: boolean;
}
export interface InputModifiers {
    readonly altKey?: boolean;
    readonly ctrlKey?: boolean;
    readonly metaKey?: boolean;
    readonly shiftKey?: boolean;
}
export function isKeyDown(view: View, keys: KeyNames): boolean;
export interface KeyInput extends InputModifiers {
    readonly code?: string;
    readonly key: string;
    readonly repeat?: boolean;
    readonly type: 'keydown' | 'keyup';
}
export type KeyNames = string | readonly string[];
export class Mesh extends View {
    constructor(options?: MeshOptions);
    get bitmap(): BitmapSlice | null;
    set bitmap(value: BitmapLike | null);
    get drawMode(): DrawMode;
    set drawMode(value: DrawMode);
    protected getLocalBoundsInternal(): RectangleLike | null;
    hitTestLocal(point: PointLike): boolean;
    get indices(): Uint16Array | Uint32Array;
    set indices(value: ArrayLike<number>);
    pivot(x: number, y: number): this;
    get pivotX(): number;
    set pivotX(value: number);
    get pivotY(): number;
    set pivotY(value: number);
    get program(): ShaderProgram | null;
    set program(program: ShaderProgram | null);
    protected record(recorder: Recorder): void;
    get smoothing(): boolean;
    set smoothing(smoothing: boolean);
    get texture(): BitmapSlice | null;
    set texture(value: BitmapLike | null);
    get textureNN(): BitmapSlice;
    updatedVertices(): void;
    get uvs(): Float32Array;
    set uvs(value: ArrayLike<number>);
    get vertices(): Float32Array;
    set vertices(value: ArrayLike<number>);
}
export function mesh(parent: Container, options?: MeshOptions, init?: (view: Mesh) => void): Mesh;
export interface MeshOptions extends ViewOptions, ScaledSizeOptions {
    bitmap?: BitmapLike | null;
    drawMode?: DrawMode;
    indices?: ArrayLike<number>;
    pivotX?: number;
    pivotY?: number;
    program?: ShaderProgram | null;
    smoothing?: boolean;
    texture?: BitmapLike | null;
    uvs?: ArrayLike<number>;
    vertices?: ArrayLike<number>;
}
export interface Motion {
    begin(): (elapsed: number) => void;
    readonly time: number;
}
export function motion<T extends object>(target: T, properties: TweenProperties<T>, options?: TimingOptions): Motion;
export class NinePatch extends PatchView {
    constructor(options: NinePatchOptions);
    get bitmap(): BitmapSlice;
    set bitmap(value: BitmapLike);
    get bottom(): number;
    set bottom(value: number);
    protected getPatchSource(): PatchSource;
    get left(): number;
    set left(value: number);
    get right(): number;
    set right(value: number);
    get tex(): BitmapSlice;
    set tex(value: BitmapLike);
    get top(): number;
    set top(value: number);
}
export function ninePatch(parent: Container, options: NinePatchOptions, init?: (view: NinePatch) => void): NinePatch;
export class NinePatchEx extends PatchView {
    constructor(options: NinePatchExOptions);
    getContentBounds(out?: Rectangle): Rectangle;
    protected getPatchSource(): PatchSource;
    get ninePatch(): NinePatchBitmap;
    set ninePatch(value: NinePatchBitmap);
}
export function ninePatchEx(parent: Container, options: NinePatchExOptions, init?: (view: NinePatchEx) => void): NinePatchEx;
export interface NinePatchExOptions extends PatchViewOptions {
    ninePatch: NinePatchBitmap;
}
export interface NinePatchOptions extends PatchViewOptions {
    bitmap?: BitmapLike;
    bottom?: number;
    left?: number;
    right?: number;
    tex?: BitmapLike;
    top?: number;
}
export function onAccessibilityEvent(stage: Stage, listener: (event: AccessibilityEvent) => void): () => void;
export function onBlur(view: View, listener: (blurred: View) => void): () => void;
export function onClick(view: View, listener: (event: ViewPointerEvent) => void): () => void;
export function onDestroy(view: View, listener: () => void): () => void;
export function onDoubleClick(view: View, listener: (event: ViewPointerEvent) => void): () => void;
export function onDrag(view: View, options: DragOptions): () => void;
export function onFocus(view: View, listener: (focused: View) => void): () => void;
export function onKeyDown(view: View, listener: (event: ViewKeyEvent) => void): () => void;
export function onKeyDown(view: View, keys: KeyNames, listener: (event: ViewKeyEvent) => void): () => void;
export function onKeyUp(view: View, listener: (event: ViewKeyEvent) => void): () => void;
export function onKeyUp(view: View, keys: KeyNames, listener: (event: ViewKeyEvent) => void): () => void;
export function onPinch(view: View, options: PinchOptions): () => void;
export function onPointerCancel(view: View, listener: (event: ViewPointerEvent) => void): () => void;
export function onPointerDown(view: View, listener: (event: ViewPointerEvent) => void): () => void;
export function onPointerMove(view: View, listener: (event: ViewPointerEvent) => void): () => void;
export function onPointerOut(view: View, listener: (event: ViewPointerEvent) => void): () => void;
export function onPointerOver(view: View, listener: (event: ViewPointerEvent) => void): () => void;
export function onPointerUp(view: View, listener: (event: ViewPointerEvent) => void): () => void;
export function onReshape(view: View, listener: (viewport: Viewport) => void): () => void;
export function onSwipe(view: View, listener: (event: ViewSwipeEvent) => void, options?: SwipeOptions): () => void;
export function onWheel(view: View, listener: (event: ViewWheelEvent) => void): () => void;
export type PaintLike = Color | Paint;
export function parallel(...motions: Motion[]): Motion;
export interface PatchSource {
    readonly slice: BitmapSlice;
    readonly stretchX: readonly StretchRange[];
    readonly stretchY: readonly StretchRange[];
}
export abstract class PatchView extends SizedView {
    constructor(options: PatchViewOptions, defaultWidth: number, defaultHeight: number);
    protected abstract getPatchSource(): PatchSource;
    protected invalidate(): void;
    protected record(recorder: Recorder): void;
    get smoothing(): boolean;
    set smoothing(smoothing: boolean);
}
export interface PatchViewOptions extends SizedViewOptions {
    smoothing?: boolean;
}
export function pause(time: number): Motion;
export interface PinchOptions {
    accept?: (event: ViewPointerEvent) => boolean;
    onEnd?: (event: ViewPinchEvent) => void;
    onMove?: (event: ViewPinchEvent) => void;
    onStart?: (event: ViewPinchEvent) => void;
}
export interface Playback extends Promise<void> {
    cancel(): void;
    finish(): void;
    readonly running: boolean;
}
export interface PointerInput extends InputModifiers {
    readonly button?: number;
    readonly buttons?: number;
    readonly pointerId?: number;
    readonly pointerType?: string;
    readonly pressure?: number;
    readonly timeStamp?: number;
    readonly type: 'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel' | 'pointerleave';
    readonly x: number;
    readonly y: number;
}
export type PointerMode = 'auto' | 'block' | 'none';
export function position<T extends View>(view: T, x: number, y: number): T;
export interface ReleaseInput {
    readonly type: 'blur' | 'reset';
}
export function releasePointer(view: View, pointerId: number): void;
export class RenderableView extends SizedView {
    constructor(options?: RenderableViewOptions);
    get ctx(): RenderContext;
    get ctx2d(): RenderContext2D;
    get render(): ((view: RenderableView) => void) | null;
    set render(value: ((view: RenderableView) => void) | null);
    protected renderInternal(ctx: RenderContext): void;
}
export function renderableView(parent: Container, options?: RenderableViewOptions, render?: ((view: RenderableView) => void) | null | undefined): RenderableView;
export interface RenderableViewOptions extends SizedViewOptions {
    render?: ((view: RenderableView) => void) | null;
}
export function renderCtx2d(view: View, ctx: RenderContext, draw: (ctx2d: RenderContext2D) => void): void;
export function repeat(motion: Motion, times?: number): Motion;
export class RoundRect extends ShapeView {
    constructor(options?: RoundRectOptions);
    protected buildPath(path: VectorPath): void;
    get rx(): number;
    set rx(value: number);
    get ry(): number;
    set ry(value: number);
}
export function roundRect(parent: Container, options?: RoundRectOptions, init?: (view: RoundRect) => void): RoundRect;
export interface RoundRectOptions extends ShapeViewOptions {
    rx?: number;
    ry?: number;
}
export interface ScaledSizeOptions {
    scaledHeight?: number;
    scaledWidth?: number;
}
export class ScaleView extends FixedSizeContainer {
    constructor(options?: ScaleViewOptions);
    get filtering(): boolean;
    set filtering(value: boolean);
    protected resized(): void;
    get smoothing(): boolean;
    set smoothing(value: boolean);
}
export function scaleView(parent: Container, options?: ScaleViewOptions, init?: (view: ScaleView) => void): ScaleView;
export interface ScaleViewOptions extends FixedSizeContainerOptions {
    filtering?: boolean;
    smoothing?: boolean;
}
export class Scene extends FixedSizeContainer {
    constructor(options?: FixedSizeContainerOptions);
    sceneAfterDestroy?(): void | Promise<void>;
    sceneAfterInit?(): void | Promise<void>;
    sceneBeforeLeaving?(): void | Promise<void>;
    get sceneContainer(): SceneContainer;
    sceneDestroy?(): void | Promise<void>;
    sceneInit?(): void | Promise<void>;
    sceneMain?(): void | Promise<void>;
    readonly signal: SceneSignal;
}
export interface SceneChangeOptions {
    easing?: Easing;
    time?: number;
    transition?: Transition;
}
export class SceneContainer extends FixedSizeContainer {
    constructor(options?: FixedSizeContainerOptions);
    back(options?: SceneChangeOptions): Promise<Scene | null>;
    get canGoBack(): boolean;
    get canGoForward(): boolean;
    changeTo<T extends Scene>(create: () => T, options?: SceneChangeOptions): Promise<T>;
    get currentScene(): Scene | null;
    forward(options?: SceneChangeOptions): Promise<Scene | null>;
    pushTo<T extends Scene>(create: () => T, options?: SceneChangeOptions): Promise<T>;
    protected resized(): void;
}
export function sceneContainer(parent: Container, options?: FixedSizeContainerOptions, init?: (view: SceneContainer) => void): SceneContainer;
export type SceneSignal = typeof globalThis extends {
    AbortSignal: {
        prototype: infer S;
    };
} ? S : AbortSignalLike;
export function sequence(...motions: Motion[]): Motion;
export function setAccessible<T extends View>(view: T, accessible: Accessible | null): T;
export function setCursor<T extends View>(view: T, cursor: string | null): T;
export function setPointerMode<T extends View>(view: T, mode: PointerMode): T;
export function setTimeScale<T extends View>(view: T, scale: number): T;
export abstract class ShapeView extends SizedView {
    constructor(options: ShapeViewOptions, defaultWidth: number, defaultHeight: number);
    autoScaling: boolean;
    protected abstract buildPath(path: VectorPath): void;
    get color(): RGBA;
    set color(value: Color);
    get fill(): RGBA | Paint | null;
    set fill(value: PaintLike | null);
    protected getLocalBoundsInternal(): RectangleLike;
    hitTestLocal(point: PointLike): boolean;
    protected invalidate(): void;
    protected record(recorder: Recorder): void;
    get stroke(): RGBA | Paint | null;
    set stroke(value: PaintLike | null);
    get strokeThickness(): number;
    set strokeThickness(value: number);
}
export interface ShapeViewOptions extends SizedViewOptions {
    autoScaling?: boolean;
    color?: Color;
    fill?: PaintLike | null;
    stroke?: PaintLike | null;
    strokeThickness?: number;
}
export function size<T extends View>(view: T, width: number, height: number): T;
export abstract class SizedView extends View {
    constructor(options: SizedViewOptions, defaultWidth: number, defaultHeight: number);
    get anchorX(): number;
    set anchorX(value: number);
    get anchorY(): number;
    set anchorY(value: number);
    protected getLocalBoundsInternal(): RectangleLike;
    get height(): number;
    set height(value: number);
    get width(): number;
    set width(value: number);
}
export interface SizedViewOptions extends ViewOptions, ScaledSizeOptions {
    anchorX?: number;
    anchorY?: number;
    height?: number;
    width?: number;
}
export class SolidRect extends SizedView {
    constructor(options?: SolidRectOptions);
    get color(): RGBA;
    set color(value: Color);
    protected record(recorder: Recorder): void;
}
export function solidRect(parent: Container, options?: SolidRectOptions, init?: (view: SolidRect) => void): SolidRect;
export interface SolidRectOptions extends SizedViewOptions {
    color?: Color;
}
export class Sprite extends Image_2 {
    constructor(options: SpriteOptions);
    get animation(): SpriteAnimation;
    set animation(value: SpriteAnimation);
    get frameCount(): number;
    get frameIndex(): number;
    set frameIndex(value: number);
    onComplete(listener: () => void): () => void;
    onFrameChange(listener: (frameIndex: number) => void): () => void;
    play(animation?: SpriteAnimation, options?: SpritePlayOptions): this;
    get playing(): boolean;
    set playing(value: boolean);
    get speed(): number;
    set speed(value: number);
    stop(): this;
}
export function sprite(parent: Container, options: SpriteOptions, init?: (view: Sprite) => void): Sprite;
export type SpriteAnimation = AtlasAnimation | readonly BitmapLike[];
export interface SpriteOptions extends Omit<ImageOptions, 'bitmap'>, SpritePlayOptions {
    animation: SpriteAnimation;
    frameIndex?: number;
    playing?: boolean;
    speed?: number;
}
export interface SpritePlayOptions {
    frameDuration?: number;
    repeat?: number;
}
export class Stage extends Container {
    constructor(options?: StageOptions);
    get backgroundColor(): RGBA;
    set backgroundColor(value: Color);
    get borderColor(): RGBA;
    set borderColor(value: Color);
    get cursor(): string;
    destroy(): void;
    dispatch(input: StageInput): boolean;
    protected getLocalBoundsInternal(): RectangleLike;
    hitTest(point: PointLike, accept?: (view: View) => boolean): View | null;
    hitTestLocal(): boolean;
    get needsRender(): boolean;
    onError(listener: (error: unknown) => void): () => void;
    render(backend: RenderBackend): void;
    readonly reportError: (error: unknown) => void;
    resize(width: number, height: number, pixelRatio?: number): void;
    setResolution(resolution: StageResolution): void;
    readonly stats: FrameStats;
    update(milliseconds: number): void;
    get viewport(): Viewport;
    get virtualHeight(): number;
    get virtualWidth(): number;
}
export type StageInput = PointerInput | WheelInput | KeyInput | ReleaseInput;
export interface StageOptions extends ContainerOptions, StageResolution {
    backgroundColor?: Color;
    borderColor?: Color;
}
export interface StageResolution {
    clipBorders?: boolean;
    integerScale?: boolean;
    scaleAnchor?: AnchorLike;
    scaleMode?: ScaleMode;
    virtualHeight?: number;
    virtualWidth?: number;
}
export function steps(count: number): Easing;
export type SwipeDirection = 'left' | 'right' | 'up' | 'down';
export interface SwipeOptions {
    accept?: DragOptions['accept'];
    threshold?: number;
}
export interface TimingOptions {
    delay?: number;
    easing?: Easing;
    time?: number;
}
export type Transition = (ratio: number, from: Scene | null, to: Scene) => void;
export const Transition: {
    readonly CROSS_FADE: Transition;
    readonly SLIDE_LEFT: Transition;
    readonly SLIDE_RIGHT: Transition;
    readonly SLIDE_UP: Transition;
    readonly SLIDE_DOWN: Transition;
    readonly WIPE: Transition;
    readonly CIRCLE: Transition;
};
export function tween<T extends View>(view: T, properties: TweenProperties<T>, options?: TweenOptions): Playback;
export interface TweenOptions extends TimingOptions, AnimateOptions {
}
export type TweenProperties<T> = {
    [K in keyof T]?: TweenValue<T[K]> | readonly [from: TweenValue<T[K]>, to: TweenValue<T[K]>];
};
export type TweenValue<V> = V extends number ? number : V extends Angle ? Angle : V extends RGBA ? Color : V extends View ? never : V extends PointLike ? PointLike : never;
export class View {
    constructor(options?: ViewOptions);
    addTo(parent: Container): this;
    get alpha(): number;
    set alpha(value: number);
    protected applyScaledSize(input: ScaledSizeOptions): void;
    get blendMode(): BlendMode | null;
    set blendMode(value: BlendMode | null);
    destroy(): void;
    get destroyed(): boolean;
    getBounds(target?: View | null, out?: Rectangle): Rectangle;
    getGlobalBounds(out?: Rectangle): Rectangle;
    getLocalBounds(out?: Rectangle): Rectangle;
    protected getLocalBoundsInternal(): RectangleLike | null;
    getMatrixTo(target: View | null, out?: Matrix): Matrix;
    get globalMatrix(): Matrix;
    globalToLocal(point: PointLike, out?: Vector2): Vector2;
    get height(): number;
    hitTestLocal(point: PointLike): boolean;
    get index(): number;
    protected invalidate(): void;
    get localMatrix(): Matrix;
    set localMatrix(value: MatrixLike);
    localToGlobal(point: PointLike, out?: Vector2): Vector2;
    name: string | null;
    get parent(): Container | null;
    protected record?(recorder: Recorder): void;
    removeFromParent(): void;
    protected renderInternal?(ctx: RenderContext): void;
    get rotation(): Angle;
    set rotation(value: Angle);
    get rotationDegrees(): number;
    set rotationDegrees(value: number);
    get rotationRadians(): number;
    set rotationRadians(value: number);
    get scale(): number;
    set scale(value: number);
    get scaledHeight(): number;
    set scaledHeight(value: number);
    get scaledWidth(): number;
    set scaledWidth(value: number);
    get scaleX(): number;
    set scaleX(value: number);
    get scaleY(): number;
    set scaleY(value: number);
    get skewX(): Angle;
    set skewX(value: Angle);
    get skewY(): Angle;
    set skewY(value: Angle);
    get stage(): Stage | null;
    get tint(): RGBA;
    set tint(value: Color);
    get visible(): boolean;
    set visible(value: boolean);
    get width(): number;
    get x(): number;
    set x(value: number);
    get y(): number;
    set y(value: number);
    get zIndex(): number;
    set zIndex(value: number);
}
export interface ViewDragEvent extends ViewPointerEvent {
    cancel(): void;
    readonly deltaX: number;
    readonly deltaY: number;
    readonly startX: number;
    readonly startY: number;
    readonly velocityX: number;
    readonly velocityY: number;
}
export interface ViewEvent extends Required<InputModifiers> {
    allowDefault(): void;
    readonly currentTarget: View;
    preventDefault(): void;
    readonly stage: Stage;
    stopPropagation(): void;
    readonly target: View;
}
export interface ViewKeyEvent extends ViewEvent {
    readonly code: string;
    readonly key: string;
    readonly repeat: boolean;
    readonly type: 'keydown' | 'keyup';
}
export interface ViewOptions {
    alpha?: number;
    blendMode?: BlendMode | null;
    localMatrix?: MatrixLike;
    name?: string | null;
    rotation?: Angle;
    rotationDegrees?: number;
    rotationRadians?: number;
    scale?: number;
    scaleX?: number;
    scaleY?: number;
    skewX?: Angle;
    skewY?: Angle;
    tint?: Color;
    visible?: boolean;
    x?: number;
    y?: number;
    zIndex?: number;
}
export interface ViewPinchEvent {
    readonly deltaX: number;
    readonly deltaY: number;
    readonly rotationRadians: number;
    readonly scale: number;
    readonly stage: Stage;
    readonly x: number;
    readonly y: number;
}
export interface ViewPointerEvent extends ViewEvent {
    readonly button: number;
    readonly buttons: number;
    cancelClick(): void;
    readonly clickCount: number;
    readonly pointerId: number;
    readonly pointerType: string;
    readonly pressure: number;
    readonly timeStamp: number;
    readonly type: 'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel' | 'pointerover' | 'pointerout' | 'click' | 'wheel';
    readonly x: number;
    readonly y: number;
}
export interface ViewSwipeEvent extends ViewDragEvent {
    readonly direction: SwipeDirection;
}
export interface ViewWheelEvent extends ViewPointerEvent {
    readonly deltaX: number;
    readonly deltaY: number;
}
export interface WheelInput extends InputModifiers {
    readonly deltaX?: number;
    readonly deltaY?: number;
    readonly type: 'wheel';
    readonly x: number;
    readonly y: number;
}
export function whileOnStage(view: View, start: (stage: Stage) => (() => void) | void): () => void;
