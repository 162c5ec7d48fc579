import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { createReglBackend } from '@inlay2d/batch-regl';
import { expect, onTestFinished, test } from 'vitest';
import { seeded } from '../support/random';
import { makeScene, makeStage, rebuild } from './bulk-edits';

function open(createBackend) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 150 });
  const backend = createBackend({ canvas, antialias: false });
  onTestFinished(() => backend.destroy());
  return (stage) => {
    stage.render(backend);
    return backend.readPixels().pixels;
  };
}

test.each([
  ['backend-webgl', createWebGLBackend],
  ['batch-regl', createReglBackend],
])('after edits of many views at once, %s shows what it shows of a fresh tree', (_, createBackend) => {
  const [drawEdited, drawFresh] = [open(createBackend), open(createBackend)];
  for (const seed of [1, 2, 4]) {
    const { stage, edit } = makeScene(seeded(seed), seed % 4 ? 40 : 300);
    for (let frame = 0; frame < 20; frame++) {
      edit();
      const edited = drawEdited(stage);
      const fresh = drawFresh(rebuild(stage, new Map(), makeStage()));
      if (frame === 0) expect(new Set(fresh).size).toBeGreaterThan(100);
      // A curve keeps its triangles through a small change of scale, so its edge may differ by a quarter of a pixel.
      const wrong = fresh.filter((value, i) => Math.abs(value - edited[i]) > 64).length;
      expect({ seed, frame, wrong }).toEqual({ seed, frame, wrong: 0 });
    }
  }
});
