import { checkFunction } from '@inlay2d/internal';
import { build, type Container } from '@inlay2d/view-tree';
import type { GameComponentView } from '../pieces/game-component-view';
import { randomIndex, type Random } from '../random/random';
import { GameComponentContainer, type GameComponentContainerOptions } from './game-component-container';

/** Starting values for a {@link Satchel}. */
export interface SatchelOptions<T extends GameComponentView> extends GameComponentContainerOptions<T> {
  /** {@inheritDoc Satchel.random} */
  random?: Random;
}

/**
 * A bag, by default 50 × 50. Its pieces are neither drawn nor hit, yet none of their properties is changed, so each comes
 * out as it went in. It hides them from the player's eye only: `components` still lists them.
 */
export class Satchel<T extends GameComponentView = GameComponentView> extends GameComponentContainer<T> {
  /** What `draw` and `pick` use unless they are given another. Default `Math.random`; see {@link seededRandom}. */
  random: Random;

  /** Makes an empty bag with no parent. */
  constructor(options: SatchelOptions<T> = {}) {
    super(options);
    this._hidesPieces = true;
    this.setChildrenHidden(true);
    this.random = checkFunction('random', options.random ?? Math.random);
  }

  /** A random piece, which stays in the bag: `bag.pick().moveTo(hand)` shows it coming out. Throws a RangeError if there is none. */
  pick(random: Random = this.random): T {
    if (this.isEmpty()) throw new RangeError('The satchel is empty');
    return this.getChildAt(randomIndex(random, this.numChildren)) as T;
  }

  /** Takes out a random piece and returns it. Throws a RangeError if there is none. */
  draw(random?: Random): T {
    const piece = this.pick(random);
    this.remove(piece);
    return piece;
  }

  /** Takes out a random piece and returns it, or null if there is none. */
  drawOrNull(random?: Random): T | null {
    return this.isEmpty() ? null : this.draw(random);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'random'];
  }
}

/** Adds a new {@link Satchel} to `parent`, calls `init` with it, and returns it. */
export function satchel<T extends GameComponentView = GameComponentView>(
  parent: Container,
  options?: SatchelOptions<T>,
  init?: (view: Satchel<T>) => void,
): Satchel<T> {
  return build(parent, new Satchel(options), init);
}
