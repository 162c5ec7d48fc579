/**
 * Filters and masks
 *
 * One fish, made of shapes, under each filter and mask. Their values are tweened.
 */
import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { blur, dropShadow, glow, grayscale, hueRotate, invert, outline, sepia } from '@inlay2d/effects';
import { setFilters, setMask, shaderFilter, type Filter } from '@inlay2d/effects';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import {
  addUpdater,
  animate,
  Circle,
  container,
  motion,
  repeat,
  roundRect,
  sequence,
  Stage,
} from '@inlay2d/view-tree';
import type { TweenProperties, View } from '@inlay2d/view-tree';
import { fish } from './art';

const RIPPLE = `
  uniform float phase;

  vec4 shade(vec2 uv, vec4 color) {
    return texel(uv + vec2(0.0, 0.07 * sin(uv.x * 10.0 + phase)));
  }`;

/** Tweens to and fro for as long as the view lives. */
function swing<T extends object>(
  view: View,
  target: T,
  there: TweenProperties<T>,
  back: TweenProperties<T>,
): T {
  const round = sequence(motion(target, there, { time: 1400 }), motion(target, back, { time: 1400 }));
  animate(view, repeat(round));
  return target;
}

function lens(view: View): View {
  return swing(view, new Circle({ x: -15, radius: 24, anchorX: 0.5 }), { x: 30 }, { x: -15 });
}

const FILTERS: Record<string, (view: View) => Filter[]> = {
  none: () => [],
  blur: (view) => [swing(view, blur({ radius: 2 }), { radius: 8 }, { radius: 2 })],
  dropShadow: (view) => [
    swing(view, dropShadow({ x: 3, y: 5, blur: 2, color: '#001c' }), { y: 16, blur: 6 }, { y: 5, blur: 2 }),
  ],
  glow: (view) => [swing(view, glow({ color: '#fff3a0' }), { radius: 9 }, { radius: 4 })],
  outline: (view) => [swing(view, outline({ color: '#fff' }), { thickness: 6 }, { thickness: 2 })],
  grayscale: (view) => [swing(view, grayscale(1), { amount: 0 }, { amount: 1 })],
  hueRotate: (view) => [swing(view, hueRotate(120), { amount: 300 }, { amount: 120 })],
  invert: () => [invert()],
  several: () => [
    sepia(),
    outline({ thickness: 4, color: '#fff' }),
    dropShadow({ y: 5, blur: 3, color: '#001a' }),
  ],
  shaderFilter: (view) => {
    const ripple = shaderFilter({ fragment: RIPPLE, uniforms: { phase: 0 }, padding: 6 });
    addUpdater(view, (milliseconds) => {
      ripple.uniforms.phase = (ripple.uniforms.phase + milliseconds / 150) % (2 * Math.PI);
    });
    return [ripple];
  },
};

export default function (canvas: HTMLCanvasElement): MountedStage {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  let count = 0;
  const addTile = (label: string): View => {
    const tile = container(stage, { x: 86 + (count % 4) * 156, y: 62 + (count >> 2) * 128 });
    count++;
    roundRect(tile, { x: -72, y: -50, width: 144, height: 118, rx: 10, color: '#2b6390' });
    text(tile, { text: label, y: 46, textSize: 14, anchorX: 0.5, anchorY: 0 });
    return fish(tile);
  };

  for (const [label, filtersFor] of Object.entries(FILTERS)) {
    const view = addTile(label);
    setFilters(view, filtersFor(view));
  }
  const spotlit = addTile('a blurred mask');
  setMask(spotlit, setFilters(lens(spotlit), [blur({ radius: 4 })]));
  const pierced = addTile('an inverted mask');
  setMask(pierced, lens(pierced), { inverted: true });

  return mountStage(stage, { canvas, backend: createWebGLBackend({ canvas }) });
}
