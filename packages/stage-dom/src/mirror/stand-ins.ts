import type { RectangleLike } from '@inlay2d/korma-geom';
import { accessibleViews, focusedView, getAccessible, type Stage, type View } from '@inlay2d/view-tree';
import { activeElement, keyElements } from '../mount/forward-keys';
import { describeElement, holdsOthers } from './describe-element';
import { findTabStops, isFocusable } from './tab-stops';
import { TextInput } from './text-input';

/** In CSS pixels from the top left corner of the canvas. */
interface Place {
  readonly left: number;
  readonly top: number;
  /** The innermost box that cuts off what is inside this element. */
  readonly clip?: RectangleLike;
}

const ORIGIN: Place = { left: 0, top: 0 };

/** The elements that stand for a stage's accessible views, in tree order, each inside that of the view which holds it. */
export class StandIns {
  readonly elements = new Map<View, HTMLElement>();
  readonly views = new WeakMap<EventTarget, View>();
  tabStops = new Set<View>();
  /** The last view in tree order that is described as modal. */
  modal: View | null = null;
  /** True while elements are taken out and moved, when a loss of the focus is not the user's doing. */
  rearranging = false;
  private readonly _inputs = new Map<View, TextInput>();
  private readonly _holders = new WeakMap<View, View | null>();
  /** Where each element was last put. */
  private readonly _places = new WeakMap<View, Place>();
  /** Two copies of this package may share a page. */
  private readonly _idPrefix = `inlay-${Math.random().toString(36).slice(2)}-`;
  private _idCount = 0;

  constructor(
    private readonly _stage: Stage,
    private readonly _canvas: HTMLCanvasElement,
    private readonly _root: HTMLElement,
  ) {}

  /** Brings the elements up to date. `rescueFocus` may move the focus off an element whose view is gone. */
  sync(rescueFocus: () => void): void {
    const focused = this.views.get(activeElement(this._root)!);
    let views = new Set(accessibleViews(this._stage));
    if (focused && !views.has(focused)) {
      rescueFocus();
      // Listeners have heard of the blur, and may have changed anything.
      views = new Set(accessibleViews(this._stage));
    }
    this.rearranging = true;
    this._removeAllBut(views);
    this._arrange(views);
    this.rearranging = false;
    this.tabStops = findTabStops(views, focusedView(this._stage));
    this.modal = null;
    for (const view of views) {
      this._describe(view);
      this._placeOne(view);
    }
    // An element that had to be made anew, or put in another, has lost the focus that its view still has.
    if (focused && focused === focusedView(this._stage))
      this.elements.get(focused)?.focus({ preventScroll: true });
  }

  /** Lays a view's element over its bounds, and so those that hold it. */
  place(view: View): void {
    const holder = this._holders.get(view);
    if (holder) this.place(holder);
    this._placeOne(view);
  }

  isTextInput(view: View): boolean {
    return this._inputs.has(view);
  }

  updateFocusedInput(): void {
    this._inputs.get(focusedView(this._stage)!)?.update();
  }

  private _removeAllBut(views: ReadonlySet<View>): void {
    for (const [view, element] of this.elements) {
      const input = this._inputs.get(view);
      if (views.has(view) && input?.kind === getAccessible(view)!.textEntry?.kind) continue;
      this.elements.delete(view);
      this._inputs.delete(view);
      element.remove();
      input?.setEditing(false);
    }
  }

  private _arrange(views: ReadonlySet<View>): void {
    const focused = activeElement(this._root);
    const lastIn = new Map<HTMLElement, HTMLElement>();
    for (const view of views) {
      const element = this.elements.get(view) ?? this._create(view);
      let holder: View | null = view.parent;
      while (holder && !(views.has(holder) && holdsOthers(getAccessible(holder)!))) holder = holder.parent;
      this._holders.set(view, holder);
      const parent = holder ? this.elements.get(holder)! : this._root;
      const next = lastIn.has(parent) ? lastIn.get(parent)!.nextElementSibling : parent.firstElementChild;
      // Moving the focused element would blur it, so the others move around it.
      const stays = element === next || (element.parentNode === parent && element.contains(focused));
      if (!stays) parent.insertBefore(element, next);
      lastIn.set(parent, element);
    }
  }

  private _create(view: View): HTMLElement {
    const input = getAccessible(view)!.textEntry && new TextInput(view, this._stage, this._canvas);
    const element = input?.element ?? this._root.ownerDocument.createElement('div');
    if (input) this._inputs.set(view, input);
    else {
      element.style.cssText = 'position:absolute;border-radius:4px;outline:none';
      keyElements.set(element, this._stage);
    }
    this.elements.set(view, element);
    this.views.set(element, view);
    return element;
  }

  private _describe(view: View): void {
    const accessible = getAccessible(view);
    const element = this.elements.get(view);
    if (!accessible || !element) return;
    const tabIndex = isFocusable(view) ? (this.tabStops.has(view) ? 0 : -1) : undefined;
    describeElement(element, accessible, tabIndex, (other) => this._idOf(other));
    if (accessible.aria?.modal) this.modal = view;
    // Unlike `hidden`, `clip` cannot be scrolled by a move of the focus.
    const overflow = holdsOthers(accessible) && !accessible.clip ? 'visible' : 'clip';
    if (this._inputs.has(view)) this._inputs.get(view)!.update();
    else element.style.overflow = overflow;
  }

  private _idOf(view: View): string | undefined {
    const element = this.elements.get(view);
    if (element) element.id ||= this._idPrefix + this._idCount++;
    return element?.id;
  }

  private _placeOne(view: View): void {
    const style = this.elements.get(view)?.style;
    if (!style) return;
    const origin = this._places.get(this._holders.get(view)!) ?? ORIGIN;
    const { scaleX, scaleY, offsetX, offsetY } = this._stage.viewport;
    const bounds = view.getGlobalBounds();
    const [x, y] = [bounds.x * scaleX + offsetX, bounds.y * scaleY + offsetY];
    const [width, height] = [bounds.width * scaleX, bounds.height * scaleY];
    // What is scrolled out of sight waits just beyond the edge. A browser scrolls the page to an element that is about
    // to get the focus, wherever that is, before the view can come into sight.
    const { clip } = origin;
    const left = clip ? Math.min(Math.max(x, clip.x - width), clip.x + clip.width) : x;
    const top = clip ? Math.min(Math.max(y, clip.y - height), clip.y + clip.height) : y;
    const input = this._inputs.get(view);
    if (input) return input.place(origin.left + x - left, origin.top + y - top);
    const ownClip = getAccessible(view)?.clip ? { x: left, y: top, width, height } : clip;
    this._places.set(view, { left, top, clip: ownClip });
    style.left = `${left - origin.left}px`;
    style.top = `${top - origin.top}px`;
    // Screen readers skip what has no area.
    style.width = `${Math.max(width, 1)}px`;
    style.height = `${Math.max(height, 1)}px`;
  }
}
