import { Bitmap, Bitmaps, BitmapSlice } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import {
  CommandList,
  fitMeshToSlice,
  Recorder,
  RenderContext,
  RenderContext2D,
  Span,
  TexturedVertexArray,
} from '@inlay2d/render-commands';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

/** A function that records one frame with no view tree, and returns the commands. */
function createFrames(placement = new Matrix(), viewMatrix = placement) {
  const list = new CommandList();
  const span = new Span();
  list.root.insert(span, null);
  const ctx = new RenderContext(new Recorder());
  return (draw) => {
    ctx.recorder.begin(list.root, span, placement);
    draw(ctx.begin(viewMatrix));
    ctx.recorder.end();
    list.render({ render() {} });
    const { commands, positions } = span.page;
    return commands.flatMap((command, i) =>
      command ? { ...command, command, corners: [...positions.subarray(i * 8, i * 8 + 8)] } : [],
    );
  };
}

const quad = (ctx, options) => ctx.useBatcher((batcher) => batcher.drawQuad(Bitmaps.white, options));

describe('the batchers', () => {
  it('take m to global coordinates, through a group with a transform of its own', () => {
    const frame = createFrames(new Matrix(1, 0, 0, 1, 5, 0), new Matrix(2, 0, 0, 2, 110, 0));
    const items = frame((ctx) => (quad(ctx, { m: new Matrix(4, 0, 0, 4, 120, 8) }), quad(ctx)));
    expect(items.map(({ corners }) => corners.slice(0, 3))).toEqual([
      [10, 4, 12],
      [5, 0, 6],
    ]);
  });

  it('leave out what has no place, and do not throw under a scale of 0', () => {
    expect(createFrames(new Matrix(0, 0, 0, 0))((ctx) => quad(ctx, { m: new Matrix() }))).toEqual([]);
    const origin = { x: 0, y: 0 };
    expect(
      createFrames()(
        (ctx) => (quad(ctx, { x: NaN }), ctx.useLineBatcher((lines) => lines.line(origin, origin))),
      ),
    ).toEqual([]);
  });

  it('draw a line as a rectangle of its thickness', () => {
    const [line] = createFrames()((ctx) =>
      ctx.useLineBatcher((it) => it.line({ x: 0, y: 0 }, { x: 30, y: 40 }, '#f00', undefined, 10)),
    );
    expect(line.corners).toEqual([4, -3, 34, 37, 26, 43, -4, 3]);
  });

  it('share one command among quads with the same program, and restore state after an error', () => {
    const program = { fragment: '' };
    const items = createFrames()((ctx) => {
      quad(ctx, { program });
      expect(() => quad(ctx, { program, m: new Matrix(9), blendMode: 'add', colorMul: 'nope' })).toThrow(
        /color/,
      );
      quad(ctx, { program });
    });
    expect(items[1].command).toBe(items[0].command);
    expect(items[1].corners).toEqual(items[0].corners);
  });
});

describe('TexturedVertexArray', () => {
  it('is copied again only after an edit, into the same mesh', () => {
    const array = new TexturedVertexArray(3);
    const frame = createFrames();
    const meshes = () =>
      frame((ctx) => ctx.useBatcher((b) => (b.drawVertices(array), b.drawVertices(array)))).map(
        (it) => it.mesh,
      );
    const [first, second] = meshes();
    expect(second).toBe(first);
    expect(meshes()[0].version).toBe(1);
    array.set(0, 7, 8);
    expect(meshes()[0]).toBe(first);
    expect([first.version, first.positions[0]]).toEqual([2, 7]);
  });

  it('refuses bad input by name', () => {
    expect(() => new TexturedVertexArray(4)).toThrow('vertexCount must be a multiple of 3, got 4');
    expect(() => new TexturedVertexArray(3, [0, 1, 3])).toThrow(/each of indices .* below 3, got 3/);
    expect(() => new TexturedVertexArray(3).set(0, 1, NaN)).toThrow(/y must be/);
    expect(TexturedVertexArray.fromPointArrayList([]).vertexCount).toBe(0);
  });
});

describe('RenderContext2D', () => {
  it('keeps the shape of an ellipse that only moves', () => {
    const [frame, ctx2d] = [createFrames(), new RenderContext2D()];
    const at = (x) => frame((ctx) => ctx2d.begin(ctx).ellipse({ x, y: 0 }, { width: 5, height: 3 }))[0];
    const { shape } = at(0);
    expect(at(9).shape).toBe(shape);
    expect(at(9).matrix.tx).toBe(9);
  });

  it('restores its state when keep throws', () => {
    const [item] = createFrames()((ctx) => {
      const ctx2d = new RenderContext2D().begin(ctx);
      const spoil = () =>
        Object.assign(ctx2d.translate(5, 5), { filtering: false, multiplyColor: '#000', blendMode: 'dim' });
      expect(() => ctx2d.keep(spoil)).toThrow(/blendMode must be/);
      expect(String(ctx2d.imageScale(Bitmaps.white).multiplyColor)).toBe('#ffffff');
    });
    expect([item.corners[0], item.style.smoothing]).toEqual([0, true]);
  });
});

describe('fitMeshToSlice', () => {
  it('covers just the stored part of any frame, and samples only inside it', () => {
    const side = fc.integer({ min: 1, max: 9 });
    const margin = fc.integer({ min: 0, max: 3 });
    const property = fc.property(
      side,
      side,
      margin,
      margin,
      margin,
      fc.boolean(),
      fc.boolean(),
      (w, h, trimX, trimY, after, rotated, upsideDown) => {
        const [right, bottom] = rotated ? [2 + h, 3 + w] : [2 + w, 3 + h];
        const [width, height] = [trimX + w + after, trimY + h + after];
        const slice = new BitmapSlice(Bitmap.fromPixels(16, 16), {
          left: 2,
          top: 3,
          right,
          bottom,
          rotated,
          upsideDown,
          trimX,
          trimY,
          width,
          height,
        });
        const square = {
          positions: Float32Array.of(0, 0, width, 0, width, height, 0, height),
          uvs: Float32Array.of(0, 0, 1, 0, 1, 1, 0, 1),
          colors: new Uint32Array(4).fill(0xff804020),
          indices: Uint16Array.of(0, 1, 2, 0, 2, 3),
        };
        const { positions: p, uvs, colors, indices } = fitMeshToSlice(square, slice);
        let area = 0;
        for (let i = 0; i < indices.length; i += 3) {
          const [a, b, c] = [0, 1, 2].map((k) => indices[i + k] * 2);
          area += ((p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1])) / 2;
        }
        expect(area).toBeCloseTo(w * h, 3);
        for (const i of indices) {
          const across = Math.min(Math.max(p[i * 2] - trimX, 0.5), w - 0.5);
          const down = Math.min(Math.max(p[i * 2 + 1] - trimY, 0.5), h - 0.5);
          const [x, y] = upsideDown ? [w - across, h - down] : [across, down];
          expect(uvs[i * 2] * 16).toBeCloseTo(rotated ? right - y : 2 + x, 3);
          expect(uvs[i * 2 + 1] * 16).toBeCloseTo(3 + (rotated ? x : y), 3);
          expect(colors[i]).toBe(0xff804020);
        }
      },
    );
    fc.assert(property, { seed: 3, numRuns: 100 });
  });
});
