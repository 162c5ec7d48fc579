import {
  onClick,
  onPointerOut,
  onPointerOver,
  setAccessible,
  setCursor,
  type View,
} from '@inlay2d/view-tree';

/** Makes a view a button for the pointer, the keyboard and screen readers. Returns a function that turns it on or off. */
export function makeButton(view: View, label: string, action: () => void): (enabled: boolean) => void {
  let disabled = false;
  const setEnabled = (enabled: boolean): void => {
    disabled = !enabled;
    view.alpha = enabled ? 1 : 0.4;
    setCursor(view, enabled ? 'pointer' : null);
    setAccessible(view, { label, disabled, onActivate: action });
  };
  onClick(view, () => disabled || action());
  onPointerOver(view, () => {
    view.tint = disabled ? '#fff' : '#e2e2e2';
  });
  onPointerOut(view, () => {
    view.tint = '#fff';
  });
  setEnabled(true);
  return setEnabled;
}
