import type { RGBA } from '@inlay2d/bitmap';
import { refuse, warnOfUnknownOptions } from '@inlay2d/internal';

/** A filter whose values may be set, or tweened, while views use it. */
export abstract class SettableFilter {
  private _version = 0;

  /** Rises whenever a value changes. */
  get version(): number {
    return this._version;
  }

  /** Returns `value`, and raises the version unless that equals `old`. */
  protected changed<T extends number | RGBA>(old: T, value: T): T {
    if (typeof old === 'number' ? old !== value : !old.equals(value as RGBA)) this._version++;
    return value;
  }
}

/** `blur(4)` is a likely slip for `blur({ radius: 4 })`, and must not give the default. */
export function checkOptions<T extends object>(owner: string, options: T, known: readonly string[]): T {
  if (typeof options !== 'object' || !options)
    refuse(`the options of ${owner}`, `an object with any of ${known.join(', ')}`, options);
  warnOfUnknownOptions(owner, options, known);
  return options;
}
