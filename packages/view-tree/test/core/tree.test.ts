import { Bitmap } from '@inlay2d/bitmap';
import { Angle, buildVectorPath, Matrix, Rectangle } from '@inlay2d/korma-geom';
import {
  Container,
  container,
  descendants,
  findViewByName,
  fixedSizeContainer,
  Image,
  image,
  onDestroy,
  SolidRect,
  solidRect,
  Stage,
  View,
  whileOnStage,
} from '@inlay2d/view-tree';
import { describe, expect, test } from 'vitest';
import { drawn, flatteningBackend } from '../support/flatten';
import { seeded } from '../support/random';

const newStage = () => new Stage({ virtualWidth: 640, virtualHeight: 480 });
const square = (side) => Bitmap.fromPixels(side, side, new Uint8Array(side * side * 4));
const names = (parent) => parent.children.map((view) => view.name).join('');

describe('children', () => {
  test('follow a plain array through thousands of edits', () => {
    const random = seeded(1);
    const parent = new Container();
    const model = [];
    for (let step = 0; step < 20_000; step++) {
      if (model.length === 0 || random() < (step < 10_000 ? 0.8 : 0.2)) {
        const index = random.int(model.length + 1);
        model.splice(index, 0, parent.addChildAt(new View(), index));
      } else {
        const index = random.int(model.length);
        expect(model[index].index).toBe(index);
        expect(parent.removeChildAt(index) === model.splice(index, 1)[0]).toBe(true);
      }
    }
    expect(parent.numChildren).toBe(model.length);
    expect(parent.children.every((view, i) => view === model[i])).toBe(true);
  });

  test('are moved, swapped and found', () => {
    const root = new Container({ name: 'root' });
    const [a, b, c] = [...'abc'].map((name) => container(root, { name }));
    root.swapChildren(a, c);
    expect(names(root)).toBe('cba');
    root.addChild(c);
    expect(names(root)).toBe('bac');
    b.addChild(c);
    expect([names(root), c.containerRoot.name, root.getChildIndex(c)]).toEqual(['ba', 'root', -1]);
    expect([root.getChildByName('c'), findViewByName(root, 'c').name]).toEqual([null, 'c']);
    expect(descendants(root).map((view) => view.name)).toEqual(['root', 'b', 'c', 'a']);
    expect([root.removeChild(c), root.removeChild(null)]).toEqual([false, false]);
  });

  test('bad edits throw and change nothing', () => {
    const root = new Container();
    const child = container(root, { name: 'a' });
    const leaf = container(child);
    expect(() => leaf.addChild(root)).toThrow('descendants');
    expect(() => leaf.addChild(leaf)).toThrow('itself');
    expect(() => root.addChildAt(leaf, 2)).toThrow('index must be an integer from 0 to 1, got 2');
    expect(() => root.addChild(null)).toThrow('view must be a View, got null');
    expect(() => root.addChild(newStage())).toThrow('Stage');
    expect(() => leaf.getChildAt(0)).toThrow('there are none');
    expect(() => root.swapChildren(child, leaf)).toThrow('second');
    expect(() => container(root, { name: 'b' }, () => leaf.getChildAt(0))).toThrow();
    expect([names(root), leaf.parent === child]).toEqual(['a', true]);
  });

  test('a tree 20,000 deep is drawn, measured, hit and destroyed', () => {
    const stage = newStage();
    let parent = stage;
    for (let i = 0; i < 20_000; i++) parent = container(parent, { x: 1 / 128 });
    const leaf = solidRect(parent, { width: 10, height: 10 });
    for (let frame = 1; frame <= 3; frame++) {
      stage.getChildAt(0).y = frame;
      expect(drawn(stage)[0].corners.slice(0, 2)).toEqual([156.25, frame]);
    }
    expect(stage.getChildAt(0).getGlobalBounds()).toEqual(new Rectangle(156.25, 3, 10, 10));
    expect(stage.hitTest({ x: 160, y: 5 }) === leaf).toBe(true);
    stage.destroy();
    expect([leaf.destroyed, leaf.stage, drawn(stage)]).toEqual([true, null, []]);
  });

  test('among 100,000 children no edit shifts more than a chunk, and all can go', () => {
    const stage = newStage();
    const crowd = container(stage);
    for (let i = 0; i < 100_000; i++) crowd.addChildAt(new SolidRect(), 0);
    stage.render({ render() {} });
    expect(
      Math.max(...crowd._node.container.children.chunks.map((chunk) => chunk.length)),
    ).toBeLessThanOrEqual(1024);
    while (crowd.numChildren > 50_000) crowd.removeChildAt(0);
    crowd.destroy();
    const backend = flatteningBackend();
    stage.render(backend);
    expect([backend.items, backend.list.root.pages.length]).toEqual([[], 1]);
  });
});

