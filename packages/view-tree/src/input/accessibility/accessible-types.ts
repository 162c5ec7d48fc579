import type { View } from '../../tree/view';

/** How a view appears to the keyboard and to screen readers. All its strings are plain text, never markup. */
export interface Accessible {
  /** What a screen reader calls it. */
  label: string;
  /**
   * An ARIA role. Default `'button'` if it has `onActivate`, else `'img'`. A role that holds others, such as `'dialog'`,
   * `'listbox'` or `'row'`, holds the described views below this one.
   */
  role?: string;
  /** Read after the label: a hint or a longer account. Default none. */
  description?: string;
  /** Whether it refuses activation. It can still be focused, and is read as unavailable. Default false. */
  disabled?: boolean;
  /** The state of a toggle button. Default: it is not one. */
  pressed?: boolean;
  /** The state of a `'checkbox'`, `'radio'` or `'switch'`. Default none. */
  checked?: boolean;
  /** Whether it can have the focus. Default: true if it has `onActivate` or `textEntry`. */
  focusable?: boolean;
  /** False leaves a focusable view out of Tab's way; arrow keys still reach it. Default true. */
  tabStop?: boolean;
  /** Called for Enter, Space or a screen reader's click. A pointer's click does not call it: add `onClick` for that. */
  onActivate?: () => void;
  /** What it contains, where that is not its name: the value of a `'combobox'`, for one. Default: `label`. */
  text?: string;
  /**
   * Any other ARIA states and properties, named without `aria-`: `{ valuenow: 5, controls: list }`. A view stands for
   * its id, and counts only while it is described and exposed. They win over the fields above. Default none.
   */
  aria?: Readonly<Record<string, string | number | boolean | View | undefined>>;
  /** True if the view draws a focus ring of its own, so that the host should draw none. Default false. */
  showsFocus?: boolean;
  /** True if the view, whose role holds others, shows nothing of them beyond its bounds. Default false. */
  clip?: boolean;
  /** Asks the host for a real text input in place of `role`. Enter in a one-line input calls `onActivate`. Default none. */
  textEntry?: TextEntry;
}

/**
 * A text input that the host lays over a view. It owns the value, selection, composition, clipboard and undo. While it
 * has the focus it draws the text and takes the pointer, and of its keys the stage hears only Escape.
 */
export interface TextEntry {
  /** A one-line input, one that hides its text, or one of many lines. */
  readonly kind: 'text' | 'password' | 'multiline';
  /** The input is given this whenever it holds something else, except in the middle of a composition. */
  readonly value: string;
  /** A CSS font, with its size and line height in the view's own units: `'16px/20px sans-serif'`. */
  readonly font: string;
  /** The CSS colour of the text and the caret. */
  readonly color: string;
  /** The space left and right of the text, in the view's own units. Default 0. */
  readonly paddingX?: number;
  /** The space above and below the text. Default 0. */
  readonly paddingY?: number;
  /** Whether the text can be selected but not changed. Default false. */
  readonly readOnly?: boolean;
  /** The most UTF-16 units that the user can enter. Default: no limit. */
  readonly maxLength?: number;
  /** Which keyboard a phone shows, as HTML's `inputmode`. Default `'text'`. */
  readonly inputMode?: string;
  /** What the browser may fill in, as HTML's `autocomplete`. Default `'off'`. */
  readonly autocomplete?: string;
  /** A range to select, as the indices of its fixed and its moving end. Each new array is applied once. Default none. */
  readonly selection?: readonly [anchor: number, focus: number];
  /** Called with the whole value after each edit by the user. */
  readonly onInput: (value: string) => void;
  /** Called with true when the input begins to draw the text, which the view should then hide, and with false when it stops. */
  readonly onEditing?: (editing: boolean) => void;
}

/** What a host needs to hear to present a stage to assistive technology. */
export type AccessibilityEvent =
  | {
      /** A description was set or removed, or its view joined or left the stage, or `setInert` was called. */
      readonly type: 'change';
    }
  | {
      /** The focus moved. */
      readonly type: 'focus';
      /** The view that has it now. */
      readonly view: View | null;
      /** The view that had it. */
      readonly previous: View | null;
    }
  | {
      /** `announce` was called. */
      readonly type: 'announce';
      /** What to say. */
      readonly text: string;
      /** Whether to interrupt. */
      readonly assertive: boolean;
    };
