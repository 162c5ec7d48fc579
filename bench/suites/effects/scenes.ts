import { seededRandom } from '../../harness/random';
import { HEIGHT, WIDTH, type Engine } from '../engine/engine';
import type { Step } from '../engine/step';

export const CARD = { width: 70, height: 98, radius: 7 };
/** Lengths are in pixels, and blurs are standard deviations. */
export const SHADOW = { x: 4, y: 6, blur: 4, alpha: 0.5 };
export const BLUR = 8;
export const BACKGROUND = '#2f7d4f';

/** What the scenes need of an engine. */
export interface EffectsEngine<Node, Group extends Node = Node> extends Pick<
  Engine<Node, Group>,
  'root' | 'sprite' | 'move' | 'render'
> {
  /** A rounded, outlined shape with a sprite on it, which casts {@link SHADOW}. */
  shadowedCard(texture: number): Node;
  /** A container that is filled with the background colour, and blurred by {@link BLUR}. */
  blurredScreen(): Group;
}

/** Has nodes drift by fractions of a pixel, each its own way, within a box. */
function drift<Node, Group extends Node>(
  engine: EffectsEngine<Node, Group>,
  nodes: Node[],
  width: number,
  height: number,
): Step {
  const random = seededRandom(1);
  const paths = nodes.map(() => ({
    x: random() * width,
    y: random() * height,
    dx: random() * 2,
    dy: random() * 2,
  }));
  return (frame) => {
    paths.forEach(({ x, y, dx, dy }, i) =>
      engine.move(nodes[i], (x + dx * frame) % width, (y + dy * frame) % height),
    );
  };
}

export const scenes = {
  shadows<Node, Group extends Node>(engine: EffectsEngine<Node, Group>, count: number): Step {
    const cards = Array.from({ length: count }, (_, i) => engine.shadowedCard(i % 8));
    return drift(engine, cards, WIDTH - CARD.width, HEIGHT - CARD.height);
  },
  blur<Node, Group extends Node>(engine: EffectsEngine<Node, Group>, count: number): Step {
    const screen = engine.blurredScreen();
    const sprites = Array.from({ length: count }, (_, i) => engine.sprite(screen, i % 8, 0, 0));
    return drift(engine, sprites, WIDTH, HEIGHT);
  },
};
