import { Angle } from '@inlay2d/korma-geom';
import { Bitmap } from '@inlay2d/bitmap';
import { BitmapLike } from '@inlay2d/bitmap';
import { BitmapSlice } from '@inlay2d/bitmap';
import { Color } from '@inlay2d/bitmap';
import { FillRule } from '@inlay2d/korma-geom';
import { Matrix } from '@inlay2d/korma-geom';
import { MatrixLike } from '@inlay2d/korma-geom';
import { PathData } from '@inlay2d/korma-geom';
import { PointLike } from '@inlay2d/korma-geom';
import { RectangleLike } from '@inlay2d/korma-geom';
import { RGBA } from '@inlay2d/bitmap';
import { SizeLike } from '@inlay2d/korma-geom';
import { VectorPath } from '@inlay2d/korma-geom';
export interface BackendCapabilities {
    readonly maxBitmapSize: number;
    readonly shaders: boolean;
}
class Batcher {
    drawQuad(tex: BitmapLike, options?: DrawQuadOptions): void;
    drawVertices(array: TexturedVertexArray, m?: MatrixLike, options?: DrawVerticesOptions): void;
}
export type { Batcher }
export interface BatchOptions {
    blendMode?: BlendMode | null;
    colorMul?: Color;
    filtering?: boolean;
    program?: ShaderProgram | null;
}
export interface BitmapFrame {
    readonly bitmap: Bitmap;
    readonly bottom: number;
    readonly left: number;
    readonly right: number;
    readonly rotated?: boolean;
    readonly top: number;
}
export interface BitmapPaint {
    readonly bitmap: Bitmap;
    readonly kind: 'bitmap';
    readonly matrix: MatrixLike;
    readonly repeat: boolean;
    readonly smoothing: boolean;
}
export function bitmapPaint(bitmap: BitmapLike, options?: BitmapPaintOptions): BitmapPaint;
export interface BitmapPaintOptions {
    matrix?: MatrixLike;
    repeat?: boolean;
    smoothing?: boolean;
}
export const BlendMode: {
    readonly NORMAL: "normal";
    readonly NONE: "none";
    readonly ADD: "add";
    readonly MULTIPLY: "multiply";
    readonly SCREEN: "screen";
    readonly ERASE: "erase";
    readonly BELOW: "below";
};
export type BlendMode = (typeof BlendMode)[keyof typeof BlendMode];
export const BLOCK_SHIFT = 3;
export interface ClipPath {
    readonly path: PathData;
    readonly rule: FillRule;
}
export interface ColorPaint {
    readonly color: RGBA;
    readonly kind: 'color';
}
export type Command = QuadCommand | PathCommand | MeshCommand | NativeCommand | CommandGroup;
export class CommandGroup {
    constructor(list: CommandList);
    readonly allPages: readonly CommandPage[];
    clipPath: ClipPath | null;
    clipRect: RectangleLike | null;
    has(span: Span): boolean;
    insert(span: Span, after: Span | null): void;
    readonly kind = "group";
    layer: Layer | null;
    readonly matrix: Matrix;
    pages: readonly CommandPage[];
    remove(span: Span): void;
    showOnly(spans: readonly Span[] | null): void;
}
export class CommandList {
    constructor(width?: number, height?: number);
    backgroundColor: RGBA;
    borderColor: RGBA;
    height: number;
    render(backend: RenderBackend): void;
    readonly root: CommandGroup;
    tidy(): void;
    version: number;
    viewport: RectangleLike | null;
    width: number;
}
export class CommandPage {
    colors: Uint32Array<ArrayBuffer>;
    commands: (Command | null)[];
    commandsAt: number;
    count: number;
    frames: Float32Array<ArrayBuffer>;
    markMoved(slot: number): void;
    movedAt: number;
    movedBlocks: Float64Array<ArrayBuffer>;
    order: number;
    positions: Float32Array<ArrayBuffer>;
    restyledAt: number;
    restyledBlocks: Float64Array<ArrayBuffer>;
    spans: (Span | null)[];
}
export function createShape(path: PathSource, options?: ShapeOptions, previous?: Shape | null): Shape;
export interface DrawQuadOptions extends BatchOptions {
    height?: number;
    m?: MatrixLike;
    width?: number;
    x?: number;
    y?: number;
}
export interface DrawVerticesOptions extends BatchOptions {
    tex?: BitmapLike;
}
export function fitMeshToSlice(mesh: SliceMesh, slice: BitmapSlice, previous?: MeshData | null): MeshData;
export interface GradientPaint {
    readonly kind: 'linear' | 'radial';
    readonly r0: number;
    readonly r1: number;
    readonly stops: readonly GradientStop[];
    readonly x0: number;
    readonly x1: number;
    readonly y0: number;
    readonly y1: number;
}
export interface GradientStop {
    readonly color: RGBA;
    readonly offset: number;
}
export type GradientStopLike = Color | {
    readonly offset: number;
    readonly color: Color;
};
export interface Layer {
    readonly blend: BlendMode;
    readonly color: PackedColor;
    readonly size: SizeLike | null;
    readonly smoothing: boolean;
}
export function linearGradient(x0: number, y0: number, x1: number, y1: number, stops: readonly GradientStopLike[]): GradientPaint;
class LineBatcher {
    line(from: PointLike, to: PointLike, color?: Color, m?: MatrixLike, thickness?: number): void;
}
export type { LineBatcher }
export interface MeshCommand extends PlacedCommand {
    readonly bitmap: Bitmap;
    readonly kind: 'mesh';
    readonly mesh: MeshData;
    readonly style: QuadStyle;
}
export interface MeshData {
    readonly colors: Uint32Array | null;
    readonly indices: Uint16Array | Uint32Array;
    readonly positions: Float32Array;
    readonly uvs: Float32Array;
    readonly version: number;
}
export function multiplyPacked(a: PackedColor, b: PackedColor): PackedColor;
export interface NativeCommand extends PlacedCommand {
    readonly draw: (context: NativeContext) => void;
    readonly kind: 'native';
}
export interface NativeContext {
    readonly backend: string;
    readonly height: number;
    readonly matrix: MatrixLike;
    readonly width: number;
}
export const PACKED_WHITE: PackedColor;
export type PackedColor = number;
export type Paint = ColorPaint | GradientPaint | BitmapPaint;
export interface PathCommand extends PlacedCommand {
    readonly kind: 'path';
    readonly shape: Shape;
}
export type PathSource = PathData | ((path: VectorPath) => void);
export interface PlacedCommand {
    readonly blend: BlendMode;
    readonly color: PackedColor;
    readonly matrix: MatrixLike;
}
export interface QuadCommand {
    readonly bitmap: Bitmap;
    readonly blend: BlendMode;
    readonly kind: 'quad';
    readonly style: QuadStyle;
}
export interface QuadStyle {
    readonly channel: number;
    readonly dilate: number;
    readonly distanceRange: number;
    readonly program: ShaderProgram | null;
    readonly sampling: 'color' | 'alpha' | 'sdf' | 'msdf';
    readonly smoothing: boolean;
    readonly softness: number;
}
export function quadStyle(options?: Partial<QuadStyle>): QuadStyle;
export function radialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number, stops: readonly GradientStopLike[]): GradientPaint;
export class Recorder {
    begin(group: CommandGroup, span: Span, matrix?: MatrixLike, color?: number, blend?: BlendMode): this;
    blend: BlendMode;
    color: PackedColor;
    end(): void;
    group(group: CommandGroup): void;
    image(slice: BitmapSlice, x: number, y: number, width: number, height: number, color?: Color, style?: QuadStyle): void;
    readonly matrix: Matrix;
    mesh(mesh: MeshData, bitmap: Bitmap, color?: Color, style?: QuadStyle): void;
    native(draw: (context: NativeContext) => void): void;
    path(shape: Shape, color?: Color): void;
    quad(frame: BitmapFrame, x: number, y: number, width: number, height: number, color?: Color, style?: QuadStyle): void;
}
export interface RenderBackend {
    readonly capabilities: BackendCapabilities;
    destroy(): void;
    readonly name: string;
    readPixels(): Bitmap;
    render(list: CommandList): void;
    readonly stale: boolean;
}
export class RenderContext {
    constructor(
    recorder: Recorder);
    begin(viewMatrix: MatrixLike): this;
    flush<Context extends NativeContext>(draw: (native: Context) => void): void;
    getTex(bitmap: BitmapLike): BitmapSlice;
    readonly recorder: Recorder;
    useBatcher(draw: (batcher: Batcher) => void): void;
    useLineBatcher(draw: (batcher: LineBatcher) => void): void;
    readonly viewMatrix: Matrix;
}
export class RenderContext2D {
    begin(ctx: RenderContext, width?: number, height?: number): this;
    get blendMode(): BlendMode;
    set blendMode(value: BlendMode);
    clip(area: RectangleLike | PathSource, draw: (ctx2d: this) => void, rule?: FillRule): this;
    ellipse(center: PointLike, radii: SizeLike, color?: Color): this;
    ellipseOutline(center: PointLike, radii: SizeLike, color?: Color, thickness?: number): this;
    get filtering(): boolean;
    set filtering(smoothing: boolean);
    height: number;
    imageScale(tex: BitmapLike, x?: number, y?: number, scale?: number): this;
    keep(draw: (ctx2d: this) => void): this;
    get multiplyColor(): RGBA;
    set multiplyColor(value: Color);
    rect(x: number, y: number, width: number, height: number, color?: Color): this;
    rectOutline(x: number, y: number, width: number, height: number, color?: Color, thickness?: number): this;
    rotate(angle: Angle): this;
    scale(x: number, y?: number): this;
    setMatrix(m: MatrixLike): this;
    simplePath(path: PathSource, color?: Color, rule?: FillRule): this;
    strokePath(path: PathSource, color?: Color, stroke?: StrokeOptions): this;
    texturedVertexArray(array: TexturedVertexArray, tex?: BitmapLike): this;
    translate(x: number, y: number): this;
    useRecorder(draw: (recorder: Recorder) => void): this;
    width: number;
}
export interface ShaderProgram {
    readonly fragment: string;
    readonly uniforms?: Readonly<Record<string, number | readonly number[]>>;
}
export interface Shape {
    readonly paint: Paint;
    readonly path: PathData;
    readonly rule: FillRule;
    readonly stroke: StrokeStyle | null;
}
export interface ShapeOptions {
    paint?: Paint;
    rule?: FillRule;
    stroke?: StrokeOptions | null;
}
export type SliceMesh = Omit<MeshData, 'version'>;
export class Span {
    length: number;
    page: CommandPage | null;
    start: number;
}
export interface StrokeOptions {
    cap?: StrokeStyle['cap'];
    dash?: readonly number[];
    dashOffset?: number;
    join?: StrokeStyle['join'];
    miterLimit?: number;
    thickness?: number;
}
export interface StrokeStyle {
    readonly cap: 'butt' | 'round' | 'square';
    readonly dash: readonly number[];
    readonly dashOffset: number;
    readonly join: 'miter' | 'round' | 'bevel';
    readonly miterLimit: number;
    readonly thickness: number;
}
export class TexturedVertexArray {
    constructor(vertexCount: number, indices?: ArrayLike<number>);
    static fromPointArrayList(points: Iterable<PointLike>, color?: Color): TexturedVertexArray;
    set(index: number, x: number, y: number, u?: number, v?: number, color?: Color): this;
    readonly vertexCount: number;
}
