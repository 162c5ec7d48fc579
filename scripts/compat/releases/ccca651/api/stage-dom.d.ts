import type { RenderBackend } from '@inlay2d/render-commands';
import type { Stage } from '@inlay2d/view-tree';
export interface MirrorOptions {
    label?: string;
    ringColor?: string;
    role?: string;
}
export function mirrorStage(mounted: MountedStage, options?: MirrorOptions): () => void;
export interface MountedStage<Backend extends RenderBackend = RenderBackend> {
    readonly backend: Backend;
    readonly canvas: HTMLCanvasElement;
    readonly framesDrawn: number;
    readonly signal: AbortSignal;
    readonly stage: Stage;
    unmount(this: void, options?: UnmountOptions): void;
}
export interface MountOptions<Backend extends RenderBackend = RenderBackend> {
    backend: Backend;
    canvas: HTMLCanvasElement;
    globalKeys?: boolean;
    maxFrameTime?: number;
}
export function mountStage<Backend extends RenderBackend>(stage: Stage, options: MountOptions<Backend>): MountedStage<Backend>;
export interface UnmountOptions {
    keepBackend?: boolean;
    keepStage?: boolean;
}
