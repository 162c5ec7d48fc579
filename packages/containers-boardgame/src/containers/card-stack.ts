import { refuse, warnOnce } from '@inlay2d/internal';
import { Anchor, type AnchorLike } from '@inlay2d/korma-geom';
import { build, setTabGroup, type Container, type View } from '@inlay2d/view-tree';
import { checkAnchor } from '../check';
import { CardView } from '../pieces/card-view';
import { footprintOf, placeFootprint } from './footprint';
import { GameComponentContainer, type GameComponentContainerOptions } from './game-component-container';

/** Starting values for a {@link CardStack}. */
export interface CardStackOptions<T extends CardView> extends GameComponentContainerOptions<T> {
  /** {@inheritDoc CardStack.alignment} */
  alignment?: AnchorLike;
}

/** A squared pile of cards, by default 130 × 200. The last index is the top. For a fanned one, use a {@link LinearLayout}. */
export class CardStack<T extends CardView = CardView> extends GameComponentContainer<T> {
  private _alignment: Anchor;

  /** Makes an empty stack with no parent. */
  constructor(options: CardStackOptions<T> = {}) {
    super(options, 130, 200);
    setTabGroup(this, 'last');
    this._alignment = Anchor.from(checkAnchor('alignment', options.alignment ?? Anchor.MIDDLE_CENTER));
  }

  /** Where each card sits in the stack's box, by its scaled size. Default `Anchor.MIDDLE_CENTER`. */
  get alignment(): Anchor {
    return this._alignment;
  }
  set alignment(value: AnchorLike) {
    this._alignment = Anchor.from(checkAnchor('alignment', value));
    this.invalidateLayout();
  }

  /** Adds a card on top, as `add` does. */
  push(card: T): void;
  push(card: T, surplus?: unknown): void {
    if (surplus instanceof CardView)
      warnOnce('push takes one card, and ignores the rest. Did you mean "addAll"?');
    this.add(card);
  }

  /** The top card, which stays. Throws a RangeError if the stack is empty. */
  peek(): T {
    const card = this.peekOrNull();
    if (!card) throw new RangeError('The stack is empty');
    return card;
  }

  /** The top card, which stays, or null if the stack is empty. */
  peekOrNull(): T | null {
    return this.isEmpty() ? null : (this.getChildAt(this.numChildren - 1) as T);
  }

  /** Takes off the top card and returns it. Throws a RangeError if the stack is empty. */
  pop(): T {
    const card = this.peek();
    this.remove(card);
    return card;
  }

  /** Takes off the top card and returns it, or null if the stack is empty. */
  popOrNull(): T | null {
    return this.isEmpty() ? null : this.pop();
  }

  /** Takes only cards. */
  protected override checkPiece(view: View): void {
    if (!(view instanceof CardView)) refuse('a piece of a CardStack', 'a CardView', view);
  }

  /** Aligns every card. */
  protected override layoutChildren(): void {
    const { sx, sy } = this._alignment;
    for (const card of this) {
      const size = footprintOf(card);
      placeFootprint(card, sx * (this.width - size.width) + 0, sy * (this.height - size.height) + 0, size);
    }
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'alignment'];
  }
}

/** Adds a new {@link CardStack} to `parent`, calls `init` with it, and returns it. */
export function cardStack<T extends CardView = CardView>(
  parent: Container,
  options?: CardStackOptions<T>,
  init?: (view: CardStack<T>) => void,
): CardStack<T> {
  return build(parent, new CardStack(options), init);
}
