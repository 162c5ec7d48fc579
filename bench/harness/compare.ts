/** Timings of one side, in milliseconds. */
export interface Timing {
  median: number;
  /** Half the interquartile range, as a share of the median. */
  spread: number;
  worst: number;
}

/** The median and spread of a set of samples. */
export function summarize(samples: readonly number[]): Timing {
  const sorted = [...samples].sort((a, b) => a - b);
  const at = (share: number): number => sorted[Math.round((sorted.length - 1) * share)];
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 / at(0.5), worst: at(1) };
}

/** Prints one row: both timings, their ratio, and whether that is at most `target`, if one is given. */
export function report(
  work: string,
  ours: Timing,
  peerName: string,
  peer: Timing,
  target?: number,
  unit = 'ms',
): void {
  const show = ({ median, spread, worst }: Timing): string =>
    `${Number(median.toPrecision(3))} ${unit} ±${Math.round(spread * 100)}%` +
    (worst > median ? ` (worst ${Number(worst.toPrecision(3))})` : '');
  const ratio = ours.median / peer.median;
  const verdict = target === undefined ? '' : ` (at most ${target}: ${ratio <= target ? 'met' : 'MISSED'})`;
  console.log(
    `${work}: Inlay ${show(ours)}, ${peerName} ${show(peer)}, ratio ${Number(ratio.toPrecision(2))}${verdict}`,
  );
}

/** Prepares one run, untimed, and returns the timed work. That returns a checksum of what it did. */
export type Side = () => () => number;

/** One row of a benchmark that runs in Node. */
export interface Comparison {
  work: string;
  ours: Side;
  peerName: string;
  peer: Side;
  target?: number;
  /** Timed runs per side, after one to warm up. Default 7. */
  rounds?: number;
}

/** Times both sides in turn and prints the row. Throws if their checksums show different work. */
export function compare({ work, ours, peerName, peer, target, rounds = 7 }: Comparison): void {
  const samples: number[][] = [[], []];
  for (let round = 0; round <= rounds; round++) {
    const [a, b] = [ours, peer].map((side, index) => {
      const run = side();
      globalThis.gc?.();
      const start = performance.now();
      const checksum = run();
      if (round > 0) samples[index].push(performance.now() - start);
      return checksum;
    });
    if (!(Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(a)))) {
      throw new Error(`${work}: the two sides did different work (checksums ${a} and ${b})`);
    }
  }
  report(work, summarize(samples[0]), peerName, summarize(samples[1]), target);
}
