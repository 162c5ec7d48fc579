export interface AbortSignalLike {
    readonly aborted: boolean;
    addEventListener(type: 'abort', listener: () => void, options?: {
        once?: boolean;
    }): void;
    readonly reason?: unknown;
    removeEventListener(type: 'abort', listener: () => void): void;
}
export type AnimationDirection = 'forward' | 'reverse' | 'pingpong' | 'pingpong_reverse';
export class Atlas {
    constructor(data: AtlasData | readonly AtlasData[], bitmaps: Bitmap | readonly Bitmap[]);
    animationFromPrefix(prefix: string): AtlasAnimation;
    readonly animations: ReadonlyMap<string, AtlasAnimation>;
    readonly bitmaps: readonly Bitmap[];
    readonly frames: ReadonlyMap<string, BitmapSlice>;
    get(name: string): BitmapSlice;
    getAnimation(name: string): AtlasAnimation;
}
export interface AtlasAnimation {
    readonly direction: AnimationDirection;
    readonly durations: readonly number[];
    readonly frames: readonly BitmapSlice[];
    readonly name: string;
    readonly repeat: number;
}
export interface AtlasAnimationData {
    readonly direction: AnimationDirection;
    readonly frames: readonly (number | string)[];
    readonly name: string;
    readonly repeat: number;
}
export interface AtlasData {
    readonly animations: readonly AtlasAnimationData[];
    readonly frames: readonly AtlasFrameData[];
    readonly images: readonly string[];
    readonly relatedPacks: readonly string[];
}
export class AtlasError extends SyntaxError {
    constructor(line: number, cause: string);
    readonly line: number;
}
export interface AtlasFrameData extends BitmapSliceOptions {
    readonly duration?: number;
    readonly imageIndex: number;
    readonly name: string;
}
export class Bitmap {
    static fromImage(image: ImageSource): Bitmap;
    static fromPixels(width: number, height: number, pixels?: Uint8Array | Uint8ClampedArray | readonly number[]): Bitmap;
    readonly height: number;
    readonly image: ImageSource | null;
    invalidate(): void;
    readonly pixels: Uint8Array | null;
    slice(x: number, y: number, width: number, height: number): BitmapSlice;
    readonly version: number;
    readonly width: number;
    private constructor();
}
export type BitmapLike = Bitmap | BitmapSlice;
export const Bitmaps: {
    readonly white: BitmapSlice;
    readonly transparent: BitmapSlice;
};
export class BitmapSlice {
    constructor(bitmap: Bitmap, options?: BitmapSliceOptions);
    readonly anchorX: number | undefined;
    readonly anchorY: number | undefined;
    readonly bitmap: Bitmap;
    readonly bottom: number;
    readonly height: number;
    readonly left: number;
    readonly name: string | undefined;
    readonly right: number;
    readonly rotated: boolean;
    slice(x: number, y: number, width: number, height: number): BitmapSlice;
    readonly top: number;
    readonly trimHeight: number;
    readonly trimWidth: number;
    readonly trimX: number;
    readonly trimY: number;
    readonly width: number;
}
export interface BitmapSliceOptions {
    readonly anchorX?: number;
    readonly anchorY?: number;
    readonly bottom?: number;
    readonly height?: number;
    readonly left?: number;
    readonly name?: string;
    readonly right?: number;
    readonly rotated?: boolean;
    readonly top?: number;
    readonly trimHeight?: number;
    readonly trimWidth?: number;
    readonly trimX?: number;
    readonly trimY?: number;
    readonly width?: number;
}
export type BitmapSource = string | {
    readonly href: string;
} | {
    arrayBuffer(): Promise<ArrayBuffer>;
} | ArrayBuffer | ArrayBufferView | ImageSource;
export type CanvasFactory = (width: number, height: number) => {
    getContext(type: '2d'): unknown;
};
export type Color = string | RGBA;
export type ColorName = 'ALICEBLUE' | 'ANTIQUEWHITE' | 'AQUA' | 'AQUAMARINE' | 'AZURE' | 'BEIGE' | 'BISQUE' | 'BLACK' | 'BLANCHEDALMOND' | 'BLUE' | 'BLUEVIOLET' | 'BROWN' | 'BURLYWOOD' | 'CADETBLUE' | 'CHARTREUSE' | 'CHOCOLATE' | 'CORAL' | 'CORNFLOWERBLUE' | 'CORNSILK' | 'CRIMSON' | 'CYAN' | 'DARKBLUE' | 'DARKCYAN' | 'DARKGOLDENROD' | 'DARKGRAY' | 'DARKGREEN' | 'DARKGREY' | 'DARKKHAKI' | 'DARKMAGENTA' | 'DARKOLIVEGREEN' | 'DARKORANGE' | 'DARKORCHID' | 'DARKRED' | 'DARKSALMON' | 'DARKSEAGREEN' | 'DARKSLATEBLUE' | 'DARKSLATEGRAY' | 'DARKSLATEGREY' | 'DARKTURQUOISE' | 'DARKVIOLET' | 'DEEPPINK' | 'DEEPSKYBLUE' | 'DIMGRAY' | 'DIMGREY' | 'DODGERBLUE' | 'FIREBRICK' | 'FLORALWHITE' | 'FORESTGREEN' | 'FUCHSIA' | 'GAINSBORO' | 'GHOSTWHITE' | 'GOLD' | 'GOLDENROD' | 'GRAY' | 'GREEN' | 'GREENYELLOW' | 'GREY' | 'HONEYDEW' | 'HOTPINK' | 'INDIANRED' | 'INDIGO' | 'IVORY' | 'KHAKI' | 'LAVENDER' | 'LAVENDERBLUSH' | 'LAWNGREEN' | 'LEMONCHIFFON' | 'LIGHTBLUE' | 'LIGHTCORAL' | 'LIGHTCYAN' | 'LIGHTGOLDENRODYELLOW' | 'LIGHTGRAY' | 'LIGHTGREEN' | 'LIGHTGREY' | 'LIGHTPINK' | 'LIGHTSALMON' | 'LIGHTSEAGREEN' | 'LIGHTSKYBLUE' | 'LIGHTSLATEGRAY' | 'LIGHTSLATEGREY' | 'LIGHTSTEELBLUE' | 'LIGHTYELLOW' | 'LIME' | 'LIMEGREEN' | 'LINEN' | 'MAGENTA' | 'MAROON' | 'MEDIUMAQUAMARINE' | 'MEDIUMBLUE' | 'MEDIUMORCHID' | 'MEDIUMPURPLE' | 'MEDIUMSEAGREEN' | 'MEDIUMSLATEBLUE' | 'MEDIUMSPRINGGREEN' | 'MEDIUMTURQUOISE' | 'MEDIUMVIOLETRED' | 'MIDNIGHTBLUE' | 'MINTCREAM' | 'MISTYROSE' | 'MOCCASIN' | 'NAVAJOWHITE' | 'NAVY' | 'OLDLACE' | 'OLIVE' | 'OLIVEDRAB' | 'ORANGE' | 'ORANGERED' | 'ORCHID' | 'PALEGOLDENROD' | 'PALEGREEN' | 'PALETURQUOISE' | 'PALEVIOLETRED' | 'PAPAYAWHIP' | 'PEACHPUFF' | 'PERU' | 'PINK' | 'PLUM' | 'POWDERBLUE' | 'PURPLE' | 'REBECCAPURPLE' | 'RED' | 'ROSYBROWN' | 'ROYALBLUE' | 'SADDLEBROWN' | 'SALMON' | 'SANDYBROWN' | 'SEAGREEN' | 'SEASHELL' | 'SIENNA' | 'SILVER' | 'SKYBLUE' | 'SLATEBLUE' | 'SLATEGRAY' | 'SLATEGREY' | 'SNOW' | 'SPRINGGREEN' | 'STEELBLUE' | 'TAN' | 'TEAL' | 'THISTLE' | 'TOMATO' | 'TURQUOISE' | 'VIOLET' | 'WHEAT' | 'WHITE' | 'WHITESMOKE' | 'YELLOW' | 'YELLOWGREEN' | 'TRANSPARENT';
export const Colors: Readonly<Record<ColorName, RGBA>>;
export function decodeText(bytes: Uint8Array): string;
export function fetchBytes(url: string, options?: LoadOptions): Promise<Uint8Array>;
export type FetchLike = (url: string, init: {
    signal?: typeof globalThis extends {
        AbortSignal: {
            prototype: infer S;
        };
    } ? S : AbortSignalLike;
}) => PromiseLike<ResponseLike | Uint8Array> | ResponseLike | Uint8Array;
export type ImageSource = {
    readonly width: number;
    readonly height: number;
} | {
    readonly displayWidth: number;
    readonly displayHeight: number;
};
export function layoutNinePatchAxis(sourceLength: number, stretch: readonly StretchRange[], targetLength: number): NinePatchSegment[];
export function loadAtlas(url: string | {
    readonly href: string;
}, options?: LoadAtlasOptions): Promise<Atlas>;
export interface LoadAtlasOptions extends LoadBitmapsOptions {
    readonly resolveImage?: (path: string) => BitmapSource;
}
export function loadBitmap(source: BitmapSource, options?: LoadOptions): Promise<Bitmap>;
export function loadBitmaps<const Sources extends readonly BitmapSource[] | Readonly<Record<string, BitmapSource>>>(sources: Sources, options?: LoadBitmapsOptions): Promise<{
    -readonly [Key in keyof Sources]: Bitmap;
}>;
export interface LoadBitmapsOptions extends LoadOptions {
    readonly onProgress?: (loaded: number, total: number) => void;
}
export class LoadError extends Error {
    constructor(url: string, cause: unknown);
    readonly cause: unknown;
    readonly url: string;
}
export function loadNinePatch(source: BitmapSource, options?: LoadOptions & ReadPixelsOptions): Promise<NinePatchBitmap>;
export interface LoadOptions {
    readonly decode?: (bytes: Uint8Array) => PromiseLike<ImageSource | Bitmap> | ImageSource | Bitmap;
    readonly fetch?: FetchLike;
    readonly signal?: AbortSignalLike;
}
export function mixColors(from: Color, to: Color, t: number): RGBA;
export class NinePatchBitmap {
    constructor(bitmap: BitmapLike, options?: NinePatchBitmapOptions);
    readonly height: number;
    readonly padding: NinePatchPadding;
    readonly slice: BitmapSlice;
    readonly stretchX: readonly StretchRange[];
    readonly stretchY: readonly StretchRange[];
    readonly width: number;
}
export interface NinePatchBitmapOptions {
    readonly padding?: Partial<NinePatchPadding>;
    readonly stretchX?: readonly StretchRange[];
    readonly stretchY?: readonly StretchRange[];
}
export interface NinePatchPadding {
    readonly bottom: number;
    readonly left: number;
    readonly right: number;
    readonly top: number;
}
export interface NinePatchSegment {
    readonly end: number;
    readonly sourceEnd: number;
    readonly sourceStart: number;
    readonly start: number;
}
export function parseAtlas(source: string | Uint8Array | ArrayBuffer | object): AtlasData;
export function parseNinePatch(bitmap: BitmapLike, options?: ReadPixelsOptions): NinePatchBitmap;
export function readPixels(bitmap: Bitmap, options?: ReadPixelsOptions): Uint8Array;
export interface ReadPixelsOptions {
    readonly createCanvas?: CanvasFactory;
}
export function resolveUrl(path: string, base: string): string;
export interface ResponseLike {
    arrayBuffer(): Promise<ArrayBuffer>;
    readonly ok: boolean;
    readonly status: number;
}
export class RGBA {
    constructor(r: number, g: number, b: number, a?: number);
    readonly a: number;
    readonly b: number;
    equals(other: RGBA): boolean;
    readonly g: number;
    readonly premultiplied: number;
    readonly r: number;
    toJSON(): string;
    toString(): string;
    withAlpha(a: number): RGBA;
}
export function rgba(r: number, g: number, b: number, a?: number): RGBA;
export type StretchRange = readonly [start: number, end: number];
export function toRGBA(color: Color): RGBA;
export function toSlice(bitmap: BitmapLike): BitmapSlice;
