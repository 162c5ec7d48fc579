import { checkString, decodeEntities } from '@inlay2d/internal';

/** HTML's names for U+00A0 to U+00FF, in order. */
const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro ' +
  'para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil ' +
  'Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave ' +
  'Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml ' +
  'igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute ' +
  'thorn yuml';
const OTHER_NAMES =
  'amp lt gt quot apos ndash mdash lsquo rsquo sbquo ldquo rdquo bdquo dagger bull hellip euro trade minus larr uarr ' +
  'rarr darr spades clubs hearts diams OElig oelig ensp emsp thinsp';
const OTHERS = '&<>"\'–—‘’‚“”„†•…€™−←↑→↓♠♣♥♦Œœ\u2002\u2003\u2009';

let named: Map<string, string> | undefined;

/** Replaces named and numeric character references. Any other `&` stays as it is. */
export function decodeHtmlEntities(text: string): string {
  named ??= new Map([
    ...LATIN_1.split(' ').map((key, i) => [key, String.fromCharCode(0xa0 + i)] as const),
    ...OTHER_NAMES.split(' ').map((key, i) => [key, OTHERS[i]] as const),
  ]);
  return decodeEntities(text, named);
}

/**
 * Makes any text safe to place in {@link Text.html}, between tags or in a quoted attribute: it is shown exactly as
 * given, with its line breaks and runs of spaces.
 */
export function escapeHtml(text: string): string {
  // White space is escaped wherever parsing would otherwise collapse it.
  return checkString('text', text).replace(/[&<>"'\t\n\f\r]|^ | $| (?= )/g, (char) => {
    const index = OTHERS.indexOf(char);
    return index < 0 ? `&#${char.charCodeAt(0)};` : `&${index < 4 ? OTHER_NAMES.split(' ')[index] : '#39'};`;
  });
}
