import type { PointLike } from '@inlay2d/korma-geom';
import { addUpdater, onDrag, onPinch, onPointerDown, onWheel, type View } from '@inlay2d/view-tree';

/** The milliseconds in which a fling loses all but 1/e of its speed. */
const GLIDE_TIME = 325;
/** In units per millisecond: a third of a unit per frame. */
const REST_SPEED = 0.02;

/** Carries the content that is under one point of the pane to another, and magnifies it. False if nothing moved. */
export type Carry = (from: PointLike, to: PointLike, scale: number) => boolean;

export interface Gestures {
  stopGliding(): void;
  remove(): void;
}

/** Turns drags, flings, the wheel and pinches on `pane` into calls of `carry`. */
export function addGestures(pane: View, carry: Carry, inertia: () => boolean): Gestures {
  let removeGlide: (() => void) | undefined;
  const stopGliding = (): void => removeGlide?.();
  const carryGlobal = ({ x, y }: PointLike, deltaX: number, deltaY: number, scale = 1): boolean =>
    carry(pane.globalToLocal({ x: x - deltaX, y: y - deltaY }), pane.globalToLocal({ x, y }), scale);

  const glide = (at: PointLike, speedX: number, speedY: number): void => {
    stopGliding();
    removeGlide = addUpdater(pane, (time) => {
      // The exact integral of the decay, so that a fling goes as far at any frame rate.
      const kept = Math.exp(-time / GLIDE_TIME);
      const reach = GLIDE_TIME * (1 - kept);
      const blocked = time > 0 && !carryGlobal(at, speedX * reach, speedY * reach);
      speedX *= kept;
      speedY *= kept;
      if (blocked || Math.hypot(speedX, speedY) < REST_SPEED) stopGliding();
    });
  };

  const removers = [
    stopGliding,
    onPointerDown(pane, stopGliding),
    onDrag(pane, {
      accept: (event) => event.button <= 1,
      onMove: (event) => carryGlobal(event, event.deltaX, event.deltaY),
      onEnd(event) {
        if (inertia()) glide(event, event.velocityX, event.velocityY);
      },
    }),
    onPinch(pane, { onMove: (event) => carryGlobal(event, event.deltaX, event.deltaY, event.scale) }),
    onWheel(pane, (event) => {
      event.stopPropagation();
      stopGliding();
      // A touchpad pinch comes as small wheel steps with Control held; a real notch with it must stay gentle.
      const step = event.ctrlKey ? Math.min(Math.max(event.deltaY * 10, -200), 200) : event.deltaY;
      carryGlobal(event, 0, 0, Math.exp(-step / 1000));
    }),
  ];
  return { stopGliding, remove: () => removers.forEach((remove) => remove()) };
}
