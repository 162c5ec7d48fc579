import { checkFinite, checkFunction, refuse } from '@inlay2d/internal';
import type { AnchorLike, PointLike } from '@inlay2d/korma-geom';

/** Turns -0 into 0, so that equal cells compare equal in every way. */
export function checkSafeInteger(name: string, value: number): number {
  return Number.isSafeInteger(value) ? value + 0 : refuse(name, 'an integer', value);
}

export function checkPoint(name: string, point: PointLike): PointLike {
  return { x: checkFinite(`${name}.x`, point?.x), y: checkFinite(`${name}.y`, point.y) };
}

export function checkAnchor(name: string, anchor: AnchorLike): AnchorLike {
  return Number.isFinite(anchor?.sx) && Number.isFinite(anchor.sy)
    ? anchor
    : refuse(name, 'an Anchor', anchor);
}

/** A copy, so that the list may be a container that is about to change. */
export function checkList<T>(name: string, list: Iterable<T>): T[] {
  return typeof list?.[Symbol.iterator] === 'function' ? [...list] : refuse(name, 'an iterable', list);
}

/** Each of the named options must be a function, or be left out. */
export function checkCallbacks<T extends object>(options: T, ...names: (keyof T & string)[]): void {
  if (typeof options !== 'object' || !options) refuse('options', 'an object', options);
  for (const name of names) if (options[name] !== undefined) checkFunction(name, options[name]);
}
