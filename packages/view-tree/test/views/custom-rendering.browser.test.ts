import { Bitmaps, Colors } from '@inlay2d/bitmap';
import { Angle, buildVectorPath, Matrix, parseSvgPath, Rectangle } from '@inlay2d/korma-geom';
import { TexturedVertexArray } from '@inlay2d/render-commands';
import { drawText, getDefaultFont, text } from '@inlay2d/text-bitmapfont';
import {
  addUpdater,
  container,
  ellipse,
  image,
  mesh,
  renderableView,
  renderCtx2d,
  scaleView,
  solidRect,
  View,
} from '@inlay2d/view-tree';
import { expect, it } from 'vitest';
import { describeBackends, expectPicture, expectPixel, QUARTERS, reference, toCanvas } from './pixels';

const fill = (c, color, d) => ((c.fillStyle = color), c.fill(new Path2D(d)));
const triangle = [
  { x: 0, y: 20 },
  { x: 20, y: 20 },
  { x: 0, y: 35 },
];

class Custom extends View {
  renderInternal(ctx) {
    const m = this.globalMatrix;
    ctx.useBatcher((batcher) => {
      batcher.drawQuad(ctx.getTex(Bitmaps.white), {
        width: 10,
        height: 10,
        m,
        filtering: false,
        colorMul: Colors.RED,
      });
      batcher.drawQuad(ctx.getTex(Bitmaps.white), { x: 15, width: 10, height: 10, colorMul: '#0f0' });
      batcher.drawVertices(TexturedVertexArray.fromPointArrayList(triangle, '#00f'), m);
    });
    ctx.useLineBatcher((lines) => lines.line({ x: 0, y: 15 }, { x: 30, y: 15 }, '#ff0', m, 2));
    renderCtx2d(this, ctx, (ctx2d) => ctx2d.rect(25, 25, ctx2d.width - 25, 10));
  }

  getLocalBoundsInternal() {
    return new Rectangle(0, 0, 35, 35);
  }
}

