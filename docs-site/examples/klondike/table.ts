import {
  cardStack,
  CardSide,
  CardView,
  linearLayout,
  type GameComponentContainer,
} from '@inlay2d/containers-boardgame';
import type { BitmapFont } from '@inlay2d/text-bitmapfont';
import {
  container,
  roundRect,
  tween,
  type Container,
  type Playback,
  type RoundRect,
  type View,
} from '@inlay2d/view-tree';
import { CARD, cardBack, cardFront } from '../shared/card-art';
import { acePlace, hollow, turnOver } from './art';
import { COLUMNS, FOUNDATIONS, nameOf, STOCK, WASTE, type Game } from './rules';

export class Card extends CardView {
  constructor(
    readonly id: number,
    font: BitmapFont,
  ) {
    super({ ...CARD, name: nameOf(id), front: cardFront(id, font), back: cardBack });
  }
}

/** The cards and their piles. It knows no rule: it shows whatever position it is given. */
export class Table {
  readonly cards: Card[];
  readonly piles: GameComponentContainer<Card>[];
  private readonly root: Container;
  private readonly glow: RoundRect;
  private fading?: Playback;
  private fanStep = 42;

  constructor(parent: Container, font: BitmapFont) {
    const root = container(parent);
    this.root = root;
    this.cards = Array.from({ length: 52 }, (_, id) => new Card(id, font));
    this.piles = [
      cardStack<Card>(root, { ...CARD, name: 'stock', visual: turnOver }),
      cardStack<Card>(root, { ...CARD, name: 'waste' }),
      ...FOUNDATIONS.map((_, i) =>
        cardStack<Card>(root, { ...CARD, name: `foundation ${i + 1}`, visual: acePlace(font) }),
      ),
      ...COLUMNS.map((_, i) =>
        linearLayout<Card>(root, {
          ...CARD,
          name: `column ${i + 1}`,
          visual: hollow,
          orientation: 'vertical',
          spacing: (card) =>
            (card.currentSide === CardSide.FRONT ? this.fanStep : this.fanStep / 3) - CARD.height,
        }),
      ),
    ];
    this.piles[STOCK].addAll(this.cards);
    this.glow = roundRect(root, {
      rx: 11,
      fill: '#ffd95a33',
      stroke: '#ffd95a',
      strokeThickness: 5,
      // Not hidden, since a lifted card rises only above what is visible as it sets out.
      alpha: 0,
    });
  }

  /** Fills a box. A tall one gets longer fans, which are easier to touch. */
  fit(width: number, height: number): void {
    const scale = Math.min(width / 748, height / 620, 1.3);
    const gap = Math.min((width / scale - 7 * CARD.width) / 8, 26);
    const top = Math.max(gap, 16);
    const columnsTop = top + CARD.height + 26;
    const room = height / scale - columnsTop - 8;
    this.fanStep = Math.min(Math.max(room / 16, 42), 58);
    Object.assign(this.root, { scale, x: (width - scale * (7 * CARD.width + 6 * gap)) / 2 });
    this.piles.forEach((pile, index) => {
      const column = COLUMNS.indexOf(index);
      pile.x = (CARD.width + gap) * (column >= 0 ? column : index > WASTE ? index + 1 : index);
      pile.y = column >= 0 ? columnsTop : top;
      if (column >= 0) pile.height = room;
    });
    this.unmark();
  }

  /** Moves and turns every card that is not as `game` has it. With a `stagger` they go one by one, row after row. */
  show(game: Game, stagger = 0): void {
    let delay = 0;
    for (let index = 0; index < 52; index++) {
      game.piles.forEach((ids, place) => {
        const card = this.cards[ids[index]];
        const pile = this.piles[place];
        if (!card) return;
        if (card.container !== pile) {
          delay += stagger;
          card.moveTo(pile, { index, delay });
        } else if (card.index !== index) pile.addChildAt(card, index);
        const faceUp = index >= game.hidden[place];
        if (faceUp !== (card.currentSide === CardSide.FRONT)) card.flip({ time: 200, delay });
      });
    }
  }

  /** Puts the glow around the top card of a pile, or its empty place. */
  markPile(place: number): void {
    const pile = this.piles[place];
    this.mark(pile.components.at(-1) ?? pile);
  }

  mark(view: View): void {
    const { x, y } = view.getBounds(this.root);
    this.fading?.cancel();
    Object.assign(this.glow, {
      x: x - 3,
      y: y - 3,
      width: CARD.width + 6,
      height: CARD.height + 6,
      alpha: 1,
    });
  }

  /** Slides the glow from a card to where it could go, and lets it fade. */
  suggest(from: View, place: number): void {
    this.markPile(place);
    const { x, y } = this.glow;
    this.mark(from);
    this.fading = tween(this.glow, { x, y }, { delay: 450, time: 450 });
    this.fading.then(
      () => {
        this.fading = tween(this.glow, { alpha: 0 }, { delay: 500, time: 300 });
      },
      () => {},
    );
  }

  unmark(): void {
    this.fading?.cancel();
    this.glow.alpha = 0;
  }
}
