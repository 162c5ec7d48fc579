import type { Command } from '../commands/command';
import type { PackedColor } from '../commands/packed-color';
import type { Span } from './span';

/** Changes are tracked per block of `2 ** BLOCK_SHIFT` slots: slot `i` is in block `i >> BLOCK_SHIFT`. */
export const BLOCK_SHIFT = 3;

function grown<T extends Float32Array | Float64Array | Uint32Array>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(array);
  return copy;
}

/**
 * A stretch of a group's commands, one per slot, in painting order. Pages have holes so that an edit
 * moves few neighbours. Most have at most 16,000 slots, but one span is never split, so any size occurs.
 *
 * Every change is stamped with the list's `version`. A backend that copies a page remembers the version
 * it saw, and later copies only the blocks whose stamp is higher. The arrays are replaced when the
 * page grows, so read them afresh in each frame.
 */
export class CommandPage {
  /** Slots in use, holes included. The arrays may be longer. */
  count = 0;
  /** What each slot draws; null for a hole. */
  commands: (Command | null)[] = [];
  /**
   * Eight numbers per slot: x and y, in the group's coordinates, of the corners that show the frame's top
   * left, top right, bottom right and bottom left. They form a parallelogram. All are 0 where the slot
   * is no quad, so a backend may draw straight across holes.
   */
  positions = new Float32Array(0);
  /** Four numbers per quad: the left, top, right and bottom of its frame, in bitmap pixels. */
  frames = new Float32Array(0);
  /** One {@link PackedColor} per quad. */
  colors = new Uint32Array(0);
  /** Per block, the version at which `positions` last changed. */
  movedBlocks = new Float64Array(0);
  /** Per block, the version at which `frames`, `colors`, `commands` or a path, mesh or native command last changed. */
  restyledBlocks = new Float64Array(0);
  /** The highest stamp in `movedBlocks`. */
  movedAt = 0;
  /** The version at which `positions` last changed other than by a {@link CommandPage.markShifted | shift}. */
  reshapedAt = 0;
  /** The highest stamp in `restyledBlocks`. */
  restyledAt = 0;
  /** The version at which any of `colors` last changed. With `framesAt`, it tells what a restyled block needs. */
  colorsAt = 0;
  /** The version at which any of `frames` last changed. */
  framesAt = 0;
  /** The version at which any slot last got another command object, or lost its own. */
  commandsAt = 0;
  /** The span that owns each slot; null where none does. Of no use to a backend. */
  spans: (Span | null)[] = [];
  /** Position among the pages of its group. Of no use to a backend. */
  order = 0;
  /** @internal Slots that spans own. */
  _owned = 0;

  /** @internal */
  constructor(private readonly _clock: { readonly version: number }) {}

  /** Stamps a slot after its `positions` were written directly, which is the fastest way to move a quad. */
  markMoved(slot: number): void {
    this.markShifted(slot);
    this.reshapedAt = this.movedAt;
  }

  /** As `markMoved`, for a quad whose four corners all went the same way. A backend then need not measure it again. */
  markShifted(slot: number): void {
    const { version } = this._clock;
    this.movedAt = version;
    this.movedBlocks[slot >> BLOCK_SHIFT] = version;
  }

  /** Stamps a slot after its path, mesh or native command was changed in place. */
  markRestyled(slot: number): void {
    const { version } = this._clock;
    this.restyledAt = version;
    this.restyledBlocks[slot >> BLOCK_SHIFT] = version;
  }

  /** Gives the quad in a slot another colour, and stamps it if that differs. */
  setColor(slot: number, color: PackedColor): void {
    if (this.colors[slot] === color) return;
    this.colors[slot] = color;
    this.markRestyled(slot);
    this.colorsAt = this.restyledAt;
  }

  /** Has the quad in a slot show another rectangle of its bitmap, in pixels, and stamps it if that differs. */
  setFrame(
    slot: number,
    { left, top, right, bottom }: Readonly<Record<'left' | 'top' | 'right' | 'bottom', number>>,
  ): void {
    const { frames } = this;
    const at = slot * 4;
    if (
      frames[at] === left &&
      frames[at + 1] === top &&
      frames[at + 2] === right &&
      frames[at + 3] === bottom
    )
      return;
    frames[at] = left;
    frames[at + 1] = top;
    frames[at + 2] = right;
    frames[at + 3] = bottom;
    this._markReframed(slot);
  }

  /** @internal Makes room for this many slots, which must be more than there is room for. */
  _reserve(slots: number): void {
    const blocks = Math.ceil(slots / 2 ** BLOCK_SHIFT);
    const capacity = blocks << BLOCK_SHIFT;
    this.positions = grown(this.positions, capacity * 8);
    this.frames = grown(this.frames, capacity * 4);
    this.colors = grown(this.colors, capacity);
    this.movedBlocks = grown(this.movedBlocks, blocks);
    this.restyledBlocks = grown(this.restyledBlocks, blocks);
  }

  /** @internal Makes `count` at least this large. */
  _extend(count: number): void {
    if (count > this.colors.length) this._reserve(Math.max(count, this.colors.length * 2));
    for (; this.count < count; this.count++) {
      this.commands[this.count] = null;
      this.spans[this.count] = null;
      // A backend that copied only `count` slots may still hold a quad that was once here.
      this.markMoved(this.count);
    }
  }

  /** @internal */
  _setCommand(slot: number, command: Command | null): void {
    const old = this.commands[slot];
    if (old === command) return;
    if (old?.kind === 'quad' && command?.kind !== 'quad') {
      this.positions.fill(0, slot * 8, slot * 8 + 8);
      this.markMoved(slot);
    }
    this.commands[slot] = command;
    this.markRestyled(slot);
    this.commandsAt = this.restyledAt;
  }

  /** @internal Copies one slot's drawing, stamping only what differs. */
  _copy(
    slot: number,
    source: Pick<CommandPage, 'commands' | 'positions' | 'frames' | 'colors'>,
    from: number,
  ): void {
    const command = source.commands[from];
    this._setCommand(slot, command);
    if (command?.kind !== 'quad') return;
    this.setColor(slot, source.colors[from]);
    const movedTop = copyFour(this.positions, slot * 8, source.positions, from * 8);
    const movedBottom = copyFour(this.positions, slot * 8 + 4, source.positions, from * 8 + 4);
    if (movedTop || movedBottom) this.markMoved(slot);
    if (copyFour(this.frames, slot * 4, source.frames, from * 4)) this._markReframed(slot);
  }

  private _markReframed(slot: number): void {
    this.markRestyled(slot);
    this.framesAt = this.restyledAt;
  }
}

/** False if the numbers were the same. It has no loop, because a sort by z-index copies every slot in every frame. */
function copyFour(target: Float32Array, to: number, source: Float32Array, from: number): boolean {
  const a = source[from];
  const b = source[from + 1];
  const c = source[from + 2];
  const d = source[from + 3];
  if (target[to] === a && target[to + 1] === b && target[to + 2] === c && target[to + 3] === d) return false;
  target[to] = a;
  target[to + 1] = b;
  target[to + 2] = c;
  target[to + 3] = d;
  return true;
}
