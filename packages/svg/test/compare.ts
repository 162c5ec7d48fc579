import { createCanvasBackend } from '@inlay2d/backend-canvas';
import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { createReglBackend } from '@inlay2d/batch-regl';
import { blur, colorMatrix } from '@inlay2d/effects';
import { parseSvg, svgFilters, svgText, svgView } from '@inlay2d/svg';
import { renderToBitmap, Stage } from '@inlay2d/view-tree';

export const SIZE = 192;
export const GROUNDS = ['#ffffff', '#20242c'];
/** In percent of the pixels: the most that may be astray in a file that is right, and in any file. */
export const RIGHT = 0.25;
export const WORST = 2;
export const EXTRAS = [svgText(), svgFilters({ blur, colorMatrix })];
const LEVELS = 24;
const BACKENDS = { canvas: createCanvasBackend, webgl: createWebGLBackend, regl: createReglBackend };

/** Gives a function that draws a stage, and returns its pixels. */
export function openScreen(name) {
  const canvas = document.createElement('canvas');
  const backend = BACKENDS[name]({ canvas });
  const draw = (stage) => {
    const { backingWidth: width, backingHeight: height } = stage.viewport;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    stage.render(backend);
    return backend.readPixels();
  };
  return Object.assign(draw, { close: () => backend.destroy() });
}

async function decoded(source) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(source)}`;
  await image.decode();
  return image;
}

/** `drawImage` would stretch a picture that an `<img>` of the same size fits, so the file itself is given the size. */
function resized(source, width, height) {
  const root = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
  if (
    !root.hasAttribute('viewBox') &&
    ['width', 'height'].every((side) => /\d[a-z]*$/.test(root.getAttribute(side)))
  ) {
    root.setAttribute('viewBox', `0 0 ${root.width.baseVal.value} ${root.height.baseVal.value}`);
    root.setAttribute('preserveAspectRatio', 'none');
  }
  root.setAttribute('width', width);
  root.setAttribute('height', height);
  root.style.removeProperty('width');
  root.style.removeProperty('height');
  return new XMLSerializer().serializeToString(root);
}

/** What an `<img>` of this size shows of a file, on each ground. */
export async function browserPictures(source, width = SIZE, height = width, grounds = GROUNDS) {
  const image = await decoded(resized(source, width, height));
  // Drawn over nothing first, as an element's own blend modes must not reach the page.
  const alone = new OffscreenCanvas(width, height);
  alone.getContext('2d', { willReadFrequently: true }).drawImage(image, 0, 0, width, height);
  return grounds.map((ground) => {
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    context.fillStyle = ground;
    context.fillRect(0, 0, width, height);
    context.drawImage(alone, 0, 0);
    return { width, height, pixels: context.getImageData(0, 0, width, height).data };
  });
}

/** What a view shows of a parsed file, on each ground. */
export async function ourPictures(svg, screen, { width, height }, options = {}) {
  const stage = new Stage({ virtualWidth: width, virtualHeight: height });
  const errors = [];
  stage.onError((error) => errors.push(error));
  await svgView(stage, { svg, width, height, extras: EXTRAS, ...options }).ready;
  const pictures = GROUNDS.map((ground) => {
    stage.backgroundColor = ground;
    return screen(stage);
  });
  stage.destroy();
  if (errors.length > 0) throw errors[0];
  return pictures;
}

/** The percentage of pixels that are more than 24 levels outside the range of the reference's 3 × 3 neighbourhood. */
export function astray({ pixels }, { pixels: reference, width, height }) {
  const isAstray = (x, y, channel) => {
    const value = pixels[(y * width + x) * 4 + channel];
    if (Math.abs(value - reference[(y * width + x) * 4 + channel]) <= LEVELS) return false;
    let [least, most] = [255, 0];
    for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
      for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
        const level = reference[(row * width + column) * 4 + channel];
        [least, most] = [Math.min(least, level), Math.max(most, level)];
      }
    }
    return value < least - LEVELS || value > most + LEVELS;
  };
  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) if (isAstray(x, y, 0) || isAstray(x, y, 1) || isAstray(x, y, 2)) count++;
  }
  return (100 * count) / (width * height);
}

/** For each screen, the percentage astray on the worse ground. `reference` is the file that the browser is given. */
export async function scoresOf(source, screens, options = {}, reference = source) {
  const references = await browserPictures(reference);
  const svg = parseSvg(source);
  const scores = [];
  for (const screen of screens) {
    const pictures = await ourPictures(svg, screen, references[0], options);
    scores.push(Math.max(...pictures.map((picture, i) => astray(picture, references[i]))));
  }
  return scores;
}

/** What Canvas 2D draws of a view, at this many pixels to a unit. */
export function offscreenPicture(view, scale) {
  return renderToBitmap(view, createCanvasBackend({ canvas: document.createElement('canvas') }), { scale });
}
