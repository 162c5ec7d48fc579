import type { AnimationDirection, AtlasAnimationData } from './atlas-data';
import { MAX_ANIMATION_FRAMES } from './atlas-limits';
import { AtlasError } from './atlas-error';
import type { JsonObject } from './json-object';

const DIRECTIONS: readonly AnimationDirection[] = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

/** Reads TexturePacker's `animations`, then Aseprite's `meta.frameTags`. */
export function readAnimations(root: JsonObject, frameCount: number): AtlasAnimationData[] {
  let total = 0;
  function listFrames<T>(source: JsonObject, length: number, frameAt: (index: number) => T): T[] {
    if ((total += length) > MAX_ANIMATION_FRAMES) {
      throw new AtlasError(
        source.line,
        `animations have more frames than the limit of ${MAX_ANIMATION_FRAMES}`,
      );
    }
    return Array.from({ length }, (_, index) => frameAt(index));
  }

  const lists = root.optionalChild('animations');
  if (lists.isArray && lists.values.length)
    root.refuse('animations', 'an object that holds lists of frame names');
  const listed = lists.keys.map((name, index): AtlasAnimationData => {
    const list = lists.child(index);
    if (!list.isArray) lists.refuse(index, 'an array of frame names');
    const frames = listFrames(list, list.values.length, (place) => list.string(place));
    return { name, frames, direction: 'forward', repeat: Infinity };
  });

  const tags = root.optionalChild('meta').optionalChild('frameTags');
  const order = tags.values.length ? findNumberedOrder(root.optionalChild('frames').keys) : undefined;
  const tagged = tags.values.map((_, index): AtlasAnimationData => {
    const tag = tags.child(index);
    const from = readFrameIndex(tag, 'from', 0, frameCount);
    const to = readFrameIndex(tag, 'to', from, frameCount);
    const direction = tag.string('direction', 'forward').trim().toLowerCase() as AnimationDirection;
    if (!DIRECTIONS.includes(direction)) tag.refuse('direction', `one of ${DIRECTIONS.join(', ')}`);
    const frames = listFrames(tag, to - from + 1, (place) => order?.[from + place] ?? from + place);
    return {
      name: tag.string('name'),
      frames,
      direction,
      repeat: tag.number('repeat', 0, 65535, 0) || Infinity,
    };
  });
  return [...listed, ...tagged];
}

/**
 * A tool that sorts keys puts `hero 10.ase` before `hero 2.ase`, which would scramble the tags. Aseprite's default names
 * hold the frame number, so where every name is such a one of the same title, this gives their indices in that order.
 */
function findNumberedOrder(names: readonly string[]): number[] | undefined {
  const parts = names.map((name) => /^(.*) (\d+)\.\w+$/.exec(name));
  const numbers = parts.map((part) => (part && part[1] === parts[0]?.[1] ? Number(part[2]) : NaN));
  if (numbers.includes(NaN) || new Set(numbers).size < numbers.length) return undefined;
  return [...numbers.keys()].sort((a, b) => numbers[a] - numbers[b]);
}

function readFrameIndex(tag: JsonObject, key: string, min: number, frameCount: number): number {
  const index = tag.number(key, min, frameCount - 1);
  return index % 1 ? tag.refuse(key, 'an integer') : index;
}
