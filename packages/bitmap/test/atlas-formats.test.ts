import {
  Atlas,
  AtlasError,
  Bitmap,
  parseAtlas,
  parseJsonAtlas,
  parseLibgdxAtlas,
  parsePlistAtlas,
  parseXmlAtlas,
} from '@inlay2d/bitmap';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FORMATS, pictureOf, SPRITES } from './atlas-files';
import { show } from './pictures';

const blank = Bitmap.fromPixels(64, 64);
function atlasOf(source) {
  const data = parseAtlas(source);
  return new Atlas(
    data,
    data.images.map(() => blank),
  );
}
const namesOf = (animation) => animation.frames.map((frame) => frame.name);

/** Throws unless the file gives an atlas of finite sizes, or one of our errors. */
function outcomeOf(source) {
  try {
    for (const frame of atlasOf(source).frames.values())
      expect(frame.width + frame.height).toBeLessThan(Infinity);
    return 'atlas';
  } catch (error) {
    if (error instanceof AtlasError || /^frame ".*does not fit/s.test(error.message)) return error.name;
    throw error;
  }
}

describe.each(Object.entries(FORMATS))('%s', (format, [text, image]) => {
  test('each frame, and each part of one, shows its sprite', () => {
    const data = parseAtlas(text);
    expect(data.images).toEqual(['sheet.png']);
    for (const sprite of SPRITES) {
      const frame = new Atlas(data, image).get(sprite.name);
      expect(show(frame), sprite.name).toEqual(pictureOf(sprite));
      const part = pictureOf(sprite)
        .slice(1)
        .map((row) => row.slice(0, -2));
      expect(show(frame.slice(0, 1, sprite.fullW - 2, sprite.fullH - 1)), sprite.name).toEqual(part);
    }
  });

  test('has a parser of its own, which refuses the other formats', () => {
    const own = /plist/.test(format)
      ? parsePlistAtlas
      : /GDX/.test(format)
        ? parseLibgdxAtlas
        : parseXmlAtlas;
    expect(own(text)).toEqual(parseAtlas(text));
    for (const other of [parseJsonAtlas, parseLibgdxAtlas, parsePlistAtlas, parseXmlAtlas]) {
      if (other !== own) expect(() => other(text)).toThrow(AtlasError);
    }
  });

  test('gives the same however it is saved', () => {
    const saved = {
      'a byte-order mark': Buffer.from(`\ufeff${text}`),
      'a mark in a string': `\ufeff${text}`,
      'UTF-16 LE': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'UTF-16 BE with no mark': Buffer.from(text, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(text, 'latin1'),
      CRLF: text.replaceAll('\n', '\r\n'),
      'CR and Ctrl-Z': `${text.replaceAll('\n', '\r')}\x1a`,
      'blank and indented lines': `\n\n${text.replaceAll('\n', ' \n\t\n  ')}`,
      'no blank line or final newline': text.trim(),
      capitals: text.replace(/\w+(?=[=:])|<\/?\w+|true|false|(?<=<key>)(?!coin|gem|key)\w+(?=<)/g, (word) =>
        word.toUpperCase(),
      ),
      'single quotes': text.replaceAll('"', "'"),
    };
    for (const [how, source] of Object.entries(saved))
      expect(parseAtlas(source), how).toEqual(parseAtlas(text));
  });

  test('seeded mutations give an atlas or our own error', () => {
    const tokens = text.match(/[\w.]+|\s+|./g);
    const odd = [
      '',
      '-1',
      '1e999',
      '0.5',
      '99',
      '<',
      '>',
      '/',
      '"',
      '&',
      ':',
      ',',
      '\n',
      '\0',
      '<!--',
      '<![CDATA[',
      '<dict/>',
      'split',
      'index',
    ];
    const edit = fc.tuple(
      fc.nat(tokens.length - 1),
      fc.oneof(fc.constantFrom(...odd), fc.constantFrom(...tokens)),
    );
    const outcomes = new Set();
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        outcomes.add(outcomeOf(Object.assign([...tokens], Object.fromEntries(edits)).join('')));
      }),
      { seed: 17, numRuns: 500 },
    );
    expect([...outcomes]).toEqual(expect.arrayContaining(['atlas', 'AtlasError']));
  });
});

test('XML that is cut anywhere says so', () => {
  for (const text of [FORMATS.starling[0], FORMATS['plist 1'][0]]) {
    for (let end = 1; end < text.trimEnd().length; end++)
      expect(() => parseAtlas(text.slice(0, end))).toThrow('cut short');
  }
});

