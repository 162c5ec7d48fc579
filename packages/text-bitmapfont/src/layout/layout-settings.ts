import { checkChoice, checkFinite, checkLength, refuse, refuseType } from '@inlay2d/internal';
import { tableOf } from './glyph-table';
import type { LayoutOptions } from './text-layout';

/** Options that have been checked and completed. */
export type LayoutSettings = Required<LayoutOptions>;

/** Checks options and fills in their defaults. Throws for a bad one, and names it. */
export function toSettings(options: LayoutOptions, defaultSize: number): LayoutSettings {
  if (typeof options !== 'object' || !options || options instanceof Promise)
    refuseType('options', 'an object', options);
  const { size = defaultSize, maxWidth = Infinity, maxHeight = Infinity, maxLines = Infinity } = options;
  const { align = { sx: 0, sy: 0 }, ellipsis = false, fallbackFonts = [] } = options;
  if (!Number.isFinite(align?.sx + align?.sy)) refuseType('align', 'an Anchor', align);
  if (typeof ellipsis !== 'boolean' && typeof ellipsis !== 'string') {
    refuseType('ellipsis', 'a boolean or a string', ellipsis);
  }
  if (!Array.isArray(fallbackFonts)) refuseType('fallbackFonts', 'an array', fallbackFonts);
  for (const font of fallbackFonts) tableOf(font, 'each of fallbackFonts');
  return {
    size: checkLength('size', size),
    maxWidth: checkLimit('maxWidth', maxWidth, 0),
    maxHeight: checkLimit('maxHeight', maxHeight, 0),
    maxLines: checkLimit('maxLines', maxLines, 1),
    wrap: options.wrap ?? true,
    breakWords: options.breakWords ?? true,
    align,
    justify: options.justify ?? false,
    ellipsis,
    direction: checkChoice('direction', options.direction ?? 'auto', 'auto', 'ltr', 'rtl'),
    kerning: options.kerning ?? true,
    letterSpacing: checkFinite('letterSpacing', options.letterSpacing ?? 0),
    lineSpacing: checkFinite('lineSpacing', options.lineSpacing ?? 0),
    tabSize: checkLength('tabSize', options.tabSize ?? 4),
    fallbackFonts,
  };
}

function checkLimit(name: string, value: number, min: number): number {
  return typeof value === 'number' && value >= min
    ? value
    : refuse(name, `a number of ${min} or more`, value);
}