describe('transforms and bounds', () => {
  test('agree with korma-geom for any transform', () => {
    const random = seeded(2);
    const turn = () => Angle.fromDegrees(random() * 720 - 360);
    const options = () => ({
      x: random() * 50,
      y: random() * 50,
      scaleX: random() * 4 - 2,
      scaleY: random() + 0.5,
      rotation: turn(),
      skewX: turn(),
      skewY: turn(),
    });
    for (let i = 0; i < 200; i++) {
      const [p, q, r] = [options(), options(), options()];
      const root = new Container(p);
      const [a, b] = [container(root, q), container(root, r)];
      expect(a.globalMatrix.isAlmostEquals(Matrix.compose(p).times(Matrix.compose(q)), 1e-9)).toBe(true);
      expect(
        a.getMatrixTo(b).isAlmostEquals(Matrix.compose(r).inverted().times(Matrix.compose(q)), 1e-6),
      ).toBe(true);
      expect(a.globalToLocal(a.localToGlobal({ x: 3, y: 4 })).isAlmostEquals({ x: 3, y: 4 }, 1e-5)).toBe(
        true,
      );
      expect(new View({ localMatrix: a.localMatrix }).localMatrix.isAlmostEquals(a.localMatrix, 1e-9)).toBe(
        true,
      );
    }
  });

  test('sines and cosines are those of Math, to the last digits', () => {
    const view = new View();
    for (let radians = -7; radians < 7; radians += 0.0137) {
      view.rotationRadians = radians;
      const { a, b } = view.localMatrix;
      expect(Math.hypot(a - Math.cos(radians), b - Math.sin(radians))).toBeLessThan(2e-15);
    }
  });

  test('a rotation reads back as set, and quarter turns are exact', () => {
    expect(new View({ rotationDegrees: 30 }).rotationDegrees).toBe(30);
    expect(new View({ rotationRadians: 0.7 }).rotationRadians).toBe(0.7);
    expect(new View({ rotationDegrees: 3690 }).localMatrix).toEqual(new Matrix(0, 1, -1, 0, 0, 0));
    expect(new View({ rotationRadians: Math.PI }).rotation.degrees).toBe(180);
  });

  test('an owned size leaves scale alone, and a measured one is scaled', () => {
    const group = new Container();
    expect(group.getLocalBounds()).toEqual(new Rectangle());
    const picture = image(group, { bitmap: square(10), anchorX: 0.5, x: 100 });
    picture.width = 120;
    picture.bitmap = square(20);
    expect([picture.scaleX, picture.getLocalBounds()]).toEqual([1, new Rectangle(-60, -10, 120, 20)]);
    solidRect(group, { x: NaN });
    group.scaledWidth = 60;
    group.scaledWidth = 60;
    expect([group.width, group.scaleX, group.getBounds()]).toEqual([
      120,
      0.5,
      new Rectangle(20, -10, 60, 20),
    ]);
    expect(new Image({ bitmap: square(10), scaledHeight: 30 }).scaleY).toBe(3);
  });

  test('bad values are refused by name', () => {
    const view = new SolidRect({ scale: 0 });
    expect(() => (view.x = '3')).toThrow('x must be a number, got "3"');
    expect(() => (view.rotation = 30)).toThrow('rotation must be an Angle');
    expect(() => (view.width = -1)).toThrow('width must be a finite number of 0 or more, got -1');
    expect(() => (view.blendMode = 'plus')).toThrow('blendMode must be');
    expect(() => view.globalToLocal({ x: 0, y: 0 })).toThrow('no coordinates');
    expect(() => new Image({})).toThrow('bitmap');
    expect(() => new Stage({ virtualWidth: 0 })).toThrow('virtualWidth');
    expect([view.x, view.width]).toEqual([0, 100]);
  });
});

