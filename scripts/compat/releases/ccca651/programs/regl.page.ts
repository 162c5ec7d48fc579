// A page that mounts a stage on regl, with a loaded image, a shader of its own and a native regl command.
import { createReglBackend, isReglContext } from '@inlay2d/batch-regl';
import { Bitmaps, loadBitmap } from '@inlay2d/bitmap';
import type { RenderContext } from '@inlay2d/render-commands';
import { mirrorStage, mountStage } from '@inlay2d/stage-dom';
import { image, setAccessible, SizedView, Stage } from '@inlay2d/view-tree';

function check(what: string, found: unknown, wanted: unknown): void {
  if (`${found}` !== `${wanted}`) throw new Error(`${what} is ${found}, not ${wanted}`);
}

class NativeSquare extends SizedView {
  protected override renderInternal(ctx: RenderContext): void {
    ctx.flush((native) => {
      if (!isReglContext(native)) throw new Error(`The native context is that of ${native.backend}`);
      native.regl({
        vert: 'attribute vec2 corner; void main() { gl_Position = vec4(corner, 0.0, 1.0); }',
        frag: 'void main() { gl_FragColor = vec4(0.0, 0.0, 1.0, 1.0); }',
        attributes: {
          corner: [
            [0.5, -1],
            [1, -1],
            [0.5, 1],
            [1, 1],
          ],
        },
        primitive: 'triangle strip',
        depth: { enable: false },
        count: 4,
      })();
    });
  }
}

const source = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
Object.assign(source.getContext('2d')!, { fillStyle: '#0f0' }).fillRect(0, 0, 1, 1);

const stage = new Stage({ virtualWidth: 80, virtualHeight: 20, backgroundColor: '#000' });
const picture = image(stage, { bitmap: await loadBitmap(source.toDataURL()), width: 20, height: 20 });
setAccessible(picture, { label: 'Play', onActivate() {} });
const program = {
  fragment:
    'uniform float level; vec4 shade(vec2 uv, vec4 color) { return vec4(level, 0.0, 0.0, 1.0) * texel(uv); }',
  uniforms: { level: 1 },
};
image(stage, { bitmap: Bitmaps.white, x: 20, width: 20, height: 20, program });
stage.addChild(new NativeSquare({ x: 60 }, 20, 20));

const canvas = document.body.appendChild(document.createElement('canvas'));
canvas.style.cssText = 'width: 80px; height: 20px';
const mounted = mountStage(stage, {
  canvas,
  backend: createReglBackend({ canvas, antialias: false }),
  maxFrameTime: 50,
});
mirrorStage(mounted, { label: 'Game' });
while (mounted.framesDrawn === 0 || !document.querySelector('[aria-label=Play]')) {
  await new Promise(requestAnimationFrame);
}

const { backend } = mounted;
stage.render(backend);
const { pixels } = backend.readPixels();
const colors = [10, 30, 50, 70].map((x) =>
  pixels!.subarray((10 * 80 + x) * 4, (10 * 80 + x) * 4 + 3).join(' '),
);
check('The picture', colors, ['0 255 0', '255 0 0', '0 0 0', '0 0 255']);
check(
  'The backend',
  [backend.name, backend.gl.canvas === canvas, backend.stats.drawCalls > 0],
  ['regl', true, true],
);
mounted.unmount();
check('After unmounting, destroyed', stage.destroyed, true);
