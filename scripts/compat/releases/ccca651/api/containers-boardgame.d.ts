import { Anchor } from '@inlay2d/korma-geom';
import { AnchorLike } from '@inlay2d/korma-geom';
import type { Angle } from '@inlay2d/korma-geom';
import { BitmapLike } from '@inlay2d/bitmap';
import { BitmapSlice } from '@inlay2d/bitmap';
import { Color } from '@inlay2d/bitmap';
import { Container } from '@inlay2d/view-tree';
import { FixedSizeContainer } from '@inlay2d/view-tree';
import { FixedSizeContainerOptions } from '@inlay2d/view-tree';
import { Graphics } from '@inlay2d/view-tree';
import { Matrix } from '@inlay2d/korma-geom';
import type { PathData } from '@inlay2d/korma-geom';
import { Playback } from '@inlay2d/view-tree';
import { PointLike } from '@inlay2d/korma-geom';
import { Recorder } from '@inlay2d/render-commands';
import type { RectangleLike } from '@inlay2d/korma-geom';
import { RGBA } from '@inlay2d/bitmap';
import { SizedView } from '@inlay2d/view-tree';
import { SizedViewOptions } from '@inlay2d/view-tree';
import type { SizeLike } from '@inlay2d/korma-geom';
import { TextFormat } from '@inlay2d/text-bitmapfont';
import { TweenOptions } from '@inlay2d/view-tree';
import { View } from '@inlay2d/view-tree';
export class Area<T extends GameComponentView = GameComponentView> extends GameComponentContainer<T> {
    constructor(options?: GameComponentContainerOptions<T>);
    placementAt(point: PointLike): Placement;
}
export function area<T extends GameComponentView = GameComponentView>(parent: Container, options?: GameComponentContainerOptions<T>, init?: (view: Area<T>) => void): Area<T>;
export function axialToOffset(hex: Hex, orientation?: HexOrientation): OffsetHex;
export type BoardView = GameComponentView | GameComponentContainer<GameComponentView>;
export const CardSide: {
    readonly FRONT: "front";
    readonly BACK: "back";
};
export type CardSide = (typeof CardSide)[keyof typeof CardSide];
export class CardStack<T extends CardView = CardView> extends GameComponentContainer<T> {
    constructor(options?: CardStackOptions<T>);
    get alignment(): Anchor;
    set alignment(value: AnchorLike);
    protected checkPiece(view: View): void;
    protected layoutChildren(): void;
    peek(): T;
    peekOrNull(): T | null;
    pop(): T;
    popOrNull(): T | null;
    push(card: T): void;
}
export function cardStack<T extends CardView = CardView>(parent: Container, options?: CardStackOptions<T>, init?: (view: CardStack<T>) => void): CardStack<T>;
export interface CardStackOptions<T extends CardView> extends GameComponentContainerOptions<T> {
    alignment?: AnchorLike;
}
export class CardView extends GameComponentView {
    constructor(options?: CardViewOptions);
    get back(): Visual;
    set back(value: VisualLike | null);
    get currentSide(): CardSide;
    set currentSide(value: CardSide);
    flip(options?: TweenOptions): Playback;
    get front(): Visual;
    set front(value: VisualLike);
    showBack(): void;
    showFront(): void;
    protected shownVisual(): Visual;
}
export function cardView(parent: Container, options?: CardViewOptions, init?: (view: CardView) => void): CardView;
export interface CardViewOptions extends GameComponentViewOptions {
    back?: VisualLike | null;
    currentSide?: CardSide;
    front?: VisualLike;
}
export class ColorVisual implements Visual {
    constructor(color: Color, input?: ColorVisualOptions);
    readonly color: RGBA;
    record(recorder: Recorder, area: VisualArea): void;
}
export interface ColorVisualOptions {
    stroke?: Color;
    strokeThickness?: number;
}
export class CompoundVisual implements Visual {
    constructor(...layers: VisualLike[]);
    readonly layers: readonly Visual[];
    record(recorder: Recorder, area: VisualArea): void;
}
export const CoordinateSystem: {
    readonly OFFSET: "offset";
    readonly AXIAL: "axial";
};
export type CoordinateSystem = (typeof CoordinateSystem)[keyof typeof CoordinateSystem];
export class DiceView extends GameComponentView {
    constructor(options: DiceViewOptions);
    get currentSide(): number;
    set currentSide(value: number);
    roll(options?: RollOptions): Playback;
    protected shownVisual(): Visual;
    get visuals(): readonly Visual[];
    set visuals(value: readonly VisualLike[]);
}
export function diceView(parent: Container, options: DiceViewOptions, init?: (view: DiceView) => void): DiceView;
export interface DiceViewOptions extends GameComponentViewOptions {
    currentSide?: number;
    visuals: readonly VisualLike[];
}
export interface DraggableOptions<T extends BoardView = GameComponentView> {
    aim?: 'pointer' | 'center';
    canDrag?: () => boolean;
    carry?: () => Iterable<T>;
    label?: string;
    messages?: Partial<DragMessages>;
    onEnd?: (drag: PieceDrag<T>, dropped: boolean) => void;
    onMove?: (drag: PieceDrag<T>) => void;
    onStart?: (drag: PieceDrag<T>) => void;
    scale?: number;
    threshold?: number;
    time?: number;
}
export interface DragMessages {
    cancelled(piece: string): string;
    dropped(piece: string, target: string): string;
    nowhere(piece: string): string;
    pickedUp(piece: string): string;
    place(place: number, count: number): string;
}
export interface DropTargetOptions<T extends BoardView = GameComponentView> {
    accepts?: (drag: PieceDrag<T>) => boolean;
    label?: string | ((drag: PieceDrag<T>) => string);
    onDrop?: (drag: PieceDrag<T>) => void;
    onEnter?: (drag: PieceDrag<T>) => void;
    onLeave?: (drag: PieceDrag<T>) => void;
    points?: (drag: PieceDrag<T>) => readonly PointLike[];
}
export function findHexPath(start: Hex, goal: Hex, options?: HexPathOptions): HexPath | null;
export abstract class GameComponentContainer<T extends GameComponentView> extends FixedSizeContainer implements Iterable<T> {
    [Symbol.iterator](): Iterator<T>;
    constructor(options?: GameComponentContainerOptions<T>, defaultWidth?: number, defaultHeight?: number);
    add(piece: T, index?: number): T;
    addAll(pieces: Iterable<T>, index?: number): void;
    addChildAt<V extends View>(view: V, index: number): V;
    addComponentsListener(listener: (container: this) => void): () => void;
    protected checkPiece(view: View): void;
    protected childAdded(view: View): void;
    protected childRemoved(view: View): void;
    clear(): T[];
    clearComponentsListeners(): void;
    get components(): readonly T[];
    contains(view: View | null | undefined): boolean;
    get cornerRadius(): number;
    set cornerRadius(value: number);
    protected invalidate(): void;
    isEmpty(): boolean;
    isNotEmpty(): boolean;
    moveTo(pieces: T | Iterable<T>, target: GameComponentContainer<GameComponentView>, options?: MoveOptions): Playback;
    numberOfComponents(): number;
    get onAdd(): PieceHandler<T> | null;
    set onAdd(handler: PieceHandler<T> | null);
    get onRemove(): PieceHandler<T> | null;
    set onRemove(handler: PieceHandler<T> | null);
    placementAt(point: PointLike): Placement | null;
    protected record(recorder: Recorder): void;
    remove(piece: T): boolean;
    removeAll(pieces: Iterable<T>): boolean;
    removeAll(test: (piece: T) => boolean): boolean;
    removeChildren(): void;
    removeComponentsListener(listener: (container: this) => void): boolean;
    shuffle(random?: Random | number): void;
    sort(compare: (a: T, b: T) => number): void;
    swapChildren(first: View, second: View): void;
    toBack(piece: T): void;
    toFront(piece: T): void;
    get visual(): Visual | null;
    set visual(value: VisualLike | null);
}
export interface GameComponentContainerOptions<T extends GameComponentView> extends FixedSizeContainerOptions {
    cornerRadius?: number;
    onAdd?: PieceHandler<T> | null;
    onRemove?: PieceHandler<T> | null;
    visual?: VisualLike | null;
}
export abstract class GameComponentView extends SizedView {
    constructor(options: GameComponentViewOptions, defaultWidth: number, defaultHeight: number);
    get container(): GameComponentContainer<GameComponentView> | null;
    get cornerRadius(): number;
    set cornerRadius(value: number);
    hitTestLocal(point: PointLike): boolean;
    protected invalidate(): void;
    moveTo(target: GameComponentContainer<GameComponentView>, options?: MoveOptions): Playback;
    protected record(recorder: Recorder): void;
    resize(width: number, height: number): void;
    protected abstract shownVisual(): Visual | null;
}
export interface GameComponentViewOptions extends SizedViewOptions {
    cornerRadius?: number;
}
export function getShownMatrix(view: BoardView): Matrix;
export class GraphicsVisual implements Visual {
    constructor(draw: (graphics: Graphics, area: VisualArea) => void);
    record(recorder: Recorder, area: VisualArea): void;
}
export interface Hex {
    readonly q: number;
    readonly r: number;
}
export interface HexagonCell extends Hex, OffsetHex {
}
export class HexagonGrid<T extends HexagonView = HexagonView> extends GameComponentContainer<T> {
    constructor(options?: HexagonGridOptions<T>);
    addChildAt<V extends View>(view: V, index: number): V;
    at(hex: Hex): T | null;
    cellAt(point: PointLike): HexagonCell;
    cellOf(hexagon: T): HexagonCell | null;
    centerOf(hex: Hex): PointLike;
    protected checkPiece(view: View): void;
    protected childRemoved(view: View): void;
    get clip(): boolean;
    set clip(value: boolean);
    get coordinateSystem(): CoordinateSystem;
    set coordinateSystem(value: CoordinateSystem);
    get fixedOrigin(): boolean;
    set fixedOrigin(value: boolean);
    get(column: number, row: number): T | null;
    protected getLocalBoundsInternal(): RectangleLike;
    get height(): number;
    set height(_value: number);
    protected layoutChildren(): void;
    get orientation(): HexOrientation;
    set orientation(value: HexOrientation);
    placementAt(point: PointLike): Placement | null;
    get radius(): number | null;
    set radius(value: number | null);
    set(column: number, row: number, hexagon: T | null): void;
    get spacing(): number;
    set spacing(value: number);
    get width(): number;
    set width(_value: number);
}
export function hexagonGrid<T extends HexagonView = HexagonView>(parent: Container, options?: HexagonGridOptions<T>, init?: (view: HexagonGrid<T>) => void): HexagonGrid<T>;
export interface HexagonGridOptions<T extends HexagonView> extends Omit<GameComponentContainerOptions<T>, 'width' | 'height' | 'scaledWidth' | 'scaledHeight'> {
    coordinateSystem?: CoordinateSystem;
    fixedOrigin?: boolean;
    orientation?: HexOrientation;
    radius?: number | null;
    spacing?: number;
}
export class HexagonView extends TokenView {
    constructor(options?: HexagonViewOptions);
    get height(): number;
    set height(value: number);
    protected invalidate(): void;
    get orientation(): HexOrientation;
    set orientation(value: HexOrientation);
    get radius(): number;
    set radius(value: number);
    resize(width: number, height: number): void;
    get rotation(): Angle;
    set rotation(value: Angle);
    get rotationDegrees(): number;
    set rotationDegrees(value: number);
    get rotationRadians(): number;
    set rotationRadians(value: number);
    get scaleX(): number;
    set scaleX(value: number);
    get scaleY(): number;
    set scaleY(value: number);
    get skewX(): Angle;
    set skewX(value: Angle);
    get skewY(): Angle;
    set skewY(value: Angle);
    get width(): number;
    set width(value: number);
}
export function hexagonView(parent: Container, options?: HexagonViewOptions, init?: (view: HexagonView) => void): HexagonView;
export interface HexagonViewOptions extends Omit<TokenViewOptions, 'width' | 'height' | 'cornerRadius'> {
    orientation?: HexOrientation;
    radius?: number;
}
export function hexCorners(hex: Hex, layout: HexLayout): PointLike[];
export function hexDistance(from: Hex, to: Hex): number;
export interface HexLayout {
    readonly orientation?: HexOrientation;
    readonly radius: number;
}
export function hexLine(from: Hex, to: Hex): Hex[];
export function hexNeighbors(hex: Hex): Hex[];
export const HexOrientation: {
    readonly POINTY_TOP: "pointy-top";
    readonly FLAT_TOP: "flat-top";
};
export type HexOrientation = (typeof HexOrientation)[keyof typeof HexOrientation];
export interface HexPath {
    readonly cells: Hex[];
    readonly cost: number;
}
export interface HexPathOptions extends HexSearchOptions {
    minCost?: number;
}
export function hexRange(center: Hex, distance: number): Hex[];
export function hexRing(center: Hex, distance: number): Hex[];
export function hexRotate(hex: Hex, steps: number, center?: Hex): Hex;
export interface HexSearchOptions {
    cost?: (to: Hex, from: Hex) => number;
    maxCells?: number;
    maxCost?: number;
}
export function hexSize(layout: HexLayout): SizeLike;
export function hexToPoint(hex: Hex, layout: HexLayout): PointLike;
export class ImageVisual implements Visual {
    constructor(bitmap: BitmapLike, input?: ImageVisualOptions);
    readonly bitmap: BitmapSlice;
    record(recorder: Recorder, area: VisualArea): void;
}
export interface ImageVisualOptions {
    smoothing?: boolean;
}
export function insertionIndex(starts: readonly number[], lengths: readonly number[], position: number): number;
export class LinearLayout<T extends GameComponentView = GameComponentView> extends GameComponentContainer<T> {
    constructor(options?: LinearLayoutOptions<T>);
    get alignment(): Anchor;
    set alignment(value: AnchorLike);
    insertionIndexAt(point: PointLike): number;
    protected layoutChildren(): void;
    get orientation(): LinearOrientation;
    set orientation(value: LinearOrientation);
    placementAt(point: PointLike): Placement;
    get spacing(): PieceSpacing<T>;
    set spacing(value: PieceSpacing<T>);
}
export function linearLayout<T extends GameComponentView = GameComponentView>(parent: Container, options?: LinearLayoutOptions<T>, init?: (view: LinearLayout<T>) => void): LinearLayout<T>;
export interface LinearLayoutOptions<T extends GameComponentView> extends GameComponentContainerOptions<T> {
    alignment?: AnchorLike;
    orientation?: LinearOrientation;
    spacing?: PieceSpacing<T>;
}
export type LinearOrientation = 'horizontal' | 'vertical';
export function linearPositions(lengths: readonly number[], options: LinearSpacingOptions): number[];
export interface LinearSpacingOptions {
    align?: number;
    length: number;
    spacing?: number | ((index: number) => number);
}
export function makeDraggable<T extends BoardView>(view: T, options?: DraggableOptions<T> & {
    carry?: undefined;
}): () => void;
export function makeDraggable<T extends BoardView>(view: View, options: DraggableOptions<T> & {
    carry: () => Iterable<T>;
}): () => void;
export function makeDropTarget<T extends BoardView = GameComponentView>(view: View, options?: DropTargetOptions<T>): () => void;
export interface MoveOptions extends Placement, TweenOptions {
    stagger?: number;
}
export interface OffsetHex {
    readonly column: number;
    readonly row: number;
}
export function offsetToAxial(cell: OffsetHex, orientation?: HexOrientation): Hex;
export function pickUp(view: View): boolean;
export interface PieceDrag<T extends BoardView = GameComponentView> {
    readonly byKeyboard: boolean;
    cancel(): void;
    readonly from: Container;
    moveTo(container: Container, options?: MoveOptions): Playback;
    readonly piece: T;
    readonly pieces: readonly T[];
    readonly point: PointLike;
    readonly target: View | null;
}
export type PieceHandler<T> = {
    handle(this: T, piece: T): void;
}['handle'];
export type PieceSpacing<T> = number | {
    gapAfter(piece: T, index: number): number;
}['gapAfter'];
export interface Placement {
    cell?: Hex;
    index?: number;
    position?: PointLike;
}
export function pointToHex(point: PointLike, layout: HexLayout): Hex;
export type Random = () => number;
export interface ReachableHex extends Hex {
    readonly cost: number;
}
export function reachableHexes(start: Hex, options: HexSearchOptions): ReachableHex[];
export interface RollOptions extends TweenOptions {
    random?: Random;
}
export class Satchel<T extends GameComponentView = GameComponentView> extends GameComponentContainer<T> {
    constructor(options?: SatchelOptions<T>);
    draw(random?: Random): T;
    drawOrNull(random?: Random): T | null;
    pick(random?: Random): T;
    random: Random;
}
export function satchel<T extends GameComponentView = GameComponentView>(parent: Container, options?: SatchelOptions<T>, init?: (view: Satchel<T>) => void): Satchel<T>;
export interface SatchelOptions<T extends GameComponentView> extends GameComponentContainerOptions<T> {
    random?: Random;
}
export function seededRandom(seed: number): Random;
export class TextVisual implements Visual {
    constructor(text: string, input?: TextVisualOptions);
    record(recorder: Recorder, area: VisualArea): void;
    readonly text: string;
}
export interface TextVisualOptions extends TextFormat {
    readonly padding?: number;
}
export class TokenView extends GameComponentView {
    constructor(options?: TokenViewOptions);
    protected shownVisual(): Visual | null;
    get visual(): Visual | null;
    set visual(value: VisualLike | null);
}
export function tokenView(parent: Container, options?: TokenViewOptions, init?: (view: TokenView) => void): TokenView;
export interface TokenViewOptions extends GameComponentViewOptions {
    visual?: VisualLike | null;
}
export interface Visual {
    record(recorder: Recorder, area: VisualArea): void;
}
export interface VisualArea {
    readonly height: number;
    readonly outline: PathData;
    readonly rectangular: boolean;
    readonly width: number;
}
export type VisualLike = Visual | Color;
