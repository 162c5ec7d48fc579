import { describeValue } from '@inlay2d/internal';
import type { Declaration, Element, Omit } from '../markup/element';
import { BLACK, type ColorValue, type PlainColor } from '../values/colors';
import { INHERITED, isProperty, isUnsupported, NOT_INHERITED, PARSERS, type Properties } from './properties';

/** Custom properties, the innermost first. */
interface Variables {
  readonly own: ReadonlyMap<string, string>;
  readonly outer: Variables | null;
}

/** What applies to one element. */
export type Style = Readonly<Properties> & { readonly variables: Variables | null };

interface Computed {
  readonly style: Style;
  /** The declarations that could not be applied. */
  readonly faults: readonly string[];
}

/** Thousands of shapes have a few styles between them, and a style is large. */
const stylesByParent = /* @__PURE__ */ new WeakMap<Style, Map<string, Computed>>();

const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,([^()]*(?:\([^()]*\)[^()]*)*))?\)/g;
const FONT = /(?:^|\s)([\d.]+(?:[a-z]+|%))(?:\/\S+)?\s+(\S.*)/;
/** These bound the work of variables that refer to one another, and of patterns that backtrack. */
const MAX_SUBSTITUTIONS = 8;
const LONGEST_VALUE = 500;

export function initialStyle(): Style {
  return { ...INHERITED, ...NOT_INHERITED, variables: null };
}

/** The style of an element whose parent, or whose `<use>`, has the style `parent`. */
export function computeStyle(element: Element, parent: Style, omit: Omit): Style {
  if (!stylesByParent.has(parent)) stylesByParent.set(parent, new Map());
  const known = stylesByParent.get(parent)!;
  const key = JSON.stringify(element.declarations);
  if (!known.has(key)) known.set(key, applyDeclarations(element, parent));
  const { style, faults } = known.get(key)!;
  for (const fault of faults) omit(element, fault);
  return style;
}

function applyDeclarations(element: Element, parent: Style): Computed {
  const faults: string[] = [];
  const own = new Map(element.declarations.filter(([name]) => name.startsWith('--')));
  const variables = own.size > 0 ? { own, outer: parent.variables } : parent.variables;
  const style = Object.assign({ ...parent }, NOT_INHERITED, { variables });
  for (const [writtenName, written] of element.declarations) {
    for (const [name, text] of longhands(writtenName, substitute(written, variables))) {
      if (isUnsupported(name, text)) faults.push(`${name} is not supported`);
      if (!isProperty(name) || text === '') continue;
      const value = valueOf(name, text, parent);
      if (value === undefined) faults.push(`${name} cannot be ${describeValue(text)}`);
      else (style as Record<string, unknown>)[name] = value;
    }
  }
  if (style.color === 'currentColor') style.color = parent.color;
  const { value, unit } = style['font-size'];
  if (unit !== 'px')
    style['font-size'] = {
      value: (parent['font-size'].value * value) / (unit === '%' ? 100 : 1),
      unit: 'px',
    };
  return { style, faults };
}

/** For a colour that cannot follow the view's, such as a gradient's. */
export function fixedColor(color: ColorValue, style: Style): PlainColor {
  if (color !== 'currentColor') return color;
  return style.color === 'currentColor' ? BLACK : style.color;
}

function valueOf(name: keyof Properties, text: string, parent: Style): unknown {
  if (text === 'inherit' || (text === 'unset' && name in INHERITED)) return parent[name];
  return text === 'initial' || text === 'unset' ? initialStyle()[name] : PARSERS[name](text);
}

function longhands(name: string, text: string): Declaration[] {
  if (name === 'marker') return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, text]);
  const font = name === 'font' && FONT.exec(text.slice(0, LONGEST_VALUE));
  if (!font) return [[name, text]];
  const before = text.slice(0, font.index);
  return [
    ['font-style', /italic|oblique/.exec(before)?.[0] ?? 'normal'],
    ['font-weight', /bold|\d00/.exec(before)?.[0] ?? 'normal'],
    ['font-size', font[1]],
    ['font-family', font[2]],
  ];
}

function substitute(written: string, variables: Variables | null): string {
  let text = written;
  for (let i = 0; i < MAX_SUBSTITUTIONS && text.length < LONGEST_VALUE && text.includes('var('); i++) {
    text = text.replace(VARIABLE, (_, name: string, fallback = 'unset') => {
      let holder = variables;
      while (holder && !holder.own.has(name)) holder = holder.outer;
      return (holder?.own.get(name) ?? fallback).slice(0, LONGEST_VALUE).trim();
    });
  }
  return text;
}
