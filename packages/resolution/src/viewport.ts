import type { AnchorLike, PointLike, RectangleLike, ScaleMode, Vector2 } from '@inlay2d/korma-geom';

/** What {@link computeViewport} works from. Window units are CSS pixels in a browser. */
export interface ViewportOptions {
  /** The width of the window or canvas in window units, 0 or more. */
  windowWidth: number;
  /** The height of the window or canvas in window units, 0 or more. */
  windowHeight: number;
  /** The width that the content is designed for, above 0. Default: the window's width. */
  virtualWidth?: number;
  /** The height that the content is designed for, above 0. Default: the window's height. */
  virtualHeight?: number;
  /** How the virtual size is scaled into the window. Default `ScaleMode.SHOW_ALL`. */
  scaleMode?: ScaleMode;
  /** Where the content sits when it does not fill the window exactly. Default `Anchor.MIDDLE_CENTER`. */
  scaleAnchor?: AnchorLike;
  /** Whether what lies outside the virtual rectangle is hidden, leaving bars. It affects only `clip`. Default true. */
  clipBorders?: boolean;
  /** Device pixels per window unit, above 0: pass `devicePixelRatio`. Default 1. */
  pixelRatio?: number;
  /**
   * For pixel art: makes a virtual unit a whole number of device pixels, and starts the content on a device pixel.
   * The scale is rounded down, or up under `ScaleMode.COVER`. One that would round down to 0 is kept. Default false.
   */
  integerScale?: boolean;
}

/**
 * How virtual coordinates lie in a window: `window = virtual × scale + offset` on each axis.
 * It is frozen, and nothing in it is rounded but the backing size.
 */
export interface Viewport {
  /** The window's width in window units, as given. */
  readonly windowWidth: number;
  /** The window's height in window units, as given. */
  readonly windowHeight: number;
  /** Another name for `windowWidth`. For device pixels, see `backingWidth`. */
  readonly nativeWidth: number;
  /** Another name for `windowHeight`. For device pixels, see `backingHeight`. */
  readonly nativeHeight: number;
  /** Device pixels per window unit. */
  readonly pixelRatio: number;
  /** The window's width in whole device pixels: the value for `canvas.width`. */
  readonly backingWidth: number;
  /** The window's height in whole device pixels: the value for `canvas.height`. */
  readonly backingHeight: number;
  /** The width that the content is designed for. */
  readonly virtualWidth: number;
  /** The height that the content is designed for. */
  readonly virtualHeight: number;
  /** Window units per virtual unit along x. Never 0: where an empty window would make it so, it is 1. */
  readonly scaleX: number;
  /** Window units per virtual unit along y. Never 0: where an empty window would make it so, it is 1. */
  readonly scaleY: number;
  /** The window x of the virtual origin: the width of the left bar, or negative if the content is cropped. */
  readonly offsetX: number;
  /** The window y of the virtual origin: the height of the top bar, or negative if the content is cropped. */
  readonly offsetY: number;
  /** The window's left edge in virtual units: negative when there is a bar. */
  readonly virtualLeft: number;
  /** The window's top edge in virtual units: negative when there is a bar. */
  readonly virtualTop: number;
  /** The window's right edge in virtual units: above `virtualWidth` when there is a bar. */
  readonly virtualRight: number;
  /** The window's bottom edge in virtual units: above `virtualHeight` when there is a bar. */
  readonly virtualBottom: number;
  /** The gap left of the content in virtual units: the negation of `virtualLeft`. */
  readonly actualVirtualLeft: number;
  /** The gap above the content in virtual units: the negation of `virtualTop`. */
  readonly actualVirtualTop: number;
  /** The window's width in virtual units: more than `virtualWidth` with bars, less when cropped. */
  readonly actualVirtualWidth: number;
  /** The window's height in virtual units: more than `virtualHeight` with bars, less when cropped. */
  readonly actualVirtualHeight: number;
  /** Whether what lies outside the virtual rectangle is hidden. */
  readonly clipBorders: boolean;
  /** The part of the window to draw in, in window units: all of it, less the bars if `clipBorders` is on. */
  readonly clip: RectangleLike;
  /** Converts a virtual point to window units. `out` may be the point itself. */
  toWindow(point: PointLike, out?: Vector2): Vector2;
  /** Converts a point in window units, such as a pointer's, to virtual units. It is not clamped to the content. */
  toVirtual(point: PointLike, out?: Vector2): Vector2;
}
