// Usage: npm run bench -- engine [workload… | games | canvas | memory | scaling | soak] [options]
// With no name it runs every row but the scaling ones, then the memory checks.
//   --profile    lists where Inlay's time goes
//   --scale=N    multiplies each row's count
//   --no-antialias, --antialias    runs only the rows without, or with, multisampling
import { cpus } from 'node:os';
import { launchBrowser } from '../../../scripts/browser/chromium.mjs';
import { report, summarize } from '../../harness/compare';
import { gameRows, rows, scalingRows, type Row } from './rows';
import { serveSides } from './server';
import { Side } from './side';

const names = process.argv.slice(2).filter((arg) => !arg.startsWith('--'));
const profiling = process.argv.includes('--profile');
const scale = Number(process.argv.find((arg) => arg.startsWith('--scale='))?.split('=')[1] ?? 1);
const BOTH_BACKENDS = ['inlay', 'inlay-webgl'];
const WITH_TEXT = ['labels', 'cards', 'dragged', 'clipped', 'faded'];
const server = await serveSides();
// Otherwise one Canvas 2D side may end up on the emulated GPU and the other not.
const browser = await launchBrowser(['--disable-accelerated-2d-canvas']);
const open = (name: string, settings: string[] = []): Promise<Side> =>
  Side.open(browser, server.url, name, settings);
const top = (entries: [string, number][]): string =>
  entries
    .slice(0, 14)
    .map(([name, value]) => `${name} ${value.toFixed(2)}`)
    .join(', ');

/**
 * Loosely, because each engine filters glyphs and shape edges its own way, and PixiJS counts the space at a
 * break towards the line's width, which gives it about 2% more lines.
 */
async function checkSameScene(ours: Side, other: Side, isText: boolean): Promise<void> {
  const [a, b] = [await ours.finish(), await other.finish()];
  const [ink, otherInk] = [a, b].map(({ picture }) => picture.reduce((sum, value) => sum + value, 0));
  // PixiJS draws small distance-field text dimmer, so up to 30% of overall brightness is evened out.
  const gain = Math.min(Math.max(ink / otherInk || 1, 0.7), 1.3);
  const difference =
    a.picture.reduce((sum, value, i) => sum + Math.abs(value - b.picture[i] * gain), 0) / (ink || 1);
  const drift = Math.abs(a.checksum - b.checksum) / (a.checksum || 1);
  if (ink + a.checksum === 0 || difference > (isText ? 0.2 : 0.1) || drift > 0.03) {
    process.exitCode = 1;
    console.log(
      `  NOT THE SAME SCENE as ${other.name}: pictures differ by ${difference.toFixed(3)}, results by ${drift.toFixed(3)}`,
    );
  }
}

async function warmUp(side: Side, { warmUp = 200 }: Row): Promise<void> {
  await side.warmUp(warmUp);
  await side.run(2, true);
}

async function measure(row: Row): Promise<void> {
  const {
    workload,
    count,
    settings = [],
    ours = BOTH_BACKENDS,
    peers = ['pixi'],
    beside = [],
    frames = 10,
  } = row;
  // Creation can be timed only once in a page, so it gets new pages and the others get new turns.
  const once = workload === 'create';
  const times = new Map<string, Side['times']>();
  for (let pages = once ? (count > 50_000 ? 3 : 9) : 1; pages > 0; pages--) {
    const sides: Side[] = [];
    for (const name of [...ours, ...peers, ...beside]) {
      const side = await open(name, settings);
      await side.start(workload, count);
      if (!once) await warmUp(side, row);
      sides.push(side);
    }
    for (let turn = once ? 1 : 3; turn > 0; turn--)
      for (const side of sides) await side.run(once ? 1 : frames);
    for (const other of sides.slice(1)) await checkSameScene(sides[0], other, WITH_TEXT.includes(workload));
    for (const side of sides) {
      const { main = [], whole = [] } = times.get(side.name) ?? {};
      times.set(side.name, { main: [...main, ...side.times.main], whole: [...whole, ...side.times.whole] });
      await side.close();
    }
  }
  for (const span of ['main', 'whole'] as const) {
    if (span === 'whole' && row.whole === undefined && row.main !== undefined && !profiling) continue;
    const timing = (name: string) => summarize(times.get(name)![span]);
    const best = peers.reduce((a, b) => (timing(a).median <= timing(b).median ? a : b));
    const work = [
      workload,
      count.toLocaleString('en'),
      ...settings,
      span === 'main' ? 'main thread' : 'whole frame',
    ];
    for (const name of ours) report([...work, name].join(', '), timing(name), best, timing(best), row[span]);
    for (const name of beside) report(`  beside ${name}`, timing(ours[0]), name, timing(name));
  }
}

async function profile(row: Row): Promise<void> {
  const { workload, count, settings, ours = BOTH_BACKENDS, frames = 10 } = row;
  const side = await open(ours[0], settings);
  await side.start(workload, count);
  if (workload !== 'create') await warmUp(side, row);
  console.log(`  profile, ms per frame: ${top(await side.profile(workload === 'create' ? 1 : frames * 2))}`);
  await side.close();
}

async function measureMemory(): Promise<void> {
  const perSprite: number[] = [];
  for (const name of ['inlay', 'pixi']) {
    const side = await open(name);
    const empty = await side.heap();
    await side.start('moving', 50_000);
    await side.run(3, true);
    perSprite.push(((await side.heap()) - empty) / 50_000);
    await side.close();
  }
  report('heap per sprite', summarize([perSprite[0]]), 'pixi', summarize([perSprite[1]]), 0.5, 'bytes');

  for (const workload of ['moving', 'mixed'] as const) {
    const steady = await open('inlay');
    await steady.start(workload, 5000);
    // Until V8 has optimised a function, that allocates every fraction it works with.
    await steady.warmUp(1500);
    const allocations = await steady.allocations(100);
    const total = allocations.reduce((sum, [, bytes]) => sum + bytes, 0);
    console.log(`allocated per frame, ${workload}, 5,000: ${Math.round(total)} bytes (${top(allocations)})`);
    await steady.close();
  }
}

async function measureLongRun(): Promise<void> {
  const side = await open('inlay');
  await side.start('churn', 1000);
  const heaps: number[] = [];
  for (let i = 0; i < 5; i++) {
    await side.warmUp(2000);
    heaps.push(Math.round((await side.heap()) / 1000));
  }
  console.log(`heap after each 2,000 frames of churn: ${heaps.join(', ')} kB`);
  await side.close();
}

function isChosen({ workload, ours, settings }: Row): boolean {
  if (process.argv.includes(settings?.includes('antialias') ? '--no-antialias' : '--antialias')) return false;
  if (names.length === 0 || (names.includes('games') && settings?.includes('game'))) return true;
  return names.includes(ours?.includes('inlay-canvas') ? 'canvas' : workload);
}

try {
  console.log(`Chromium ${browser.version()} with software WebGL, ${cpus().length} × ${cpus()[0].model}`);
  const chosen = [...rows, ...gameRows].filter(isChosen);
  const scaled = scalingRows.filter((row) => names.length === 1 || names.includes(row.workload));
  for (const listed of names.includes('scaling') ? scaled : chosen) {
    const row = { ...listed, count: Math.round(listed.count * scale) };
    await measure(row);
    if (profiling) await profile(row);
  }
  if (names.length === 0 || names.includes('memory')) await measureMemory();
  if (names.includes('soak')) await measureLongRun();
} finally {
  await browser.close();
  server.close();
}
