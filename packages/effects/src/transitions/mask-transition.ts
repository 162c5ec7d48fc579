import { Bitmap } from '@inlay2d/bitmap';
import { checkFunction, checkRange, refuse } from '@inlay2d/internal';
import { getMask, Image, setMask, type Scene, type Transition } from '@inlay2d/view-tree';
import { checkOptions } from '../filters/settable-filter';
import { MaskPattern } from './mask-pattern';

/** How a {@link maskTransition} looks. */
export interface MaskTransitionOptions {
  /** Default `MaskPattern.CIRCULAR`. */
  pattern?: MaskPattern;
  /** Uncovers first what the pattern would uncover last. Default false. */
  reversed?: boolean;
  /** How much of the pattern is fading at once: from 0, for an edge, to 1, the default. */
  spread?: number;
}

/** The side of the mask's bitmap, which is stretched over the scene. */
const SIDE = 384;
/** Even an edge fades over a pixel or two of that bitmap, or its steps would show. */
const MIN_SPREAD = 1.5 / SIDE;

/**
 * A transition that uncovers the new scene through a soft mask, as KorGE's `MaskTransition`. It takes the scene's mask
 * for itself, so give a mask of your own to a container in the scene.
 */
export function maskTransition(options: MaskTransitionOptions = {}): Transition {
  const known = ['pattern', 'reversed', 'spread'];
  const {
    pattern = MaskPattern.CIRCULAR,
    reversed = false,
    spread = 1,
  } = checkOptions('maskTransition', options, known);
  checkFunction('pattern', pattern);
  if (typeof reversed !== 'boolean') refuse('reversed', 'true or false', reversed);
  const softness = Math.max(checkRange('spread', spread, 0, 1), MIN_SPREAD);
  const masks = new WeakMap<Scene, { readonly bitmap: Bitmap; readonly view: Image }>();
  let times: Float32Array | undefined;

  return (ratio, _from, to) => {
    if (ratio >= 1) {
      if (getMask(to) === masks.get(to)?.view) setMask(to, null);
      masks.delete(to);
      return;
    }
    if (!masks.has(to)) {
      const bitmap = Bitmap.fromPixels(SIDE, SIDE);
      masks.set(to, { bitmap, view: new Image({ bitmap }) });
    }
    const { bitmap, view } = masks.get(to)!;
    times ??= sample(pattern, reversed);
    uncover(bitmap, times, ratio, softness);
    view.width = to.width;
    view.height = to.height;
    setMask(to, view);
  };
}

/** When each pixel of the mask is uncovered. */
function sample(pattern: MaskPattern, reversed: boolean): Float32Array {
  return Float32Array.from({ length: SIDE * SIDE }, (_, i) => {
    const time = pattern(((i % SIDE) + 0.5) / SIDE, (Math.floor(i / SIDE) + 0.5) / SIDE);
    const within = Math.min(Math.max(time, 0), 1) || 0;
    return reversed ? 1 - within : within;
  });
}

/** The fading band starts wholly before the first pixel, and ends wholly past the last. */
function uncover(bitmap: Bitmap, times: Float32Array, ratio: number, softness: number): void {
  const { buffer, byteOffset, length } = bitmap.pixels!;
  const pixels = new Uint8ClampedArray(buffer, byteOffset, length);
  const front = ratio * (1 + softness);
  for (let i = 0; i < times.length; i++) pixels[i * 4 + 3] = ((front - times[i]) / softness) * 255;
  bitmap.invalidate();
}
