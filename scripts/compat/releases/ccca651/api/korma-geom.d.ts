export class AABB3D implements AABB3DLike {
    constructor(min?: Vector3Like | number, max?: Vector3Like | number);
    clone(): AABB3D;
    contains(input: Vector3Like): boolean;
    copyFrom(input: AABB3DLike): this;
    equals(other: AABB3DLike): boolean;
    expandBy(other: AABB3DLike): this;
    expandedBy(input: AABB3DLike, out?: AABB3D): AABB3D;
    expandToFit(other: AABB3DLike | Vector3Like): this;
    static from(box: AABB3DLike): AABB3D;
    static fromSphere(origin: Vector3Like, radius: number): AABB3D;
    intersectsAABB(input: AABB3DLike): boolean;
    intersectsSphere(sphere: Sphere3DLike): boolean;
    intersectsSphere(origin: Vector3Like, radius: number): boolean;
    isEmpty(): boolean;
    readonly max: Vector3;
    get maxX(): number;
    set maxX(value: number);
    get maxY(): number;
    set maxY(value: number);
    get maxZ(): number;
    set maxZ(value: number);
    readonly min: Vector3;
    get minX(): number;
    set minX(value: number);
    get minY(): number;
    set minY(value: number);
    get minZ(): number;
    set minZ(value: number);
    setX(min: number, max: number): this;
    setY(min: number, max: number): this;
    setZ(min: number, max: number): this;
    get sizeX(): number;
    get sizeY(): number;
    get sizeZ(): number;
    toString(): string;
}
export interface AABB3DLike {
    readonly max: Vector3Like;
    readonly min: Vector3Like;
}
export class Anchor implements AnchorLike {
    constructor(sx: number, sy: number);
    static get BOTTOM_CENTER(): Anchor;
    static get BOTTOM_LEFT(): Anchor;
    static get BOTTOM_RIGHT(): Anchor;
    equals(other: AnchorLike): boolean;
    static from(anchor: AnchorLike): Anchor;
    lerp(other: AnchorLike, t: number): Anchor;
    static get MIDDLE_CENTER(): Anchor;
    static get MIDDLE_LEFT(): Anchor;
    static get MIDDLE_RIGHT(): Anchor;
    readonly sx: number;
    readonly sy: number;
    static get TOP_CENTER(): Anchor;
    static get TOP_LEFT(): Anchor;
    static get TOP_RIGHT(): Anchor;
    toString(): string;
}
export interface AnchorLike {
    readonly sx: number;
    readonly sy: number;
}
export class Angle {
    static atan2(y: number, x: number): Angle;
    static between(from: PointLike, to: PointLike): Angle;
    get cosine(): number;
    get degrees(): number;
    static get EPSILON(): Angle;
    equals(other: Angle): boolean;
    static from(angle: {
        readonly ratio: number;
    }): Angle;
    static fromDegrees(degrees: number): Angle;
    static fromRadians(radians: number): Angle;
    static fromRatio(ratio: number): Angle;
    static get FULL(): Angle;
    static get HALF(): Angle;
    isAlmostEquals(other: Angle, epsilon?: number): boolean;
    lerp(other: Angle, t: number): Angle;
    lerpUnwrapped(other: Angle, t: number): Angle;
    minus(other: Angle): Angle;
    get normalized(): Angle;
    get normalizedHalf(): Angle;
    plus(other: Angle): Angle;
    static get QUARTER(): Angle;
    get radians(): number;
    readonly ratio: number;
    shortDistanceTo(other: Angle): Angle;
    get sine(): number;
    get tangent(): number;
    static get THREE_QUARTERS(): Angle;
    times(factor: number): Angle;
    toString(): string;
    static get ZERO(): Angle;
    private constructor();
}
export function applyScaleMode(size: SizeLike, container: RectangleLike, mode: ScaleMode, anchor: AnchorLike, out?: Rectangle): Rectangle;
export class BoundsBuilder {
    add(x: number, y: number): this;
    add(shapes: PointLike | RectangleLike | Iterable<PointLike | RectangleLike>): this;
    getBounds(out?: Rectangle): Rectangle;
    isEmpty(): boolean;
    reset(): this;
    toString(): string;
}
export function buildVectorPath(build: (path: VectorPath) => void): VectorPath;
export function cos(angle: Angle, up?: PointLike): number;
export function decomposeMatrix3D(matrix: Matrix3DLike): {
    position: Vector3;
    rotation: Quaternion;
    scale: Vector3;
};
export interface DOMMatrixLike extends Omit<MatrixLike, 'tx' | 'ty'> {
    readonly e: number;
    readonly f: number;
}
export type EulerOrder = 'XYZ' | 'XZY' | 'YXZ' | 'YZX' | 'ZXY' | 'ZYX';
export class EulerRotation {
    constructor(x?: Angle, y?: Angle, z?: Angle, order?: EulerOrder);
    clone(): EulerRotation;
    static from(euler: Readonly<Record<'x' | 'y' | 'z', {
        readonly ratio: number;
    } | number>> & {
        readonly order?: EulerOrder;
    }): EulerRotation;
    static fromQuaternion(quaternion: Vector4Like, order?: EulerOrder): EulerRotation;
    isAlmostEquals(other: EulerRotation, epsilon?: number): boolean;
    order: EulerOrder;
    setQuaternion(quaternion: Vector4Like): this;
    setQuaternion(x: number, y: number, z: number, w: number): this;
    setTo(x: Angle, y: Angle, z: Angle): this;
    setTo(other: EulerRotation): this;
    toMatrix(out?: Matrix3D): Matrix3D;
    static toQuaternion(roll: Angle, pitch: Angle, yaw: Angle, out?: Quaternion): Quaternion;
    static toQuaternion(euler: EulerRotation, out?: Quaternion): Quaternion;
    toQuaternion(out?: Quaternion): Quaternion;
    toString(): string;
    x: Angle;
    y: Angle;
    z: Angle;
}
export type FillRule = 'nonzero' | 'evenodd';
export function flattenPath(path: PathData, tolerance?: number): Polyline[];
export function formatSvgPath(input: PathData, decimals?: number): string;
export function intersectRayAABox1(ray: Ray3D, box: AABB3DLike): boolean;
export class Line implements LineLike {
    constructor(a?: PointLike, b?: PointLike);
    readonly a: Vector2;
    get angle(): Angle;
    readonly b: Vector2;
    clone(): Line;
    closestPoint(point: PointLike, out?: Vector2): Vector2;
    distanceTo(point: PointLike): number;
    static from(line: LineLike): Line;
    intersection(other: LineLike, out?: Vector2): Vector2 | null;
    intersects(other: LineLike): boolean;
    isAlmostEquals(other: LineLike, epsilon?: number): boolean;
    get length(): number;
    setTo(a: PointLike, b: PointLike): this;
    toString(): string;
}
export interface LineLike {
    readonly a: PointLike;
    readonly b: PointLike;
}
export class Matrix implements MatrixLike {
    constructor(a?: number, b?: number, c?: number, d?: number, tx?: number, ty?: number);
    a: number;
    b: number;
    c: number;
    clone(): Matrix;
    static compose(parts: Partial<Transform>, out?: Matrix): Matrix;
    copyFrom(other: MatrixInput): this;
    d: number;
    decompose(): Transform;
    get determinant(): number;
    get e(): number;
    equals(other: MatrixInput): boolean;
    get f(): number;
    static from(matrix: MatrixInput): Matrix;
    static get IDENTITY(): Readonly<Matrix>;
    inverted(out?: Matrix): Matrix;
    isAlmostEquals(other: MatrixInput, epsilon?: number): boolean;
    prerotated(angle: Angle, out?: Matrix): Matrix;
    prescaled(x: number, y?: number, out?: Matrix): Matrix;
    preskewed(skewX: Angle, skewY: Angle, out?: Matrix): Matrix;
    pretranslated(x: number, y: number, out?: Matrix): Matrix;
    rotated(angle: Angle, out?: Matrix): Matrix;
    scaled(x: number, y?: number, out?: Matrix): Matrix;
    setTo(a: number, b: number, c: number, d: number, tx: number, ty: number): this;
    skewed(skewX: Angle, skewY: Angle, out?: Matrix): Matrix;
    times(other: MatrixInput, out?: Matrix): Matrix;
    toString(): string;
    transform(input: PointLike, out?: Vector2): Vector2;
    transformRectangle(input: RectangleLike, out?: Rectangle): Rectangle;
    transformVector(input: PointLike, out?: Vector2): Vector2;
    translated(x: number, y: number, out?: Matrix): Matrix;
    tx: number;
    ty: number;
}
export class Matrix3D {
    constructor();
    clone(): Matrix3D;
    static compose(position: Vector3Like, rotation: Vector4Like, scale?: Vector3Like, out?: Matrix3D): Matrix3D;
    copyFrom(other: Matrix3DLike): this;
    readonly data: number[];
    get determinant(): number;
    get elements(): number[];
    equals(other: Matrix3DLike): boolean;
    static from(matrix: Matrix3DLike): Matrix3D;
    static fromArray(values: ArrayLike<number>, out?: Matrix3D): Matrix3D;
    static fromMatrix(matrix: MatrixInput, out?: Matrix3D): Matrix3D;
    static frustum(left: number, right: number, bottom: number, top: number, near: number, far: number, out?: Matrix3D): Matrix3D;
    get(row: number, column: number): number;
    inverted(out?: Matrix3D): Matrix3D;
    isAlmostEquals(other: Matrix3DLike, epsilon?: number): boolean;
    static lookAt(eye: Vector3Like, target: Vector3Like, up?: Vector3Like, out?: Matrix3D): Matrix3D;
    static orthographic(left: number, right: number, bottom: number, top: number, near: number, far: number, out?: Matrix3D): Matrix3D;
    static perspective(fieldOfView: Angle, aspect: number, near: number, far: number, out?: Matrix3D): Matrix3D;
    static rotation(axis: Vector3Like, angle: Angle, out?: Matrix3D): Matrix3D;
    static scaling(x: number, y?: number, z?: number, out?: Matrix3D): Matrix3D;
    set(row: number, column: number, value: number): this;
    times(other: Matrix3DLike, out?: Matrix3D): Matrix3D;
    toArray(size?: 2 | 3 | 4): number[];
    toString(): string;
    transform(input: PointLike & Partial<Vector4Like>, out?: Vector3D): Vector3D;
    transformPoint(input: Vector3Like, out?: Vector3): Vector3;
    transformVector(input: Vector3Like, out?: Vector3): Vector3;
    static translation(x: number, y: number, z: number, out?: Matrix3D): Matrix3D;
    transposed(out?: Matrix3D): Matrix3D;
}
export type Matrix3DLike = {
    readonly data: ArrayLike<number>;
} | {
    readonly elements: ArrayLike<number>;
};
export type MatrixInput = MatrixLike | DOMMatrixLike;
export interface MatrixLike {
    readonly a: number;
    readonly b: number;
    readonly c: number;
    readonly d: number;
    readonly tx: number;
    readonly ty: number;
}
export const Orientation: Readonly<{
    readonly CW: 1;
    readonly CCW: -1;
    readonly COLLINEAR: 0;
}>;
export type Orientation = (typeof Orientation)[keyof typeof Orientation];
export function orientationOf(a: PointLike, b: PointLike, c: PointLike, up?: PointLike): Orientation;
export function parseSvgPath(data: string): VectorPath;
export function pathBounds(path: PathData, out?: WritableRectangle): WritableRectangle;
export function pathContains(path: PathData, input: PointLike, rule?: FillRule): boolean;
export interface PathData {
    readonly coords: readonly number[];
    readonly verbs: readonly number[];
}
export const PathVerb: Readonly<{
    readonly MOVE: 0;
    readonly LINE: 1;
    readonly QUAD: 2;
    readonly CUBIC: 3;
    readonly CLOSE: 4;
}>;
export type PathVerb = (typeof PathVerb)[keyof typeof PathVerb];
export class PointArrayList implements Iterable<Vector2> {
    [Symbol.iterator](): Iterator<Vector2>;
    constructor(capacity?: number, fill?: (list: PointArrayList) => void);
    constructor(points: Iterable<PointLike>);
    constructor(...points: PointLike[]);
    add(x: number, y: number): this;
    add(points: PointLike | Iterable<PointLike>): this;
    clear(): this;
    contains(x: number, y: number): boolean;
    getPoint(index: number, out?: Vector2): Vector2;
    getX(index: number): number;
    getY(index: number): number;
    isEmpty(): boolean;
    isNotEmpty(): boolean;
    reverse(): this;
    setX(index: number, x: number): this;
    setXY(index: number, x: number, y: number): this;
    setY(index: number, y: number): this;
    get size(): number;
    sort(): this;
    toJSON(): PointLike[];
    toPoints(): Vector2[];
    toString(): string;
}
export class PointIntArrayList extends PointArrayList {
}
export interface PointLike {
    readonly x: number;
    readonly y: number;
}
export interface Polyline {
    closed: boolean;
    points: number[];
}
export class Quaternion implements Vector4Like {
    constructor(x?: number, y?: number, z?: number, w?: number);
    constructor(xyz: Vector3Like, w: number);
    clone(): Quaternion;
    copyFrom(other: Vector4Like): this;
    static dotProduct(left: Vector4Like, right: Vector4Like): number;
    equals(other: Vector4Like): boolean;
    static from(quaternion: Vector4Like): Quaternion;
    static fromAxisAngle(axis: Vector3Like, angle: Angle, out?: Quaternion): Quaternion;
    static fromVectors(from: Vector3Like, to: Vector3Like, out?: Quaternion): Quaternion;
    get(index: number): number;
    static get IDENTITY(): Readonly<Quaternion>;
    inverted(out?: Quaternion): Quaternion;
    isAlmostEquals(other: Vector4Like, epsilon?: number): boolean;
    get length(): number;
    get lengthSquared(): number;
    minus(other: Vector4Like, out?: Quaternion): Quaternion;
    negate(): this;
    negated(out?: Quaternion): Quaternion;
    normalize(source?: Vector4Like): this;
    plus(other: Vector4Like, out?: Quaternion): Quaternion;
    setEuler(x: Angle, y: Angle, z: Angle): this;
    setEuler(euler: EulerRotation): this;
    setFromRotationMatrix(matrix: Matrix3DLike): this;
    setTo(x: number, y: number, z: number, w: number): this;
    setTo(other: Vector4Like | EulerRotation): this;
    setToFunc(component: (index: number) => number): this;
    setToFunc(left: Vector4Like, right: Vector4Like, combine: (left: number, right: number) => number): this;
    setToInterpolated(left: Vector4Like, right: Vector4Like, t: number): this;
    setToNlerp(left: Vector4Like, right: Vector4Like, t: number): this;
    setToSlerp(left: Vector4Like, right: Vector4Like, t: number): this;
    times(other: Vector4Like | number, out?: Quaternion): Quaternion;
    static toEuler(quaternion: Vector4Like, out?: EulerRotation): EulerRotation;
    static toEuler(x: number, y: number, z: number, w: number, out?: EulerRotation): EulerRotation;
    toMatrix(out?: Matrix3D): Matrix3D;
    toString(): string;
    transform(input: Vector3Like, out?: Vector3): Vector3;
    w: number;
    x: number;
    get xyz(): Vector3;
    y: number;
    z: number;
}
export class Ray {
    constructor(point?: PointLike, direction?: PointLike | Angle);
    get angle(): Angle;
    clone(): Ray;
    readonly direction: Vector2;
    static from(ray: {
        readonly point: PointLike;
        readonly direction: PointLike;
    }): Ray;
    static fromTwoPoints(start: PointLike, through: PointLike, out?: Ray): Ray;
    intersectCircle(center: PointLike, radius: number): number | null;
    intersectLine(input: LineLike): number | null;
    intersectRectangle(rect: RectangleLike): number | null;
    isAlmostEquals(other: Ray, epsilon?: number): boolean;
    readonly point: Vector2;
    pointAt(distance: number, out?: Vector2): Vector2;
    setTo(point: PointLike, direction: PointLike | Angle): this;
    toLine(length?: number, out?: Line): Line;
    toString(): string;
    transformed(matrix: MatrixInput, out?: Ray): Ray;
}
export class Ray3D {
    constructor(pos?: Vector3Like, dir?: Vector3Like);
    clone(): Ray3D;
    readonly dir: Vector3;
    static from(ray: {
        readonly pos: Vector3Like;
        readonly dir: Vector3Like;
    }): Ray3D;
    static fromPoints(start: Vector3Like, through: Vector3Like, out?: Ray3D): Ray3D;
    intersectAABB(input: AABB3DLike): number | null;
    intersectSphere(sphere: Sphere3DLike): number | null;
    isAlmostEquals(other: Ray3D, epsilon?: number): boolean;
    pointAt(t: number, out?: Vector3): Vector3;
    readonly pos: Vector3;
    setTo(pos: Vector3Like, dir: Vector3Like): this;
    toString(): string;
    transformed(matrix: Matrix3DLike, out?: Ray3D): Ray3D;
}
export class Rectangle implements RectangleLike {
    constructor(x?: number, y?: number, width?: number, height?: number);
    get bottom(): number;
    get centerX(): number;
    get centerY(): number;
    clone(): Rectangle;
    contains(point: PointLike): boolean;
    containsRectangle(input: RectangleLike): boolean;
    copyFrom(other: RectangleLike): this;
    equals(other: RectangleLike): boolean;
    static from(rect: RectangleLike): Rectangle;
    static fromBounds(left: number, top: number, right: number, bottom: number, out?: Rectangle): Rectangle;
    height: number;
    inflated(dx: number, dy?: number, out?: Rectangle): Rectangle;
    intersection(other: RectangleLike, out?: Rectangle): Rectangle | null;
    intersects(input: RectangleLike): boolean;
    isAlmostEquals(other: RectangleLike, epsilon?: number): boolean;
    isEmpty(): boolean;
    get left(): number;
    lerp(other: RectangleLike, t: number, out?: Rectangle): Rectangle;
    get right(): number;
    setTo(x: number, y: number, width: number, height: number): this;
    get size(): Size;
    get top(): number;
    toString(): string;
    union(other: RectangleLike, out?: Rectangle): Rectangle;
    width: number;
    x: number;
    y: number;
}
export interface RectangleLike extends PointLike, SizeLike {
}
export type ScaleMode = (item: SizeLike, container: SizeLike) => SizeLike;
export const ScaleMode: Readonly<{
    SHOW_ALL: (item: SizeLike, container: SizeLike, out?: Size) => Size;
    COVER: (item: SizeLike, container: SizeLike, out?: Size) => Size;
    EXACT: (_item: SizeLike, container: SizeLike, out?: Size) => Size;
    NO_SCALE: (item: SizeLike, _container: SizeLike, out?: Size) => Size;
}>;
export function sin(angle: Angle, up?: PointLike): number;
export class Size implements SizeLike {
    constructor(width?: number, height?: number);
    clone(): Size;
    copyFrom(other: SizeLike): this;
    equals(other: SizeLike): boolean;
    static from(size: SizeLike): Size;
    height: number;
    isAlmostEquals(other: SizeLike, epsilon?: number): boolean;
    lerp(other: SizeLike, t: number, out?: Size): Size;
    setTo(width: number, height: number): this;
    times(factor: number, out?: Size): Size;
    toString(): string;
    width: number;
}
export interface SizeLike {
    readonly height: number;
    readonly width: number;
}
export class Sphere3D {
    constructor(origin: Vector3Like, radius: number);
    get center(): Vector3;
    clone(): Sphere3D;
    contains(point: Vector3Like): boolean;
    equals(other: Sphere3DLike): boolean;
    static from(sphere: Sphere3DLike): Sphere3D;
    intersectsSphere(other: Sphere3DLike): boolean;
    readonly origin: Vector3;
    radius: number;
    toString(): string;
}
export type Sphere3DLike = {
    readonly origin: Vector3Like;
    readonly radius: number;
} | {
    readonly center: Vector3Like;
    readonly radius: number;
};
export class SvgPathError extends SyntaxError {
    constructor(offset: number, cause: string);
    readonly offset: number;
}
export function tan(angle: Angle, up?: PointLike): number;
export interface Transform {
    rotation: Angle;
    scaleX: number;
    scaleY: number;
    skewX: Angle;
    skewY: Angle;
    x: number;
    y: number;
}
class Vector2 implements PointLike {
    constructor(x?: number, y?: number);
    get angle(): Angle;
    angleTo(other: PointLike): Angle;
    clone(): Vector2;
    copyFrom(other: PointLike): this;
    cross(other: PointLike): number;
    distanceTo(other: PointLike): number;
    dot(other: PointLike): number;
    equals(other: PointLike): boolean;
    static from(point: PointLike): Vector2;
    isAlmostEquals(other: PointLike, epsilon?: number): boolean;
    get length(): number;
    get lengthSquared(): number;
    lerp(other: PointLike, t: number, out?: Vector2): Vector2;
    minus(other: PointLike, out?: Vector2): Vector2;
    normalized(out?: Vector2): Vector2;
    plus(other: PointLike, out?: Vector2): Vector2;
    static polar(origin: PointLike, angle: Angle, length?: number, up?: PointLike, out?: Vector2): Vector2;
    static get RIGHT(): Readonly<Vector2>;
    rotated(angle: Angle, out?: Vector2): Vector2;
    setTo(x: number, y: number): this;
    times(factor: number, out?: Vector2): Vector2;
    toString(): string;
    static get UP(): Readonly<Vector2>;
    static get UP_SCREEN(): Readonly<Vector2>;
    x: number;
    y: number;
    static get ZERO(): Readonly<Vector2>;
}
export { Vector2 as Point }
export { Vector2 }
export class Vector3 implements Vector3Like {
    constructor(x?: number, y?: number, z?: number);
    angleTo(other: Vector3Like): Angle;
    static get BACK(): Readonly<Vector3>;
    clone(): Vector3;
    copyFrom(other: Vector3Like): this;
    cross(other: Vector3Like, out?: Vector3): Vector3;
    distanceTo(other: Vector3Like): number;
    dot(other: Vector3Like): number;
    static get DOWN(): Readonly<Vector3>;
    equals(other: Vector3Like): boolean;
    static get FORWARD(): Readonly<Vector3>;
    static from(vector: Vector3Like): Vector3;
    isAlmostEquals(other: Vector3Like, epsilon?: number): boolean;
    static get LEFT(): Readonly<Vector3>;
    get length(): number;
    get lengthSquared(): number;
    lerp(other: Vector3Like, t: number, out?: Vector3): Vector3;
    minus(other: Vector3Like, out?: Vector3): Vector3;
    normalized(out?: Vector3): Vector3;
    plus(other: Vector3Like, out?: Vector3): Vector3;
    static get RIGHT(): Readonly<Vector3>;
    setTo(x: number, y: number, z: number): this;
    times(factor: number, out?: Vector3): Vector3;
    toString(): string;
    static get UP(): Readonly<Vector3>;
    x: number;
    y: number;
    z: number;
    static get ZERO(): Readonly<Vector3>;
}
export class Vector3D implements Vector4Like {
    constructor(x?: number, y?: number, z?: number, w?: number);
    clone(): Vector3D;
    copyFrom(other: PointLike & Partial<Vector4Like>): this;
    dot(other: Vector4Like): number;
    equals(other: Vector4Like): boolean;
    static from(vector: PointLike & Partial<Vector4Like>): Vector3D;
    get(index: number): number;
    isAlmostEquals(other: Vector4Like, epsilon?: number): boolean;
    get length(): number;
    get lengthSquared(): number;
    lerp(other: Vector4Like, t: number, out?: Vector3D): Vector3D;
    minus(other: Vector4Like, out?: Vector3D): Vector3D;
    normalized(out?: Vector3D): Vector3D;
    plus(other: Vector4Like, out?: Vector3D): Vector3D;
    setTo(x: number, y: number, z: number, w?: number): this;
    times(factor: number, out?: Vector3D): Vector3D;
    toString(): string;
    w: number;
    x: number;
    y: number;
    z: number;
}
export interface Vector3Like extends PointLike {
    readonly z: number;
}
export interface Vector4Like extends Vector3Like {
    readonly w: number;
}
export class VectorPath implements PathData {
    angleAt(distance: number): Angle;
    append(path: PathData, matrix?: MatrixInput): this;
    arc(x: number, y: number, radius: number, start: Angle, end: Angle, counterclockwise?: boolean): this;
    arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this;
    circle(x: number, y: number, radius: number): this;
    circleHole(x: number, y: number, radius: number): this;
    clear(): this;
    clone(): VectorPath;
    close(): this;
    containsPoint(point: PointLike, rule?: FillRule): boolean;
    readonly coords: readonly number[];
    cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this;
    ellipse(x: number, y: number, rx: number, ry: number): this;
    ellipticalArcTo(rx: number, ry: number, rotation: Angle, largeArc: boolean, sweep: boolean, x: number, y: number): this;
    static from(path: PathData): VectorPath;
    getBounds(out?: Rectangle): Rectangle;
    isEmpty(): boolean;
    get length(): number;
    lineTo(x: number, y: number): this;
    moveTo(x: number, y: number): this;
    pointAt(distance: number, out?: Vector2): Vector2;
    polygon(points: Iterable<PointLike>): this;
    polyline(points: Iterable<PointLike>): this;
    quadTo(controlX: number, controlY: number, x: number, y: number): this;
    rect(x: number, y: number, width: number, height: number): this;
    rectHole(x: number, y: number, width: number, height: number): this;
    roundRect(x: number, y: number, width: number, height: number, rx: number, ry?: number): this;
    toJSON(): PathData;
    toString(): string;
    transformed(matrix: MatrixInput): VectorPath;
    readonly verbs: readonly number[];
}
export type WritableRectangle = {
    -readonly [Field in keyof RectangleLike]: number;
};
