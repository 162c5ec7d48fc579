import type { View } from '../../tree/view';

/** How a view appears to the keyboard and to screen readers. All its strings are plain text, never markup. */
export interface Accessible {
  /** What a screen reader calls it. */
  label: string;
  /** An ARIA role. Default `'button'` if it has `onActivate`, else `'img'`. */
  role?: string;
  /** Read after the label: a hint or a longer account. Default none. */
  description?: string;
  /** Whether it refuses activation. It can still be focused, and is read as unavailable. Default false. */
  disabled?: boolean;
  /** The state of a toggle button. Default: it is not one. */
  pressed?: boolean;
  /** The state of a `'checkbox'`, `'radio'` or `'switch'`. Default none. */
  checked?: boolean;
  /** Whether it can have the focus. Default: true if it has `onActivate`. */
  focusable?: boolean;
  /** False leaves a focusable view out of Tab's way; arrow keys still reach it. Default true. */
  tabStop?: boolean;
  /** Called for Enter, Space or a screen reader's click. A pointer's click does not call it: add `onClick` for that. */
  onActivate?: () => void;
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
