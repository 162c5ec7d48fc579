import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { JsonObject, lineAt, readJson, readXml } from '../src/index';

const failIn = (text) => (cause, position) => {
  throw new SyntaxError(`${lineAt(text, position)}: ${cause}`);
};
const json = (text) => readJson(text, failIn(text), { maxValues: 1000 });
const xml = (text) => readXml(text, failIn(text));

function plain(value) {
  if (!(value instanceof JsonObject)) return value ?? null;
  const values = value.positions.map((_, index) => plain(value.get(index)));
  return value.isArray ? values : Object.fromEntries(value.keys.map((key, index) => [key, values[index]]));
}

describe('JSON', () => {
  test('that is valid is read as JSON.parse reads it', () => {
    fc.assert(
      fc.property(fc.jsonValue({ maxDepth: 4, stringUnit: 'binary-ascii' }), fc.nat(2), (value, indent) => {
        const text = JSON.stringify({ value }, null, indent);
        expect(JSON.stringify(plain(json(text)))).toBe(JSON.stringify(JSON.parse(text)));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test('may have the quotes and line feeds that font exporters leave unescaped', () => {
    expect(plain(json('{"a":""","b":"\n","c":"","d":"\r\n"}'))).toEqual({
      a: '"',
      b: '\n',
      c: '',
      d: '\r\n',
    });
  });

  test('keeps the backslashes of a path, doubled or not', () => {
    const object = json(
      String.raw`{"a": "art\tiles.png", "b": "art\\tiles.png", "c": "caf\u00e9\ui\new.png"}`,
    );
    expect([0, 1, 2].map((index) => object.path(index))).toEqual([
      'art\\tiles.png',
      'art\\tiles.png',
      'café\\ui\\new.png',
    ]);
    expect(object.string('a')).toBe('art\tiles.png');
  });
});

describe('XML', () => {
  test('gives a tree with names, attributes and text as written', () => {
    const root = xml(
      `<svg:a viewBox='0 0' b="&lt;&#x41;&amp;lt;>">\n <b/>x &amp; <![CDATA[<&amp;>]]><!-- <c> --><B></b>\n</svg:a>`,
    );
    const attributes = root.readAttributes();
    expect([root.name, root.text, root.children.map(({ name }) => name)]).toEqual([
      'svg:a',
      'x & <&amp;>',
      ['b', 'B'],
    ]);
    expect([attributes.keys, attributes.string('b')]).toEqual([['viewBox', 'b'], '<A&lt;>']);
  });

  test('expands no entity that the file declares', () => {
    const subset = '<!ENTITY one "x"><!ENTITY two "&one;&one;"><!ENTITY far SYSTEM "other.xml">';
    expect(xml(`<!DOCTYPE a [${subset}]><a>&two;&far;</a>`).text).toBe('&two;&far;');
  });

  test.each([
    ['<a>'.repeat(257), '1: the XML is nested deeper than the limit of 256 levels'],
    [`<a${' b="1"'.repeat(1001)}/>`, '1: there are more attributes than the limit of 1000'],
    ['<a/>\n<b/>', '2: expected the end of the file, got <b>'],
    ['<a/>\r</b>', '2: </b> closes nothing'],
    ['<a>\r\n<b <c/></a>', '2: <b> has no closing ">"'],
  ])('refusal %#', (text, message) => {
    expect(() => xml(text)).toThrow(message);
  });
});
