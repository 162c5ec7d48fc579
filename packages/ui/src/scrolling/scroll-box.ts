import { checkFinite, lineage, refuse } from '@inlay2d/internal';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { Column } from '@inlay2d/layouts';
import {
  build,
  onFocus,
  onKeyDown,
  type Accessible,
  type Container,
  type View,
  type ViewKeyEvent,
} from '@inlay2d/view-tree';
import { checkView } from '../base/checks';
import { hasFocus, isFocusingByPointer, isShortcut, showFocus, useKey } from '../base/focus';
import { Widget, type WidgetOptions } from '../base/widget';
import type { Painter } from '../theme/painter';
import { Scroller } from './scroller';

/** Starting values for a {@link ScrollBox}. */
export interface ScrollBoxOptions extends WidgetOptions {
  /** {@inheritDoc ScrollBox.scrollX} */
  scrollX?: number;
  /** {@inheritDoc ScrollBox.scrollY} */
  scrollY?: number;
}

/** The room that is left around a view that is scrolled into sight, which its focus ring needs. */
const MARGIN = 8;

/**
 * A window onto its `content`, which scrolls by wheel, drag, fling and bars. A drag presses nothing inside it, and a view
 * that gets the focus is scrolled into sight. While it overflows it is a tab stop, where the arrow keys scroll.
 */
export class ScrollBox extends Widget {
  /** What scrolls: add views to this. It is as wide as the box, stretches its children, and has a padding of 12 and a gap of 8. */
  readonly content: Column = new Column({ padding: 12, gap: 8, align: 'stretch' });
  private readonly _scroller = new Scroller(this, () => this.invalidateLayout());
  private _overflowed = false;
  /** From the options, and kept until there is content to scroll. */
  private _start: { x: number; y: number } | null;

  /** Makes an empty box with no parent. */
  constructor(options: ScrollBoxOptions = {}) {
    super(options);
    this._start = {
      x: checkFinite('scrollX', options.scrollX ?? 0),
      y: checkFinite('scrollY', options.scrollY ?? 0),
    };
    this._scroller.window.addChild(this.content);
    onFocus(this.content, (view) => isFocusingByPointer(view.stage!) || this.scrollIntoView(view));
    onKeyDown(this, (event) => this._key(event));
    showFocus(this);
    this._update();
  }

  /** How far the content is scrolled rightwards. Default 0. A value beyond either end goes to that end. */
  get scrollX(): number {
    this.layoutNow();
    return this._scroller.x.offset;
  }
  set scrollX(value: number) {
    this._settled().x.scrollTo(checkFinite('scrollX', value));
  }

  /** How far the content is scrolled downwards. Default 0. A value beyond either end goes to that end. */
  get scrollY(): number {
    this.layoutNow();
    return this._scroller.y.offset;
  }
  set scrollY(value: number) {
    this._settled().y.scrollTo(checkFinite('scrollY', value));
  }

  /** Scrolls the least that shows `view`. Throws unless that is inside `content`. */
  scrollIntoView(view: View): void {
    if (!lineage(checkView(view)).includes(this.content))
      refuse('view', 'inside the content of this box', view);
    const scroller = this._settled();
    const { x, y, width, height } = view.getBounds(this.content);
    scroller.x.reveal(x - MARGIN, width + 2 * MARGIN);
    scroller.y.reveal(y - MARGIN, height + 2 * MARGIN);
  }

  /** The size of its content, but no taller than 240 in the default themes. */
  protected override measure(width: number | null): SizeLike {
    const size = this.content.getPreferredSize(width);
    return { width: size.width, height: Math.min(size.height, 15 * this._theme.textSize) };
  }

  /** Places the content and the bars. */
  protected override arrange(width: number, height: number): void {
    const { content, _scroller: scroller } = this;
    content.width = width;
    const rightEdge = content.children.reduce(
      (edge, view) => Math.max(edge, view.visible ? view.getBounds().right : 0),
      0,
    );
    const contentWidth = rightEdge > width ? rightEdge + content.padding.right : width;
    scroller.arrange({ x: 0, y: 0, width, height }, { width: contentWidth, height: content.height });
    if (this._start && content.numChildren > 0) {
      scroller.x.scrollTo(this._start.x);
      scroller.y.scrollTo(this._start.y);
      this._start = null;
      return this.arrange(width, height);
    }
    // On whole units, text and edges stay sharp.
    content.x = -Math.round(scroller.x.offset);
    content.y = -Math.round(scroller.y.offset);
    if (this._overflowed === scroller.overflows) return;
    this._overflowed = scroller.overflows;
    this._publish();
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'scrollX', 'scrollY'];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    // To a screen reader, a disabled group would disable all that is in it.
    return { role: 'group', clip: true, focusable: this._overflowed, disabled: false };
  }

  /** @internal */
  override _paint(painter: Painter, box: RectangleLike): void {
    if (this._ringed) painter.ring('field', box, 0);
  }

  /** @internal */
  override _reveal(view: View): void {
    const { x, y } = this._settled();
    const { width, height } = view.getBounds(this.content);
    // Scrolling to the start of a larger one could hide its caret.
    if (width <= x.shown && height <= y.shown && lineage(view).includes(this.content))
      this.scrollIntoView(view);
  }

  private _settled(): Scroller {
    this.layoutNow();
    this._scroller.stop();
    return this._scroller;
  }

  /** The paging keys also work from a widget inside that has no use for them. */
  private _key(event: ViewKeyEvent): void {
    const isInside = event.key.startsWith('Page') && lineage(event.target).includes(this);
    if (!(hasFocus(this) || isInside) || this.disabled || isShortcut(event)) return;
    const { x, y } = this._settled();
    const line = this._theme.controlHeight;
    const page = y.shown * 0.9;
    const across: Record<string, number | undefined> = { ArrowLeft: -line, ArrowRight: line };
    const down: Record<string, number | undefined> = {
      ArrowUp: -line,
      ArrowDown: line,
      PageUp: -page,
      PageDown: page,
      ' ': event.shiftKey ? -page : page,
      Home: -y.total,
      End: y.total,
    };
    const axis = across[event.key] ? x : y;
    const distance = across[event.key] ?? down[event.key];
    if (!distance || !axis.max) return;
    axis.scrollBy(distance);
    useKey(event);
  }
}

/** Adds a new {@link ScrollBox} to `parent`, calls `init` with it, and returns it. */
export function scrollBox(
  parent: Container,
  options?: ScrollBoxOptions,
  init?: (view: ScrollBox) => void,
): ScrollBox {
  return build(parent, new ScrollBox(options), init);
}
