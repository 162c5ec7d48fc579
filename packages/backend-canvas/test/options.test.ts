import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { toRGBA } from '@inlay2d/bitmap';
import { CommandList } from '@inlay2d/render-commands';
import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { pixelAt } from './recording';

const canvas = createCanvas(4, 4);
const context = canvas.getContext('2d');

test.each([
  ['no options', undefined],
  ['neither target', {}],
  ['both targets', { canvas, context }],
  ['a selector', { canvas: '#game' }],
  ['a canvas that is in use for WebGL', { canvas: { width: 1, height: 1, getContext: () => null } }],
  ['a canvas as the context', { context: canvas }],
])('refuses %s', (_name, options) => {
  expect(() => createCanvasBackend(options as never)).toThrow(/^options must have either a canvas .* got /);
});

test('refuses a createCanvas that is no function', () => {
  expect(() => createCanvasBackend({ canvas, createCanvas: 5 as never })).toThrow(
    new TypeError('createCanvas must be a function, got 5'),
  );
});

test.each([
  ['clears its own canvas', { canvas }, [0, 0, 255, 255]],
  ['leaves a shared context', { context }, [255, 0, 0, 255]],
  ['leaves its own canvas when told to', { canvas, clear: false }, [255, 0, 0, 255]],
  ['clears a shared context when told to', { context, clear: true }, [0, 0, 255, 255]],
])('%s', (_name, options, color) => {
  context.fillStyle = '#f00';
  context.fillRect(0, 0, 4, 4);
  const backend = createCanvasBackend(options);
  Object.assign(new CommandList(2, 2), { backgroundColor: toRGBA('#00f') }).render(backend);
  expect(backend.readPixels()).toMatchObject({ width: 2, height: 2 });
  expect(pixelAt(backend.readPixels(), 1, 1)).toEqual(color);
  expect([...context.getImageData(3, 3, 1, 1).data], 'beyond the list').toEqual([255, 0, 0, 255]);
});
