import { toRGBA, type Color } from '@inlay2d/bitmap';
import { checkLength, checkPositive, checkString, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import { BitmapFont } from '@inlay2d/text-bitmapfont';
import { lightTheme } from './default-themes';
import { LOOKS } from './looks';
import type { Theme } from './theme';

/** Gives a copy of the known members that are defined, and throws for a bad one. */
export function checkTheme(theme: Partial<Theme>): Partial<Theme> {
  if (typeof theme !== 'object') refuse('theme', 'an object or null', theme, TypeError);
  warnOfUnknownOptions('setTheme', theme, Object.keys(lightTheme));
  const entries = Object.entries(theme).filter(([key, value]) => key in lightTheme && value !== undefined);
  for (const [key, value] of entries) checkMember(key as keyof Theme, value);
  return Object.fromEntries(entries);
}

function checkMember(key: keyof Theme, value: unknown): void {
  if (key === 'font') {
    if (value !== null && !(value instanceof BitmapFont)) refuse(key, 'a BitmapFont or null', value);
  } else if (key === 'fieldFont') {
    if (!checkString(key, value as string).trim()) refuse(key, 'one or more CSS font families', value);
  } else if (key === 'textSize' || key === 'controlHeight') checkPositive(key, value as number);
  else if (key === 'spacing' || key === 'radius') checkLength(key, value as number);
  else if (key === 'skins') checkSkins(value as Theme['skins']);
  else toRGBA(value as Color);
}

function checkSkins(skins: Theme['skins']): void {
  if (typeof skins !== 'object' || !skins) refuse('skins', 'an object', skins);
  warnOfUnknownOptions('skins', skins, Object.keys(LOOKS));
  for (const [part, skin] of Object.entries(skins)) {
    if (skin === undefined) continue;
    for (const state of ['normal', 'hover', 'pressed', 'disabled'] as const) {
      const patch = skin?.[state];
      if (patch === undefined && state !== 'normal') continue;
      if (!patch?.slice || !patch.stretchX || !patch.stretchY)
        refuse(`skins.${part}.${state}`, 'a NinePatchBitmap', patch);
    }
  }
}
