import {
  focusedView,
  focusView,
  onBlur,
  onClick,
  onFocus,
  onKeyDown,
  onKeyUp,
  onPointerDown,
  type Stage,
  type ViewKeyEvent,
  type ViewPointerEvent,
} from '@inlay2d/view-tree';
import type { Widget } from './widget';

/** The stages where a pointer was used on a widget more lately than a key. No focus ring shows there. */
const pointing = /* @__PURE__ */ new WeakSet<Stage>();
/** The stages where a pointer is moving the focus at this moment. */
const pressing = /* @__PURE__ */ new WeakSet<Stage>();

const MODIFIERS = /^(Shift|Control|Alt|Meta)$/;

export function isPointing(stage: Stage): boolean {
  return pointing.has(stage);
}

/** Whether the focus is moving because of a press, under which nothing should scroll. */
export function isFocusingByPointer(stage: Stage): boolean {
  return pressing.has(stage);
}

export function hasFocus(widget: Widget): boolean {
  return !!widget.stage && focusedView(widget.stage) === widget;
}

/** Has a widget show a ring while it has the focus and the keyboard is in use. */
export function showFocus(widget: Widget): void {
  const key = ({ stage, target, key }: ViewKeyEvent): void => {
    if (MODIFIERS.test(key)) return;
    pointing.delete(stage);
    if (target === widget && !widget._ringed) reviewRing(widget);
  };
  onKeyDown(widget, key);
  // All that the stage hears of a Tab from elsewhere in the page.
  onKeyUp(widget, (event) => event.key === 'Tab' && key(event));
  onFocus(widget, (view) => view === widget && reviewRing(widget));
  onBlur(widget, (view) => view === widget && reviewRing(widget));
}

/**
 * As `showFocus`, and has a press focus the widget. A finger gives the focus only with a tap, so that scrolling past a
 * text field opens no keyboard. `beforePress` runs just before a pointer gives it the focus.
 */
export function takeFocus(widget: Widget, beforePress?: (event: ViewPointerEvent) => void): void {
  const press = (event: ViewPointerEvent): void => {
    const { stage } = event;
    if (widget.disabled || event.button !== 0) return;
    pointing.add(stage);
    beforePress?.(event);
    pressing.add(stage);
    focusView(widget);
    pressing.delete(stage);
    if (widget._ringed) reviewRing(widget);
  };
  showFocus(widget);
  onPointerDown(widget, (event) => event.pointerType !== 'touch' && press(event));
  onClick(widget, (event) => event.pointerType === 'touch' && press(event));
}

function reviewRing(widget: Widget): void {
  widget._ringed = hasFocus(widget) && !pointing.has(widget.stage!);
  widget._update();
}

/** Gives `handle` the keys of a widget that is focused and enabled. One for which it returns true goes no further. */
export function handleKeys(widget: Widget, handle: (event: ViewKeyEvent) => boolean): void {
  onKeyDown(widget, (event) => {
    if (event.target === widget && !widget.disabled && handle(event)) useKey(event);
  });
}

export function useKey(event: ViewKeyEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Whether a key is meant for the browser or the system. */
export function isShortcut({ ctrlKey, altKey, metaKey }: ViewKeyEvent): boolean {
  return ctrlKey || altKey || metaKey;
}
