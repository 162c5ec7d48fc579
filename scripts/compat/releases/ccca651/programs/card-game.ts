// A game with subclasses of its own, played by dispatched input and drawn by a built-in and a third-party backend.
import assert from 'node:assert/strict';
import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { Bitmaps } from '@inlay2d/bitmap';
import {
  CardView,
  cardStack,
  makeDraggable,
  makeDropTarget,
  type Visual,
} from '@inlay2d/containers-boardgame';
import type { VectorPath } from '@inlay2d/korma-geom';
import { gridPane } from '@inlay2d/layouts';
import type { Recorder, RenderBackend, RenderContext } from '@inlay2d/render-commands';
import { text } from '@inlay2d/text-bitmapfont';
import {
  animate,
  Container,
  motion,
  onClick,
  renderCtx2d,
  ShapeView,
  SizedView,
  SolidRect,
  Stage,
  type View,
} from '@inlay2d/view-tree';
import { createCanvas } from '@napi-rs/canvas';
import { SoftwareBackend } from './backend/software-backend.js';

class Meter extends SizedView {
  private level = 0;

  fill(level: number): void {
    this.level = level;
    this.invalidate();
  }

  protected override record(recorder: Recorder): void {
    recorder.quad(Bitmaps.white, 0, 0, this.width * this.level, this.height, '#0f0');
  }
}

class Wedge extends ShapeView {
  protected override buildPath(path: VectorPath): void {
    path.moveTo(0, 0).lineTo(this.width, 0).lineTo(0, this.height).close();
  }
}

class Lamp extends SizedView {
  protected override renderInternal(ctx: RenderContext): void {
    renderCtx2d(this, ctx, (ctx2d) => ctx2d.rect(0, 0, this.width, this.height, '#f0f'));
  }
}

class Row extends Container {
  protected override childAdded(_view: View): void {
    this.invalidateLayout();
  }

  protected override layoutChildren(): void {
    this.children.forEach((child, index) => {
      child.x = index * 40;
    });
  }
}

const red: Visual = {
  record: (recorder, { width, height }) => recorder.quad(Bitmaps.white, 0, 0, width, height, '#f00'),
};

const stage = new Stage({ virtualWidth: 200, virtualHeight: 150, backgroundColor: '#000' });
stage.onError((error) => assert.fail(error as Error));
const row = stage.addChild(new Row({ y: 70 }));
const meter = row.addChild(new Meter({}, 30, 20));
const wedge = row.addChild(new Wedge({ fill: '#ff0' }, 30, 20));
row.addChild(new Lamp({}, 30, 20));
assert.equal(wedge.x, 40);

const grid = gridPane<SolidRect>(stage, {
  y: 100,
  columns: 2,
  rows: 1,
  spacing: 10,
  layoutFromCenter: false,
});
for (const column of [0, 1]) grid.set(column, 0, new SolidRect({ width: 20, height: 20, color: '#0ff' }));
onClick(grid.get(1, 0)!, () => meter.fill(0.5));
const score = text(stage, { x: 100, y: 100, text: 'Score', textSize: 20, color: '#fff' });
assert.ok(score.width > 40 && score.width < 60, `The text is ${score.width} wide`);

const [stock, pile] = [0, 100].map((x) => cardStack(stage, { x, width: 40, height: 60 }));
const card = stock.add(new CardView({ width: 40, height: 60, front: red, back: '#00f' }));
makeDraggable(card);
makeDropTarget<CardView>(pile, { accepts: (drag) => drag.piece === card });

stage.dispatch({ type: 'pointerdown', x: 20, y: 30 });
stage.dispatch({ type: 'pointermove', x: 120, y: 30 });
stage.dispatch({ type: 'pointerup', x: 120, y: 30 });
stage.dispatch({ type: 'pointerdown', x: 40, y: 110 });
stage.dispatch({ type: 'pointerup', x: 40, y: 110 });
card.showFront();
const slide = animate(grid, motion(grid, { y: 120 }, { time: 100 }));
for (let frame = 0; frame < 60; frame++) stage.update(16);
await slide;
assert.deepEqual([stock.isEmpty(), pile.peek() === card], [true, true]);

const backends: RenderBackend[] = [
  createCanvasBackend({ canvas: createCanvas(200, 150) }),
  new SoftwareBackend(),
];
for (const backend of backends) {
  stage.render(backend);
  const { pixels, width } = backend.readPixels();
  const at = (x: number, y: number): string =>
    Buffer.from(pixels!)
      .toString('hex', (y * width + x) * 4)
      .slice(0, 6);
  assert.deepEqual(
    {
      card: at(120, 30),
      full: at(5, 80),
      empty: at(25, 80),
      wedge: at(45, 75),
      lamp: at(90, 80),
      cell: at(40, 130),
    },
    { card: 'ff0000', full: '00ff00', empty: '000000', wedge: 'ffff00', lamp: 'ff00ff', cell: '00ffff' },
  );
  backend.destroy();
}
