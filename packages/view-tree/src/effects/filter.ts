import type { RectangleLike } from '@inlay2d/korma-geom';
import type { LayerFilter } from '@inlay2d/render-commands';

/** What {@link setFilters} takes. `@inlay2d/effects` has the usual ones. One filter may serve any number of views. */
export interface Filter {
  /** How far from a pixel the filter reads or draws, in the view's units. Finite, and 0 or more. */
  readonly reach: number;
  /** Differs whenever `reach` or `plan` would. It is read in every frame, idle ones too. */
  readonly version: number;
  /** Says how to filter one picture. It is called only when a view has to be filtered again. */
  plan(input: FilterInput): FilterPlan;
}

/** The picture that a {@link Filter} is to work on. Its axes are the view's own. */
export interface FilterInput {
  /** In whole pixels. */
  readonly width: number;
  /** In whole pixels. */
  readonly height: number;
  /** Pixels for each of the view's units along x. */
  readonly scaleX: number;
  /** Pixels for each of the view's units along y. */
  readonly scaleY: number;
  /** The box around what the view draws, in the picture's pixels. That of a very large view reaches beyond the picture. */
  readonly bounds: RectangleLike;
}

/** What a {@link Filter} does to a picture, as plain data. */
export interface FilterPlan {
  /** Each works on the result of the one before. The last result is stretched back to the full size. With none, nothing changes. */
  readonly steps: readonly FilterStep[];
  /** Draws the result behind the picture, moved by this many pixels. Default: it replaces the picture. */
  readonly behind?: { readonly x: number; readonly y: number };
  /** Says that the result has no sharp edges, so it may move by parts of a pixel. Default false: it moves by whole ones. */
  readonly soft?: boolean;
}

/** One pass of a {@link FilterPlan}: it first shrinks the picture, and then filters it. */
export interface FilterStep {
  /** Averages each two columns into one. An odd width is rounded up. Default false. */
  readonly halveX?: boolean;
  /** The same for rows. */
  readonly halveY?: boolean;
  /** Default: none. */
  readonly filter?: LayerFilter;
}
