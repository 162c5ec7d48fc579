import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { AtlasError, parseAtlas } from '@inlay2d/bitmap';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const entry = fileURLToPath(new URL('../src/index.ts', import.meta.url));
const [{ text: bundle }] = buildSync({
  entryPoints: [entry],
  bundle: true,
  write: false,
  globalName: 'inlay',
}).outputFiles;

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
