import { seededRandom } from '../../harness/random';
import { HEIGHT, WIDTH, type Engine } from '../engine/engine';
import type { Step } from '../engine/step';
import { CARD, makeDeck } from './deck';

export const BACKGROUND = '#2f7d4f';
export const SCALE = 0.4;
const SPECK =
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0L9 0L0 9Z" fill="#ffffff"/></svg>';

/** What the scene needs of an engine. */
export interface SvgEngine<Node> extends Pick<Engine<Node, Node>, 'root' | 'move' | 'render'> {
  /** Parses a file, and adds it at {@link SCALE}. */
  addFile(source: string): Node;
}

export const scenes = {
  /** The first frame parses and adds the cards. In every frame, each drifts its own way. */
  deck<Node>(engine: SvgEngine<Node>, count: number): Step {
    const files = makeDeck(count);
    const random = seededRandom(1);
    const paths = files.map(() => ({
      x: random() * WIDTH,
      y: random() * HEIGHT,
      dx: random() * 2,
      dy: random() * 2,
    }));
    // So that neither side's first frame has to link its shaders.
    engine.addFile(SPECK);
    engine.render();
    let cards: Node[] | undefined;
    return (frame) => {
      cards ??= files.map((source) => engine.addFile(source));
      paths.forEach(({ x, y, dx, dy }, i) =>
        engine.move(
          cards![i],
          (x + dx * frame) % (WIDTH - CARD.width * SCALE),
          (y + dy * frame) % (HEIGHT - CARD.height * SCALE),
        ),
      );
    };
  },
};
