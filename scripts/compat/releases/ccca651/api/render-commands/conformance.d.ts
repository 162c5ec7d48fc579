import type { Bitmap } from '@inlay2d/bitmap';
import type { CanvasFactory } from '@inlay2d/bitmap';
import { FillRule } from '@inlay2d/korma-geom';
import { Matrix } from '@inlay2d/korma-geom';
import type { MatrixLike } from '@inlay2d/korma-geom';
import { PathData } from '@inlay2d/korma-geom';
import { RectangleLike } from '@inlay2d/korma-geom';
import { RGBA } from '@inlay2d/bitmap';
import { SizeLike } from '@inlay2d/korma-geom';
export interface ConformanceCase {
    readonly name: string;
    run(target: ConformanceTarget): void;
}
export function conformanceCases(): ConformanceCase[];
export class ConformanceError extends Error {
    constructor(message: string, expected: Bitmap, actual: Bitmap, difference: Bitmap);
    readonly actual: Bitmap;
    readonly difference: Bitmap;
    readonly expected: Bitmap;
    readonly name = "ConformanceError";
}
export interface ConformanceTarget {
    createBackend(width: number, height: number): RenderBackend;
    readonly createCanvas: CanvasFactory;
    readonly Path2D: new (svgPath: string) => object;
}
export function pathCase(name: string, samples: readonly PathSample[], input?: PathCaseOptions): ConformanceCase;
export interface PathCaseOptions {
    readonly size?: number;
}
export interface PathSample {
    readonly name: string;
    readonly path: string;
    readonly rule?: FillRule;
    readonly stroke?: Partial<StrokeStyle>;
}
