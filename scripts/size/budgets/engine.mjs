const page = (backend, create) => `
  import { loadBitmap } from '@inlay2d/bitmap';
  import { ${create} } from '@inlay2d/${backend}';
  import { mountStage } from '@inlay2d/stage-dom';
  import { image, Stage } from '@inlay2d/view-tree';
  const canvas = document.querySelector('canvas');
  const stage = new Stage({ virtualWidth: 640, virtualHeight: 480 });
  image(stage, { bitmap: await loadBitmap('hero.png') });
  mountStage(stage, { canvas, backend: ${create}({ canvas }) });`;

const without = [
  'view-tree/src/effects/',
  'view-tree/src/pixels/',
  'view-tree/src/views/til',
  'view-tree/src/time/',
  'view-tree/src/graphics/',
  'vector-path',
  'text-bitmapfont',
];

export default [
  {
    name: 'a page with one image, on backend-webgl',
    code: page('backend-webgl', 'createWebGLBackend'),
    maxBytes: 77_500,
    without: [...without, 'regl'],
  },
  {
    name: 'a page with one image, on batch-regl',
    code: page('batch-regl', 'createReglBackend'),
    maxBytes: 108_500,
    without,
  },
  {
    name: 'a page with one image, on backend-canvas',
    code: page('backend-canvas', 'createCanvasBackend'),
    maxBytes: 46_000,
    without,
  },
];
