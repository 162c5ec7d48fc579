/**
 * Custom shader
 *
 * A picture, and the same picture mirrored below it through a fragment shader that makes ripples.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { loadBitmap } from '@inlay2d/bitmap';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { addUpdater, image, Stage } from '@inlay2d/view-tree';

const fragment = `
  uniform float time;
  uniform vec3 water;

  vec4 shade(vec2 uv, vec4 color) {
    float depth = 1.0 - uv.y;
    float wave = sin(70.0 * sqrt(depth) - time * 3.0 + sin(uv.x * 9.0 + time));
    vec4 reflection = texel(uv + depth * wave * vec2(0.025, 0.012));
    return vec4(mix(reflection.rgb, water, 0.25) + 0.03 * wave, 1.0) * color;
  }`;

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const bitmap = await loadBitmap(`${import.meta.env.BASE_URL}assets/views/dusk.png`);
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });

  const program = { fragment, uniforms: { time: 0, water: [0.1, 0.25, 0.5] } };
  const shore = { bitmap, x: 320, y: 250, anchorX: 0.5, anchorY: 1, width: 420 };
  image(stage, { ...shore, height: 240 });
  const lake = image(stage, { ...shore, height: 140, scaleY: -1, program });

  addUpdater(lake, (milliseconds) => {
    program.uniforms.time = (program.uniforms.time + milliseconds / 1000) % (2 * Math.PI);
    // Setting it again tells the stage that the picture has changed.
    lake.program = program;
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