describe('hit tests', () => {
  test('children clipped out of sight take no hits', () => {
    const stage = newStage();
    const pane = fixedSizeContainer(stage, { clip: true });
    const button = solidRect(pane, { y: 150, name: 'button' });
    expect(stage.hitTest({ x: 10, y: 160 })).toBe(null);
    pane.clip = false;
    expect(stage.hitTest({ x: 10, y: 160 })?.name).toBe(button.name);
    pane.clipPath = buildVectorPath((path) => path.circle(50, 200, 20));
    expect([stage.hitTest({ x: 32, y: 182 }), stage.hitTest({ x: 50, y: 200 })?.name]).toEqual([
      null,
      'button',
    ]);
  });

  test('follow hitShape, the filter and the bars', () => {
    const stage = newStage();
    solidRect(stage, { x: -50, name: 'under' });
    image(stage, {
      bitmap: square(40),
      anchorX: 0.5,
      x: 20,
      y: 20,
      name: 'disc',
      hitShape: buildVectorPath((path) => path.circle(20, 20, 20)),
    });
    const at = (x, y, accept) => stage.hitTest({ x, y }, accept)?.name;
    expect([
      at(20, 20),
      at(1, 1),
      at(20, 20, (view) => view.name !== 'disc'),
      at(-10, 5),
      at(50, 50),
    ]).toEqual(['disc', 'under', 'under', undefined, undefined]);
  });
});

describe('life cycle', () => {
  test('whileOnStage follows an ancestor on and off, and not within the stage', () => {
    const stage = newStage();
    const log = [];
    const parent = new Container();
    const view = solidRect(parent);
    whileOnStage(view, () => (log.push('on'), () => log.push('off')));
    onDestroy(view, () => log.push('destroyed'));
    stage.addChild(parent);
    container(stage).addChild(parent);
    parent.removeFromParent();
    stage.addChild(parent);
    parent.destroy();
    parent.destroy();
    expect(log).toEqual(['on', 'off', 'on', 'off', 'destroyed']);
    expect(() => stage.addChild(view)).toThrow('destroyed');
  });

  test('a view that throws or edits the tree while drawing is reported, and harms no other', () => {
    const stage = newStage();
    const errors = [];
    stage.onError((error) => errors.push(error.message));
    stage.addChild(
      new (class extends View {
        renderInternal() {
          this.removeFromParent();
        }
      })(),
    );
    solidRect(stage);
    expect([drawn(stage).length, drawn(stage).length, stage.numChildren]).toEqual([1, 1, 2]);
    expect(errors).toEqual(Array(2).fill(expect.stringContaining('while they are being drawn')));
  });
});

describe('lazy layout', () => {
  class Column extends Container {
    runs = 0;
    layoutChildren() {
      this.runs++;
      let y = 0;
      for (const child of this.children) [child.y, y] = [y, y + child.getBounds().height];
    }
  }

  test('is current when read, nested, and runs once for many changes', () => {
    const stage = newStage();
    const outer = stage.addChild(new Column());
    const inner = container(outer).addChild(new Column());
    const rows = Array.from({ length: 50 }, () => solidRect(inner, { height: 2 }));
    const footer = solidRect(outer);
    expect([footer.y, rows[49].y, inner.runs, outer.runs]).toEqual([100, 98, 1, 1]);
    rows[0].height = 12;
    expect(drawn(stage).at(-1).corners[1]).toBe(110);
    footer.x = 5;
    drawn(stage);
    expect([inner.runs, outer.runs, stage.needsRender]).toEqual([2, 2, false]);
  });
});
