import { Atlas, AtlasError, Bitmap, loadAtlas, LoadError, parseAtlas } from '@inlay2d/bitmap';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const box = (x, y, w, h) => ({ x, y, w, h });
const plain = (x = 0, more = {}) => ({ frame: box(x, 0, 1, 1), ...more });
const SHEET = {
  frames: {
    'héro.png': {
      frame: box(2, 4, 10, 6),
      rotated: true,
      spriteSourceSize: box(4, 2, 10, 6),
      sourceSize: { w: 20, h: 12 },
      pivot: { x: 0.5, y: 0.25 },
    },
    'coin.png': { frame: box(20, 0, 8, 8), duration: 40 },
  },
  animations: { blink: ['coin.png', 'héro.png'] },
  meta: {
    image: 'sheet.png',
    scale: '2',
    frameTags: [{ name: 'all', from: 0, to: 1, direction: 'reverse' }],
  },
};
const TEXT = JSON.stringify(SHEET, null, 2);
const bitmap = Bitmap.fromPixels(32, 32);
const atlasOf = (source) => new Atlas(parseAtlas(source), bitmap);
const lefts = (animation) => animation.frames.map((frame) => frame.left);

describe('frames', () => {
  test('rotation, trim, scale and pivot become a slice', () => {
    expect(atlasOf(TEXT).get('héro.png')).toEqual({
      ...{
        bitmap,
        name: 'héro.png',
        left: 2,
        top: 4,
        right: 8,
        bottom: 14,
        rotated: true,
        upsideDown: false,
      },
      ...{
        trimX: 2,
        trimY: 1,
        trimWidth: 5,
        trimHeight: 3,
        width: 10,
        height: 6,
        anchorX: 0.5,
        anchorY: 0.25,
      },
    });
    expect(atlasOf(TEXT).get('coin.png')).toMatchObject({
      width: 4,
      height: 4,
      trimX: 0,
      anchorX: undefined,
    });
  });

  test('the array form and a list of textures agree with the hash form', () => {
    const frames = Object.entries(SHEET.frames).map(([filename, frame]) => ({ filename, ...frame }));
    expect(parseAtlas({ ...SHEET, frames })).toEqual(parseAtlas(TEXT));
    const data = parseAtlas({
      textures: frames.map((frame, i) => ({ image: `${i}.png`, scale: 2, frames: [frame] })),
    });
    expect(data.images).toEqual(['0.png', '1.png']);
    expect(data.frames).toEqual(
      parseAtlas(TEXT).frames.map((frame, imageIndex) => ({ ...frame, imageIndex })),
    );
  });

  test("Aseprite's inner padding does not shift or enlarge a frame", () => {
    const frame = { frame: box(3, 3, 10, 8), spriteSourceSize: box(1, 2, 8, 6), sourceSize: { w: 9, h: 9 } };
    expect(atlasOf({ frames: [frame] }).get('0')).toMatchObject({
      left: 4,
      top: 4,
      right: 12,
      bottom: 10,
      trimX: 1,
      width: 9,
    });
  });

  test('names that objects inherit are ordinary names', () => {
    const atlas = atlasOf(`{"frames": {"__proto__": ${JSON.stringify(plain())}}}`);
    expect([...atlas.frames.keys()]).toEqual(['__proto__']);
    expect(() => atlas.get('constructor')).toThrow(RangeError);
  });

  test('a wrong name is answered with likely ones', () => {
    expect(() => atlasOf(TEXT).get('coin')).toThrow(
      'name must be the name of a frame, such as "coin.png", got "coin"',
    );
    expect(() => atlasOf(TEXT).getAnimation('run')).toThrow('such as "blink", "all", got "run"');
    expect(() => atlasOf(TEXT).animationFromPrefix('run')).toThrow('prefix must be');
  });

  test('parts that do not belong together are refused', () => {
    expect(() => new Atlas(parseAtlas(TEXT), Bitmap.fromPixels(16, 16))).toThrow(
      'frame "coin.png" does not fit its 16x16 image',
    );
    expect(() => new Atlas(parseAtlas(TEXT), [])).toThrow('1 in all, got 0');
    expect(() => new Atlas(SHEET, bitmap)).toThrow('data must be the result of parseAtlas');
    expect(() => atlasOf({ ...SHEET, animations: { a: ['gone'] } })).toThrow(
      'animation "a" has frame "gone"',
    );
    expect(() => parseAtlas(undefined)).toThrow('source must be');
  });
});

