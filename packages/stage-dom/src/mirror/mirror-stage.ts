import { refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import {
  activate,
  clearFocus,
  focusedView,
  focusView,
  getAccessible,
  onAccessibilityEvent,
  tabGroupOf,
} from '@inlay2d/view-tree';
import { activeElement, fitsWindow, forwardKeysOf } from '../mount/forward-keys';
import type { MountedStage } from '../mount/mount-stage';
import { ARROWS, neighbour } from './arrow-navigation';
import { manageCanvasStop } from './canvas-stop';
import { addLiveRegion } from './live-region';
import { keepTabInside } from './modal';
import { coverCanvas, createOverlay } from './overlay';
import { keepFocusOnPress } from './press-focus';
import { StandIns } from './stand-ins';
import { isArrowStop } from './tab-stops';

/** How {@link mirrorStage} presents a stage. */
export interface MirrorOptions {
  /** What a screen reader calls the whole. Default none. */
  label?: string;
  /**
   * The ARIA role of the whole. Default `'group'`. With `'application'`, screen readers pass on the arrow
   * and letter keys that they would otherwise keep for reading.
   */
  role?: string;
  /** The CSS colour of the focus ring, which has a white edge to show on any background. Default `'#1a63d8'`. */
  ringColor?: string;
}

/** While views move, the elements of those without the focus follow only once in this many frames. */
const FRAMES_PER_SYNC = 12;
/** They follow sooner once nothing has been drawn for this many frames. */
const FRAMES_OF_REST = 2;

const mirrored = /* @__PURE__ */ new WeakSet<MountedStage>();

/**
 * Opens a mounted stage to the keyboard and to screen readers. Each view described with `setAccessible` gets an unseen
 * element over it, in a sibling of the canvas, and `announce` gets a live region. Tab goes in tree order, once to each tab group, arrow keys by
 * position, and Enter or Space activates; the stage hears each key first, and one that it uses does none of that.
 *
 * @returns A function that removes the mirror, which `unmount` also does. Throws if the stage has one already.
 */
export function mirrorStage(mounted: MountedStage, options: MirrorOptions = {}): () => void {
  if (mounted?.signal?.aborted !== false || mirrored.has(mounted)) {
    refuse('mounted', 'a running result of mountStage with no mirror yet', mounted, TypeError);
  }
  warnOfUnknownOptions('mirrorStage', options, ['label', 'role', 'ringColor']);
  mirrored.add(mounted);
  const { stage, canvas } = mounted;
  const { label, role = 'group', ringColor = '#1a63d8' } = options;
  const page = canvas.ownerDocument;
  const controller = new AbortController();
  const { signal } = controller;

  const overlay = createOverlay(page);
  const group = overlay.appendChild(page.createElement('div'));
  group.setAttribute('role', role);
  if (label !== undefined) group.setAttribute('aria-label', label);
  const sayPolitely = addLiveRegion(overlay, 'polite');
  const sayAtOnce = addLiveRegion(overlay, 'assertive');
  const standIns = new StandIns(stage, canvas, group);

  const updateCanvasStop = manageCanvasStop(canvas, label, signal);

  let changed = false;
  let syncedFrame = 0;
  let framesWaited = 0;
  let seenFrame = 0;
  let framesAtRest = 0;
  /** Browsers count a focus by script as the keyboard's even after a touch. */
  let pointing = false;

  const hasFocus = (): boolean => group.contains(activeElement(group));
  const focusCanvas = (): void => canvas.focus({ preventScroll: true });
  const sync = (): void => {
    changed = false;
    syncedFrame = mounted.framesDrawn;
    framesWaited = 0;
    coverCanvas(overlay, canvas);
    standIns.sync(focusCanvas);
    updateCanvasStop(standIns.tabStops.size > 0);
  };
  const showRing = (element: HTMLElement, wanted: boolean): void => {
    const shown = wanted && !getAccessible(standIns.views.get(element)!)?.showsFocus;
    element.style.outline = shown ? `3px solid ${ringColor}` : 'none';
    element.style.boxShadow = shown ? '0 0 0 5px #fff' : '';
  };
  const followFocus = (): void => {
    const view = focusedView(stage);
    if (!view) {
      // A tab group that has lost the focus has its stop at its entry again.
      changed = true;
      if (hasFocus()) focusCanvas();
      return;
    }
    const idle = page.activeElement === page.body && fitsWindow(page);
    // The stage may move the focus within itself, but not take it from the rest of the page.
    if (!hasFocus() && activeElement(canvas) !== canvas && !idle) return;
    // In a tab group, the stop goes along with the focus.
    if (changed || !standIns.elements.has(view) || tabGroupOf(view)) standIns.sync(() => {});
    standIns.elements.get(view)?.focus({ preventScroll: true });
  };
  const frame = (): void => {
    request = requestAnimationFrame(frame);
    const focused = hasFocus() && focusedView(stage);
    framesAtRest = seenFrame === mounted.framesDrawn ? framesAtRest + 1 : 0;
    seenFrame = mounted.framesDrawn;
    const isBehind = syncedFrame !== seenFrame;
    if (isBehind) framesWaited++;
    if (changed || (isBehind && (framesWaited >= FRAMES_PER_SYNC || framesAtRest >= FRAMES_OF_REST))) sync();
    else if (focused && isBehind) standIns.place(focused);
  };
  const keyDown = (event: KeyboardEvent): void => {
    const view = standIns.views.get(event.target!);
    if (!view || !event.key || standIns.isTextInput(view)) return;
    showRing(event.target as HTMLElement, true);
    if (event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey || signal.aborted) return;
    const arrow = ARROWS[event.key];
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      if (!event.repeat) activate(view);
    } else if (arrow) {
      event.preventDefault();
      sync();
      const next = neighbour(
        view,
        [...standIns.elements.keys()].filter(isArrowStop),
        standIns.tabStops,
        arrow,
      );
      if (next) focusView(next);
    }
  };

  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => void,
  ): void => group.addEventListener(type, listener, { signal });
  // First, so that the stage hears each key before it moves the focus or activates a view.
  forwardKeysOf(stage, group, signal);
  on('keydown', keyDown);
  on('click', ({ target }) => {
    const view = standIns.views.get(target!);
    if (view && !standIns.isTextInput(view)) activate(view);
  });
  keepTabInside(standIns, [group, canvas], signal);
  keepFocusOnPress(stage, canvas, standIns, signal);
  on('focusin', ({ target }) => {
    const view = standIns.views.get(target!);
    if (!view) return;
    coverCanvas(overlay, canvas);
    showRing(target as HTMLElement, !pointing && (target as HTMLElement).matches(':focus-visible'));
    focusView(view);
    // Last, since a view may scroll itself into sight as it gets the focus.
    standIns.place(view);
  });
  on('focusout', ({ target, relatedTarget }) => {
    // The element is still the active one when it is the whole window that lost the focus.
    if (activeElement(group) === target || !standIns.views.has(target!)) return;
    showRing(target as HTMLElement, false);
    const leaving = !group.contains(relatedTarget as Node | null);
    if (leaving && !standIns.rearranging && focusedView(stage) === standIns.views.get(target!))
      clearFocus(stage);
  });
  canvas.addEventListener(
    'pointerdown',
    () => {
      pointing = true;
      if (hasFocus()) showRing(activeElement(group) as HTMLElement, false);
    },
    { signal, capture: true },
  );
  page.addEventListener(
    'keydown',
    ({ key, code }) => {
      pointing = false;
      // So that Tab never walks elements that are out of date. WebKit on Linux has no name for it with Shift.
      if (key === 'Tab' || code === 'Tab') sync();
    },
    { signal, capture: true },
  );
  // A scroll inside a shadow root does not reach the page.
  for (const root of new Set([page, canvas.getRootNode()]))
    root.addEventListener('scroll', () => coverCanvas(overlay, canvas), {
      signal,
      capture: true,
      passive: true,
    });

  const unlisten = onAccessibilityEvent(stage, (event) => {
    if (event.type === 'change') {
      changed = true;
      // Not left to the next frame, or a key typed before then would edit the old value.
      standIns.updateFocusedInput();
    } else if (event.type === 'focus') followFocus();
    else (event.assertive ? sayAtOnce : sayPolitely)(event.text);
  });
  const remove = (): void => {
    if (signal.aborted) return;
    controller.abort();
    cancelAnimationFrame(request);
    unlisten();
    if (hasFocus()) focusCanvas();
    overlay.remove();
    mirrored.delete(mounted);
  };
  mounted.signal.addEventListener('abort', remove, { signal });

  let request = requestAnimationFrame(frame);
  sync();
  followFocus();
  return remove;
}
