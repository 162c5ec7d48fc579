import { Matrix, type FillRule, type PathData, type RectangleLike, type SizeLike } from '@inlay2d/korma-geom';
import type { BlendMode } from '../commands/blend-mode';
import type { PackedColor } from '../commands/packed-color';
import type { ShaderProgram } from '../commands/quad-style';
import type { CommandList } from './command-list';
import { BLOCK_SHIFT, CommandPage } from './command-page';
import { PAGE_SLOTS, PageTable } from './page-table';
import type { Span } from './span';

/** A path that limits drawing to its inside. Immutable. */
export interface ClipPath {
  /** In the group's coordinates. */
  readonly path: PathData;
  /** Decides what is inside. */
  readonly rule: FillRule;
}

/** An offscreen picture, transparent at first, that a group is painted into and that is then drawn as one. */
export interface Layer {
  /**
   * Whole pixels, one per unit of the group's coordinates from its origin; the finished picture is then
   * transformed by the group's matrix. With null the layer has the target's own pixels instead.
   */
  readonly size: SizeLike | null;
  /** Whether a layer with a `size` is filtered when drawn. */
  readonly smoothing: boolean;
  /** Multiplies the finished picture. */
  readonly color: PackedColor;
  /** How the finished picture meets what is below it. */
  readonly blend: BlendMode;
  /**
   * For a layer with a `size`: a promise that the group paints the same picture for as long as this number, the size and
   * the `filter` stay the same. A backend may then keep the picture, and not look at the commands. It need not.
   */
  readonly version?: number;
  /** For a layer with a `size`: changes the finished picture. Needs `capabilities.filters`. */
  readonly filter?: LayerFilter;
}

/** One change to a finished picture, written twice: for a backend that has shaders, and for one that has none. */
export interface LayerFilter {
  /**
   * Gives each pixel of the result. `uv` runs from 0, 0 at the layer's top left to 1, 1 at its bottom right, `texel`
   * reads the layer, clamped at its edges, and `color` is the layer's.
   */
  readonly program: ShaderProgram;
  /**
   * Does the same in place, to RGBA bytes in straight alpha, top row first. With null, a backend that has no shaders
   * draws the picture as it is, and throws.
   */
  readonly apply: ((pixels: Uint8ClampedArray, width: number, height: number) => void) | null;
}

/**
 * Commands that share a transform, and optionally clips and a layer. Changing these touches no vertex.
 * They carry no stamps: a backend reads them in every frame. A group is itself a command, so groups nest.
 */
export class CommandGroup {
  /** Tells the commands apart. */
  readonly kind = 'group';
  /** From this group's coordinates to those of the group around it. Finite, but possibly singular. */
  readonly matrix: Matrix = new Matrix();
  /** Limits drawing to a rectangle in this group's coordinates. Clips of nested groups intersect. */
  clipRect: RectangleLike | null = null;
  /** Limits drawing to a path. With a layer, both clips apply to the finished picture. */
  clipPath: ClipPath | null = null;
  /** Null paints straight onto the current target. */
  layer: Layer | null = null;
  /** What a backend draws, in order: `allPages`, or a copy of the spans last given to `showOnly`. */
  pages: readonly CommandPage[];
  /** The pages that hold the spans. */
  readonly allPages: readonly CommandPage[];
  /** @internal */
  readonly _table: PageTable;
  /** @internal */
  readonly _list: CommandList;

  /** An empty group. It may only be nested in groups of the same `list`, whose version stamps its changes. */
  constructor(list: CommandList) {
    this._list = list;
    this._table = new PageTable(list);
    this.allPages = this._table.pages;
    this.pages = this.allPages;
  }

  /**
   * Gives `span` one empty slot right after `after`, or first of all when that is null. Takes constant
   * time, amortised. Throws if `span` is already in a group, or `after` is not in this one.
   */
  insert(span: Span, after: Span | null): void {
    if (span.page) throw new Error('span is already in a group');
    if (after && !this.has(after)) throw new Error('after is not in this group');
    this._table.insert(span, after);
  }

  /** Takes out a span and its commands in time proportional to its length. Ignores one that is not here. */
  remove(span: Span): void {
    if (this.has(span)) this._table.shrink(span, 0);
  }

  /**
   * Puts the first `count` of `spans` (by default all) into this order, commands and all, in time proportional to their
   * slots. Only the slots that come to hold something else are stamped. Throws, and changes nothing, unless they are
   * distinct spans of this group with no other between them.
   */
  reorder(spans: readonly Span[], count: number = spans.length): void {
    if (count > 0) this._table.reorder(spans, count);
  }

  /** Whether the span is in this very group; nested groups do not count. */
  has(span: Span): boolean {
    return span.page !== null && this.allPages[span.page.order] === span.page;
  }

  /**
   * Culls: backends see only a copy of these spans, which must be in painting order. Call it again after
   * any of them changes. Null shows everything again.
   */
  showOnly(spans: readonly Span[] | null): void {
    if (!spans) {
      this.pages = this.allPages;
      return;
    }
    const copies = this.pages === this.allPages ? [] : (this.pages as CommandPage[]);
    let total = 0;
    for (const { page, start, length } of spans) {
      for (let from = start; from < start + length; from++) {
        if (!page!.commands[from]) continue;
        const index = Math.floor(total / PAGE_SLOTS);
        copies[index] ??= new CommandPage(this._list);
        const copy = copies[index];
        const slot = total++ % PAGE_SLOTS;
        copy._extend(slot + 1);
        copy._copy(slot, page!, from);
        // Paths, meshes and callbacks change in place, which only their own page's stamp tells.
        const newer = page!.restyledBlocks[from >> BLOCK_SHIFT] > copy.restyledBlocks[slot >> BLOCK_SHIFT];
        if (newer && copy.commands[slot]!.kind !== 'quad') copy.markRestyled(slot);
      }
    }
    copies.length = Math.ceil(total / PAGE_SLOTS);
    const last = copies.at(-1);
    while (last && last.count > (total % PAGE_SLOTS || PAGE_SLOTS)) last._setCommand(--last.count, null);
    this.pages = copies;
  }
}
