const page = (backend, create) => `
  import { loadBitmap } from '@inlay2d/bitmap';
  import { ${create} } from '@inlay2d/${backend}';
  import { mountStage } from '@inlay2d/stage-dom';
  import { image, Stage } from '@inlay2d/view-tree';
  const canvas = document.querySelector('canvas');
  const stage = new Stage({ virtualWidth: 640, virtualHeight: 480 });
  image(stage, { bitmap: await loadBitmap('hero.png') });
  mountStage(stage, { canvas, backend: ${create}({ canvas }) });`;

const without = ['view-tree/src/time/', 'view-tree/src/graphics/', 'vector-path', 'text-bitmapfont'];

// The targets are 60 kB and 25 kB, and both are missed. These limits only stop the bundles from growing.
export default [
  {
    name: 'a page with one image, on WebGL',
    code: page('batch-regl', 'createReglBackend'),
    maxBytes: 76_300,
    without,
  },
  {
    name: 'a page with one image, on Canvas 2D',
    code: page('backend-canvas', 'createCanvasBackend'),
    maxBytes: 31_000,
    without,
  },
];
