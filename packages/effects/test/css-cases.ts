import { blur, brightness, contrast, dropShadow, grayscale, hueRotate, invert } from '@inlay2d/effects';
import { opacity, saturate, sepia, setFilters } from '@inlay2d/effects';
import { art, cssPicture, expectSame } from './support';

export const blurCase = (radius) => [`blur(${radius}px)`, () => [blur({ radius })]];
export const shadowCase = (x, y, radius, color) => [
  `drop-shadow(${x}px ${y}px ${radius}px ${color})`,
  () => [dropShadow({ x, y, blur: radius, color })],
];

/** Each is a CSS filter, and the same as Inlay's filters. */
export const COLOR_CASES = [
  ['grayscale(1)', () => [grayscale()]],
  ['grayscale(0.4)', () => [grayscale(0.4)]],
  ['sepia(0.8)', () => [sepia(0.8)]],
  ['sepia(3)', () => [sepia(3)]],
  ['saturate(2.5)', () => [saturate(2.5)]],
  ['hue-rotate(110deg)', () => [hueRotate(110)]],
  ['hue-rotate(-45deg)', () => [hueRotate(-45)]],
  ['invert(0.8)', () => [invert(0.8)]],
  ['opacity(0.4)', () => [opacity(0.4)]],
  ['brightness(1.7)', () => [brightness(1.7)]],
  ['contrast(0.4)', () => [contrast(0.4)]],
  ['contrast(3) brightness(0.5)', () => [contrast(3), brightness(0.5)]],
];

export const CHAIN_CASES = [
  [
    'grayscale(1) blur(2px) drop-shadow(6px 9px 4px #004)',
    () => [grayscale(1), blur({ radius: 2 }), dropShadow({ x: 6, y: 9, blur: 4, color: '#004' })],
  ],
  [
    'drop-shadow(8px 0 0 red) drop-shadow(0 8px 3px blue)',
    () => [dropShadow({ x: 8, color: 'red' }), dropShadow({ y: 8, blur: 3, color: 'blue' })],
  ],
  [
    'drop-shadow(-8px 4px 2px #0f0) invert(1)',
    () => [dropShadow({ x: -8, y: 4, blur: 2, color: '#0f0' }), invert()],
  ],
  ['blur(5px) blur(3px)', () => [blur({ radius: 5 }), blur({ radius: 3 })]],
];

/** Holds the art under some filters against the same in CSS. */
export async function expectLikeCss(
  open,
  [css, filters],
  { x = 28, y = 32, scaleX = 1, scaleY = scaleX, degrees = 0, alpha = 1, ...screen } = {},
) {
  const transform = `translate(${x}px,${y}px) rotate(${degrees}deg) scale(${scaleX},${scaleY})`;
  const expected = await cssPicture(`transform:${transform};opacity:${alpha};filter:${css}`, screen);
  const { stage, draw, errors } = open(screen);
  setFilters(art(stage, { x, y, scaleX, scaleY, rotationDegrees: degrees, alpha }), filters());
  expectSame(draw(), expected, 12, `${css}, ${transform}, ${JSON.stringify(screen)}:`);
  if (errors.length) throw errors[0];
}
