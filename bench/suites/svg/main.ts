// Usage: npm run bench -- svg [--aliased]
import { cpus } from 'node:os';
import { launchBrowser } from '../../../scripts/browser/chromium.mjs';
import { report, summarize } from '../../harness/compare';
import { serveSides } from '../engine/server';
import { Side } from '../engine/side';

const OURS = ['inlay?webgl', 'inlay?regl'];
const CARDS = 52;
const LIMIT = 0.7;
/** Each first frame takes a new page, so that nothing has been parsed or compiled before. */
const PAGES = 5;
/** The most by which two sides' pictures may differ, as a mean over all pixels and channels. */
const MAX_LEVELS = 2;

// PixiJS has smooth edges only with multisampling.
const settings = process.argv.includes('--aliased') ? [] : ['antialias'];
const server = await serveSides('svg');
const browser = await launchBrowser();

try {
  console.log(`Chromium ${browser.version()} with software WebGL, ${cpus().length} × ${cpus()[0].model}`);
  const names = [...OURS, 'pixi'];
  const firstFrames = names.map((): number[] => []);
  const sides: Side[] = [];
  for (let page = 0; page < PAGES; page++) {
    for (const [i, name] of names.entries()) {
      await sides[i]?.close();
      sides[i] = await Side.open(browser, server.url, name, settings);
      await sides[i].start('deck', CARDS);
      await sides[i].run(1);
      firstFrames[i].push(sides[i].times.whole.pop()!);
      sides[i].times.main.pop();
    }
  }
  for (const side of sides) await side.run(10, true);
  for (let turn = 0; turn < 3; turn++) for (const side of sides) await side.run(10);

  const pixi = sides.at(-1)!;
  const { picture } = await pixi.finish();
  for (const [i, name] of OURS.entries()) {
    const { times } = sides[i];
    const [ours, theirs] = [firstFrames[i], firstFrames.at(-1)!].map(summarize);
    report(`parsing ${CARDS} cards up to the first frame, ${name}`, ours, 'pixi', theirs, LIMIT);
    report(
      `moving them, whole frame, ${name}`,
      summarize(times.whole),
      'pixi',
      summarize(pixi.times.whole),
      LIMIT,
    );
    report(`moving them, main thread, ${name}`, summarize(times.main), 'pixi', summarize(pixi.times.main));
    const drawn = (await sides[i].finish()).picture;
    const levels = picture.reduce((sum, value, at) => sum + Math.abs(value - drawn[at]), 0) / picture.length;
    console.log(
      `  the pictures differ by ${levels.toFixed(2)} levels${levels > MAX_LEVELS ? ': NOT THE SAME SCENE' : ''}`,
    );
    if (levels > MAX_LEVELS) process.exitCode = 1;
  }
} finally {
  await browser.close();
  server.close();
}
