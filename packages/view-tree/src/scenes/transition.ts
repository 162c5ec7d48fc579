import { buildVectorPath } from '@inlay2d/korma-geom';
import { blendsWithBackdrop } from './blends-with-backdrop';
import type { Scene } from './scene';

/**
 * Arranges two scenes for a moment of a change, with `ratio` going from 0 to 1. `from` is null for the first scene, and
 * lies below `to`. The new scene's position, scale, rotation, alpha, `layered` and `clipPath` are put back afterwards.
 */
export type Transition = (ratio: number, from: Scene | null, to: Scene) => void;

export const crossFade: Transition = (ratio, from, to) => {
  fade(to, ratio);
  // Fading both from the start would let the background shine through halfway.
  if (from) fade(from, Math.min(1, 2 - 2 * ratio));
};

/** As a layer, so that the scene's own views do not show through each other, unless that would change their colours. */
function fade(scene: Scene, alpha: number): void {
  scene.layered ||= !blendsWithBackdrop(scene);
  scene.alpha = alpha;
}

function slide(dx: number, dy: number): Transition {
  return (ratio, from, to) => {
    if (from) Object.assign(from, { x: dx * to.width * ratio, y: dy * to.height * ratio, clip: true });
    Object.assign(to, { x: 0 - dx * to.width * (1 - ratio), y: 0 - dy * to.height * (1 - ratio) });
  };
}

/** The built-in transitions. A function of your own serves as well. */
export const Transition: {
  /**
   * The new scene fades in over the old. The default. Each fades as one picture, unless a blend mode in it meets what
   * is behind the scene: then its views fade one by one.
   */
  readonly CROSS_FADE: Transition;
  /** The new scene pushes the old out to the left. */
  readonly SLIDE_LEFT: Transition;
  /** The new scene pushes the old out to the right. */
  readonly SLIDE_RIGHT: Transition;
  /** The new scene pushes the old out at the top. */
  readonly SLIDE_UP: Transition;
  /** The new scene pushes the old out at the bottom. */
  readonly SLIDE_DOWN: Transition;
  /** The new scene is uncovered from left to right. */
  readonly WIPE: Transition;
  /** The new scene is uncovered by a growing circle. */
  readonly CIRCLE: Transition;
} = /* @__PURE__ */ Object.freeze({
  CROSS_FADE: crossFade,
  SLIDE_LEFT: /* @__PURE__ */ slide(-1, 0),
  SLIDE_RIGHT: /* @__PURE__ */ slide(1, 0),
  SLIDE_UP: /* @__PURE__ */ slide(0, -1),
  SLIDE_DOWN: /* @__PURE__ */ slide(0, 1),
  WIPE: (ratio, _from, to) => {
    to.clipPath = buildVectorPath((path) => path.rect(0, 0, to.width * Math.max(ratio, 0), to.height));
  },
  CIRCLE: (ratio, _from, to) => {
    const radius = (Math.hypot(to.width, to.height) / 2) * Math.max(ratio, 0);
    to.clipPath = buildVectorPath((path) => path.circle(to.width / 2, to.height / 2, radius));
  },
});
