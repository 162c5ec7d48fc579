import type { Browser, CDPSession, Page } from 'playwright';
import type { BenchPage, FrameTimes } from './page';

declare const bench: BenchPage;

/** One engine running one workload in a page of its own. */
export class Side {
  readonly times: FrameTimes = { main: [], whole: [] };

  private constructor(
    readonly name: string,
    private readonly page: Page,
    private readonly devtools: CDPSession,
    private readonly errors: string[],
  ) {}

  /** `name` is a file in `sides/`, optionally with a query, to which `settings` are added. */
  static async open(browser: Browser, url: string, name: string, settings: string[]): Promise<Side> {
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`${url}/${name}${name.includes('?') ? '&' : '?'}${settings.join('&')}`);
    await page.waitForFunction('window.bench').catch((cause: unknown) => {
      throw new Error(`${name} did not start: ${errors.join('; ')}`, { cause });
    });
    return new Side(name, page, await page.context().newCDPSession(page), errors);
  }

  start(workload: string, count: number): Promise<void> {
    return this.page.evaluate(([name, size]) => bench.start(name, size), [workload, count] as const);
  }

  warmUp(frames: number): Promise<void> {
    return this.page.evaluate((count) => bench.warmUp(count), frames);
  }

  /** Runs frames, and adds their times to `times` unless they are to warm up. */
  async run(frames: number, warmUp = false): Promise<void> {
    const { main, whole } = await this.page.evaluate((count) => bench.run(count), frames);
    if (this.errors.length > 0) throw new Error(`${this.name}: ${this.errors[0]}`);
    if (warmUp) return;
    this.times.main.push(...main);
    this.times.whole.push(...whole);
  }

  finish(): Promise<ReturnType<BenchPage['finish']>> {
    return this.page.evaluate(() => bench.finish());
  }

  /** Live bytes after a full collection, typed arrays included. */
  async heap(): Promise<number> {
    for (let i = 0; i < 2; i++) await this.devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await this.devtools.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  }

  /** Bytes allocated per frame by each function that the step calls, the largest first. */
  async allocations(frames: number): Promise<[string, number][]> {
    const collected = { includeObjectsCollectedByMinorGC: true, includeObjectsCollectedByMajorGC: true };
    await this.devtools.send('HeapProfiler.startSampling', { samplingInterval: 64, ...collected });
    await this.run(frames, true);
    const { profile } = await this.devtools.send('HeapProfiler.stopSampling');
    const bytes = new Map<string, number>();
    const visit = (node: typeof profile.head, inside: boolean): void => {
      const name = node.callFrame.functionName;
      if (inside) bytes.set(name, (bytes.get(name) ?? 0) + node.selfSize / frames);
      for (const child of node.children)
        visit(child, inside || (name === 'run' && child.callFrame.url !== ''));
    };
    visit(profile.head, false);
    return [...bytes].filter(([, size]) => size > 0).sort((a, b) => b[1] - a[1]);
  }

  /** Milliseconds per frame spent in each function itself, the largest first. */
  async profile(frames: number): Promise<[string, number][]> {
    await this.devtools.send('Profiler.enable');
    await this.devtools.send('Profiler.setSamplingInterval', { interval: 200 });
    await this.devtools.send('Profiler.start');
    await this.run(frames, true);
    const { nodes, samples = [], timeDeltas = [] } = (await this.devtools.send('Profiler.stop')).profile;
    const names = new Map(
      nodes.map(({ id, callFrame }) => [id, callFrame.functionName || `line ${callFrame.lineNumber}`]),
    );
    const time = new Map<string, number>();
    samples.forEach((id, i) =>
      time.set(names.get(id)!, (time.get(names.get(id)!) ?? 0) + timeDeltas[i] / 1000 / frames),
    );
    return [...time].sort((a, b) => b[1] - a[1]);
  }

  close(): Promise<void> {
    return this.page.close();
  }
}
