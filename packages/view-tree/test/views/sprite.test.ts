import { Bitmap } from '@inlay2d/bitmap';
import { Sprite, sprite, Stage } from '@inlay2d/view-tree';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const sheet = Bitmap.fromPixels(4, 1);
const [a, b, c, d] = [0, 1, 2, 3].map((x) => sheet.slice(x, 0, 1, 1));
const tag = (frames, durations, repeat = Infinity, direction = 'forward') => ({
  name: '',
  frames,
  durations,
  repeat,
  direction,
});

/** The column of the sheet on show after each update. */
function run(view, ...updates) {
  return updates.map((milliseconds) => (view.stage.update(milliseconds), view.bitmap.left));
}

describe('Sprite', () => {
  it('loops at 100 ms a frame by default', () => {
    expect(run(sprite(new Stage(), { animation: [a, b, c] }), 99, 1, 100, 100, 3e14 + 100)).toEqual([
      0, 1, 2, 0, 1,
    ]);
    expect(run(sprite(new Stage(), { animation: [a, b] }), ...Array(6).fill(1000 / 60)).at(-1)).toBe(1);
  });

  it('shows the frame that a timeline does, however time is divided', () => {
    const times = (max) => fc.array(fc.integer({ min: 1, max }), { minLength: 1, maxLength: 4 });
    const property = fc.property(
      times(50),
      times(300),
      fc.constantFrom(1, 3, Infinity),
      (durations, updates, repeat) => {
        const view = sprite(new Stage(), {
          animation: tag([a, b, c, d].slice(0, durations.length), durations, repeat),
        });
        const timeline = durations.flatMap((duration, i) => Array(duration).fill(i));
        const total = updates.reduce((sum, time) => sum + time);
        const over = total >= timeline.length * repeat;
        expect(run(view, ...updates).at(-1)).toBe(
          over ? durations.length - 1 : timeline[total % timeline.length],
        );
        expect(view.playing).toBe(!over);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  it.each([
    [1, 2],
    [2, 0],
    [3, 2],
  ])('ends %i passes of a ping-pong on frame %i', (repeat, last) => {
    const view = sprite(new Stage(), { animation: tag([a, b, c, b], [10, 10, 10, 10], repeat, 'pingpong') });
    expect(run(view, 1000)).toEqual([last]);
  });

  it('tells of frames and of the end, where another animation may start', () => {
    const view = sprite(new Stage(), { animation: [a, b], repeat: 1, frameDuration: 10 });
    const log = [];
    view.onFrameChange((index) => log.push(index));
    view.onComplete(() => (log.push('end'), view.play([c, d])));
    expect(run(view, 10, 10, 100)).toEqual([1, 2, 3]);
    expect(log).toEqual([1, 'end', 1]);
  });

  it('carries on when asked for the same frames, and starts over once finished', () => {
    const view = sprite(new Stage(), { animation: [a, b, c], repeat: 2 });
    for (let i = 0; i < 8; i++) run(view.play([a, b, c]), 50);
    expect([view.frameIndex, view.playing]).toEqual([1, true]);
    expect([run(view, 500), view.playing]).toEqual([[2], false]);
    expect(view.play().frameIndex).toBe(0);
  });

  it('takes the timing of another tag over the same frames', () => {
    const view = sprite(new Stage(), { animation: tag([a, b], [100, 100]) });
    expect(run(view.play(tag([a, b], [10, 10])), 10)).toEqual([1]);
  });

  it('holds while stopped, slowed to 0 or off stage', () => {
    const stage = new Stage();
    const view = sprite(stage, { animation: [a, b, c], frameIndex: 1, playing: false });
    expect(run(view, 100)).toEqual([1]);
    view.animation = [d, c, b];
    expect([run(view, 100), view.playing]).toEqual([[3], false]);
    view.play().removeFromParent();
    stage.update(100);
    expect(run(Object.assign(view.addTo(stage), { speed: 0 }), 100)).toEqual([3]);
    expect(run(Object.assign(view, { speed: 2 }), 100)).toEqual([1]);
  });

  it('refuses bad input and keeps playing', () => {
    const view = sprite(new Stage(), { animation: [a, b] });
    expect(() => new Sprite({})).toThrow(/animation must be/);
    expect(() => view.play([])).toThrow(/animation must be/);
    expect(() => view.play([c], { frameDuration: 0 })).toThrow('frameDuration must be above 0, got 0');
    expect(() => view.play([c], { repeat: 0.5 })).toThrow(/repeat must be/);
    expect(() => (view.frameIndex = 2)).toThrow('frameIndex must be an integer from 0 to 1, got 2');
    expect(run(view, 100)).toEqual([1]);
  });
});
