import { Bitmap, decodeText, encodePng, loadBitmap, LoadError, readPixels } from '@inlay2d/bitmap';
import { expect, test } from 'vitest';

// Translucent red over opaque blue, so that both premultiplying and flipping show.
const imageData = new ImageData(new Uint8ClampedArray([255, 0, 0, 128, 0, 0, 255, 255]), 1, 2);
const canvas = new OffscreenCanvas(1, 2);
canvas.getContext('2d').putImageData(imageData, 0, 0);
const blob = await canvas.convertToBlob();
const url = URL.createObjectURL(blob);
const gl = new OffscreenCanvas(1, 1).getContext('webgl');

function upload(bitmap) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  if (bitmap.image) gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, bitmap.image);
  else gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, bitmap.pixels);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  const texels = new Uint8Array(8);
  gl.readPixels(0, 0, 1, 2, gl.RGBA, gl.UNSIGNED_BYTE, texels);
  return [...texels];
}

test.each(
  Object.entries({
    'a URL': () => url,
    'a Blob': () => blob,
    'file bytes': () => blob.arrayBuffer(),
    'an <img> that is still loading, with a layout size': () =>
      Object.assign(new Image(50, 50), { src: url }),
    'a saved PNG': () => encodePng(Bitmap.fromImage(canvas)),
    'a canvas': () => canvas,
    ImageData: () => imageData,
    'a straight ImageBitmap': () => createImageBitmap(blob, { premultiplyAlpha: 'none' }),
  }),
)('%s gives the same straight pixels and the same premultiplied texture', async (_, makeSource) => {
  const bitmap = await loadBitmap(await makeSource());
  expect([bitmap.width, bitmap.height]).toEqual([1, 2]);
  expect([...readPixels(bitmap)]).toEqual([...imageData.data]);
  expect(upload(bitmap)).toEqual([128, 0, 0, 128, 0, 0, 255, 255]);
});

test('a video frame has its display size', () => {
  const frame = new VideoFrame(canvas, { timestamp: 0 });
  expect(Bitmap.fromImage(frame)).toMatchObject({ width: 1, height: 2 });
  frame.close();
});

test('SVG loads at its own size', async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="2"><path d="M0 0h1v1H0z" fill="lime"/></svg>';
  const bitmap = await loadBitmap(`data:image/svg+xml,${encodeURIComponent(svg)}`);
  expect(upload(bitmap)).toEqual([0, 255, 0, 255, 0, 0, 0, 0]);
});

test.each(
  Object.entries({
    'an ImageBitmap of a file': () => createImageBitmap(blob),
    'a premultiplied ImageBitmap': () => createImageBitmap(blob, { premultiplyAlpha: 'premultiply' }),
    'an ImageBitmap of a canvas': () => createImageBitmap(canvas),
    'an ImageBitmap of ImageData': () => createImageBitmap(imageData),
  }),
)('the colours of %s are multiplied by alpha once', async (_, makeSource) => {
  const [red, , , alpha] = upload(await loadBitmap(await makeSource()));
  expect([127, 128]).toContain(alpha);
  expect(red).toBe(alpha);
});

test.each(['png', 'jpeg', 'webp'])(
  'a %s file loads whole or with bytes after it, and not when cut short',
  async (type) => {
    const large = new OffscreenCanvas(64, 64);
    const noise = new Uint8ClampedArray(64 * 64 * 4).map((_, i) => (i * i * 2654435761) % 251);
    large.getContext('2d').putImageData(new ImageData(noise, 64), 0, 0);
    const whole = await large.convertToBlob({ type: `image/${type}` });
    for (const file of [whole, new Blob([whole, 'more'])]) expect((await loadBitmap(file)).width).toBe(64);
    for (const end of [whole.size >> 1, whole.size - 20])
      await expect(loadBitmap(whole.slice(0, end))).rejects.toThrow('cut short');
  },
);

test('a broken or cut-short image rejects with its URL, whether fetched or in an <img>', async () => {
  const large = new OffscreenCanvas(64, 64);
  const noise = new Uint8ClampedArray(64 * 64 * 4).map((_, i) => (i * i * 2654435761) % 251);
  large.getContext('2d').putImageData(new ImageData(noise, 64), 0, 0);
  const whole = await large.convertToBlob();
  const broken = URL.createObjectURL(blob.slice(0, 20));
  const half = URL.createObjectURL(whole.slice(0, whole.size / 2));
  for (const source of [broken, half, Object.assign(new Image(), { src: broken })]) {
    const error = await loadBitmap(source).catch((error) => error);
    expect(error).toBeInstanceOf(LoadError);
    expect(error.url).toBe(source.src ?? source);
    // For an <img>, the words are the browser's own.
    expect(error.message).toContain(source.src ? error.cause.message : 'cannot be decoded');
  }
});

test('the Windows-1252 table is the one that the browser has', () => {
  const bytes = new Uint8Array(255).map((_, index) => index + 1);
  expect(decodeText(bytes)).toBe(new TextDecoder('windows-1252').decode(bytes));
});
