import { checkFinite, refuse } from '@inlay2d/internal';
import type { KeyInput, PointerInput, StageInput, WheelInput } from './stage-input';

/** All of input that every stage carries. Routers plug in when first needed, so unused ones are not bundled. */
export class InputPort {
  /** The `key` that each held key had when it went down, by its `code`. */
  readonly heldKeys = new Map<string, string>();
  cursor = '';
  pointers?: { route(input: PointerInput | WheelInput): boolean; reset(): void };
  keys?: { route(input: KeyInput, key: string): boolean };

  dispatch(input: StageInput): boolean {
    const type = input?.type;
    if (type === 'blur' || type === 'reset') {
      if (type === 'reset') this.pointers?.reset();
      for (const [code, key] of [...this.heldKeys]) this.dispatch({ type: 'keyup', key, code });
      return false;
    }
    if (type === 'keydown' || type === 'keyup') {
      if (typeof input.key !== 'string') refuse('key', 'a string', input.key);
      const code = input.code || input.key;
      // A browser names a key anew at each event, so '+' comes up as '=' if Shift is let go first.
      const isHeld = type === 'keyup' || input.repeat;
      const key = (isHeld && this.heldKeys.get(code)) || input.key;
      if (type === 'keydown') this.heldKeys.set(code, key);
      else this.heldKeys.delete(code);
      return !!this.keys?.route(input, key);
    }
    if (!/^(pointer(down|move|up|cancel|leave)|wheel)$/.test(type)) refuse('type', 'a kind of input', type);
    const pointer = input as PointerInput;
    checkFinite('x', pointer.x);
    checkFinite('y', pointer.y);
    return !!this.pointers?.route(pointer);
  }
}
