import type { JsonObject } from '@inlay2d/internal';
import type { AnimationDirection, AtlasAnimationData, AtlasFrameData } from '../atlas-data';
import { MAX_ANIMATION_FRAMES, MAX_FRAMES } from '../atlas-limits';

const DIRECTIONS: readonly AnimationDirection[] = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

/** An Aseprite tag. `from` and `to` count the frames of the sprite, whether they were exported or not. */
interface Tag extends Omit<AtlasAnimationData, 'frames'> {
  readonly from: number;
  readonly to: number;
}

/** Reads TexturePacker's `animations`, then Aseprite's `meta.frameTags`. */
export function readAnimations(
  root: JsonObject,
  meta: JsonObject,
  frames: readonly AtlasFrameData[],
): AtlasAnimationData[] {
  let total = 0;
  function count(source: JsonObject, length: number): void {
    total += length;
    if (total > MAX_ANIMATION_FRAMES)
      source.fail(`animations have more frames than the limit of ${MAX_ANIMATION_FRAMES}`);
  }

  const lists = root.optionalChild('animations');
  if (lists.isArray && lists.length) root.refuse('animations', 'an object that holds lists of frame names');
  const listed = lists.keys.map((name, index): AtlasAnimationData => {
    const list = lists.child(index);
    if (!list.isArray) lists.refuse(index, 'an array of frame names');
    count(list, list.length);
    return {
      name,
      frames: list.positions.map((_, place) => list.string(place)),
      direction: 'forward',
      repeat: Infinity,
    };
  });

  const entries = meta.optionalChild('frameTags');
  const numbers = entries.length ? numbersInNames(frames) : undefined;
  const tags = entries.positions.map((_, index) => {
    const entry = entries.child(index);
    const tag = readTag(entry, numbers ? MAX_FRAMES : frames.length);
    count(entry, tag.to - tag.from + 1);
    return tag;
  });
  const places = numbers && placesOf(numbers, tags);
  const tagged = tags.map(({ from, to, ...tag }) => {
    const range = Array.from({ length: to - from + 1 }, (_, step) => from + step);
    return { ...tag, frames: places ? range.flatMap((number) => places.get(number) ?? []) : range };
  });
  // Aseprite writes every tag, even one of which it exported no frame.
  return [...listed, ...tagged.filter((tag) => tag.frames.length)];
}

function readTag(entry: JsonObject, frameCount: number): Tag {
  const readIndex = (key: string, min: number): number => {
    const index = entry.number(key, min, frameCount - 1);
    return index % 1 ? entry.refuse(key, 'an integer') : index;
  };
  const from = readIndex('from', 0);
  const to = readIndex('to', from);
  const direction = entry.string('direction', 'forward').trim().toLowerCase() as AnimationDirection;
  if (!DIRECTIONS.includes(direction)) entry.refuse('direction', `one of ${DIRECTIONS.join(', ')}`);
  return {
    name: entry.string('name'),
    from,
    to,
    direction,
    repeat: entry.number('repeat', 0, 65535, 0) || Infinity,
  };
}

/**
 * Aseprite's default names, such as `hero 10.ase`, hold the frame's number. That survives Ignore Empty and tools that
 * sort keys, which its place in the file does not. Gives undefined unless every name is such a one, of the same title.
 */
function numbersInNames(frames: readonly AtlasFrameData[]): number[] | undefined {
  const parts = frames.map(({ name }) => /^(.*) (\d+)\.\w+$/.exec(name));
  const numbers = parts.map((part) => (part && part[1] === parts[0]?.[1] ? Number(part[2]) : NaN));
  return !numbers.length || numbers.includes(NaN) || new Set(numbers).size < numbers.length
    ? undefined
    : numbers;
}

/** The place in the file of each frame of the sprite. Names that run from 1 with no gap, and that fit the tags so, count from 1. */
function placesOf(numbers: readonly number[], tags: readonly Tag[]): Map<number, number> {
  const { length } = numbers;
  const countsFromOne =
    numbers.every((number) => number >= 1 && number <= length) && tags.every(({ to }) => to < length);
  return new Map(numbers.map((number, place) => [countsFromOne ? number - 1 : number, place]));
}
