import type { NativeContext } from '@inlay2d/render-commands';
import type { Regl } from 'regl';
import type { RenderBackend } from '@inlay2d/render-commands';
export function createReglBackend(options: ReglBackendOptions): ReglBackend;
export function isReglContext(context: NativeContext): context is ReglNativeContext;
export interface ReglBackend extends RenderBackend {
    readonly gl: WebGLRenderingContext | WebGL2RenderingContext;
    readonly name: 'regl';
    readonly stats: ReglFrameStats;
}
export interface ReglBackendOptions {
    readonly antialias?: boolean;
    readonly canvas?: HTMLCanvasElement | OffscreenCanvas;
    readonly clear?: boolean;
    readonly gl?: WebGLRenderingContext | WebGL2RenderingContext;
    readonly regl?: Regl;
    readonly restoreState?: boolean;
}
export interface ReglFrameStats {
    readonly bytesUploaded: number;
    readonly drawCalls: number;
}
export interface ReglNativeContext extends NativeContext {
    readonly backend: 'regl';
    readonly color: Float32Array;
    readonly gl: WebGLRenderingContext | WebGL2RenderingContext;
    readonly projection: Float32Array;
    readonly regl: Regl;
}
