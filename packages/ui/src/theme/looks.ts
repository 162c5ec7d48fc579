import { rgba, toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import type { SkinPart, Theme } from './theme';

/** Which of its shades or pictures a part shows. */
export type PartState = 'normal' | 'hover' | 'pressed' | 'disabled';

export type ThemeColor = { [Key in keyof Theme]: Theme[Key] extends Color ? Key : never }[keyof Theme];

/** How a part is drawn when it has no skin. */
export interface Look {
  readonly fill?: ThemeColor;
  readonly edge?: ThemeColor;
  /** Default 1. */
  readonly edgeThickness?: number;
  /** As a share of the theme's radius; Infinity gives a pill. Default 1. */
  readonly corner?: number;
  /** How far its shadow reaches. Default 0. */
  readonly shadow?: number;
  /** Whether only its edge answers the pointer, since what is inside it does so too. */
  readonly steady?: boolean;
}

export const LOOKS: Readonly<Record<SkinPart, Look>> = {
  button: { fill: 'control', edge: 'line' },
  primaryButton: { fill: 'accent' },
  checkBox: { fill: 'field', edge: 'border', edgeThickness: 1.5, corner: 0.6 },
  checkBoxChecked: { fill: 'accent', corner: 0.6 },
  checkBoxMixed: { fill: 'accent', corner: 0.6 },
  radio: { fill: 'field', edge: 'border', edgeThickness: 1.5, corner: Infinity },
  radioChecked: { fill: 'accent', corner: Infinity },
  switch: { fill: 'border', corner: Infinity },
  switchChecked: { fill: 'accent', corner: Infinity },
  switchThumb: { fill: 'onAccent', corner: Infinity },
  track: { fill: 'line', corner: Infinity },
  trackFill: { fill: 'accent', corner: Infinity },
  sliderThumb: { fill: 'field', edge: 'accent', edgeThickness: 3, corner: Infinity },
  scrollThumb: { fill: 'border', corner: Infinity },
  field: { fill: 'field', edge: 'border', steady: true },
  row: { corner: 0.6 },
  rowSelected: { fill: 'selection', corner: 0.6 },
  header: { fill: 'control', corner: 0.6 },
  panel: { fill: 'surface', edge: 'line', corner: 1.5, shadow: 12 },
  dropDown: { fill: 'surface', edge: 'border', shadow: 10 },
  tooltip: { fill: 'text', corner: 0.75, shadow: 6 },
  focusRing: { edge: 'focus', edgeThickness: 2 },
};

/** How far a colour moves towards that of text, which darkens a light theme and lightens a dark one. */
const EMPHASIS = { hover: 0.1, pressed: 0.22 };
const FADE = 0.58;

/** A colour as it shows in a state. `strength` multiplies the change for hover and press. */
export function shade(theme: Theme, color: Color, state: PartState, strength = 1): RGBA {
  if (state === 'normal') return toRGBA(color);
  if (state === 'disabled') return mix(toRGBA(color), toRGBA(theme.surface).withAlpha(toRGBA(color).a), FADE);
  return mix(toRGBA(color), toRGBA(theme.text), EMPHASIS[state] * strength);
}

/** Weighted by alpha, so that a transparent colour takes on the other's hue. */
function mix(from: RGBA, to: RGBA, share: number): RGBA {
  const alpha = from.a * (1 - share) + to.a * share;
  const weight = alpha && (to.a * share) / alpha;
  const channel = (name: 'r' | 'g' | 'b'): number =>
    Math.round(from[name] + (to[name] - from[name]) * weight);
  return rgba(channel('r'), channel('g'), channel('b'), alpha);
}
