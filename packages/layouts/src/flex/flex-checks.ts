import { checkChoice, checkLength, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import type { FlexAlign, FlexJustify, Padding } from './flex-types';

export function checkAlign(align: FlexAlign): FlexAlign {
  return checkChoice<FlexAlign>('align', align, 'start', 'center', 'end', 'stretch');
}

export function checkJustify(justify: FlexJustify): FlexJustify {
  const spaced = ['space-between', 'space-around', 'space-evenly'] as const;
  return checkChoice<FlexJustify>('justify', justify, 'start', 'center', 'end', ...spaced);
}

/** Accepts a length, or null for one that is to be measured. */
export function checkSize(name: string, size: number | null): number | null {
  return size === null ? null : checkLength(name, size);
}

export function toPadding(padding: number | Partial<Padding>): Padding {
  if (typeof padding === 'number') {
    checkLength('padding', padding);
    return { top: padding, right: padding, bottom: padding, left: padding };
  }
  if (typeof padding !== 'object' || !padding || Array.isArray(padding))
    refuse('padding', 'a number, or an object with any of top, right, bottom and left', padding);
  warnOfUnknownOptions('padding', padding, ['top', 'right', 'bottom', 'left']);
  const side = (name: keyof Padding): number => checkLength(`padding.${name}`, padding[name] ?? 0);
  return { top: side('top'), right: side('right'), bottom: side('bottom'), left: side('left') };
}
