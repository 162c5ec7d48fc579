import { NAMED_COLORS } from './color-names';
import { clamp, hslToRgb, hwbToRgb, labToRgb, oklabToRgb, type Triple } from './color-spaces';
import { RGBA } from './rgba';

/** Reads a trimmed, lower-case CSS colour. Gives undefined for any other string. */
export function parseCssColor(css: string): RGBA | undefined {
  if (Object.hasOwn(NAMED_COLORS, css)) return parseHex(NAMED_COLORS[css]);
  return /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(css) ? parseHex(css.slice(1)) : parseFunction(css);
}

function parseHex(digits: string): RGBA {
  const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).match(/../g)!;
  const [r, g, b, a = 255] = pairs.map((pair) => parseInt(pair, 16));
  return new RGBA(r, g, b, a / 255);
}

function parseFunction(css: string): RGBA | undefined {
  const [, name, list = ''] = /^(\w+)\((.*)\)$/s.exec(css) ?? [];
  const parts = list.trim().split(/\s*[,/]\s*|\s+/);
  if (parts.length < 3 || parts.length > 4) return undefined;
  const rgb = toRgb(name, parts);
  const alpha = fraction(parts[3] ?? '1', 1);
  if (!rgb || [...rgb, alpha].some(Number.isNaN)) return undefined;
  const [r, g, b] = rgb.map((level) => clamp(level) * 255);
  return new RGBA(r, g, b, alpha);
}

/** A part that cannot be read becomes NaN, which every conversion passes on. */
function toRgb(name: string, [first, second, third]: string[]): Triple | undefined {
  switch (name) {
    case 'rgb':
    case 'rgba':
      return [first, second, third].map((part) => fraction(part, 255));
    case 'hsl':
    case 'hsla':
      return hslToRgb(degrees(first), fraction(second, 100), fraction(third, 100));
    case 'hwb':
      return hwbToRgb(degrees(first), fraction(second, 100), fraction(third, 100));
    case 'lab':
      return labToRgb(fraction(first, 100), amount(second, 125), amount(third, 125));
    case 'lch':
      return labToRgb(fraction(first, 100), ...fromPolar(amount(second, 150), degrees(third)));
    case 'oklab':
      return oklabToRgb(fraction(first, 1), amount(second, 0.4), amount(third, 0.4));
    case 'oklch':
      return oklabToRgb(fraction(first, 1), ...fromPolar(amount(second, 0.4), degrees(third)));
    default:
      return undefined;
  }
}

function fromPolar(chroma: number, hue: number): [a: number, b: number] {
  const radians = (hue * Math.PI) / 180;
  const radius = Math.max(chroma, 0);
  return [radius * Math.cos(radians), radius * Math.sin(radians)];
}

/** A number, or a percentage of `full`. */
function amount(part: string, full: number): number {
  const [value, unit] = splitUnit(part);
  if (unit === '%') return (value / 100) * full;
  return unit ? NaN : value;
}

/** A number out of `full`, or a percentage, as a value from 0 to 1. */
function fraction(part: string, full: number): number {
  return clamp(amount(part, full) / full);
}

function degrees(part: string): number {
  const [value, unit] = splitUnit(part);
  const degreesPer: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
  return value * degreesPer[unit];
}

function splitUnit(part: string): [value: number, unit: string] {
  if (part === 'none') return [0, ''];
  const [, digits, unit] = /^([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(%|deg|g?rad|turn|)$/.exec(part) ?? [];
  return [Number(digits), unit];
}
