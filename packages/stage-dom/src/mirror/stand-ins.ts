import { accessibleViews, focusedView, getAccessible, type Stage, type View } from '@inlay2d/view-tree';
import { activeElement, keyElements } from '../mount/forward-keys';
import { findTabStops, isFocusable } from './tab-stops';

/** The elements that stand for a stage's accessible views, in tree order. */
export class StandIns {
  readonly elements = new Map<View, HTMLElement>();
  readonly views = new WeakMap<EventTarget, View>();
  tabStops = new Set<View>();

  constructor(
    private readonly _stage: Stage,
    private readonly _parent: HTMLElement,
  ) {}

  /** Brings the elements up to date. `beforeRemoval` may move the focus off an element that is about to go. */
  sync(beforeRemoval: (element: HTMLElement) => void): void {
    const views = new Set(accessibleViews(this._stage));
    for (const [view, element] of this.elements) {
      if (views.has(view)) continue;
      this.elements.delete(view);
      beforeRemoval(element);
      element.remove();
    }
    this.tabStops = findTabStops(views, focusedView(this._stage));
    const focused = activeElement(this._parent);
    let next = this._parent.firstElementChild;
    for (const view of views) {
      const element = this.elements.get(view) ?? this._create(view);
      describe(element, view, this.tabStops.has(view));
      this.place(view);
      // Moving the focused element would blur it, so the others move around it.
      if (element === next || element === focused) next = element.nextElementSibling;
      else this._parent.insertBefore(element, next);
    }
  }

  /** Lays a view's element over its bounds. */
  place(view: View): void {
    const style = this.elements.get(view)?.style;
    if (!style) return;
    const { scaleX, scaleY, offsetX, offsetY } = this._stage.viewport;
    const { x, y, width, height } = view.getGlobalBounds();
    style.left = `${x * scaleX + offsetX}px`;
    style.top = `${y * scaleY + offsetY}px`;
    // Screen readers skip what has no area.
    style.width = `${Math.max(width * scaleX, 1)}px`;
    style.height = `${Math.max(height * scaleY, 1)}px`;
  }

  private _create(view: View): HTMLElement {
    const element = this._parent.ownerDocument.createElement('div');
    element.style.cssText = 'position:absolute;overflow:hidden;border-radius:4px;outline:none';
    this.elements.set(view, element);
    this.views.set(element, view);
    keyElements.set(element, this._stage);
    return element;
  }
}

function describe(element: HTMLElement, view: View, isTabStop: boolean): void {
  const accessible = getAccessible(view);
  if (!accessible) return;
  const { label, onActivate } = accessible;
  const attributes = {
    role: accessible.role ?? (onActivate ? 'button' : 'img'),
    tabindex: isFocusable(view) ? (isTabStop ? 0 : -1) : undefined,
    'aria-label': label,
    'aria-description': accessible.description,
    'aria-disabled': accessible.disabled || undefined,
    'aria-pressed': accessible.pressed,
    'aria-checked': accessible.checked,
  };
  // Only differences are written, since a screen reader may speak at any write.
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
  if (element.textContent !== label) element.textContent = label;
}
