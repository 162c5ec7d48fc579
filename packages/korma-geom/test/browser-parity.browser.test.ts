import fc from 'fast-check';
import { Matrix as PixiMatrix, Point as PixiPoint, Rectangle as PixiRectangle } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import {
  Angle,
  formatSvgPath,
  Matrix,
  Matrix3D,
  parseSvgPath,
  Rectangle,
  Vector2,
  VectorPath,
} from '@inlay2d/korma-geom';
import { angle, between, expectNear, matrix, numbers, point, xy } from './arbitraries';
import { SVG_SAMPLES } from './svg-samples';

const context = document.createElement('canvas').getContext('2d')!;
const svg = document.body.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
const element = svg.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'path'));

/** Both fills must agree on a grid over the path, except within the browser's precision of the outline. */
function expectSameFill(path: VectorPath, peer: Path2D) {
  const { x, y, width, height } = path.getBounds().inflated(2);
  context.lineWidth = (width + height) / 500;
  for (let i = 0; i < 400; i++) {
    const p = xy(x + (width * ((i % 20) + 0.37)) / 20, y + (height * (Math.floor(i / 20) + 0.61)) / 20);
    for (const rule of ['nonzero', 'evenodd'] as const) {
      if (path.containsPoint(p, rule) === context.isPointInPath(peer, p.x, p.y, rule)) continue;
      const gap = context.lineWidth;
      const beside = [xy(gap, 0), xy(-gap, 0), xy(0, gap), xy(0, -gap)].map((step) =>
        context.isPointInPath(peer, p.x + step.x, p.y + step.y, rule),
      );
      expect(beside, `${rule} at ${p.x}, ${p.y}`).toContain(path.containsPoint(p, rule));
    }
  }
}

function expectSameAsSvg(data: string) {
  const path = parseSvgPath(data);
  element.setAttribute('d', data);
  const length = element.getTotalLength();
  const { x, y, width, height } = element.getBBox();
  const tolerance = 0.02 + length / 500;
  expectNear(path.getBounds(), { x, y, width, height }, tolerance);
  expectNear([path.length], [length], tolerance);
  for (const share of [0.13, 0.41, 0.77]) {
    expectNear(
      path.pointAt(path.length * share),
      Vector2.from(element.getPointAtLength(length * share)),
      tolerance,
    );
  }
  expectSameFill(path, new Path2D(data));
  expectSameFill(path, new Path2D(formatSvgPath(path)));
}

describe('paths', () => {
  test.each(SVG_SAMPLES)(
    '%j has the fill, box, length and points that the browser gives it',
    expectSameAsSvg,
  );

  test('so has random data with every command', () => {
    const counts = { L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7 };
    const step = fc
      .tuple(fc.constantFrom(...Object.entries(counts)), fc.boolean(), numbers(7))
      .map(([[letter, count], isRelative, values]) => {
        const args = values
          .slice(0, count)
          .map((v, i) =>
            letter === 'A' && (i === 3 || i === 4)
              ? Number(v > 0)
              : letter === 'A' && i < 2
                ? (v + Math.sign(v) * 10).toFixed(2)
                : v.toFixed(2),
          );
        return (isRelative ? letter.toLowerCase() : letter) + args.join(' ').replaceAll(' -', '-');
      });
    fc.assert(
      fc.property(fc.array(step, { minLength: 1, maxLength: 5 }), (steps) =>
        expectSameAsSvg(`M1 2${steps.join('')}`),
      ),
      { numRuns: 100 },
    );
  });

  test('separators are accepted and refused as the browser does', () => {
    for (const data of [
      'M0 0,L5 0',
      'M0 0L5 0,',
      'M0 0L5 0,z',
      'M0 0L,5 0',
      'M,0 0L5 0',
      'M0 0L5,,0',
      'M0 0z,L5 0',
      'M0 0L5 , 0',
      'M0 0L5e 0',
      'M0 0L- 5 0',
      'M0 0L5\u00a00',
    ]) {
      const isValid = CSS.supports('d', `path("${data}")`);
      if (isValid) expect(parseSvgPath(data).length, data).toBeGreaterThan(0);
      else expect(() => parseSvgPath(data), data).toThrow(SyntaxError);
    }
  });

  test('arc, arcTo and roundRect draw what a canvas does', () => {
    const turn = fc.oneof(angle, fc.constantFrom(Angle.ZERO, Angle.HALF, Angle.FULL));
    fc.assert(
      fc.property(
        numbers(4),
        between(1, 60),
        between(1, 60),
        turn,
        turn,
        fc.boolean(),
        ([a, b, c, d], r, ry, start, end, counter) => {
          const [arc, corner, rounded] = [new Path2D('M0 0'), new Path2D('M0 0'), new Path2D()];
          arc.arc(a, b, r, start.radians, end.radians, counter);
          expectSameFill(new VectorPath().moveTo(0, 0).arc(a, b, r, start, end, counter), arc);
          corner.arcTo(a, b, c, d, r);
          expectSameFill(new VectorPath().moveTo(0, 0).arcTo(a, b, c, d, r), corner);
          rounded.roundRect(a, b, c, d, xy(r, ry));
          expectSameFill(new VectorPath().roundRect(a, b, c, d, r, ry), rounded);
        },
      ),
      { numRuns: 100 },
    );
  });
});

describe('values pass with no adapter', () => {
  test('to and from the DOM', () => {
    fc.assert(
      fc.property(matrix, matrix, point, (a, b, p) => {
        const dom = DOMMatrix.fromMatrix(a);
        expect(Matrix.from(dom)).toEqual(a);
        expectNear(Matrix.from(dom.multiply(b)), a.times(DOMMatrix.fromMatrix(b)));
        expectNear(dom.transformPoint(p), a.transform(DOMPoint.fromPoint(p)));
        expect(a.isAlmostEquals(new DOMMatrix(String(a)))).toBe(true);
      }),
      { numRuns: 30 },
    );
    context.setTransform(new Matrix(1, 2, 3, 4, 5, 6));
    expect(Matrix.from(context.getTransform())).toEqual(new Matrix(1, 2, 3, 4, 5, 6));
    context.resetTransform();
    expect(Rectangle.from(DOMRect.fromRect(new Rectangle(1, 2, 3, 4)))).toEqual(new Rectangle(1, 2, 3, 4));
    const turned = Matrix3D.translation(1, 2, 3).times(
      Matrix3D.rotation({ x: 1, y: 2, z: 3 }, Angle.fromDegrees(40)),
    );
    expectNear(
      Matrix3D.fromArray(new DOMMatrix().translate(1, 2, 3).rotateAxisAngle(1, 2, 3, 40).toFloat64Array())
        .data,
      turned.data,
    );
    expect(Matrix3D.fromArray(new DOMMatrix(turned.data).toFloat64Array())).toEqual(turned);
    expectNear(new DOMMatrix(String(turned)).toFloat64Array(), turned.data, 1e-6);
  });

  test('to and from PixiJS', () => {
    fc.assert(
      fc.property(matrix, matrix, point, (a, b, p) => {
        const pixi = new PixiMatrix().copyFrom(a as never);
        expect(Matrix.from(pixi)).toEqual(a);
        expectNear(pixi.apply(p), a.transform(new PixiPoint().copyFrom(p)));
        expectNear(b.times(pixi), Matrix.from(pixi.clone().prepend(b as never)));
      }),
      { numRuns: 30 },
    );
    expect(new Rectangle(0, 0, 5, 5).intersection(new PixiRectangle(3, 3, 5, 5))).toEqual(
      new Rectangle(3, 3, 2, 2),
    );
  });
});
