import type { FillRule, MatrixLike } from '@inlay2d/korma-geom';
import type { StrokeStyle } from '@inlay2d/render-commands';
import { BLACK, clampShare, parseColor, parsePaint, parseUrl } from '../values/colors';
import type { ColorValue, PaintValue } from '../values/colors';
import { parseLength, parseNumber, splitList, type Length } from '../values/lengths';
import { parseTransform } from '../values/transforms';

/** The properties that a child takes from its parent, with the values that the root starts from. */
export const INHERITED = {
  /** It stays `'currentColor'` where the file leaves it to the view. */
  color: 'currentColor' as ColorValue,
  fill: BLACK as PaintValue,
  'fill-opacity': 1,
  'fill-rule': 'nonzero' as FillRule,
  'clip-rule': 'nonzero' as FillRule,
  stroke: 'none' as PaintValue,
  'stroke-opacity': 1,
  'stroke-width': { value: 1, unit: 'px' } as Length,
  'stroke-linecap': 'butt' as StrokeStyle['cap'],
  'stroke-linejoin': 'miter' as StrokeStyle['join'],
  'stroke-miterlimit': 4,
  'stroke-dasharray': [] as readonly Length[],
  'stroke-dashoffset': { value: 0, unit: 'px' } as Length,
  'paint-order': ['fill', 'stroke', 'markers'] as readonly string[],
  'marker-start': '',
  'marker-mid': '',
  'marker-end': '',
  visibility: 'visible',
  'image-rendering': 'auto',
  'color-interpolation-filters': 'linearrgb',
  /** Always in pixels, once it is computed. */
  'font-size': { value: 16, unit: 'px' } as Length,
  'font-family': 'serif',
  'font-weight': 'normal',
  'font-style': 'normal',
  'letter-spacing': { value: 0, unit: 'px' } as Length,
  'text-anchor': 'start',
  'dominant-baseline': 'auto',
  'writing-mode': 'horizontal-tb',
  'white-space': 'normal',
};

/** The properties that every element starts afresh with. */
export const NOT_INHERITED = {
  display: 'inline',
  opacity: 1,
  /** Unless it is set, a viewport clips. */
  overflow: 'hidden',
  transform: null as MatrixLike | null,
  'transform-origin': null as readonly Length[] | null,
  'transform-box': 'view-box',
  'clip-path': '',
  mask: '',
  'mask-type': 'luminance',
  filter: 'none',
  'mix-blend-mode': 'normal',
  'vector-effect': 'none',
  'stop-color': BLACK as ColorValue,
  'stop-opacity': 1,
  'flood-color': BLACK as ColorValue,
  'flood-opacity': 1,
};

const UNSUPPORTED =
  /^(translate|rotate|scale|mask-image|backdrop-filter|baseline-shift|word-spacing|text-(decoration(-line)?|transform|shadow))$/;

export type Properties = typeof INHERITED & typeof NOT_INHERITED;

/** Each gives undefined for a wrong value, which then leaves a weaker declaration in force. */
export const PARSERS: { [Name in keyof Properties]: (text: string) => Properties[Name] | undefined } = {
  color: parseColor,
  fill: parsePaint,
  'fill-opacity': parseOpacity,
  'fill-rule': parseRule,
  'clip-rule': parseRule,
  stroke: parsePaint,
  'stroke-opacity': parseOpacity,
  'stroke-width': parseSize,
  'stroke-linecap': (text) => oneOf(text, 'butt', 'round', 'square'),
  'stroke-linejoin': (text) => oneOf(text, 'miter', 'round', 'bevel'),
  'stroke-miterlimit': parseMiterLimit,
  'stroke-dasharray': parseDashes,
  'stroke-dashoffset': parseLength,
  'paint-order': parsePaintOrder,
  'marker-start': parseReference,
  'marker-mid': parseReference,
  'marker-end': parseReference,
  visibility: (text) => oneOf(text, 'visible', 'hidden', 'collapse'),
  'image-rendering': keyword,
  'color-interpolation-filters': keyword,
  'font-size': parseFontSize,
  'font-family': (text) => text,
  'font-weight': keyword,
  'font-style': keyword,
  'letter-spacing': (text) => parseLength(text === 'normal' ? '0' : text),
  'text-anchor': keyword,
  'dominant-baseline': keyword,
  'writing-mode': keyword,
  'white-space': keyword,
  display: keyword,
  opacity: parseOpacity,
  overflow: keyword,
  transform: parseTransform,
  'transform-origin': parseOrigin,
  'transform-box': keyword,
  'clip-path': parseReference,
  mask: parseReference,
  'mask-type': keyword,
  filter: (text) => text,
  'mix-blend-mode': keyword,
  'vector-effect': keyword,
  'stop-color': parseColor,
  'stop-opacity': parseOpacity,
  'flood-color': parseColor,
  'flood-opacity': parseOpacity,
};

