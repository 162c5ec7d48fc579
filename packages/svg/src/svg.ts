import type { RectangleLike } from '@inlay2d/korma-geom';
import type { SceneImage, ScenePart } from './scene/nodes';

/** Something in an SVG file that is not drawn as a browser would draw it. */
export interface SvgOmission {
  /** The name of the element that holds it, such as `'text'`. */
  readonly element: string;
  /** The line on which that element starts, from 1. */
  readonly line: number;
  /** What is left out, and why. */
  readonly reason: string;
  /** The name of the {@link SvgExtra} with which a view does draw it, or null if there is none. */
  readonly extra: 'text' | 'filters' | null;
}

/**
 * A parsed SVG file. It is plain data, which survives `postMessage`, and any number of views may share it. Its other
 * fields are private and may differ between versions, so store the file and not this.
 */
export interface Svg {
  /** The file's own width in CSS pixels. Without one it follows from the height and the `viewBox`, or from the drawing. */
  readonly width: number;
  /** The file's own height in CSS pixels, found as the width is. */
  readonly height: number;
  /** The part of the file's coordinates that is shown: its `viewBox`, or else its size. */
  readonly viewBox: RectangleLike;
  /** The ids of the elements that a view can draw alone: the shapes, groups and symbols. */
  readonly ids: readonly string[];
  /** What a view with no extras leaves out, by rising line. An image joins the list once it has failed to decode. */
  readonly omitted: readonly SvgOmission[];
  /** @internal */
  readonly _whole: ScenePart;
  /** @internal The symbols and definitions, which the whole does not show in a place of their own. */
  readonly _spares: readonly ScenePart[];
  /** @internal */
  readonly _images: readonly SceneImage[];
}
