import {
  activate,
  onBlur,
  onClick,
  onKeyUp,
  onPointerCancel,
  onPointerDown,
  onPointerOut,
  onPointerOver,
  onPointerUp,
} from '@inlay2d/view-tree';
import { handleKeys, isShortcut, takeFocus } from './focus';
import type { Widget } from './widget';

export function setPressed(widget: Widget, pressed: boolean): void {
  if (widget._pressed === pressed) return;
  widget._pressed = pressed;
  widget._repaint();
}

/** Has a widget show when a pointer is over it. */
export function showHover(widget: Widget): void {
  let pointers = 0;
  const count = (change: number): void => {
    pointers += change;
    widget._hovered = pointers > 0;
    widget._repaint();
  };
  onPointerOver(widget, () => count(1));
  onPointerOut(widget, () => count(-1));
}

/** Has a widget show when a pointer is over it, and when that is held down. */
export function showPress(widget: Widget): void {
  showHover(widget);
  onPointerDown(widget, ({ button }) => button === 0 && setPressed(widget, true));
  for (const onEnd of [onPointerUp, onPointerCancel, onPointerOut])
    onEnd(widget, () => setPressed(widget, false));
}

/** Makes a click, Enter or Space activate a widget, as they do a button in a page. */
export function actAsButton(widget: Widget): void {
  let spaceHeld = false;
  const holdSpace = (held: boolean): void => {
    spaceHeld = held;
    setPressed(widget, held);
  };
  widget._cursor = 'pointer';
  takeFocus(widget);
  showPress(widget);
  onClick(widget, () => activate(widget));
  handleKeys(widget, (event) => {
    if (isShortcut(event) || (event.key !== 'Enter' && event.key !== ' ')) return false;
    if (event.repeat) return true;
    if (event.key === 'Enter') activate(widget);
    else holdSpace(true);
    return true;
  });
  onKeyUp(widget, ({ key }) => {
    if (key !== ' ' || !spaceHeld) return;
    holdSpace(false);
    activate(widget);
  });
  onBlur(widget, () => holdSpace(false));
}
