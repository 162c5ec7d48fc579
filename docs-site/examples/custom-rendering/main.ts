/**
 * Custom rendering
 *
 * A callback that draws with the batcher and the 2D context, a view class that draws lines and coloured triangles, and a
 * triangle drawn with regl itself between them.
 */
import { createReglBackend, type ReglNativeContext } from '@inlay2d/batch-regl';
import { Colors, loadBitmap } from '@inlay2d/bitmap';
import { Angle, Point, Rectangle } from '@inlay2d/korma-geom';
import { TexturedVertexArray, type RenderContext } from '@inlay2d/render-commands';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { drawText, getDefaultFont } from '@inlay2d/text-bitmapfont';
import { addUpdater, renderableView, Stage, View } from '@inlay2d/view-tree';

class StringArt extends View {
  factor = 2;
  private readonly gem = new TexturedVertexArray(3)
    .set(0, 0, -30, 0, 0, '#ff4a5a')
    .set(1, 26, 15, 0, 0, '#3ddc74')
    .set(2, -26, 15, 0, 0, '#4a8cff');

  protected override renderInternal(ctx: RenderContext): void {
    const nail = (i: number) => Point.polar({ x: 0, y: 0 }, Angle.fromDegrees(i * 4), 90);
    ctx.useLineBatcher((lines) => {
      for (let i = 0; i < 90; i++) lines.line(nail(i), nail(i * this.factor), '#ffc46b90');
    });
    ctx.useBatcher((batcher) => batcher.drawVertices(this.gem, this.globalMatrix));
  }

  protected override getLocalBoundsInternal(): Rectangle {
    return new Rectangle(-90, -90, 180, 180);
  }
}

/** A regl command that draws in the view's coordinates. */
function createTriangle(regl: ReglNativeContext['regl']): (native: ReglNativeContext) => void {
  return regl({
    vert: `attribute vec2 position; uniform mat3 projection; varying vec2 p;
      void main() { p = position; gl_Position = vec4((projection * vec3(p, 1)).xy, 0, 1); }`,
    frag: `precision mediump float; varying vec2 p;
      void main() { gl_FragColor = vec4(0.6 + 0.4 * cos(length(p - vec2(80, 90)) / 6.0 + vec3(0, 1, 2)), 1); }`,
    attributes: { position: [80, 0, 160, 140, 0, 140] },
    uniforms: { projection: regl.prop<ReglNativeContext, 'projection'>('projection') },
    count: 3,
  });
}

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const img = await loadBitmap(`${import.meta.env.BASE_URL}assets/views/dusk.png`);
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });

  let mx = 0;
  renderableView(stage, { x: 24, y: 24, width: 360, height: 352 }, ({ ctx, ctx2d }) => {
    ctx.useBatcher((batcher) => batcher.drawQuad(ctx.getTex(img)));
    ctx2d.imageScale(ctx.getTex(img), 120, 192);
    ctx2d.keep(() => {
      ctx2d.translate(12, 8).scale(2);
      drawText(ctx2d, 'hello world', getDefaultFont());
    });
    ctx2d.ellipse({ x: 110 + mx, y: 190 }, { width: 60, height: 35 }, Colors.TOMATO);
    ctx2d.rectOutline(-8, -8, ctx2d.width + 16, ctx2d.height + 16, '#52357a', 2);
  });

  // The backend has another regl after a lost context.
  const triangles = new WeakMap<object, (native: ReglNativeContext) => void>();
  renderableView(stage, { x: 440, y: 236, width: 160, height: 140 }, ({ ctx }) => {
    ctx.flush((native: ReglNativeContext) => {
      if (!triangles.has(native.regl)) triangles.set(native.regl, createTriangle(native.regl));
      triangles.get(native.regl)!(native);
    });
  });

  const art = new StringArt({ x: 520, y: 114 }).addTo(stage);
  let time = 0;
  addUpdater(stage, (milliseconds) => {
    time += milliseconds;
    mx = 50 * Math.sin(time / 900);
    art.factor = 3 - Math.cos(time / 4000);
    art.rotationDegrees = time / 60;
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
