import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Atlas, AtlasError, Bitmap, parseAtlas } from '@inlay2d/bitmap';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const entry = fileURLToPath(new URL('../src/index.ts', import.meta.url));
const [{ text: bundle }] = buildSync({
  entryPoints: [entry],
  bundle: true,
  write: false,
  globalName: 'inlay',
}).outputFiles;

test('each limit is stated when passed, and a file at the frame limit loads', () => {
  const frames = (count) =>
    `"frames": [${Array(count).fill(JSON.stringify({ frame: { x: 0, y: 0, w: 1, h: 1 } }))}]`;
  const tags = Array(1001).fill('{"name": "t", "from": 0, "to": 999}');
  expect(new Atlas(parseAtlas(`{${frames(100_000)}}`), Bitmap.fromPixels(1, 1)).frames.size).toBe(100_000);
  expect(() => parseAtlas(`{"frames": [${'0,'.repeat(100_001)}]}`)).toThrow(
    '100001 frames are more than the limit of 100000',
  );
  expect(() => parseAtlas(new Uint8Array(64_000_001))).toThrow('limit of 64000000');
  expect(() => parseAtlas(`{"a": ${'['.repeat(100_000)}`)).toThrow('limit of 64 levels');
  expect(() => parseAtlas(`{"a": [${'0,'.repeat(4_000_000)}]}`)).toThrow('limit of 4000000');
  expect(() => parseAtlas(`{${frames(1000)}, "meta": {"frameTags": [${tags}]}}`)).toThrow('limit of 1000000');
});

test.each([
  [`'{"a":[' + '{},'.repeat(4000001) + ']}'`, 'limit of 4000000'],
  [`'{"frames":[' + '{},'.repeat(3999990) + ']}'`, 'limit of 100000'],
  [`'{' + 'ab:[],'.repeat(3999990) + '}'`, '"frames" must be'],
  [`'<a>' + ('<bc>'.repeat(200) + 'de' + '</bc>'.repeat(200)).repeat(8000)`, 'limit of 1500000'],
  [`'<TextureAtlas>' + '<sprite a=1 b=2 c=3/>'.repeat(1400000) + '</TextureAtlas>'`, 'limit of 100000'],
  [`'<plist>' + 'a&lt;<!---->'.repeat(5000000) + '</plist>'`, 'is empty'],
  [`'a.png\\n' + 'a\\nbounds:0,0,1,1\\n'.repeat(3000000)`, 'limit of 100000'],
])('%s is refused in a heap of 512 MB', (source, message) => {
  const input = `${bundle}\ntry { inlay.parseAtlas(${source}); } catch (error) { console.log(String(error)); }`;
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=512'], { input, encoding: 'utf8' });
  expect(stdout).toMatch(new RegExp(`^AtlasError: .*${message}`));
});

// Any of these would outlast the test's time limit if its cost were quadratic.
test.each([
  ' ',
  'a',
  'a ',
  '"',
  "'a",
  '=',
  ' a=',
  '<',
  '<a ',
  '<a>',
  '<!--',
  '<![',
  ']',
  '] ',
  '/',
  '/*',
  '1',
  '1,',
  '\\',
  '&',
  '\n',
  'a:',
  '.',
  '.a',
])('a megabyte of %j is read or refused', (piece) => {
  const starts = [
    '<TextureAtlas ',
    '<TextureAtlas imagePath="',
    '<plist>',
    '<!DOCTYPE a [',
    'size:',
    'a.png\nsize:1\n',
    'a.png\na\nbounds:',
    '{"a":',
    '{"a":"',
  ];
  for (const start of starts) {
    try {
      expect(parseAtlas(`${start}${piece.repeat(1e6 / piece.length)}x`).images.length).toBeGreaterThan(0);
    } catch (error) {
      expect(error).toBeInstanceOf(AtlasError);
    }
  }
});