describe('animations', () => {
  test.each([
    ['forward', 4, [1, 2, 3, 4]],
    ['reverse', 4, [4, 3, 2, 1]],
    ['pingpong', 4, [1, 2, 3, 4, 3, 2]],
    ['pingpong_reverse', 4, [4, 3, 2, 1, 2, 3]],
    ['pingpong', 2, [1, 2]],
    ['pingpong', 1, [1]],
  ])('%s from 1 to %i plays %j', (direction, to, order) => {
    const frames = [0, 1, 2, 3, 4].map((x) => plain(x, { duration: x * 10 }));
    const animation = atlasOf({
      frames,
      meta: { frameTags: [{ name: 't', from: 1, to, direction, repeat: '3' }] },
    }).getAnimation('t');
    expect(lefts(animation)).toEqual(order);
    expect(animation).toMatchObject({ durations: order.map((x) => x * 10), direction, repeat: 3 });
  });

  test('listed animations loop, at 100 ms where a frame has no duration', () => {
    expect(atlasOf(TEXT).getAnimation('blink')).toMatchObject({ durations: [40, 100], repeat: Infinity });
  });

  test('tags count frames in file order, even when names are integers or repeat', () => {
    const frames = ['9', '1', 'a', 'a'].map((name, x) => `"${name}": ${JSON.stringify(plain(x))}`);
    const atlas = atlasOf(
      `{"frames": {${frames}}, "meta": {"frameTags": [{"name": "t", "from": 0, "to": 3}]}}`,
    );
    expect(lefts(atlas.getAnimation('t'))).toEqual([0, 1, 2, 3]);
  });

  test("sorting the keys does not scramble tags over Aseprite's default names", () => {
    const sorted = Array.from({ length: 12 }, (_, x) => [`my hero ${x}.aseprite`, plain(x)]).sort();
    const meta = { frameTags: [{ name: 't', from: 8, to: 11 }] };
    expect(lefts(atlasOf({ frames: Object.fromEntries(sorted), meta }).getAnimation('t'))).toEqual([
      8, 9, 10, 11,
    ]);
  });

  test('a prefix gives frames in numeric order', () => {
    const atlas = atlasOf({ frames: { run10: plain(10), jump1: plain(0), run2: plain(2), run01: plain(1) } });
    expect(lefts(atlas.animationFromPrefix('run'))).toEqual([1, 2, 10]);
  });
});

describe('files as people save them', () => {
  test.each(
    Object.entries({
      'an object': SHEET,
      'an ArrayBuffer': new TextEncoder().encode(TEXT).buffer,
      'a mark in a string': `\ufeff${TEXT}`,
      'UTF-16': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
      'Windows-1252': Buffer.from(TEXT, 'latin1'),
      'old line ends and tabs': TEXT.replaceAll('\n', '\r\r').replaceAll('  ', '\t'),
      'no-break spaces and Ctrl-Z': `${TEXT.replaceAll(' ', '\xa0')}\x1a`,
      comments: `// it's {\n${TEXT.replaceAll(': ', ': /* " */')}// end`,
      'trailing commas': TEXT.replace(/\n *[}\]]/g, ',$&'),
      'single quotes': TEXT.replaceAll('"', "'"),
      'bare keys': TEXT.replace(/"(\w+)":/g, '$1:'),
      'capital keys': TEXT.replace(/"(?!blink)\w+":/g, (key) => key.toUpperCase()),
      'quoted numbers and flags': TEXT.replace(/: ([\d.]+|true)/g, ': "$1"'),
      'decimal commas': TEXT.replace(/(\d)\.(\d)/g, '$1,$2').replace('"2"', '"2,0"'),
      escapes: TEXT.replaceAll('é', '\\u00e9'),
      'nulls for what is optional': TEXT.replace('"duration"', '"anchor": null, "sourceSize": null, $&'),
    }),
  )('%s', (_, source) => expect(parseAtlas(source)).toEqual(parseAtlas(TEXT)));

  test('backslashes that were not doubled are kept', () => {
    expect(parseAtlas(TEXT.replace('sheet.png', 'art\\sheets\\new.png')).images).toEqual([
      'art\\sheets\\new.png',
    ]);
  });

  test('any name and any extra JSON is read as JSON.parse reads it', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), fc.jsonValue({ maxDepth: 5 }), (filename, extra) => {
        expect(parseAtlas(JSON.stringify({ extra, frames: [plain(3, { filename })] })).frames).toMatchObject([
          { name: filename, left: 3 },
        ]);
      }),
      { seed: 8, numRuns: 500 },
    );
  });
});

