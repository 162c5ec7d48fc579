import { activate, getAccessible, type Stage, type TextEntry, type View } from '@inlay2d/view-tree';
import { dispatchEvent } from '../mount/dispatch-event';
import { activeElement } from '../mount/forward-keys';
import { writeAttributes } from './describe-element';

/** Whatever the page's own style sheets say of inputs, this one must match the view beneath it. */
const STYLE =
  'all:initial;position:absolute;left:0;top:0;box-sizing:border-box;transform-origin:0 0;appearance:none;' +
  'visibility:inherit;forced-color-adjust:none;resize:none;cursor:text;overflow-wrap:break-word;' +
  '-webkit-user-select:text;user-select:text;scrollbar-width:thin';

/** Safari ends a composition before the key that ends it goes down, and marks that key with this code alone. */
const COMPOSING_KEY_CODE = 229;

/**
 * The real input for a view with a `textEntry`. It is unseen and lets the pointer through until it has the focus, so
 * that the stage decides what a press means and what covers it. From then on it draws the text itself.
 */
export class TextInput {
  readonly element: HTMLInputElement | HTMLTextAreaElement;
  readonly kind: TextEntry['kind'];
  private _entry: TextEntry;
  private _selection: TextEntry['selection'];
  private _composing = false;
  private _editing = false;

  constructor(
    private readonly _view: View,
    private readonly _stage: Stage,
    private readonly _canvas: HTMLCanvasElement,
  ) {
    this._entry = getAccessible(_view)!.textEntry!;
    this.kind = this._entry.kind;
    const isMultiline = this.kind === 'multiline';
    this.element = _canvas.ownerDocument.createElement(isMultiline ? 'textarea' : 'input');
    const element: HTMLElement = this.element;
    element.style.cssText = `${STYLE};white-space:${isMultiline ? 'pre-wrap' : 'pre'}`;
    writeAttributes(element, { type: isMultiline ? undefined : this.kind, dir: 'auto', spellcheck: false });
    element.addEventListener('input', () => this._tell(() => this._entry.onInput(this.element.value)));
    element.addEventListener('compositionstart', () => this._setComposing(true));
    element.addEventListener('compositionend', () => this._setComposing(false));
    element.addEventListener('focus', () => this.setEditing(true));
    // The element is still the active one when it is the whole window that lost the focus.
    element.addEventListener('blur', () => this.setEditing(activeElement(element) === element));
    element.addEventListener('keydown', (event) => this._key(event));
    element.addEventListener('keyup', (event) => this._key(event));
    element.addEventListener('wheel', (event) => this._wheel(event), { passive: false });
  }

  /** Brings the element in line with the view's description. */
  update(): void {
    const { textEntry = this._entry, disabled } = getAccessible(this._view) ?? {};
    const { element, _editing: editing } = this;
    const { value, selection, font, color, paddingX = 0, paddingY = 0 } = textEntry;
    this._entry = textEntry;
    writeAttributes(element, {
      readonly: textEntry.readOnly || disabled ? '' : undefined,
      maxlength: textEntry.maxLength,
      inputmode: textEntry.inputMode,
      autocomplete: textEntry.autocomplete ?? 'off',
    });
    Object.assign(element.style, {
      font,
      padding: `${paddingY}px ${paddingX}px`,
      color: editing ? color : 'transparent',
      overflow: editing ? 'hidden auto' : 'hidden',
      pointerEvents: editing ? 'auto' : 'none',
    });
    if (this._composing) return;
    if (element.value !== value) element.value = value;
    // In some browsers, setting the selection of an input takes the focus.
    if (!editing) return;
    if (selection && selection !== this._selection) {
      const [anchor, focus] = selection;
      element.setSelectionRange(
        Math.min(anchor, focus),
        Math.max(anchor, focus),
        focus < anchor ? 'backward' : 'forward',
      );
    }
    this._selection = selection;
  }

  /** Lays the element exactly on the view, however that is scaled or turned. `left` and `top` are taken off its position. */
  place(left: number, top: number): void {
    const { scaleX, scaleY, offsetX, offsetY } = this._stage.viewport;
    const bounds = this._view.getLocalBounds();
    const { a, b, c, d } = this._view.globalMatrix;
    const { x, y } = this._view.localToGlobal(bounds);
    const axes = [a * scaleX, b * scaleY, c * scaleX, d * scaleY];
    Object.assign(this.element.style, {
      width: `${bounds.width}px`,
      height: `${bounds.height}px`,
      transform: `matrix(${axes},${x * scaleX + offsetX - left},${y * scaleY + offsetY - top})`,
    });
  }

  setEditing(editing: boolean): void {
    if (editing === this._editing) return;
    this._editing = editing;
    this._composing = false;
    this._tell(() => this._entry.onEditing?.(editing));
    this.update();
  }

  private _setComposing(composing: boolean): void {
    this._composing = composing;
    // Some browsers send the last `input` before the composition ends, and some after it.
    if (!composing) this._tell(() => this._entry.onInput(this.element.value));
  }

  private _key(event: KeyboardEvent): void {
    if (event.isComposing || event.keyCode === COMPOSING_KEY_CODE) return;
    if (event.key === 'Escape') {
      if (dispatchEvent(this._stage, event)) event.preventDefault();
    } else if (event.key === 'Enter' && event.type === 'keydown' && this.kind !== 'multiline') {
      // It would submit a form that the canvas is in.
      event.preventDefault();
      if (!event.repeat) activate(this._view);
    }
  }

  /** The wheel is the stage's, unless there is text to scroll. */
  private _wheel(event: WheelEvent): void {
    if (this.kind === 'multiline' && this.element.scrollHeight > this.element.clientHeight) return;
    if (!this._canvas.dispatchEvent(new WheelEvent('wheel', event))) event.preventDefault();
  }

  private _tell(call: () => void): void {
    try {
      call();
    } catch (error) {
      this._stage.reportError(error);
    }
  }
}
