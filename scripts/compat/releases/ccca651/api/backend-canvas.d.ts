import type { CanvasFactory } from '@inlay2d/bitmap';
import type { NativeContext } from '@inlay2d/render-commands';
import type { RenderBackend } from '@inlay2d/render-commands';
export interface CanvasBackendOptions {
    readonly canvas?: CanvasLike;
    readonly clear?: boolean;
    readonly context?: {
        readonly canvas: CanvasLike;
    };
    readonly createCanvas?: CanvasFactory;
}
export interface CanvasLike {
    getContext(type: '2d'): unknown;
    readonly height: number;
    readonly width: number;
}
export interface CanvasNativeContext extends NativeContext {
    readonly backend: 'canvas';
    readonly context: CanvasRenderingContext2D;
}
export function createCanvasBackend(options: CanvasBackendOptions): RenderBackend;
export function isCanvasContext(context: NativeContext): context is CanvasNativeContext;
