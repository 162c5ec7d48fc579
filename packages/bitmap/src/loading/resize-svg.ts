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
    const own: Record<string, string> = {};
    const others = tag
      .slice(name.length + 1)
      .replace(ATTRIBUTE, (attribute, key: string, _, value: string) => {
        own[key] = value;
        return /^(width|height|viewBox|style)$/.test(key) ? '' : attribute;
      });
    const [, , boxWidth, boxHeight] = own.viewBox?.match(/[^\s,]+/g)?.map(Number) ?? [];
    const hasBox = boxWidth > 0 && boxHeight > 0;
    const ownWidth = toPixels(own.width);
    const ownHeight = toPixels(own.height);
    const natural = hasBox
      ? complete(ownWidth, ownHeight, boxWidth, boxHeight)
      : [ownWidth || DEFAULT_WIDTH, ownHeight || DEFAULT_HEIGHT];
    const [width, height] = complete(wanted.width, wanted.height, natural[0], natural[1]).map((side) =>
      checkRange('each side of an SVG', Math.round(side * (wanted.scale ?? 1)) || 1, 1, MAX_SIDE),
    );
    const viewBox = hasBox ? own.viewBox : `0 0 ${natural.join(' ')}`;
    // In WebKit, a size in the style wins over the attributes.
    const style = `${own.style?.replaceAll('"', "'") ?? ''};width:${width}px;height:${height}px`;
    const root = `<${name} width="${width}" height="${height}" viewBox="${viewBox}" style="${style}"${others}`;
    return text.slice(0, index) + root + text.slice(index + tag.length);
  }
  return null;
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
  modelWidth: number,
  modelHeight: number,
): number[] {
  const scale = width ? width / modelWidth : height ? height / modelHeight : 1;
  return [width || modelWidth * scale, height || modelHeight * scale];
}