describe('broken files', () => {
  test.each([
    ['', 'line 1: the file is empty'],
    ['\n<!DOCTYPE html><html>', 'line 2: this is an HTML page'],
    [new Uint8Array([0x89, 0x50, 0x4e, 0x47]), 'line 1: expected JSON, XML or a libGDX atlas, got "‰PNG"'],
    ['{"error": 404}', 'line 1: "frames" must be an object or an array, but is missing'],
    [`${TEXT}\n{}`, 'expected the end of the file'],
    [TEXT.replace('"w": 10', '"w": -1'), 'line 7: "w" must be a number from 0 to 1000000000, got -1'],
    [TEXT.replace('"w": 10', '"w": "ten"').replaceAll('\n', '\r\n'), 'line 7: "w" must be'],
    [TEXT.replace('"x": 2,', '"x": 2').replaceAll('\n', '\r'), 'line 6: expected "," or "}"'],
    [TEXT.replace('"frame"', '"frame'), 'line 4: a string is not closed'],
    [TEXT.replace('true', '"maybe"'), 'line 10: "rotated" must be true or false'],
    [TEXT.replace('"2"', '"0"'), '"scale" must be'],
    [TEXT.replace('"to": 1', '"to": 2'), '"to" must be a number from 0 to 1, got 2'],
    [TEXT.replace('"to": 1', '"to": 0.5'), '"to" must be an integer'],
    [TEXT.replace('reverse', 'sideways'), '"direction" must be one of'],
  ])('case %# gives the line and the cause', (source, message) => {
    expect(() => parseAtlas(source)).toThrow(AtlasError);
    expect(() => parseAtlas(source)).toThrow(message);
  });

  test('a file cut at any point says so, at its last line', () => {
    for (let length = 1; length < TEXT.length; length++) {
      const cut = TEXT.slice(0, length);
      expect(() => parseAtlas(cut)).toThrow(`line ${cut.split('\n').length}: the file is cut short`);
    }
  });

  test('seeded mutations give an atlas or our own error', () => {
    const tokens = TEXT.match(/"[^"]*"|[\w.]+|\s+|./g);
    const odd = [
      'null',
      '[]',
      '{}',
      '[[]]',
      '""',
      '-1',
      '1e999',
      '0.5',
      '99',
      'true',
      '\\',
      '/*',
      '"',
      '\0',
      '"textures"',
      '',
    ];
    const edit = fc.tuple(fc.nat(tokens.length - 1), fc.constantFrom(...odd, ...odd, ...odd, ...tokens));
    const outcomes = new Set();
    fc.assert(
      fc.property(
        fc.array(edit, { minLength: 1, maxLength: 3 }),
        fc.option(fc.tuple(fc.nat(), fc.nat(255)), { freq: 2 }),
        (edits, flip) => {
          const bytes = Buffer.from(Object.assign([...tokens], Object.fromEntries(edits)).join(''));
          if (flip) bytes[flip[0] % bytes.length] = flip[1];
          try {
            const data = parseAtlas(bytes);
            const atlas = new Atlas(
              data,
              data.images.map(() => bitmap),
            );
            outcomes.add('atlas');
            return [...atlas.frames.values()].every((frame) => frame.width + frame.height < Infinity);
          } catch (error) {
            outcomes.add(error.name);
            return (
              error instanceof AtlasError ||
              (error instanceof RangeError && /^(frame|animation) "/.test(error.message))
            );
          }
        },
      ),
      { seed: 9, numRuns: 10_000 },
    );
    expect([...outcomes].sort()).toEqual(['AtlasError', 'RangeError', 'atlas']);
  });
});

describe('loadAtlas', () => {
  function serve(files) {
    const fetched = [];
    function fetch(url) {
      fetched.push(url);
      if (url.endsWith('.png') && !url.includes('gone')) return new Uint8Array(1);
      return url in files ? Response.json(files[url]) : new Response('', { status: 404 });
    }
    return { fetched, fetch, decode: () => Bitmap.fromPixels(32, 32) };
  }

  test('follows a multi-pack once, and animations cross its files', async () => {
    const host = serve({
      './x/a b.json?v=1': {
        frames: { a: plain(1) },
        animations: { go: ['a', 'b'] },
        meta: { related_multi_packs: ['y\\b.json'] },
      },
      'x/y/b.json': {
        frames: { b: plain(2) },
        meta: { image: '..\\two.png', related_multi_packs: ['../a%20b.json', 'b.json'] },
      },
    });
    const progress = [];
    const atlas = await loadAtlas('./x/a b.json?v=1', {
      ...host,
      onProgress: (...args) => progress.push(args.join('/')),
    });
    expect(host.fetched).toEqual(['./x/a b.json?v=1', 'x/y/b.json', 'x/a b.png', 'x/two.png']);
    expect(atlas.getAnimation('go').frames.map((frame) => atlas.bitmaps.indexOf(frame.bitmap))).toEqual([
      0, 1,
    ]);
    expect(progress).toEqual(['0/2', '1/2', '2/2']);
  });

  test('takes images from the caller', async () => {
    const host = serve({ 'https://example.com/a.json': SHEET });
    const resolveImage = (path) => ({ 'sheet.png': bitmap })[path];
    const atlas = await loadAtlas(new URL('https://example.com/a.json'), { ...host, resolveImage });
    expect(atlas.get('coin.png').bitmap).toBe(bitmap);
  });

  test.each([
    [{ frames: {}, meta: { related_multi_packs: ['b.json'] } }, 'x/b.json', 'HTTP status 404'],
    [{ frames: 3 }, 'x/a.json', 'line 1: "frames" must be'],
    [{ frames: { wide: plain(40) } }, 'x/a.json', 'frame "wide" does not fit'],
  ])('failure %# names the file at fault', async (file, url, cause) => {
    const error = await loadAtlas('x/a.json', serve({ 'x/a.json': file })).catch((error) => error);
    expect(error).toBeInstanceOf(LoadError);
    expect(error).toMatchObject({ url, message: expect.stringContaining(cause) });
  });

  /** A host with these files and no other. An image is as wide as its path is long. */
  const hostOf = (files, missing = () => new Response('', { status: 404 })) => ({
    fetch: (url) => (url in files ? (files[url] ?? Buffer.from(url)) : missing()),
    decode: (bytes) => Bitmap.fromPixels(bytes.length, 1),
  });
  const naming = (image, more = {}) => Buffer.from(JSON.stringify({ frames: {}, meta: { image, ...more } }));

  test.each([
    ['sheet.png', ['x/sheet.png', 'x/a.png']],
    ['sheet.png', ['x/a.png']],
    ['/Users/ann/art/sheet.png', ['/Users/ann/art/sheet.png', 'x/sheet.png']],
    ['/Users/ann/art/sheet.png', ['x/sheet.png', 'x/a.png']],
    ['art\\tiles.png', ['x/art/tiles.png']],
  ])('finds %s at the first of %j', async (image, urls) => {
    const files = { 'x/a.json': naming(image), ...Object.fromEntries(urls.map((url) => [url, null])) };
    for (const missing of [
      undefined,
      () => Buffer.from('<!doctype html>'),
      () => Promise.reject(new Error('ENOENT')),
    ]) {
      expect((await loadAtlas('x/a.json', hostOf(files, missing))).bitmaps[0].width).toBe(urls[0].length);
    }
  });

  test('names every place that lacks the image', async () => {
    await expect(loadAtlas('x/a.json', hostOf({ 'x/a.json': naming('sheet.png') }))).rejects.toMatchObject({
      url: 'x/sheet.png',
      message: 'Could not load x/sheet.png: HTTP status 404 (also tried x/a.png)',
    });
  });

  test('takes no other image for one that is broken, or for one page of several', async () => {
    const files = {
      'a.json': naming('sheet.png'),
      'sheet.png': new Uint8Array(),
      'a.png': null,
      'a.atlas': Buffer.from('a.png\nsize:1,1\na2.png'),
    };
    await expect(loadAtlas('a.json', hostOf(files))).rejects.toThrow('sheet.png: the file is empty');
    await expect(loadAtlas('a.atlas', hostOf(files))).rejects.toThrow('a2.png: HTTP status 404');
  });

  test.each(['/v2', '/latest'])('after a redirect, finds the rest of a pack in %s', async (folder) => {
    const first = naming('a.png', { related_multi_packs: ['b.json'] });
    const host = hostOf({
      '/latest/a.json': { ok: true, redirected: true, url: '/v2/a.json', arrayBuffer: async () => first },
      '/latest/a.png': null,
      [`${folder}/a.png`]: null,
      [`${folder}/b.json`]: naming('b.png', { related_multi_packs: ['a.json'] }),
      [`${folder}/b.png`]: null,
    });
    const { bitmaps } = await loadAtlas('/latest/a.json', host);
    expect(bitmaps.map(({ width }) => width - '/a.png'.length)).toEqual([folder.length, folder.length]);
  });

  test('an endless chain of packs stops at the limit, or when aborted', async () => {
    let count = 0;
    const fetch = () =>
      Buffer.from(JSON.stringify({ frames: {}, meta: { related_multi_packs: [`${++count}.json`] } }));
    await expect(loadAtlas('0.json', { fetch })).rejects.toThrow('limit of 1000');
    const controller = new AbortController();
    const result = loadAtlas('0.json', { fetch, signal: controller.signal });
    controller.abort('enough');
    await expect(result).rejects.toBe('enough');
    await new Promise(setImmediate);
    expect(count).toBe(1001);
  });
});
