import { seededRandom } from '../../harness/random';
import { HEIGHT, WIDTH } from './engine';
import { CARD, SHEET_FRAMES, type GameEngine } from './game-engine';
import { iconPath } from './icons';
import type { Step } from './step';

type Scene = <Node, Group extends Node>(engine: GameEngine<Node, Group>, count: number) => Step;

const FRAMES = SHEET_FRAMES ** 2;

/** Things strewn over the screen, each of which walks in a direction of its own and wraps around at the edges. */
function crowd<Node, Group extends Node, Thing extends Node>(
  engine: GameEngine<Node, Group>,
  count: number,
  make: (parent: Group, index: number) => Thing,
) {
  const random = seededRandom(7);
  const world = engine.group(engine.root);
  const between = (low: number, high: number): Float64Array =>
    Float64Array.from({ length: count }, () => low + random() * (high - low));
  const [xs, ys, dxs, dys] = [between(0, WIDTH), between(0, HEIGHT), between(-1, 1), between(-1, 1)];
  const things = Array.from({ length: count }, (_, i) => make(world, i));
  const walk = (): void => {
    for (let i = 0; i < count; i++) {
      xs[i] = wrap(xs[i] + dxs[i], WIDTH);
      ys[i] = wrap(ys[i] + dys[i], HEIGHT);
      engine.move(things[i], xs[i], ys[i]);
    }
  };
  walk();
  return { world, things, xs, ys, walk };
}

function wrap(value: number, limit: number): number {
  if (value < 0) return value + limit;
  return value > limit ? value - limit : value;
}

function spritesOf<Node, Group extends Node>(engine: GameEngine<Node, Group>, count: number) {
  return crowd(engine, count, (parent, i) => engine.frameSprite(parent, i % FRAMES, 0, 0));
}

function cardsOf<Node, Group extends Node>(engine: GameEngine<Node, Group>, count: number) {
  const cards = crowd(engine, count, (parent, i) => {
    const card = engine.group(parent);
    engine.cardFace(card);
    engine.frameSprite(card, i % FRAMES, 0, 6);
    engine.label(card, 3 - CARD.width / 2, 2 - CARD.height / 2)(`${i % 1000}`);
    return card;
  });
  const turn = (frame: number): void => {
    for (let i = 0; i < count; i++) engine.turn(cards.things[i], i + frame * 0.02, 1);
  };
  return { ...cards, turn };
}

/** Scenes shaped like the frames of real games. Each builds `count` things, the same on every side. */
export const gameScenes = {
  sorted: (engine, count) => {
    const { things, ys, walk } = spritesOf(engine, count);
    return () => {
      walk();
      for (let i = 0; i < count; i++) engine.setZIndex(things[i], ys[i]);
    };
  },

  fading: (engine, count) => {
    const { things, walk } = spritesOf(engine, count);
    return (frame) => {
      walk();
      for (let i = 0; i < count; i++) engine.setAlpha(things[i], ((frame + i) % 64) / 64);
    };
  },

  animated: (engine, count) => {
    const { things } = spritesOf(engine, count);
    return (frame) => {
      for (let i = 0; i < count; i++) engine.setFrame(things[i], (frame + i) % FRAMES);
    };
  },

  units: (engine, count) =>
    crowd(engine, count, (parent, i) => {
      const unit = engine.group(parent);
      engine.frameSprite(unit, i % FRAMES, 0, 0);
      engine.bar(unit, -4, -7, 2 + (i % 7), 2);
      engine.circle(unit, 6, 6, 3);
      return unit;
    }).walk,

  cards: (engine, count) => {
    const { walk, turn } = cardsOf(engine, count);
    return (frame) => {
      walk();
      turn(frame);
    };
  },

  // Every tenth frame another card is picked up.
  dragged: (engine, count) => {
    const { world, things, xs, ys } = cardsOf(engine, count);
    return (frame) => {
      const i = (Math.floor(frame / 10) * 37) % count;
      if (frame % 10 === 0) engine.insert(world, things[i], count - 1);
      engine.move(things[i], xs[i] + (frame % 10) * 3, ys[i] + (frame % 10) * 2);
    };
  },

  circles: (engine, count) =>
    crowd(engine, count, (parent, i) => engine.circle(parent, 0, 0, [3, 5, 8][i % 3])).walk,

  clipped: (engine, count) => {
    const { things, turn } = cardsOf(engine, count);
    things.forEach(engine.clipToCard);
    return turn;
  },

  faded: (engine, count) => {
    const { things, walk } = cardsOf(engine, count);
    for (const card of things) engine.fadeAsOne(card, 0.6);
    return walk;
  },

  zoom: (engine, count) => {
    const world = engine.group(engine.root, true);
    const columns = Math.ceil(Math.sqrt((count * WIDTH) / HEIGHT));
    const rows = Math.ceil(count / columns);
    for (let i = 0; i < count; i++) {
      engine.icon(
        world,
        iconPath(i),
        ((i % columns) - columns / 2) * 26,
        (Math.floor(i / columns) - rows / 2) * 26,
      );
    }
    engine.move(world, WIDTH / 2, HEIGHT / 2);
    const fitting = WIDTH / (columns * 26);
    // From all of them to a quarter and back, in two seconds.
    return (frame) => engine.turn(world, 0, fitting * 2 ** (0.5 - Math.cos((frame * Math.PI) / 60) / 2));
  },

  swarm: (engine, count) => spritesOf(engine, count).walk,

  bullets: (engine, count) => {
    const { world, things, xs, ys, walk } = spritesOf(engine, count);
    const replaced = count / 20;
    return (frame) => {
      for (let n = 0; n < replaced; n++) {
        const i = (frame * replaced + n) % count;
        engine.destroy(things[i]);
        things[i] = engine.frameSprite(world, i % FRAMES, xs[i], ys[i]);
      }
      walk();
    };
  },

  // Every tenth frame brings a kind of thing that the scene has not had. The worst frame is what counts.
  additions: (engine, count) => {
    const { walk } = spritesOf(engine, count);
    const cardAt = (x: number) => {
      const card = engine.group(engine.root);
      engine.cardFace(card);
      engine.move(card, x, 100);
      return card;
    };
    const additions = [
      () => engine.bar(engine.root, 20, 100, 30, 4),
      () => engine.sprite(engine.root, 1, 70, 100),
      () => engine.circle(engine.root, 100, 100, 8),
      () => engine.label(engine.root, 130, 100)('Score'),
      () => engine.icon(engine.root, iconPath(1), 180, 100),
      () => engine.clipToCard(cardAt(250)),
      () => engine.fadeAsOne(cardAt(300), 0.6),
    ];
    return (frame) => {
      walk();
      if (frame % 10 === 9) additions[Math.floor(frame / 10)]?.();
    };
  },
} satisfies Record<string, Scene>;
