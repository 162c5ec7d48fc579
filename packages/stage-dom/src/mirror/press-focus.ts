import { focusedView, getAccessible, type Stage, type View } from '@inlay2d/view-tree';
import { contentPoint } from '../mount/content-point';
import type { StandIns } from './stand-ins';

/**
 * A press on the canvas would give the canvas the page's focus. This gives it to the focused view's element instead, if
 * the press focused that view, or is on it or on the view that it controls, or if a modal view is open.
 */
export function keepFocusOnPress(
  stage: Stage,
  canvas: HTMLCanvasElement,
  standIns: StandIns,
  signal: AbortSignal,
): void {
  let focusedBefore: View | null = null;
  let kept = false;

  const isOn = (view: unknown, event: MouseEvent): boolean =>
    standIns.elements.has(view as View) &&
    (view as View).getGlobalBounds().contains(stage.viewport.toVirtual(contentPoint(canvas, event)));
  const review = (event: PointerEvent): void => {
    const view = focusedView(stage);
    if (!view) return;
    kept ||= view !== focusedBefore || !!standIns.modal || isOn(view, event);
    kept ||= isOn(getAccessible(view)!.aria?.controls, event);
    if (!kept) return;
    if (!standIns.elements.has(view)) standIns.sync(() => {});
    // Here, within the user's gesture, a phone allows its keyboard to open.
    standIns.elements.get(view)?.focus({ preventScroll: true });
  };

  const beforeStage = (): void => {
    focusedBefore = focusedView(stage);
    kept = false;
  };
  canvas.addEventListener('pointerdown', beforeStage, { signal, capture: true });
  canvas.addEventListener('pointerdown', review, { signal });
  canvas.addEventListener('pointerup', review, { signal });
  // It follows the press of a mouse, but the release of a finger.
  canvas.addEventListener('mousedown', (event) => kept && focusedView(stage) && event.preventDefault(), {
    signal,
  });
}
