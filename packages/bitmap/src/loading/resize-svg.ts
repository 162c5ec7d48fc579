import { checkRange } from '@inlay2d/internal';
import { decodeText } from './decode-text';
import type { LoadBitmapOptions } from './load-options';

/** The side of the largest canvas that browsers make. */
const MAX_SIDE = 16_384;
/** What a browser gives a picture that says nothing of its size. */
const DEFAULT_WIDTH = 300;
const DEFAULT_HEIGHT = 150;
const PIXELS_PER: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
  ex: 8,
};

/** A comment or an entity, either of which may hold markup, or else an element's tag up to its `>`. */
const COMMENT_OR_TAG =
  /<!--.*?(?:-->|$)|<!ENTITY(?:[^"'>]|"[^"]*"|'[^']*')*|<([\w:]+)(?:[^"'>]|"[^"]*"|'[^']*')*/gs;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(["'])(.*?)\2/gs;

type Attributes = Record<string, string>;

/**
 * The text of an SVG file with the wanted size written into its root, since browsers disagree on a file that has none.
 * Null for any other file.
 */
export function resizeSvg(bytes: Uint8Array, wanted: LoadBitmapOptions): string | null {
  // The prolog goes, as it may name an encoding that the text will no longer have.
  const text = decodeText(bytes).replace(/^\s*<\?xml\s[^>]*>/, '');
  for (const { 0: tag, 1: name, index } of text.matchAll(COMMENT_OR_TAG)) {
    if (!name) continue;
    if (!/^(\w+:)?svg$/.test(name)) break;
    const own = Object.fromEntries([...tag.matchAll(ATTRIBUTE)].map(([, key, , value]) => [key, value]));
    const attributes = Object.entries({ ...own, ...sizingAttributes(own, wanted) }).map(
      ([key, value]) => ` ${key}="${value.replaceAll('"', '&quot;')}"`,
    );
    const end = index + tag.length - (tag.endsWith('/') ? 1 : 0);
    return `${text.slice(0, index)}<${name}${attributes.join('')}${text.slice(end)}`;
  }
  return null;
}

function sizingAttributes(own: Attributes, wanted: LoadBitmapOptions): Attributes {
  const ownWidth = toPixels(own.width);
  const ownHeight = toPixels(own.height);
  let box = own.viewBox?.match(/[^\s,]+/g)?.map(Number) ?? [];
  if (!(box[2] > 0 && box[3] > 0)) box = [0, 0, ownWidth || DEFAULT_WIDTH, ownHeight || DEFAULT_HEIGHT];
  const size = complete(wanted.width, wanted.height, complete(ownWidth, ownHeight, box.slice(2)));
  const [width, height] = size.map((side) =>
    checkRange('each side of an SVG', Math.round(side * (wanted.scale ?? 1)) || 1, 1, MAX_SIDE),
  );
  const hasShapeOfBox = Math.abs(size[0] / size[1] / (box[2] / box[3]) - 1) < 1e-3;
  return {
    width: `${width}`,
    height: `${height}`,
    viewBox: box.join(' '),
    // In WebKit, a size in the style wins over the attributes.
    style: `${own.style ?? ''};width:${width}px;height:${height}px`,
    // Rounding the size must not leave a faint line along two edges.
    ...(hasShapeOfBox && { preserveAspectRatio: 'none' }),
  };
}

/** 0 for a length that is missing, or that depends on the surroundings, as a percentage does. */
function toPixels(length = ''): number {
  const unit = length.toLowerCase().replace(/e?[-+\d.\s]/g, '');
  return Math.max(parseFloat(length) * PIXELS_PER[unit], 0) || 0;
}

/** Fills in the missing sides of a size from a model, whose proportions it then has. */
function complete(
  width: number | undefined,
  height: number | undefined,
  [modelWidth, modelHeight]: number[],
): number[] {
  const scale = width ? width / modelWidth : height ? height / modelHeight : 1;
  return [width || modelWidth * scale, height || modelHeight * scale];
}
