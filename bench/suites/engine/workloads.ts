import { seededRandom } from '../../harness/random';
import { HEIGHT, WIDTH, type Engine } from './engine';
import { gameScenes } from './game-scenes';
import type { Step } from './step';

type Workload = <Node, Group extends Node>(engine: Engine<Node, Group>, count: number) => Step;

/** Sprites strewn over an area `spread` screens wide and high. */
function strew<Node, Group extends Node>(engine: Engine<Node, Group>, count: number, spread = 1) {
  const random = seededRandom(1);
  const world = engine.group?.(engine.root, spread > 1) ?? engine.root;
  const xs = Float64Array.from({ length: count }, () => random() * WIDTH * spread);
  const ys = Float64Array.from({ length: count }, () => random() * HEIGHT * spread);
  const sprites = Array.from(xs, (x, i) => engine.sprite(world, 0, x, ys[i]));
  return { world, xs, ys, sprites, pick: (): number => Math.floor(random() * count) };
}

function moveEvery(stride: number): Workload {
  return (engine, count) => {
    const { xs, ys, sprites } = strew(engine, count);
    return () => {
      for (let i = 0; i < count; i += stride) {
        let x = xs[i] + 0.25 + (i & 7) * 0.125;
        let y = ys[i] + 0.25 + (i & 3) * 0.25;
        if (x > WIDTH) x -= WIDTH;
        if (y > HEIGHT) y -= HEIGHT;
        engine.move(sprites[i], (xs[i] = x), (ys[i] = y));
      }
    };
  };
}

/** Each builds a scene of `count` things, the same on every side, and returns its step. */
const basicWorkloads = {
  moving: moveEvery(1),
  few: moveEvery(100),

  nested: (engine, count) => {
    const random = seededRandom(2);
    const groups = Array.from({ length: count / 100 }, () => engine.group(engine.root));
    for (const group of groups) engine.move(group, random() * WIDTH, random() * HEIGHT);
    const xs = Float64Array.from({ length: count }, () => random() * 80 - 40);
    const sprites = Array.from(xs, (x, i) => engine.sprite(groups[Math.floor(i / 100)], i % 8, x, 0));
    return (frame) => {
      for (let i = 0; i < groups.length; i++) engine.turn(groups[i], i + frame * 0.01, 1);
      for (let i = 0; i < count; i++) {
        const phase = ((frame + i) % 64) / 64;
        engine.move(sprites[i], xs[i], phase * 80 - 40);
        engine.turn(sprites[i], phase * 6, 0.5 + phase);
      }
    };
  },

  churn: (engine, count) => {
    const { world, xs, ys, sprites, pick } = strew(engine, count);
    return () => {
      for (let n = 0; n < 100; n++) {
        const i = pick();
        engine.remove(world, sprites[i]);
        sprites[i] = engine.sprite(world, 0, xs[i], ys[pick()]);
      }
    };
  },

  blink: (engine, count) => {
    const { sprites, pick } = strew(engine, count);
    const hidden = new Int32Array(100);
    return () => {
      for (let n = 0; n < 100; n++) {
        engine.show(sprites[hidden[n]], true);
        engine.show(sprites[(hidden[n] = pick())], false);
      }
    };
  },

  reorder: (engine, count) => {
    const { world, sprites, pick } = strew(engine, count);
    return () => {
      for (let n = 0; n < 100; n++) engine.insert(world, sprites[pick()], pick());
    };
  },

  // 5,000 sprites are on screen whatever the count, so only the size of the world differs.
  camera: (engine, count) => {
    const spread = Math.sqrt(count / 5000);
    const { world } = strew(engine, count, spread);
    const reach = ((spread - 1) * HEIGHT) / 2;
    return (frame) => {
      const angle = (frame * 8) / reach;
      engine.move(world, -reach * (1 + Math.cos(angle)), -reach * (1 + Math.sin(angle)));
    };
  },

  hit: (engine, count) => {
    const { sprites } = strew(engine, count);
    const numbers = new Map(sprites.map((sprite, i) => [sprite, i]));
    const random = seededRandom(3);
    sprites.forEach(engine.pickable);
    engine.render();
    return () => {
      let sum = 0;
      for (let n = 0; n < 50; n++)
        sum += numbers.get(engine.hitTest(random() * WIDTH, random() * HEIGHT)!) ?? -1;
      return sum;
    };
  },

  shapes: (engine, count) => {
    const random = seededRandom(4);
    const shapes = Array.from({ length: count }, () =>
      engine.shape(engine.root, random() * WIDTH, random() * HEIGHT),
    );
    return (frame) => {
      for (let i = 0; i < count; i++) shapes[i](12 + ((frame + i) % 40) / 4, i % 2 === 0);
    };
  },

  labels: (engine, count) => {
    const labels = Array.from({ length: count }, (_, i) =>
      engine.label(engine.root, (i % 20) * 40, Math.floor(i / 20) * 6),
    );
    return (frame) => {
      for (let i = 0; i < count; i++) labels[i](`HP ${(i * 37 + frame * 11) % 10_000}`);
    };
  },

  layout: (engine, count) => {
    const random = seededRandom(5);
    const words = 'a an the of Wave tile sprite camera AVATAR kerning triangle resolution'.split(' ');
    let text = '';
    while (text.length < count) text += `${words[Math.floor(random() * words.length)]} `;
    // The first word differs each time, so that no side can answer from a cache.
    return (frame) => engine.layOut(`${frame} ${text}`, 16, 600);
  },

  // What a game's frame is like: a camera pans and sprites move, beside shapes and labels that stand still.
  mixed: (engine, count) => {
    const { world, xs, ys, sprites } = strew(engine, count);
    for (let i = 0; i < 50; i++) {
      engine.shape(world, xs[i], ys[i])(16, i % 2 === 0);
      engine.label(engine.root, ys[i], xs[i])(`HP ${i}`);
    }
    return (frame) => {
      engine.move(world, (frame % 64) / 4, 0);
      for (let i = 0; i < count; i++) engine.move(sprites[i], xs[i], ys[i] + (frame % 32) / 2);
    };
  },

  create: (engine, count) => () => void strew(engine, count),
} satisfies Record<string, Workload>;

export const workloads = { ...basicWorkloads, ...gameScenes };

export type WorkloadName = keyof typeof workloads;
