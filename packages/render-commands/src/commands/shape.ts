import type { Bitmap, RGBA } from '@inlay2d/bitmap';
import type { FillRule, MatrixLike, PathData } from '@inlay2d/korma-geom';

/** One colour of a gradient. */
export interface GradientStop {
  /** From 0 to 1 along the gradient. */
  readonly offset: number;
  /** Blended with its neighbours in straight RGBA, as Canvas 2D does. */
  readonly color: RGBA;
}

/** A flat colour. */
export interface ColorPaint {
  /** Tells the paints apart. */
  readonly kind: 'color';
  /** Multiplied by the command's colour. */
  readonly color: RGBA;
}

/** A gradient in the path's coordinates, with the geometry of Canvas 2D's. The end colours extend for ever. */
export interface GradientPaint {
  /** `'linear'` runs from the first centre to the second; `'radial'` from the first circle to the second. */
  readonly kind: 'linear' | 'radial';
  /** X of the start. */
  readonly x0: number;
  /** Y of the start. */
  readonly y0: number;
  /** Radius of the start; 0 when linear. */
  readonly r0: number;
  /** X of the end. */
  readonly x1: number;
  /** Y of the end. */
  readonly y1: number;
  /** Radius of the end; 0 when linear. */
  readonly r1: number;
  /** At least one, by rising offset. */
  readonly stops: readonly GradientStop[];
}

/** A whole bitmap, of any size, as a pattern. */
export interface BitmapPaint {
  /** Tells the paints apart. */
  readonly kind: 'bitmap';
  /** Read again whenever its version changes. */
  readonly bitmap: Bitmap;
  /** From bitmap pixels to the path's coordinates. Invertible. */
  readonly matrix: MatrixLike;
  /** Tiles the plane; when false, everything beyond the bitmap is transparent. */
  readonly repeat: boolean;
  /** Linear filtering, or nearest neighbour when false. */
  readonly smoothing: boolean;
}

/** What a fill or a stroke is coloured with. Immutable. */
export type Paint = ColorPaint | GradientPaint | BitmapPaint;

/** How a path is stroked, in the path's coordinates, with the meanings that Canvas 2D gives these words. */
export interface StrokeStyle {
  /** Full width; above 0. */
  readonly thickness: number;
  /** The ends of open contours and of dashes. */
  readonly cap: 'butt' | 'round' | 'square';
  /** The outside of corners. */
  readonly join: 'miter' | 'round' | 'bevel';
  /** A miter longer than this many thicknesses becomes a bevel. */
  readonly miterLimit: number;
  /** Lengths drawn and skipped in turn: an even number of them with a positive sum, or none for solid. */
  readonly dash: readonly number[];
  /** How far into the dash pattern each contour starts. */
  readonly dashOffset: number;
}

/**
 * A path with its fill or its stroke. Neither it nor its path may change once recorded: backends keep
 * what they derive from it, such as triangles, for as long as they see the same object.
 */
export interface Shape {
  /** Open contours are closed for a fill. */
  readonly path: PathData;
  /** Ignored by a stroke. */
  readonly rule: FillRule;
  /** Null for a fill. A stroke blends each pixel once, even where it overlaps itself. */
  readonly stroke: StrokeStyle | null;
  /** Multiplied by the command's colour. */
  readonly paint: Paint;
}
