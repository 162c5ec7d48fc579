import { checkString } from '@inlay2d/internal';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import {
  addLateUpdater,
  addTimeout,
  getAccessible,
  isInert,
  onBlur,
  onFocus,
  onKeyDown,
  onPointerDown,
  onPointerOut,
  onPointerOver,
  setAccessible,
  whileOnStage,
  type Accessible,
  type View,
} from '@inlay2d/view-tree';
import { Caption, type Typeface } from '../base/caption';
import { checkView } from '../base/checks';
import { isPointing, useKey } from '../base/focus';
import { Widget } from '../base/widget';
import type { Painter } from '../theme/painter';
import { borrowTheme, hostOf, placeBeside, POPUP_Z_INDEX } from './placement';

/** In milliseconds: how long a pointer has to rest on the view, and how long it has to cross over to the tooltip. */
const DELAY = 400;
const GRACE = 150;

const removers = /* @__PURE__ */ new WeakMap<View, () => void>();

/**
 * Shows `text` beside any view once a pointer has rested on it for 400 ms, or when the keyboard gives it the focus. Escape
 * hides it. It becomes the view's description for screen readers, so describe a view that is no widget first. Null
 * removes it. Returns `view`.
 */
export function setTooltip<T extends View>(view: T, text: string | null): T {
  checkView(view);
  if (text !== null) checkString('text', text);
  removers.get(view)?.();
  removers.delete(view);
  if (text) removers.set(view, attach(view, text));
  const described = getAccessible(view);
  if (view instanceof Widget) view.description = text ?? '';
  else if (described) setAccessible(view, { ...described, description: text ?? undefined });
  return view;
}

function attach(view: View, text: string): () => void {
  let bubble: Bubble | null = null;
  let callOff: (() => void) | undefined;
  let focused = false;

  const hide = (): void => {
    callOff?.();
    bubble?.destroy();
    bubble = null;
  };
  // On the stage's time, since the view's may be paused.
  const later = (time: number, action: () => void): void => {
    callOff?.();
    if (view.stage) callOff = addTimeout(view.stage, time, action);
  };
  const leave = (): void => (focused && bubble ? callOff?.() : later(GRACE, hide));
  const show = (): void => {
    callOff?.();
    if (bubble || !view.stage || isInert(view)) return;
    const shown = hostOf(view).addChild(new Bubble(text));
    bubble = shown;
    borrowTheme(shown, view);
    placeBeside(shown, view, 0.5);
    addLateUpdater(shown, () => placeBeside(shown, view, 0.5));
    onPointerOver(shown, () => callOff?.());
    onPointerOut(shown, () => bubble === shown && leave());
    onPointerDown(shown, hide);
  };

  const undo = [
    onPointerOver(view, () => later(DELAY, show)),
    onPointerOut(view, leave),
    // A finger has no other way to rest on a view than to hold it.
    onPointerDown(view, ({ pointerType }) => pointerType !== 'touch' && hide()),
    onFocus(view, () => {
      focused = !isPointing(view.stage!);
      if (focused) show();
    }),
    onBlur(view, () => {
      focused = false;
      hide();
    }),
    onKeyDown(view, (event) => {
      if (event.key !== 'Escape' || !bubble) return;
      hide();
      useKey(event);
    }),
    whileOnStage(view, () => hide),
  ];
  return () => undo.forEach((remove) => remove());
}

class Bubble extends Widget {
  private readonly _caption = this.addChild(new Caption());

  constructor(private readonly _text: string) {
    super({ zIndex: POPUP_Z_INDEX });
    this._update();
  }

  protected override measure(): SizeLike {
    const { spacing, textSize } = this._theme;
    const { width, height } = this._caption.sizeOf(this._text, this._typeface(), 15 * textSize);
    return { width: width + 1.5 * spacing, height: height + spacing };
  }

  protected override arrange(width: number, height: number): void {
    const { spacing, surface } = this._theme;
    const box = { x: 0.75 * spacing, y: 0, width: width - 1.5 * spacing, height };
    this._caption.show(this._text, this._typeface(), box, { color: surface, wrap: true });
  }

  override _describe(): Partial<Accessible> {
    return { role: 'tooltip', label: this._text };
  }

  override _paint(painter: Painter, box: RectangleLike): void {
    painter.part('tooltip', box);
  }

  private _typeface(): Typeface {
    return { font: this._theme.font, textSize: 0.875 * this._theme.textSize };
  }
}
