import type { AnchorLike, PointLike } from '@inlay2d/korma-geom';

/** Throws the package's usual error for a bad argument. */
export function refuse(name: string, wanted: string, value: unknown): never {
  const shown =
    typeof value === 'string'
      ? JSON.stringify(value)
      : typeof value === 'object' && value
        ? `an instance of ${value.constructor?.name ?? 'Object'}`
        : String(value);
  throw new (typeof value === 'number' ? RangeError : TypeError)(`${name} must be ${wanted}, got ${shown}`);
}

export function checkFinite(name: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(name, 'a finite number', value);
}

export function checkLength(name: string, value: number): number {
  return Number.isFinite(value) && value >= 0 ? value : refuse(name, 'a finite number of 0 or more', value);
}

export function checkPositive(name: string, value: number): number {
  return Number.isFinite(value) && value > 0 ? value : refuse(name, 'a finite number above 0', value);
}

/** Turns -0 into 0, so that equal cells compare equal in every way. */
export function checkInteger(name: string, value: number): number {
  return Number.isSafeInteger(value) ? value + 0 : refuse(name, 'an integer', value);
}

export function checkIndex(name: string, value: number, last: number): number {
  return Number.isInteger(value) && value >= 0 && value <= last
    ? value
    : refuse(name, `an integer from 0 to ${last}`, value);
}

export function checkChoice<T extends string>(name: string, value: T, ...choices: T[]): T {
  return choices.includes(value) ? value : refuse(name, `'${choices.join("' or '")}'`, value);
}

export function checkFunction<T>(name: string, value: T): T {
  return typeof value === 'function' ? value : refuse(name, 'a function', value);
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
