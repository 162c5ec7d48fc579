import type { PointerInput } from '../../events/stage-input';

/** The bit that a button has in `buttons`, where the middle and the secondary one have changed places. */
export function bitOf(button: number): number {
  return [1, 4, 2][button] ?? 1 << button;
}

/**
 * Whether an input puts its `button` down or up, given the bits that were held before. A browser sends `pointerdown`
 * only for the first button and `pointerup` only for the last; those in between come as moves.
 */
export function buttonChange(
  { type, button = -1, buttons }: PointerInput,
  held: number,
): 'down' | 'up' | null {
  if (type !== 'pointermove') return type === 'pointerdown' ? 'down' : 'up';
  if (button < 0 || !buttons || !held || !((buttons ^ held) & bitOf(button))) return null;
  return buttons & bitOf(button) ? 'down' : 'up';
}
