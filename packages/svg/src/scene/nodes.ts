/*
 * A scene is what remains of a file once its styles, units and references are resolved: plain data in a few kinds of
 * node. Nodes never change, and one may stand in several places.
 */
import type { FillRule, MatrixLike, PathData, RectangleLike } from '@inlay2d/korma-geom';
import type { BlendMode, ClipPath, StrokeStyle } from '@inlay2d/render-commands';
import type { PlainColor } from '../values/colors';
import type { Fit } from '../values/view-box';

/** Null where there is nothing. */
export type Box = RectangleLike | null;

interface Measured {
  /** Around the geometry without strokes, in the parent's coordinates: what `objectBoundingBox` means. */
  readonly box: Box;
  /** Around all that may be painted, in the parent's coordinates. */
  readonly extent: Box;
  /** About as many path segments as would take as long to draw. What stands in two places counts twice. */
  readonly cost: number;
}

export interface FlatPaint {
  /** `'current'` multiplies the view's colour by `color`. */
  readonly kind: 'color' | 'current';
  readonly color: PlainColor;
}

export interface Stop {
  readonly offset: number;
  readonly color: PlainColor;
}

/** In the path's coordinates, with the geometry of Canvas 2D's gradients. */
export interface Gradient {
  readonly kind: 'linear' | 'radial';
  readonly x0: number;
  readonly y0: number;
  readonly r0: number;
  readonly x1: number;
  readonly y1: number;
  readonly r1: number;
  readonly stops: readonly Stop[];
}

/** A fill or a stroke, before it has a paint. */
export interface Figure {
  readonly path: PathData;
  readonly box: Box;
  readonly rule: FillRule;
  readonly stroke: StrokeStyle | null;
  /** Whether the stroke is measured in the view's units, whatever the transforms in between. */
  readonly isUnscaled?: boolean;
}

export interface ShapeNode extends Figure, Measured {
  readonly kind: 'shape';
  readonly paint: FlatPaint | Gradient;
}

/** A raster image that a file holds or names. */
export interface SceneImage {
  readonly url: string;
  readonly line: number;
}

export interface ImageNode extends Measured {
  readonly kind: 'image';
  readonly image: SceneImage;
  readonly x: number;
  readonly y: number;
  /** Null takes the side from the image. */
  readonly width: number | null;
  readonly height: number | null;
  readonly fit: Fit;
  readonly smoothing: boolean;
  /** Whether it is drawn as opaque as it is bright, for a mask. */
  readonly asLuminance?: boolean;
}

/** Text of one style. */
export interface TextRun {
  readonly text: string;
  /** Where it starts. With null it follows the run before. */
  readonly x: number | null;
  readonly y: number | null;
  readonly dx: number;
  readonly dy: number;
  /** The share of its width by which the text from here to the next `x` moves to the left. */
  readonly anchor: number;
  /** How far the baseline lies below `y`, in multiples of the size. */
  readonly drop: number;
  readonly size: number;
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly letterSpacing: number;
  readonly paint: FlatPaint;
}

export interface TextNode extends Measured {
  readonly kind: 'text';
  readonly runs: readonly TextRun[];
}

export interface GroupSettings {
  readonly matrix?: MatrixLike;
  /** In the children's coordinates. */
  readonly clip?: ClipPath;
  /** With either of these, the children are painted as one picture. */
  readonly opacity?: number;
  readonly blend?: BlendMode;
  readonly id?: string;
  /** Whether it holds what a `<use>` has copied. */
  readonly isCopy?: boolean;
}

export interface GroupNode extends GroupSettings, Measured {
  readonly kind: 'group';
  readonly children: readonly SceneNode[];
}

/** Shows `content` as far as `mask` is opaque. */
export interface MaskNode extends Measured {
  readonly kind: 'mask';
  readonly content: SceneNode;
  readonly mask: SceneNode;
}

/** An element with a filter: `filtered` for a view that can draw effects, and `content` for any other. */
export interface FilterNode extends Measured {
  readonly kind: 'filter';
  readonly content: SceneNode;
  readonly filtered: SceneNode;
}

/** A blur by its standard deviation, or a colour matrix by its 20 numbers. It stands only within `filtered`. */
export interface EffectNode extends Measured {
  readonly kind: 'effect';
  readonly content: SceneNode;
  readonly effect: number | readonly number[];
}

export type SceneNode = ShapeNode | ImageNode | TextNode | GroupNode | MaskNode | FilterNode | EffectNode;

/** What one view shows: a whole file, or one element of it. */
export interface ScenePart {
  readonly node: SceneNode;
  /** What is fitted into the view. */
  readonly viewBox: Box;
  /** Null draws a unit of the file as a unit of the view. */
  readonly fit: Fit | null;
  /** Whether `viewBox` is just the box around the node, and so no frame to clip to. */
  readonly isTight?: boolean;
}