export function isProperty(name: string): name is keyof Properties {
  return Object.hasOwn(PARSERS, name);
}

/** Whether a declaration would change the picture in a browser, though it is none of the properties here. */
export function isUnsupported(name: string, text: string): boolean {
  return UNSUPPORTED.test(name) && !/^(none|normal|baseline|initial|inherit|0(px)?)\b(?!\.)/.test(text);
}

/** Some properties count only in CSS. */
export function isPresentationAttribute(name: string): boolean {
  if (name === 'text-decoration' || name === 'baseline-shift' || name === 'word-spacing') return true;
  return isProperty(name) && name !== 'mix-blend-mode' && name !== 'transform-box';
}

function keyword(text: string): string {
  return text.toLowerCase();
}

function oneOf<T extends string>(text: string, ...choices: T[]): T | undefined {
  return choices.find((choice) => choice === keyword(text));
}

function parseRule(text: string): FillRule | undefined {
  return oneOf(text, 'nonzero', 'evenodd');
}

function parseOpacity(text: string): number | undefined {
  const value = parseNumber(text);
  return value === undefined ? undefined : clampShare(value);
}

function parseSize(text: string): Length | undefined {
  const length = parseLength(text);
  return length && length.value >= 0 ? length : undefined;
}

function parseMiterLimit(text: string): number | undefined {
  const value = parseNumber(text) ?? -1;
  return value >= 0 ? Math.max(value, 1) : undefined;
}

function parseDashes(text: string): Length[] | undefined {
  if (keyword(text) === 'none') return [];
  const lengths = splitList(text).map(parseSize);
  return lengths.every((length) => length !== undefined) ? lengths : undefined;
}

function parsePaintOrder(text: string): string[] | undefined {
  const usual = INHERITED['paint-order'];
  const first = text === 'normal' ? [] : splitList(text);
  return first.every((part) => usual.includes(part)) ? [...new Set([...first, ...usual])] : undefined;
}

/** A URL, or empty for none. */
function parseReference(text: string): string | undefined {
  return keyword(text) === 'none' ? '' : parseUrl(text)?.[0];
}

function parseFontSize(text: string): Length | undefined {
  const names = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];
  const sizes = [9, 10, 13, 16, 18, 24, 32];
  if (names.includes(text)) return { value: sizes[names.indexOf(text)], unit: 'px' };
  if (text === 'larger' || text === 'smaller')
    return { value: text === 'larger' ? 1.2 : 1 / 1.2, unit: 'em' };
  return parseSize(text);
}

function parseOrigin(text: string): Length[] | undefined {
  const [first = '', second = 'center'] = splitList(keyword(text));
  const isSwapped = /top|bottom/.test(first) || /left|right/.test(second);
  const lengths = (isSwapped ? [second, first] : [first, second]).map((part) =>
    parseLength(
      part
        .replace(/left|top/, '0%')
        .replace('center', '50%')
        .replace(/right|bottom/, '100%'),
    ),
  );
  return lengths.every((length) => length !== undefined) ? lengths : undefined;
}
