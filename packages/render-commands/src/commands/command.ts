import type { Bitmap } from '@inlay2d/bitmap';
import type { MatrixLike } from '@inlay2d/korma-geom';
import type { CommandGroup } from '../list/command-group';
import type { BlendMode } from './blend-mode';
import type { PackedColor } from './packed-color';
import type { QuadStyle } from './quad-style';
import type { Shape } from './shape';

/**
 * Draws the slot's quad: its corners, frame and colour are in the page's arrays. Immutable, and shared by
 * the quads that have the same bitmap, style and blend mode.
 */
export interface QuadCommand {
  /** Tells the commands apart. */
  readonly kind: 'quad';
  /** Nothing outside the slot's frame is ever sampled. */
  readonly bitmap: Bitmap;
  /** How the bitmap is read. */
  readonly style: QuadStyle;
  /** How the quad meets what is below it. */
  readonly blend: BlendMode;
}

/** What paths, meshes and native callbacks have in common. These fields change in place between frames. */
export interface PlacedCommand {
  /** From the command's coordinates to its group's. Finite, but possibly singular. */
  readonly matrix: MatrixLike;
  /** Multiplies everything drawn. */
  readonly color: PackedColor;
  /** How the drawing meets what is below it. */
  readonly blend: BlendMode;
}

/** Fills or strokes a path, anti-aliased. */
export interface PathCommand extends PlacedCommand {
  /** Tells the commands apart. */
  readonly kind: 'path';
  /** Immutable; several commands may share one. */
  readonly shape: Shape;
}

/** Textured triangles. Raise `version` after changing an array's contents or replacing an array. */
export interface MeshData {
  /** X and y per vertex. */
  readonly positions: Float32Array;
  /** U and v per vertex, from 0 to 1 across the whole bitmap. */
  readonly uvs: Float32Array;
  /** One {@link PackedColor} per vertex, or null for white. */
  readonly colors: Uint32Array | null;
  /** Three vertex numbers per triangle, in drawing order, each within range. */
  readonly indices: Uint16Array | Uint32Array;
  /** Backends keep their copy until this differs. */
  readonly version: number;
}

/** Draws triangles. */
export interface MeshCommand extends PlacedCommand {
  /** Tells the commands apart. */
  readonly kind: 'mesh';
  /** Several commands may share one. */
  readonly mesh: MeshData;
  /** Clamped at its edges. */
  readonly bitmap: Bitmap;
  /** Only `smoothing` and `program` apply. */
  readonly style: QuadStyle;
}

/** What a native callback is given. Each backend extends it with its own objects. */
export interface NativeContext {
  /** The backend's `name`. */
  readonly backend: string;
  /** From the command's coordinates to pixels of the current target, with y down. */
  readonly matrix: MatrixLike;
  /** Width in pixels of the current target, which inside a layer is not the canvas. */
  readonly width: number;
  /** Height in pixels of the current target. */
  readonly height: number;
}

/** The escape hatch: the backend draws what came before, calls back, and restores its own state. */
export interface NativeCommand extends PlacedCommand {
  /** Tells the commands apart. */
  readonly kind: 'native';
  /** Called in every frame. If it throws, the backend finishes the frame and then throws that error. */
  readonly draw: (context: NativeContext) => void;
}

/** What one slot of a page draws. */
export type Command = QuadCommand | PathCommand | MeshCommand | NativeCommand | CommandGroup;