test.each([
  ['starling', 'x="8"', 'x="left"', 'line 5: "x" must be a number from 0 to 1000000000, got "left"'],
  ['starling', ' y="0"', '', 'line 5: "y" must be a number from 0 to 1000000000, but is missing'],
  ['starling', '"2"/>', '"2">', 'line 8: <SubTexture> of line 5 is not closed before </TextureAtlas>'],
  ['starling', /TextureAtlas/g, 'font', 'line 3: the root element must be <TextureAtlas>, got <font>'],
  ['starling', /TextureAtlas/g, 'html', 'line 3: this is an HTML page'],
  ['generic XML', /<sprite/g, '<frame', 'line 3: the atlas has neither a <SubTexture> nor a <sprite>'],
  ['old libGDX', 'xy: 8, 0', 'xy: 8', 'line 16: "xy" must be 2 numbers'],
  ['old libGDX', 'rotate: 180', 'rotate: 45', 'line 29: "rotate" must be true, false, 0, 90, 180 or 270'],
  [
    'new libGDX',
    'bounds:8,0,4,2\n',
    '',
    'line 7: "bounds" must be 4 numbers from 0 to 1000000000, but is missing',
  ],
  ['new libGDX', 'rotate:0', 'split:3,2,0,0', 'line 10: "split" must be borders that fit'],
  ['new libGDX', 'sheet.png\nsize:24,16\n', '', 'line 1: expected the name of an image'],
  ['plist 2', '{{8,0},', '{{8},', 'line 21: "frame" must be 4 numbers'],
  ['plist 2', '<key>coin</key>', '', 'line 19: expected a <key> and then its value'],
  ['plist 3', '<real>3', '<real>4', '"format" must be a number from 0 to 3'],
  ['plist 3', /^[^]*$/, 'bplist00', 'binary property list'],
])('broken %s, with %s as %j, gives the line and the cause', (format, from, to, message) => {
  expect(() => parseAtlas(FORMATS[format][0].replace(from, to))).toThrow(message);
});

test('libGDX pages, scales, indices and splits', () => {
  const atlas = atlasOf(
    [
      ...[
        'C:\\art\\one.png',
        'walk',
        'index:10',
        'bounds:0,0,1,1',
        'panel',
        'bounds:0,0,9,8',
        'split:1,2,3,4',
        'pad:5,-1,0,2',
      ],
      ...['two.png', 'scale:2', 'walk', 'index:2', 'bounds:0,0,4,4'],
    ].join('\n'),
  );
  expect(atlas.bitmaps).toHaveLength(2);
  expect(namesOf(atlas.getAnimation('walk'))).toEqual(['walk_2', 'walk_10']);
  expect(atlas.get('walk_2').width).toBe(2);
  expect(atlas.getNinePatch('panel')).toMatchObject({
    stretchX: [[1, 7]],
    stretchY: [[3, 4]],
    padding: { left: 5, right: 2, top: 0, bottom: 2 },
  });
  expect(() => atlas.getNinePatch('walk_2')).toThrow('such as "panel"');
});

test("Sparrow's numbered names are animations, and its pivots are anchors", () => {
  const frames = ['run 0001', 'run 0000', 'button12'].map(
    (name) => `<SubTexture name="${name}" x="0" y="0" width="8" height="4" pivotX="2" pivotY="4"/>`,
  );
  const atlas = atlasOf(`<TextureAtlas>${frames.join('')}</TextureAtlas>`);
  expect([...atlas.animations.values()].map(namesOf)).toEqual([['run 0000', 'run 0001']]);
  expect(atlas.get('button12')).toMatchObject({ anchorX: 0.25, anchorY: 1 });
});

test("a property list's aliases are frames, and its anchors count from the bottom", () => {
  const more =
    '<key>aliases</key><array><string>twin</string></array><key>anchor</key><string>{0.5,0.25}</string>';
  const atlas = atlasOf(FORMATS['plist 3'][0].replace('<key>textureRect', `${more}$&`));
  expect(atlas.get('twin')).toMatchObject({ left: 1, top: 2, anchorX: 0.5, anchorY: 0.75 });
});

test('XML is decoded as its prolog declares', () => {
  const text = '<?xml version="1.0" encoding="windows-1251"?><TextureAtlas imagePath="\xdf.png"/>';
  expect(parseAtlas(Buffer.from(text, 'latin1')).images).toEqual(['Я.png']);
});

test.each([
  ['an empty frame left out', [0, 2, 3, 4, 5], [[3, 4]], [[3, 4]]],
  ['a tag past the count of frames', [0, 2, 3, 4], [[3, 4]], [[3, 4]]],
  ['a tag over a gap', [0, 2, 3], [[0, 2]], [[0, 2]]],
  ['an empty first frame', [1, 2, 3], [[2, 3]], [[2, 3]]],
  [
    'a tag that was not exported',
    [4, 5],
    [
      [0, 3],
      [4, 5],
    ],
    [[4, 5]],
  ],
  ['names that count from 1', [1, 2, 3], [[0, 1]], [[1, 2]]],
])("Aseprite's tags with %s", (_, numbers, ranges, played) => {
  const frames = numbers.map((x) => ({ filename: `hero ${x}.aseprite`, frame: { x, y: 0, w: 1, h: 1 } }));
  const frameTags = ranges.map(([from, to]) => ({ name: `${from}`, from, to }));
  const { animations } = atlasOf({ frames, meta: { frameTags } });
  expect([...animations.values()].map((animation) => animation.frames.map(({ left }) => left))).toEqual(
    played,
  );
});
