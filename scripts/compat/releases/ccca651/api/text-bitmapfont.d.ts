import { Anchor } from '@inlay2d/korma-geom';
import { AnchorLike } from '@inlay2d/korma-geom';
import { Bitmap } from '@inlay2d/bitmap';
import { BitmapSource } from '@inlay2d/bitmap';
import type { CanvasFactory } from '@inlay2d/bitmap';
import { Color } from '@inlay2d/bitmap';
import { Container } from '@inlay2d/view-tree';
import { LoadOptions } from '@inlay2d/bitmap';
import { PointLike } from '@inlay2d/korma-geom';
import { ReadPixelsOptions } from '@inlay2d/bitmap';
import type { Recorder } from '@inlay2d/render-commands';
import { Rectangle } from '@inlay2d/korma-geom';
import { RectangleLike } from '@inlay2d/korma-geom';
import type { RenderContext2D } from '@inlay2d/render-commands';
import { RGBA } from '@inlay2d/bitmap';
import { ScaledSizeOptions } from '@inlay2d/view-tree';
import { View } from '@inlay2d/view-tree';
import { ViewOptions } from '@inlay2d/view-tree';
export class BitmapFont implements FontMetrics {
    constructor(data: BitmapFontData, pages: readonly Bitmap[], options?: BitmapFontOptions);
    readonly base: number;
    readonly baselineOffset: number;
    readonly distanceField: DistanceField | null;
    readonly face: string;
    getGlyph(codePoint: number): Glyph | undefined;
    getKerning(first: number, second: number): number;
    readonly glyphs: ReadonlyMap<number, Glyph>;
    readonly kernings: ReadonlyMap<number, ReadonlyMap<number, number>>;
    readonly lineHeight: number;
    readonly pages: readonly Bitmap[];
    readonly size: number;
}
export interface BitmapFontData extends FontMetrics {
    readonly distanceField: DistanceField | null;
    readonly face: string;
    readonly glyphs: Map<number, Glyph>;
    readonly kernings: Map<number, Map<number, number>>;
    readonly pages: string[];
}
export class BitmapFontError extends SyntaxError {
    constructor(cause: string, unit: 'line' | 'byte', position: number);
    readonly byte: number | null;
    readonly line: number | null;
}
export interface BitmapFontOptions extends ReadPixelsOptions {
    readonly baselineOffset?: number;
    readonly distanceField?: DistanceField | DistanceField['fieldType'] | null;
}
export function characterAt(input: TextLayout, input2: {
    readonly x: number;
    readonly y: number;
}): number;
export function createCssFont(css: string, options?: CssFontOptions): BitmapFont;
export interface CssFontOptions {
    readonly createCanvas?: CanvasFactory;
    readonly distanceField?: boolean;
}
export interface DistanceField {
    readonly distanceRange: number;
    readonly fieldType: 'sdf' | 'msdf';
}
export function drawText(ctx2d: RenderContext2D, text: string, options?: DrawTextOptions | BitmapFont): RenderContext2D;
export interface DrawTextOptions extends TextFormat {
    readonly x?: number;
    readonly y?: number;
}
export function escapeHtml(text: string): string;
export interface FontMetrics {
    readonly base: number;
    readonly baselineOffset?: number;
    getGlyph?(codePoint: number): Glyph | undefined;
    getKerning?(first: number, second: number): number;
    readonly glyphs: ReadonlyMap<number, Glyph>;
    readonly kernings?: ReadonlyMap<number, ReadonlyMap<number, number>>;
    readonly lineHeight: number;
    readonly size: number;
}
export function getDefaultFont(): BitmapFont;
export interface Glyph {
    readonly chnl: number;
    readonly height: number;
    readonly id: number;
    readonly page: number;
    readonly width: number;
    readonly x: number;
    readonly xadvance: number;
    readonly xoffset: number;
    readonly y: number;
    readonly yoffset: number;
}
export interface HtmlSpan {
    readonly align?: 'left' | 'center' | 'right' | 'justify';
    readonly bold?: boolean;
    readonly color?: RGBA;
    readonly face?: string;
    readonly italic?: boolean;
    readonly size?: number;
    readonly text: string;
    readonly underline?: boolean;
}
export interface LayoutOptions<Font extends FontMetrics = FontMetrics> {
    readonly align?: {
        readonly sx: number;
        readonly sy: number;
    };
    readonly breakWords?: boolean;
    readonly ellipsis?: boolean | string;
    readonly fallbackFonts?: readonly Font[];
    readonly justify?: boolean;
    readonly kerning?: boolean;
    readonly letterSpacing?: number;
    readonly lineSpacing?: number;
    readonly maxHeight?: number;
    readonly maxLines?: number;
    readonly maxWidth?: number;
    readonly size?: number;
    readonly tabSize?: number;
    readonly wrap?: boolean;
}
export function layoutText<Font extends FontMetrics>(font: Font, text: string | readonly TextSpan<Font>[], options?: LayoutOptions<Font>, out?: TextLayout<Font>): TextLayout<Font>;
export function loadBitmapFont(url: string | {
    readonly href: string;
}, options?: LoadBitmapFontOptions): Promise<BitmapFont>;
export interface LoadBitmapFontOptions extends LoadOptions, BitmapFontOptions, ParseBitmapFontOptions {
    readonly pages?: readonly (Bitmap | BitmapSource)[] | ((file: string, id: number) => Bitmap | BitmapSource | Promise<Bitmap | BitmapSource>);
}
export function measureText(font: FontMetrics, text: string | readonly TextSpan[], options?: LayoutOptions): {
    width: number;
    height: number;
};
export function parseBitmapFont(source: string | ArrayBuffer | ArrayBufferView, input?: ParseBitmapFontOptions): BitmapFontData;
export interface ParseBitmapFontOptions {
    encoding?: string;
}
export function parseHtml(html: string): HtmlSpan[];
export interface PlacedGlyph<Font extends FontMetrics = FontMetrics> {
    advance: number;
    font: Font;
    glyph: Glyph;
    index: number;
    scale: number;
    span: number;
    x: number;
    y: number;
}
export function setHtml(view: View | null | undefined, html: string): void;
export function setText(view: View | null | undefined, text: string): void;
export function text(parent: Container, options?: TextOptions, init?: (view: Text_2) => void): Text_2;
class Text_2 extends View {
    constructor(options?: TextOptions);
    get align(): Anchor;
    set align(align: AnchorLike);
    get backgroundColor(): RGBA;
    set backgroundColor(value: Color);
    get bgcolor(): RGBA;
    set bgcolor(value: Color);
    characterAt(input: PointLike): number;
    get color(): RGBA;
    set color(color: Color);
    get document(): readonly HtmlSpan[] | null;
    get filtering(): boolean;
    set filtering(value: boolean);
    get font(): BitmapFont;
    set font(font: BitmapFont);
    get fonts(): Readonly<Record<string, BitmapFont>>;
    set fonts(fonts: Readonly<Record<string, BitmapFont>>);
    get format(): Required<TextFormat>;
    set format(value: TextFormat);
    protected getLocalBoundsInternal(): RectangleLike;
    get html(): string;
    set html(source: string);
    get layout(): Readonly<TextLayout<BitmapFont>>;
    protected record(recorder: Recorder): void;
    relayout(): void;
    setTextBounds(rect: RectangleLike): void;
    get smoothing(): boolean;
    set smoothing(value: boolean);
    get text(): string;
    set text(value: string);
    get textBounds(): Rectangle | null;
    set textBounds(rect: RectangleLike | null);
    get textSize(): number;
    set textSize(size: number);
    unsetTextBounds(): void;
}
export { Text_2 as Text }
export interface TextFormat extends LayoutOptions<BitmapFont> {
    readonly bold?: boolean;
    readonly color?: Color;
    readonly font?: BitmapFont;
    readonly fonts?: Readonly<Record<string, BitmapFont>>;
    readonly italic?: boolean;
    readonly outline?: TextOutline | null;
    readonly shadow?: TextShadow | null;
    readonly size?: number;
    readonly underline?: boolean;
}
export interface TextLayout<Font extends FontMetrics = FontMetrics> {
    glyphs: PlacedGlyph<Font>[];
    height: number;
    lines: TextLine[];
    truncated: boolean;
    width: number;
    x: number;
    y: number;
}
export interface TextLine {
    baseline: number;
    end: number;
    glyphEnd: number;
    glyphStart: number;
    height: number;
    start: number;
    width: number;
    x: number;
    y: number;
}
export interface TextOptions extends ViewOptions, ScaledSizeOptions {
    align?: AnchorLike;
    backgroundColor?: Color;
    bgcolor?: Color;
    color?: Color;
    filtering?: boolean;
    font?: BitmapFont;
    fonts?: Readonly<Record<string, BitmapFont>>;
    format?: TextFormat;
    html?: string;
    smoothing?: boolean;
    text?: string;
    textBounds?: RectangleLike | null;
    textSize?: number;
}
export interface TextOutline {
    readonly color?: Color;
    readonly thickness?: number;
}
export interface TextShadow {
    readonly blur?: number;
    readonly color?: Color;
    readonly x?: number;
    readonly y?: number;
}
export interface TextSpan<Font extends FontMetrics = FontMetrics> {
    readonly align?: 'left' | 'center' | 'right' | 'justify';
    readonly font?: Font;
    readonly size?: number;
    readonly text: string;
}
