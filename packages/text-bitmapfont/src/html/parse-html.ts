import { type RGBA, toRGBA } from '@inlay2d/bitmap';
import { checkString } from '@inlay2d/internal';
import { decodeHtmlEntities } from './entities';

/** A piece of text with the style that its tags give it. A member is absent where no tag sets it. */
export interface HtmlSpan {
  /** The characters, with entities replaced and `\n` for each line break. */
  readonly text: string;
  /** The font's name. */
  readonly face?: string;
  /** The size in pixels. */
  readonly size?: number;
  /** The colour. */
  readonly color?: RGBA;
  /** Set by `b` and `strong`. */
  readonly bold?: boolean;
  /** Set by `i` and `em`. */
  readonly italic?: boolean;
  /** Set by `u`. */
  readonly underline?: boolean;
  /** The alignment of the paragraph. */
  readonly align?: 'left' | 'center' | 'right' | 'justify';
}

type Style = { -readonly [Key in Exclude<keyof HtmlSpan, 'text'>]?: HtmlSpan[Key] };

const TAG_STYLES: Readonly<Record<string, Style>> = {
  b: { bold: true },
  strong: { bold: true },
  i: { italic: true },
  em: { italic: true },
  u: { underline: true },
  center: { align: 'center' },
  font: {},
  span: {},
  p: {},
  div: {},
};
const BLOCK = /^(p|div|center)$/;
/** Tags nested deeper are passed over, which keeps the time linear. */
const MAX_DEPTH = 64;
const MAX_SIZE = 10_000;

/**
 * Reads the HTML subset of {@link Text.html} into spans that {@link layoutText} accepts. It never throws on a string:
 * an unknown tag is dropped and its text kept, an unclosed one lasts to the end, and a `<` that opens no tag is text.
 *
 * The tags are `font`, `span`, `b`, `strong`, `i`, `em`, `u`, `br`, `p`, `div` and `center`. Any of them may have
 * `color`, `size` (pixels), `face` or `style`, and the last three `align`. White space collapses as in a page.
 */
export function parseHtml(html: string): HtmlSpan[] {
  const spans: HtmlSpan[] = [];
  const open: { tag: string; own: Style }[] = [];
  let style: Style = {};
  let lineStarted = false;
  // A space or a paragraph's end is held back until text follows it.
  let held: HtmlSpan | null = null;

  const addText = (raw: string): void => {
    const collapsed = raw.replace(/[ \t\n\f\r]+/g, ' ');
    const text = collapsed.replace(/^ | $/g, '');
    if (collapsed[0] === ' ' && lineStarted) held ??= { ...style, text: ' ' };
    if (!text) return;
    const lead = held?.text === ' ' && sameStyle(held, style) ? ' ' : '';
    if (held && !lead) spans.push(held);
    spans.push({ ...style, text: lead + decodeHtmlEntities(text) });
    held = collapsed.endsWith(' ') ? { ...style, text: ' ' } : null;
    lineStarted = true;
  };
  const endLine = (forced: boolean): void => {
    if (forced && held?.text === '\n') spans.push(held);
    if (forced || lineStarted) held = { ...style, text: '\n' };
    lineStarted = false;
  };
  const close = (tag: string): void => {
    const index = open.map((entry) => entry.tag).lastIndexOf(tag);
    if (index >= 0) open.splice(index, 1);
  };

  const tags = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][\w-]*)([\s/][^<>]*)?>/gi;
  let index = 0;
  for (const match of checkString('html', html).matchAll(tags)) {
    addText(html.slice(index, match.index));
    index = match.index! + match[0].length;
    const [, closing, name = '', attributes = ''] = match;
    const tag = name.toLowerCase();
    if (tag === 'br') endLine(true);
    if (!Object.hasOwn(TAG_STYLES, tag)) continue;
    if (BLOCK.test(tag)) endLine(false);
    if (closing || tag === 'p') close(tag);
    if (!closing && !/(^|["'\s])\/$/.test(attributes) && open.length < MAX_DEPTH) {
      open.push({ tag, own: readStyle(tag, attributes) });
    }
    style = Object.assign({}, ...open.map((entry) => entry.own));
  }
  addText(html.slice(index));
  return spans;
}

function sameStyle(span: HtmlSpan, style: Style): boolean {
  return (['face', 'size', 'color', 'bold', 'italic', 'underline', 'align'] as const).every(
    (key) => span[key] === style[key],
  );
}

function readStyle(tag: string, attributes: string): Style {
  const style = { ...TAG_STYLES[tag] };
  for (const [, name, double, single, bare = ''] of attributes.matchAll(
    /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g,
  )) {
    const value = decodeHtmlEntities(double ?? single ?? bare);
    const settings = /^style$/i.test(name)
      ? value.split(';').map((rule) => rule.split(':'))
      : [[name, value]];
    for (const [key, text = ''] of settings) setProperty(style, key.trim().toLowerCase(), text.trim());
  }
  if (!BLOCK.test(tag)) delete style.align;
  return style;
}

/** Applies an attribute or a CSS property. As in a page, one with a value that makes no sense is ignored. */
function setProperty(style: Style, name: string, value: string): void {
  const word = value.toLowerCase();
  if (!value || value.length > 200) return;
  if (name === 'color') {
    try {
      style.color = toRGBA(/^[\da-f]{6}$/.test(word) ? `#${word}` : word);
    } catch {
      // The colour around it stays.
    }
  } else if (name === 'size' || name === 'font-size') {
    if (/^\d*\.?\d+(px)?$/.test(word)) style.size = Math.min(parseFloat(word), MAX_SIZE);
  } else if (name === 'face' || name === 'font-family')
    style.face = value.split(',')[0].replace(/["']/g, '').trim();
  else if (name === 'align' || name === 'text-align') {
    if (/^(left|center|right|justify)$/.test(word)) style.align = word as Style['align'];
  } else if (name === 'font-weight') style.bold = word.startsWith('bold') || +word >= 600;
  else if (name === 'font-style') style.italic = word !== 'normal';
  else if (name === 'text-decoration') style.underline = word.includes('underline');
}
