import { Recorder } from '@inlay2d/render-commands';
import { text } from '@inlay2d/text-bitmapfont';
import { container, Stage } from '@inlay2d/view-tree';
import { expect, onTestFinished, test, vi } from 'vitest';
import { drawn } from '../../view-tree/test/support/flatten';

test.each([
  { text: 'HP 100', anchorX: 0.5, backgroundColor: '#0008' },
  { html: '<i>lean</i> <u><font color="#f80">ruled</font></u>\n<b>bold</b>' },
  {
    text: 'Ab',
    format: { outline: { color: 'red', thickness: 1 }, shadow: { color: 'blue', x: 1, y: 2, blur: 0 } },
  },
])(
  'a text that has moved and faded for long is never recorded, and is drawn as a new one is (%j)',
  (options) => {
    const make = () => container(new Stage(), {}, (card) => text(card, { x: 3.3, ...options }));
    const pose = (frame) => ({
      x: frame * 1.7,
      rotationDegrees: frame * 7,
      scale: 1 + frame / 99,
      alpha: 1 - frame / 400,
    });
    const card = make();
    drawn(card.stage);
    const begin = vi.spyOn(Recorder.prototype, 'begin');
    onTestFinished(() => begin.mockRestore());
    for (let frame = 1; frame <= 200; frame++) drawn(Object.assign(card, pose(frame)).stage);
    expect(begin).not.toHaveBeenCalled();
    expect(drawn(card.stage)).toEqual(drawn(Object.assign(make(), pose(200)).stage));
  },
);
