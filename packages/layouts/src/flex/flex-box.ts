import { checkLength, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import type { SizeLike } from '@inlay2d/korma-geom';
import { build, View, type Container } from '@inlay2d/view-tree';
import { checkAlign, checkJustify, toPadding } from './flex-checks';
import { flexChildOf, moveInto } from './flex-child';
import type { FlexAlign, FlexItem, FlexJustify, FlexLayout, FlexRule, Padding } from './flex-types';
import { LayoutBox, type LayoutBoxOptions } from './layout-box';
import { layoutFlex } from './layout-flex';

/** Starting values for a {@link Row} or a {@link Column}. */
export interface FlexBoxOptions extends LayoutBoxOptions {
  /** {@inheritDoc FlexBox.gap} */
  gap?: number;
  /** {@inheritDoc FlexBox.padding} */
  padding?: number | Partial<Padding>;
  /** {@inheritDoc FlexBox.align} */
  align?: FlexAlign;
  /** {@inheritDoc FlexBox.justify} */
  justify?: FlexJustify;
  /** {@inheritDoc FlexBox.wrap} */
  wrap?: boolean;
}

const rules = /* @__PURE__ */ new WeakMap<View, FlexRule>();

/**
 * The base of {@link Row} and {@link Column}. It places its visible children in order by their real boxes, as
 * {@link layoutFlex} does, and follows their changes by itself. {@link setFlex} lets a child grow.
 */
export abstract class FlexBox extends LayoutBox {
  private readonly _direction: 'row' | 'column';
  private _gap = 0;
  private _padding!: Padding;
  private _align: FlexAlign = 'start';
  private _justify: FlexJustify = 'start';
  private _wrap = false;

  /** The last argument says which way the children follow each other. */
  constructor(options: FlexBoxOptions, direction: 'row' | 'column') {
    super(options);
    this._direction = direction;
    this.setResizesChildren(true);
    this.gap = options.gap ?? 0;
    this.padding = options.padding ?? 0;
    this.align = options.align ?? 'start';
    this.justify = options.justify ?? 'start';
    this.wrap = options.wrap ?? false;
  }

  /** The space between children, and between wrapped lines; 0 (the default) or more. */
  get gap(): number {
    return this._gap;
  }
  set gap(value: number) {
    this._gap = checkLength('gap', value);
    this.invalidateLayout();
  }

  /** The space inside the edges: one number for all, or some sides by name. Default 0. It reads as a frozen object. */
  get padding(): Padding {
    return this._padding;
  }
  set padding(value: number | Partial<Padding>) {
    this._padding = Object.freeze(toPadding(value));
    this.invalidateLayout();
  }

  /** Where children sit across their line. Default `'start'`. A `LayoutBox` with a size of its own is not stretched. */
  get align(): FlexAlign {
    return this._align;
  }
  set align(value: FlexAlign) {
    this._align = checkAlign(value);
    this.invalidateLayout();
  }

  /** Where the spare room along a line goes. Default `'start'`, which leaves it at the end. */
  get justify(): FlexJustify {
    return this._justify;
  }
  set justify(value: FlexJustify) {
    this._justify = checkJustify(value);
    this.invalidateLayout();
  }

  /** Whether a child that does not fit begins a new line. Default false: it overflows. */
  get wrap(): boolean {
    return this._wrap;
  }
  set wrap(value: boolean) {
    this._wrap = !!value;
    this.invalidateLayout();
  }

  /** The size of the children, with gaps and padding. */
  protected override measure(width: number | null, height: number | null): SizeLike {
    return this._solve(this._shown(), width, height);
  }

  /** Resizes and moves the children. */
  protected override arrange(width: number, height: number): void {
    const views = this._shown();
    const { boxes } = this._solve(views, width, height);
    views.forEach((view, index) => {
      flexChildOf(view).resize(boxes[index]);
      moveInto(view, boxes[index]);
    });
  }

  /** Gives the view its own size back, unless it has gone to another row or column. */
  protected override childRemoved(view: View): void {
    if (!(view.parent instanceof FlexBox)) flexChildOf(view).resize(null);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'gap', 'padding', 'align', 'justify', 'wrap'];
  }

  /** @internal */
  _ruleChanged(): void {
    this.invalidateLayout();
  }

  private _shown(): View[] {
    return this.children.filter((view) => view.visible);
  }

  /** Widths are settled first, since the height of wrapped text or of a wrapping row depends on its width. */
  private _solve(views: View[], width: number | null, height: number | null): FlexLayout {
    const { _direction: direction, gap, padding, justify, wrap } = this;
    const options = { direction, width, height, gap, padding, justify, wrap };
    const items = views.map((view) => this._itemFor(view));
    const layout = layoutFlex(items, options);
    let reflowed = false;
    layout.boxes.forEach((box, index) => {
      if (box.width === items[index].width) return;
      const { height: needed } = flexChildOf(views[index]).measure(box.width);
      reflowed ||= needed !== items[index].height;
      items[index] = { ...items[index], height: needed };
    });
    return reflowed ? layoutFlex(items, options) : layout;
  }

  private _itemFor(view: View): FlexItem {
    const child = flexChildOf(view);
    const { grow, align = this._align } = rules.get(view) ?? {};
    const isFixed = align === 'stretch' && !child.stretches(this._direction === 'row' ? 'height' : 'width');
    const { width, height } = child.measure();
    return { width, height, grow, align: isFixed ? 'start' : align };
  }
}

/** Puts its children side by side, from the left. */
export class Row extends FlexBox {
  /** Makes an empty row with no parent. */
  constructor(options: FlexBoxOptions = {}) {
    super(options, 'row');
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }
}

/** Puts its children one below another, from the top. */
export class Column extends FlexBox {
  /** Makes an empty column with no parent. */
  constructor(options: FlexBoxOptions = {}) {
    super(options, 'column');
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }
}

/** Adds a new {@link Row} to `parent`, calls `init` with it, and returns it. */
export function row(parent: Container, options?: FlexBoxOptions, init?: (view: Row) => void): Row {
  return build(parent, new Row(options), init);
}

/** Adds a new {@link Column} to `parent`, calls `init` with it, and returns it. */
export function column(parent: Container, options?: FlexBoxOptions, init?: (view: Column) => void): Column {
  return build(parent, new Column(options), init);
}

/**
 * Says how `view` grows and aligns in any row or column that holds it, in place of an earlier rule. Growing and stretching
 * resize a view that owns a size and is not rotated; any other sits at the start of its place. Returns `view`.
 */
export function setFlex<T extends View>(view: T, rule: FlexRule): T {
  if (!(view instanceof View)) refuse('view', 'a View', view);
  if (typeof rule !== 'object' || !rule) refuse('rule', 'an object, such as { grow: 1 }', rule, TypeError);
  warnOfUnknownOptions('setFlex', rule, ['grow', 'align']);
  const { grow = 0, align } = rule;
  rules.set(view, {
    grow: checkLength('grow', grow),
    align: align === undefined ? align : checkAlign(align),
  });
  if (view.parent instanceof FlexBox) view.parent._ruleChanged();
  return view;
}