describeBackends('custom rendering', (paint, backend) => {
  it.each([
    ['a container', (stage, options) => container(stage, options)],
    ['a transform group', (stage, options) => container(stage, { ...options, transformGroup: true })],
    ['a layer', (stage, options) => container(stage, { ...options, layered: true })],
    ['a ScaleView', (stage, options) => scaleView(stage, options)],
  ])('lands on the view inside %s', (name, addParent) => {
    const picture = paint((stage) =>
      new Custom({ x: 3, y: 2 }).addTo(addParent(stage, { x: 20, y: 4, scale: 2, rotationRadians: 0.2 })),
    );
    const expected = reference((c) => {
      c.translate(20, 4);
      c.rotate(0.2);
      c.scale(2, 2);
      c.translate(3, 2);
      fill(c, '#f00', 'M0 0h10v10H0');
      fill(c, '#0f0', 'M15 0h10v10H15');
      fill(c, '#00f', 'M0 20h20L0 35');
      fill(c, '#ff0', 'M0 14h30v2H0');
      fill(c, '#fff', 'M25 25h10v10H25');
    });
    expectPicture(picture, expected, { reach: name === 'a ScaleView' ? 4 : 1 });
  });

  it('draws shapes, paths and images under the state of RenderContext2D', () => {
    const picture = paint((stage) =>
      renderableView(stage, { x: 5, y: 5 }, ({ ctx2d }) => {
        ctx2d.keep(() => {
          ctx2d.translate(30, 0).rotate(Angle.fromRadians(0.4)).scale(2);
          Object.assign(ctx2d, { multiplyColor: '#ff0', filtering: false, blendMode: 'add' });
          ctx2d.imageScale(QUARTERS, 0, 0, 6);
        });
        ctx2d.rectOutline(55, 0, 35, 30, '#ffffff80', 6);
        ctx2d.ellipse({ x: 20, y: 50 }, { width: 18, height: 10 }, '#f00');
        ctx2d.ellipseOutline({ x: 70, y: 50 }, { width: 18, height: 10 }, '#0f0', 4);
        ctx2d.simplePath(
          buildVectorPath((p) => p.rect(0, 70, 30, 20).rect(10, 75, 10, 10)),
          '#0ff',
          'evenodd',
        );
        ctx2d.strokePath((p) => p.moveTo(35, 80).lineTo(55, 80), '#f0f', { thickness: 6 });
        ctx2d
          .setMatrix(new Matrix(1, 0, 0, 1, 70, 55))
          .texturedVertexArray(TexturedVertexArray.fromPointArrayList(triangle));
      }),
    );
    const expected = reference((c) => {
      fill(c, '#fff', 'M70 75h20L70 90');
      c.translate(5, 5);
      fill(c, '#ffffff80', 'M55 0h35v30H55zM61 6v18h23V6z');
      fill(c, '#f00', 'M2 50a18 10 0 0 0 36 0a18 10 0 0 0-36 0');
      fill(c, '#0ff', 'M0 70h30v20H0zM10 75v10h10V75z');
      fill(c, '#f0f', 'M35 77h20v6H35');
      Object.assign(c, { strokeStyle: '#0f0', lineWidth: 4 }).ellipse(70, 50, 18, 10, 0, 0, 7);
      c.stroke();
      c.translate(30, 0);
      c.rotate(0.4);
      Object.assign(c, { globalCompositeOperation: 'lighter', imageSmoothingEnabled: false });
      const pixels = QUARTERS.pixels.map((value, i) => (i % 4 === 2 ? 0 : value));
      c.drawImage(toCanvas({ width: 2, height: 2, pixels }), 0, 0, 24, 24);
    });
    expectPicture(picture, expected);
  });

  it('clips to rectangles and paths, nested and turned, batchers included, frame after frame', () => {
    const ring = 'M10 10h60v60h-60zM30 30h20v20h-20z';
    let turn = 0;
    const expected = () =>
      reference((c) => {
        c.translate(5, 5);
        c.save();
        c.clip(new Path2D(ring), 'evenodd');
        fill(c, '#f00', 'M0 0h90v90H0z');
        c.save();
        c.rotate(turn);
        c.clip(new Path2D('M20 0h60v35H20z'));
        c.rotate(-turn);
        fill(c, '#0f0', 'M0 0h90v90H0z');
        c.restore();
        fill(c, '#00f', 'M0 60h90v5H0z');
        c.restore();
        fill(c, '#fff', 'M0 80h90v5H0z');
      });
    const picture = paint((stage) =>
      renderableView(stage, { x: 5, y: 5 }, ({ ctx, ctx2d }) => {
        const inner = () =>
          ctx.useBatcher((b) => b.drawQuad(Bitmaps.white, { width: 90, height: 90, colorMul: '#0f0' }));
        const outer = () => {
          ctx2d.rect(0, 0, 90, 90, '#f00');
          ctx2d.keep(() =>
            ctx2d.rotate(Angle.fromRadians(turn)).clip({ x: 20, y: 0, width: 60, height: 35 }, inner),
          );
          ctx2d.rect(0, 60, 90, 5, '#00f');
        };
        ctx2d.clip(parseSvgPath(ring), outer, 'evenodd').rect(0, 80, 90, 5);
      }),
    );
    expectPicture(picture, expected());
    for (turn of [0.4, 0.4, 0]) expectPicture(paint.again(), expected());
  });

  it('draws a batcher, an image, text and a moving ellipse as the same views would', () => {
    let stage;
    let mx = 0;
    paint((root) => {
      addUpdater((stage = root), () => (mx += 10));
      renderableView(stage, {}, ({ ctx, ctx2d }) => {
        ctx.useBatcher((batcher) => batcher.drawQuad(ctx.getTex(QUARTERS)));
        ctx2d.imageScale(ctx.getTex(QUARTERS), 60, 60, 15);
        drawText(ctx2d, 'hello world', getDefaultFont());
        ctx2d.ellipse({ x: 40 + mx, y: 50 }, { width: 24, height: 14 }, Colors.RED);
      });
    });
    stage.update(16);
    const custom = paint.again();
    const standard = paint((root) => {
      image(root, { bitmap: QUARTERS });
      image(root, { bitmap: QUARTERS, x: 60, y: 60, scale: 15 });
      text(root, { text: 'hello world' });
      ellipse(root, { x: 26, y: 36, radiusX: 24, radiusY: 14, color: Colors.RED });
    });
    expectPicture(custom, standard);
  });

  it('shows each state of a vertex array that is edited between two draws, frame after frame', () => {
    const array = new TexturedVertexArray(3);
    let colors = ['#f00', '#0f0'];
    const first = paint((stage) =>
      renderableView(stage, {}, ({ ctx }) =>
        colors.forEach((color, i) => {
          array
            .set(0, i * 50, 0, 0, 0, color)
            .set(1, i * 50 + 50, 0, 0, 0, color)
            .set(2, i * 50, 99, 0, 0, color);
          ctx.useBatcher((batcher) => batcher.drawVertices(array));
        }),
      ),
    );
    expectPixel(first, 10, 10, [255, 0, 0]);
    expectPixel(first, 60, 10, [0, 255, 0]);
    colors = ['#00f', '#fff'];
    expectPixel(paint.again(), 10, 10, [0, 0, 255]);
  });

  it('lets native code draw in order and carries on unharmed', () => {
    const picture = paint((stage) => {
      solidRect(stage, { color: '#f00' });
      renderableView(stage, {}, ({ ctx }) =>
        ctx.flush(({ regl, gl, context }) => {
          if (context) {
            Object.assign(context, { fillStyle: '#0f0' }).fillRect(0, 0, 60, 100);
            Object.assign(context, { globalAlpha: 0.1 }).scale(9, 9);
            return;
          }
          regl({
            vert: 'attribute vec2 p; void main() { gl_Position = vec4(p, 0, 1); }',
            frag: 'void main() { gl_FragColor = vec4(0, 1, 0, 1); }',
            attributes: { p: [0.2, -3, 0.2, 3, -9, 0] },
            count: 3,
          })();
          gl.colorMask(false, false, false, false);
          gl.useProgram(null);
        }),
      );
      solidRect(stage, { width: 30, color: '#00f' });
    });
    expectPixel(picture, 15, 50, [0, 0, 255]);
    expectPixel(picture, 45, 50, [0, 255, 0]);
    expectPixel(picture, 80, 50, [255, 0, 0]);
  });

  it(backend === 'regl' ? 'runs a program on images, meshes and batches' : 'refuses a program', () => {
    const fragment =
      'uniform float k; vec4 shade(vec2 uv, vec4 color) { return vec4(texel(uv).gbr * k, 1.0) * color; }';
    const program = { fragment, uniforms: { k: 1 } };
    const red = QUARTERS.slice(0, 0, 1, 1);
    const build = (stage) => {
      image(stage, { bitmap: red, scale: 30, program });
      mesh(stage, { texture: red, vertices: [30, 0, 90, 0, 30, 60], program });
      renderableView(stage, {}, ({ ctx }) =>
        ctx.useBatcher((b) => b.drawQuad(red, { y: 70, width: 30, height: 30, program })),
      );
    };
    if (backend !== 'regl') return expect(() => paint(build)).toThrow(/program|shader/);
    for (const [k, picture] of [
      [1, paint(build)],
      [(program.uniforms.k = 0.5), paint.again()],
    ]) {
      for (const [x, y] of [
        [10, 10],
        [40, 10],
        [10, 80],
      ])
        expectPixel(picture, x, y, [0, 0, 255 * k]);
    }
  });
});
