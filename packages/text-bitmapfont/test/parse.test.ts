import { BitmapFontError, layoutText, parseBitmapFont } from '@inlay2d/text-bitmapfont';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXPECTED, FILES, msdfAtlas } from './fixtures';

const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();
const textual = ['text', 'xml', 'json'] as const;

function failure(source): BitmapFontError {
  try {
    parseBitmapFont(source);
  } catch (error) {
    expect(error).toBeInstanceOf(BitmapFontError);
    return error as BitmapFontError;
  }
  throw new Error(`was read as a font: ${String(source).slice(-60)}`);
}

test.each(Object.keys(FILES))('reads the %s format', (format) => {
  expect(parseBitmapFont(FILES[format])).toEqual(EXPECTED);
});

test('reads an ArrayBuffer, and a view into a larger one', () => {
  expect(parseBitmapFont(FILES.binary.slice().buffer)).toEqual(EXPECTED);
  const padded = Uint8Array.from([1, 2, 3, ...FILES.binary, 4]);
  expect(parseBitmapFont(new DataView(padded.buffer, 3, FILES.binary.length))).toEqual(EXPECTED);
});

describe.each(textual)('a %s file as people save it', (format) => {
  const saved = {
    'a byte-order mark': (s) => Buffer.from(`\ufeff${s}`),
    'a byte-order mark in a string': (s) => `\ufeff${s}`,
    'UTF-16 LE': (s) => Buffer.from(`\ufeff${s}`, 'utf16le'),
    'UTF-16 BE': (s) => utf16be(`\ufeff${s}`),
    'UTF-16 with no mark': (s) => Buffer.from(s, 'utf16le'),
    'Windows-1252': (s) => Buffer.from(s, 'latin1'),
    CRLF: (s) => s.replaceAll('\n', '\r\n'),
    CR: (s) => s.replaceAll('\n', '\r'),
    comments: (s) =>
      ({
        text: `// A font\n# v2\n${s}`,
        xml: s.replace('<font>', '<!-- A font -->$&'),
        json: `// A font\n${s.replace('[', '[/* pages */')}`,
      })[format],
    'no final newline': (s) => s.trimEnd(),
    'a final Ctrl+Z': (s) => `${s}\x1a`,
    'blank and indented lines': (s) => `\n\n${s.replaceAll('\n', ' \n\t\n  ')}`,
    tabs: (s) => s.replace(/ (?=\w+=)|^ +/gm, '\t\t'),
    'single quotes': (s) => s.replaceAll('"', "'"),
    'no quotes': (s) => (format === 'json' ? s.replace(/"(\w+)":/g, '$1:') : s.replaceAll('"', '')),
    'spaces around =': (s) => s.replaceAll('=', ' = '),
    'upper case': (s) => s.replace(/\w+(?==|":)|^\w+|<\/?\w+/gm, (word) => word.toUpperCase()),
    'reversed attributes': (s) =>
      s.replace(/( \w+=("[^"]*"|\S+))+/g, (all) =>
        all
          .match(/ \w+=("[^"]*"|\S+)/g)
          .reverse()
          .join(''),
      ),
    'no optional attributes': (s) => s.replace(/ (chnl="?15|page="?0|bold="?0)"?|"page": 0,/g, ''),
    'counts too high': (s) => s.replace(/(count="?)\d/g, '$1999'),
    'counts too low': (s) => s.replace(/(count="?)\d/g, '$1-1'),
    backslashes: (s) => s.replaceAll('art/', 'art\\'),
    'doubled backslashes': (s) => s.replaceAll('art/', 'art\\\\'),
    'unescaped letters': (s) =>
      s
        .replace(/ xadvance=/g, ' letter=""" a="=" b="\\" c=" " d=">"$&')
        .replace(/"xadvance"/g, '"letter":""",$&'),
  };
  test.each(Object.keys(saved))('%s', (name) => {
    expect(parseBitmapFont(saved[name](FILES[format]))).toEqual(EXPECTED);
  });

  test.each(['10.25', '10,25'])('reads an advance of %s', (number) => {
    const source = FILES[format].replace(/(xadvance\W+)10/, `$1${number}`);
    expect(parseBitmapFont(source).glyphs.get(65)).toEqual({ ...EXPECTED.glyphs.get(65), xadvance: 10.25 });
  });

  test('names the line, attribute and value of a bad number', () => {
    const source = FILES[format].replace(/(xadvance\W+)11/, '$1wide');
    const error = failure(source);
    expect(error.message).toMatch(/line \d+: char xadvance must be a number .*got "wide"/);
    expect(
      source
        .split('\n')
        .slice(error.line! - 1, error.line! + 1)
        .join(),
    ).toMatch(/id\W+86/);
  });
});

test('XML is recognised whatever attribute comes first, and needs no kernings', () => {
  const font = parseBitmapFont(
    "<font><!-- <char id='1'/> --><info aa='1' size='20' face='A &amp; B'/><char id='65' xadvance='7'></char></font>",
  );
  expect([font.face, font.size, font.lineHeight, font.glyphs.size, font.kernings.size]).toEqual([
    'A & B',
    20,
    20,
    1,
    0,
  ]);
});

test('reads flat JSON and JSON converted from XML', () => {
  const chars = [{ id: 65, xadvance: 7 }];
  const flat = {
    face: 'F',
    size: 8,
    lineHeight: 9,
    pages: 1,
    file: 'f.png',
    chars,
    kerning: [{ first: 65, second: 65, amount: -1 }],
  };
  const converted = {
    font: {
      info: { '@face': 'F', '@size': '8' },
      common: { lineHeight: 9 },
      pages: { page: { _id: 0, _file: 'f.png' } },
      chars: { count: 1, char: chars },
      kernings: { count: 1, kerning: flat.kerning },
    },
  };
  const font = parseBitmapFont(JSON.stringify(flat));
  expect([font.face, font.pages, font.kernings.get(65)!.get(65)]).toEqual(['F', ['f.png'], -1]);
  expect(parseBitmapFont(JSON.stringify(converted))).toEqual(font);
});

test.each([
  ['sdf', 'sdf'],
  ['psdf', 'sdf'],
  ['MSDF', 'msdf'],
  ['mtsdf', 'msdf'],
])('reads the distance field tag %s', (written, fieldType) => {
  const font = parseBitmapFont(`${FILES.text}distanceField fieldType=${written} distanceRange=6\n`);
  expect(font.distanceField).toEqual({ fieldType, distanceRange: 6 });
});

test.each(['top', 'bottom'] as const)("reads msdf-atlas-gen's JSON with y from the %s", (yOrigin) => {
  const { atlas, ...variant } = msdfAtlas(yOrigin);
  const font = parseBitmapFont(JSON.stringify({ atlas, ...variant }));
  expect(font).toMatchObject({
    size: 16,
    lineHeight: 20,
    base: 16,
    pages: [''],
    distanceField: { fieldType: 'msdf', distanceRange: 3 },
  });
  expect(font.glyphs.get(65)).toMatchObject({
    x: 2.5,
    y: 0.5,
    width: 12,
    height: 13,
    xoffset: -1,
    yoffset: 4,
    xadvance: 10,
  });
  expect([font.glyphs.get(32)!.xadvance, font.kernings.get(65)!.get(65)]).toEqual([4, -1]);
  expect(parseBitmapFont(JSON.stringify({ atlas, variants: [variant] }))).toEqual(font);
  expect(failure(JSON.stringify({ atlas, ...variant }).replace('unicode', 'index')).message).toMatch(
    /export with -charset/,
  );
});

test('advances and kerning in fixed point become pixels', () => {
  const font = parseBitmapFont(
    'info size=16\ncommon xFpBits=4\nchar id=65 xadvance=168\nkerning first=65 second=65 amount=-24\n',
  );
  expect(layoutText(font, 'AA').width).toBe(19.5);
});

test('ids of a font exported for a character set become code points', () => {
  const ids = (info) => [
    ...parseBitmapFont(`info size=8 ${info}\nchar id=128 xadvance=1\nchar id=223 xadvance=1\n`).glyphs.keys(),
  ];
  expect(String.fromCodePoint(...ids('charset="ANSI" unicode=0'))).toBe('€ß');
  expect(String.fromCodePoint(...ids('charset="RUSSIAN" unicode=0'))).toBe('ЂЯ');
  expect(ids('charset="" unicode=0')).toEqual([128, 223]);
  expect(ids('charset="RUSSIAN" unicode=1')).toEqual([128, 223]);
});

test('a code page is taken from the caller or the XML prolog', () => {
  const cyrillic = (source) => Buffer.from(source.replace('Café Sans', '\xdf'), 'latin1');
  expect(parseBitmapFont(cyrillic(FILES.text), { encoding: 'windows-1251' }).face).toBe('Я');
  expect(parseBitmapFont(cyrillic(FILES.xml.replace('?>', ' encoding="windows-1251"?>'))).face).toBe('Я');
});

describe('refuses', () => {
  test.each(['xml', 'json'])('%s that is cut anywhere', (format) => {
    const source = FILES[format].trimEnd();
    for (let end = 0; end < source.length; end++) failure(source.slice(0, end));
    expect(failure(source.slice(0, 500)).message).toMatch(/line \d+: .*cut short/);
  });

  test('binary that is cut anywhere but before its optional block', () => {
    for (let end = 0; end < FILES.binary.length; end++) {
      if (end !== FILES.binary.length - 35) failure(FILES.binary.slice(0, end));
    }
    expect(failure(FILES.binary.slice(0, -1))).toMatchObject({ byte: FILES.binary.length - 35, line: null });
  });

  test('text that is cut inside a line, unless the rest could be a whole file', () => {
    const { text } = FILES;
    const lastWhole = [
      text.indexOf('char id=0'.replace('0', `${0x1d40c}`)),
      text.lastIndexOf('kerning ', text.lastIndexOf('kerning ') - 1),
    ];
    const ranges = [
      [0, lastWhole[0]],
      [text.indexOf('kernings'), lastWhole[1]],
    ];
    for (const [from, to] of ranges) {
      for (let end = from; end < to; end++) if (text[end - 1] !== '\n') failure(text.slice(0, end));
    }
    expect(failure(text.slice(0, -4)).message).toMatch(/line 14: .*cut short/);
  });

  test.each([
    ['<!DOCTYPE html>\n<html><body>Not found</body></html>', /line 2: .*HTML page/],
    ['<svg></svg>', /root element must be <font>/],
    ['{"error": "not found"}', /without a char record/],
    ['Not Found', /starts with "Not Found"/],
    ['', /empty/],
    [Uint8Array.of(0, 1, 0, 0, 0, 18), /byte 0: .*TrueType/],
    [Buffer.from('\x89PNG\r\n', 'latin1'), /PNG image/],
    [Uint8Array.of(66, 77, 70, 2), /byte 3: .*version must be 3, got 2/],
    ['BMF\x03', /pass its bytes/],
    ['info size=8\nchar id=1114112 xadvance=1\n', /line 2: char id must be/],
    ['info size=8\npage id=99999999 file=a\n', /page id must be/],
    [`{"a":${'['.repeat(100_000)}`, /nested/],
  ])('%#: another kind of file, or a senseless one', (source, message) => {
    expect(failure(source).message).toMatch(message);
  });

  test('files past the limits', () => {
    expect(failure(new Uint8Array(64_000_001)).message).toMatch(/limit of 64 MB/);
    expect(failure(`info size=8\n${'char id=1 xadvance=1\n'.repeat(250_001)}`)).toMatchObject({
      line: 250_002,
    });
  });

  test('what is neither text nor bytes', () => {
    expect(() => parseBitmapFont(undefined as never)).toThrow(
      'source must be a string or bytes, got undefined',
    );
  });
});

test('reads a font the size of a full CJK one', () => {
  const chars = Array.from(
    { length: 65_000 },
    (_, i) => `char id=${0x3000 + i} x=1 y=1 width=9 height=9 xadvance=9\n`,
  );
  expect(parseBitmapFont(`info size=8\n${chars.join('')}`).glyphs.size).toBe(65_000);
});

function readsOrRefuses(source) {
  try {
    const { glyphs, size, base, lineHeight } = parseBitmapFont(source);
    const numbers = [size, base, lineHeight, ...[...glyphs.values()].flatMap(Object.values)];
    return numbers.every(Number.isFinite);
  } catch (error) {
    if (error instanceof BitmapFontError) return true;
    throw error;
  }
}

// Any of these would outlast the test's time limit if its cost were quadratic.
test.each([' ', 'a', 'a ', '"', "'a", '=', ' a=', '<', '<a ', '<!--', '/', '/*', '1', '1,', '\\', '&', '\n'])(
  'a megabyte of %j is read or refused',
  (piece) => {
    for (const start of [
      'info size=',
      'info face="',
      'info size=1 ',
      '<font><info size=',
      '<font>',
      '{"info":{"size":',
      '{"a":"',
    ]) {
      expect(readsOrRefuses(`${start}${piece.repeat(1e6 / piece.length)}x`)).toBe(true);
    }
  },
);

const MUTATED = { ...FILES, 'msdf-atlas-gen': JSON.stringify(msdfAtlas('bottom')) };

test.each(Object.keys(MUTATED))(
  'every mutation of the %s file gives a font or a BitmapFontError',
  (format) => {
    const original = [...Buffer.from(MUTATED[format])];
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\'=<>/{}[],:\\\n -09e')));
    const edit = fc.tuple(fc.nat(original.length), fc.nat(8), fc.array(byte, { maxLength: 4 }));
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
        const bytes = [...original];
        for (const [at, count, inserted] of edits)
          bytes.splice(at, count % 2 ? inserted.length : count, ...inserted);
        return readsOrRefuses(Uint8Array.from(bytes));
      }),
      { seed: 6, numRuns: 2500 },
    );
  },
);
