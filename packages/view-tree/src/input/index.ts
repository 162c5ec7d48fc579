export type {
  InputModifiers,
  KeyInput,
  PointerInput,
  ReleaseInput,
  StageInput,
  WheelInput,
} from '../events/stage-input';
export type { ViewEvent } from './view-event';
export {
  accessibleViews,
  activate,
  announce,
  getAccessible,
  onAccessibilityEvent,
  setAccessible,
  type AnnounceOptions,
} from './accessibility/accessible';
export type { AccessibilityEvent, Accessible, TextEntry } from './accessibility/accessible-types';
export { clearFocus, focusedView, focusView, onBlur, onFocus } from './accessibility/focus';
export { setTabGroup, tabGroupOf, type TabGroup } from './accessibility/tab-group';
export { isInert } from './inertness';
export { setInert } from './set-inert';
export { onDrag, type DragOptions, type ViewDragEvent } from './gestures/drag';
export { draggable } from './gestures/draggable';
export { onPinch, type PinchOptions, type ViewPinchEvent } from './gestures/pinch';
export { onSwipe, type SwipeDirection, type SwipeOptions, type ViewSwipeEvent } from './gestures/swipe';
export type { ViewKeyEvent } from './keys/key-router';
export { isKeyDown, onKeyDown, onKeyUp, type KeyNames } from './keys/keys';
export { capturePointer, releasePointer } from './pointer/capture';
export {
  onClick,
  onDoubleClick,
  onPointerCancel,
  onPointerDown,
  onPointerMove,
  onPointerOut,
  onPointerOver,
  onPointerUp,
  onWheel,
} from './pointer/listeners';
export type { ViewPointerEvent, ViewWheelEvent } from './pointer/pointer-event';
export { getPointerMode, setCursor, setPointerMode } from './pointer/settings';
export { wantsPointer, type PointerMode } from './pointer/targets';
