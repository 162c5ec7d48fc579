// Usage: npm run bench -- effects [shadows | blur] [--antialias]
import { cpus } from 'node:os';
import { launchBrowser } from '../../../scripts/browser/chromium.mjs';
import { report, summarize } from '../../harness/compare';
import { serveSides } from '../engine/server';
import { Side } from '../engine/side';

const ROWS = [
  {
    scene: 'shadows',
    count: 52,
    work: '52 moving cards, each with a shadow',
    limit: 0.3,
    beside: ['pixi?cached'],
  },
  {
    scene: 'blur',
    count: 1000,
    work: 'a full-screen blur over 1,000 moving sprites',
    limit: 0.8,
    beside: [],
  },
];
const OURS = ['inlay?webgl', 'inlay?regl'];
/** The most by which two sides' pictures may differ, as a mean over all pixels and channels. */
const MAX_LEVELS = 2;

const names = process.argv.slice(2).filter((arg) => !arg.startsWith('--'));
const settings = ['game', ...(process.argv.includes('--antialias') ? ['antialias'] : [])];
const server = await serveSides('effects');
const browser = await launchBrowser();

async function comparePictures([ours, ...others]: Side[]): Promise<void> {
  const { picture } = await ours.finish();
  for (const other of others) {
    const theirs = (await other.finish()).picture;
    const levels = picture.reduce((sum, value, i) => sum + Math.abs(value - theirs[i]), 0) / picture.length;
    const verdict = levels <= MAX_LEVELS ? '' : ': NOT THE SAME SCENE';
    console.log(`  the picture of ${other.name} differs by ${levels.toFixed(2)} levels${verdict}`);
    if (verdict) process.exitCode = 1;
  }
}

try {
  console.log(`Chromium ${browser.version()} with software WebGL, ${cpus().length} × ${cpus()[0].model}`);
  for (const { scene, count, work, limit, beside } of ROWS) {
    if (names.length > 0 && !names.includes(scene)) continue;
    const sides: Side[] = [];
    for (const name of [...OURS, 'pixi', ...beside]) {
      const side = await Side.open(browser, server.url, name, settings);
      await side.start(scene, count);
      // With the rasteriser on, since a kept picture is painted only once.
      await side.run(20, true);
      sides.push(side);
    }
    for (let turn = 0; turn < 3; turn++) for (const side of sides) await side.run(10);
    const whole = (name: string) => summarize(sides.find((side) => side.name === name)!.times.whole);
    for (const name of OURS)
      report(`${work}, whole frame, ${name}`, whole(name), 'pixi', whole('pixi'), limit);
    for (const name of beside) report(`  beside ${name}`, whole(OURS[0]), name, whole(name));
    await comparePictures(sides);
    for (const side of sides) await side.close();
  }
} finally {
  await browser.close();
  server.close();
}
