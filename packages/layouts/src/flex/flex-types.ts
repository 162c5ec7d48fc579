import type { RectangleLike } from '@inlay2d/korma-geom';

/** Where an item sits across its line. `'stretch'` makes it as thick as the line. */
export type FlexAlign = 'start' | 'center' | 'end' | 'stretch';

/** Where the spare room along a line goes, as in CSS's `justify-content`. The last three act as `'start'` when there is none. */
export type FlexJustify = 'start' | 'center' | 'end' | 'space-between' | 'space-around' | 'space-evenly';

/** The space inside each edge of a box, 0 or more. */
export interface Padding {
  /** Inside the top edge. */
  readonly top: number;
  /** Inside the right edge. */
  readonly right: number;
  /** Inside the bottom edge. */
  readonly bottom: number;
  /** Inside the left edge. */
  readonly left: number;
}

/** How one item of a row or column differs from the rest. */
export interface FlexRule {
  /** Its share of the line's spare room, 0 (the default) or more. Shares that add up to less than 1 leave the rest spare. */
  readonly grow?: number;
  /** Default: the alignment of the row or column. */
  readonly align?: FlexAlign;
}

/** Something for {@link layoutFlex} to place. */
export interface FlexItem extends FlexRule {
  /** Before it grows or is stretched; 0 or more. */
  readonly width: number;
  /** Before it grows or is stretched; 0 or more. */
  readonly height: number;
}

/** The box that {@link layoutFlex} fills. */
export interface FlexOptions {
  /** Default `'row'`, which runs rightwards. A column runs downwards. */
  readonly direction?: 'row' | 'column';
  /** With the padding. Default null: as wide as the items need. */
  readonly width?: number | null;
  /** With the padding. Default null: as tall as the items need. */
  readonly height?: number | null;
  /** Between items, and between lines. Default 0. */
  readonly gap?: number;
  /** One number for all four sides, or some of them by name. Default 0. */
  readonly padding?: number | Partial<Padding>;
  /** Default `'start'`. */
  readonly align?: FlexAlign;
  /** Default `'start'`. */
  readonly justify?: FlexJustify;
  /** Whether an item that does not fit begins a new line. Lines are packed at the start. Default false. */
  readonly wrap?: boolean;
}

/** What {@link layoutFlex} works out. */
export interface FlexLayout {
  /** One for each item, in order, measured from the top left corner of the whole. They may overflow it. */
  readonly boxes: RectangleLike[];
  /** Of the whole, and never less than its padding. */
  readonly width: number;
  /** Of the whole, and never less than its padding. */
  readonly height: number;
}
