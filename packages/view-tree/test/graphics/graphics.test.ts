import { Angle, buildVectorPath, Rectangle, VectorPath } from '@inlay2d/korma-geom';
import { linearGradient } from '@inlay2d/render-commands';
import { Circle, circle, Ellipse, Graphics, graphics, RoundRect, roundRect, Stage } from '@inlay2d/view-tree';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawn } from '../support/flatten';

const square = (p) => p.rect(0, 0, 10, 10);
const summary = (stage) =>
  drawn(stage).map(({ shape, color }) => [shape.path, shape.rule, shape.stroke, color]);

describe('Graphics', () => {
  it('measures paths, half of each stroke, and miters', () => {
    expect(new Graphics().getLocalBounds()).toEqual(new Rectangle(0, 0, 0, 0));
    const g = new Graphics().stroke('#f00', (p) => p.moveTo(100, 100).lineTo(200, 200), { thickness: 50 });
    expect(g.getLocalBounds()).toEqual(new Rectangle(75, 75, 150, 150));
    g.fill('#f00', () => {});
    expect(g.getLocalBounds().x).toBe(75);
    g.clear().stroke('#f00', (p) => p.circle(50, 50, 20), { thickness: 10 });
    expect(g.getLocalBounds()).toEqual(new Rectangle(25, 25, 50, 50));
    // The tip of a 60° corner lies a whole thickness beyond it.
    g.clear().stroke(
      '#f00',
      (p) =>
        p
          .moveTo(0, -10)
          .lineTo(10 * Math.sqrt(3), 0)
          .lineTo(0, 10),
      { thickness: 4 },
    );
    expect(g.getLocalBounds().right).toBeCloseTo(10 * Math.sqrt(3) + 4);
  });

  it('is hit on what it draws, not in holes or corners', () => {
    const stage = new Stage();
    const g = graphics(stage, { x: 100, y: 100, scale: 2 }).fill('#fff', (p) =>
      p.circle(0, 0, 20).circleHole(0, 0, 5),
    );
    const hits = [
      [120, 100],
      [100, 100],
      [136, 136],
    ].map(([x, y]) => stage.hitTest({ x, y }));
    expect(hits).toEqual([g, null, null]);
  });

  it('copies a path that it is given', () => {
    const stage = new Stage();
    const path = buildVectorPath(square);
    const g = graphics(stage).fill('#fff', path);
    path.clear().rect(0, 0, 50, 50);
    expect(g.width).toBe(10);
    expect(g.clear().fill('#fff', path).width).toBe(50);
    expect(g.clear().fill('#fff', JSON.parse(JSON.stringify(path))).width).toBe(50);
  });

  it('sends its own pen calls to the path of a running callback', () => {
    const stage = new Stage();
    const g = graphics(stage);
    g.fill('#f00', () => g.rect(0, 0, 30, 20));
    expect([drawn(stage).length, g.width]).toEqual([1, 30]);
  });

  it('has every pen call agree with VectorPath', () => {
    const points = [
      { x: 1, y: 2 },
      { x: 9, y: 4 },
      { x: 3, y: 8 },
    ];
    const trace = (p) =>
      p
        .moveTo(1, 2)
        .lineTo(3, 4)
        .quadTo(5, 6, 7, 9)
        .cubicTo(1, 2, 3, 4, 5, 7)
        .arcTo(20, 0, 20, 20, 3)
        .arc(5, 5, 4, Angle.ZERO, Angle.fromDegrees(90), true)
        .close()
        .rect(1, 2, 3, 4)
        .rectHole(1, 2, 3, 4)
        .roundRect(0, 0, 20, 30, 2, 3)
        .circle(1, 2, 3)
        .circleHole(1, 2, 3)
        .ellipse(1, 2, 3, 4)
        .polyline(points)
        .polygon(points);
    const stage = new Stage();
    trace(graphics(stage).beginFill('#fff').shape(buildVectorPath(square))).endFill();
    expect({ ...drawn(stage)[0].shape.path }).toEqual(trace(buildVectorPath(square)).toJSON());
  });

  it('keeps a shape whose geometry recurs after clear, whatever its colour', () => {
    const stage = new Stage();
    const g = graphics(stage);
    const redraw = (color, radius) => {
      g.clear().fillStroke(color, color, square, { dash: [1, 2] });
      g.beginFill(color).circle(0, 0, radius).endFill();
      return drawn(stage).map((item) => item.shape);
    };
    const [before, after] = [redraw('#f00', 5), redraw('#00f', 6)];
    expect(after.map((shape, i) => shape === before[i])).toEqual([true, true, false]);
    expect(after[0].path).toBe(after[1].path);
  });

  it('holds on to no more shapes than it draws', () => {
    const stage = new Stage();
    const g = graphics(stage);
    for (let frame = 200; frame > 0; frame--) {
      g.clear();
      for (let i = 0; i < frame; i++) g.fill('#fff', (p) => p.rect(frame, i, 1, 1));
      drawn(stage);
    }
    expect(g._shapes).toHaveLength(1);
  });

  it('changes nothing when a call throws', () => {
    const stage = new Stage();
    const g = graphics(stage).fill('#f00', square).lineStyle(2).moveTo(0, 0).lineTo(5, 5);
    const before = summary(stage);
    const calls = [
      [() => g.fill('nope', square), /color must be/],
      [() => g.fill(0xff0000, square), /paint must be .* got 16711680/],
      [() => g.fill({ kind: 'sweep' }, square), /paint must be/],
      [() => g.fill('#fff'), /path must be/],
      [() => g.fill('#fff', square, { rule: 'odd' }), /rule must be .* got "odd"/],
      [() => g.fill('#fff', square, { alpha: 2 }), /alpha must be .* got 2/],
      [() => g.fill('#fff', (p) => p.rect(0, 0, 5, 5).circle(0, 0, -3)), /radius must be .* got -3/],
      [() => g.stroke('#fff', square, 4), /stroke must be an object/],
      [() => g.fillStroke('#fff', '#000', square, { thickness: -1 }), /thickness must be .* got -1/],
      [() => g.lineStyle(1, '#fff', 1, { cap: 'flat' }), /cap must be/],
      [() => g.beginFill('#fff', NaN), /alpha must be/],
      [() => g.lineTo(NaN, 0), /x must be/],
      [() => g.dirty(() => g.lineTo(9, 9).clear().fill('#00f', square).circle(0, 0, -1)), /radius must be/],
    ];
    for (const [call, message] of calls) {
      expect(call).toThrow(message);
      expect(summary(stage)).toEqual(before);
    }
  });

  it('draws the same whether or not it was drawn and measured between calls', () => {
    const n = fc.integer({ min: 0, max: 3 });
    const calls = {
      clear: (g) => g.clear(),
      fill: (g, k) => g.fill('#f00', (p) => p.rect(k, 0, 5, 5)),
      both: (g, k) => g.fillStroke('#0f0', '#00f', square, { thickness: k }),
      begin: (g, k) => g.beginFill('#ff0', 1, k % 2 ? 'evenodd' : 'nonzero'),
      end: (g) => g.endFill(),
      style: (g, k) => g.lineStyle(k),
      line: (g, k) => g.lineTo(k * 9, k * k),
      circle: (g, k) => g.circle(0, 0, k),
    };
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(calls)), n, fc.boolean()), {
      size: 'medium',
    });
    const property = fc.property(steps, (list) => {
      const [watched, fresh] = [graphics(new Stage()), graphics(new Stage())];
      list.forEach(([name, k, look], i) => {
        calls[name](watched, k);
        if (look) watched.getLocalBounds();
        if (look && k) drawn(watched.stage);
        if (i > list.findLastIndex(([other]) => other === 'clear')) calls[name](fresh, k);
      });
      expect(watched.getLocalBounds()).toEqual(fresh.getLocalBounds());
      expect(summary(watched.stage)).toEqual(summary(fresh.stage));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('draws nothing with a pen that has no style', () => {
    const stage = new Stage();
    graphics(stage).rect(0, 0, 5, 5).beginFill('#fff').shape(new VectorPath()).endFill();
    expect(drawn(stage)).toEqual([]);
  });
});

describe('shape views', () => {
  it('own a size that starts at their origin', () => {
    expect(new Circle().getLocalBounds()).toEqual(new Rectangle(0, 0, 32, 32));
    expect(new Circle({ width: 10 }).getLocalBounds()).toEqual(new Rectangle(0, 0, 10, 10));
    expect(new Ellipse({ radiusX: 5, radiusY: 8, anchorX: 0.5 }).getLocalBounds()).toEqual(
      new Rectangle(-5, -8, 10, 16),
    );
    const dot = Object.assign(new Circle({ stroke: '#000', strokeThickness: 4 }), { radius: 10 });
    expect([dot.width, dot.scale, dot.getLocalBounds()]).toEqual([20, 1, new Rectangle(-2, -2, 24, 24)]);
  });

  it('lets ry follow rx until it is set', () => {
    const box = new RoundRect({ rx: 4 });
    expect(Object.assign(box, { rx: 6 }).ry).toBe(6);
    expect(Object.assign(box, { ry: 2, rx: 9 }).ry).toBe(2);
  });

  it('are hit on the fill and the stroke only', () => {
    const stage = new Stage();
    const dot = circle(stage, { x: 50, y: 50, radius: 20, anchorX: 0.5 });
    const hits = () =>
      [
        [50, 50],
        [33, 33],
        [72, 50],
      ].map(([x, y]) => stage.hitTest({ x, y }) === dot);
    expect(hits()).toEqual([true, false, false]);
    Object.assign(dot, { stroke: '#000', strokeThickness: 6 });
    expect(hits()).toEqual([true, false, true]);
    dot.fill = null;
    expect(hits()).toEqual([false, false, true]);
  });

  it('keep their shape while only colour, anchor or place changes', () => {
    const stage = new Stage();
    const box = roundRect(stage, { rx: 5 });
    const { shape } = drawn(stage)[0];
    Object.assign(box, { color: '#f00', x: 5, anchorX: 1, alpha: 0.5 });
    expect(drawn(stage)[0].shape).toBe(shape);
    box.fill = linearGradient(0, 0, 1, 1, ['#000']);
    expect(drawn(stage)[0].shape.paint).toBe(box.fill);
    expect(String(box.color)).toBe('#ffffff');
  });

  it('refuse bad values by name', () => {
    expect(() => new Circle({ radius: -3 })).toThrow('radius must be a finite number of 0 or more, got -3');
    expect(() => new Circle({ height: -3 })).toThrow(/height must be/);
    expect(() => new Ellipse({ radiusY: NaN })).toThrow(/radiusY must be/);
    expect(() => new RoundRect({ ry: -1 })).toThrow(/ry must be/);
    expect(() => new RoundRect({ stroke: 3 })).toThrow(/paint must be/);
    expect(() => new RoundRect({ fill: { kind: 'sweep' } })).toThrow(/paint must be/);
  });
});
