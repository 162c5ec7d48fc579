/** What a running example hands back. The result of `mountStage` fits. */
export interface RunningExample {
  /** Stops the example and releases everything it holds. */
  unmount(): void;
}

/** The default export of each example's `main.ts`. The page sets the canvas's CSS size. */
export type Example = (canvas: HTMLCanvasElement) => RunningExample | Promise<RunningExample>;

/** Every example by folder name, loaded on demand. */
export const examples: ReadonlyMap<string, () => Promise<{ default: Example }>> = new Map(
  Object.entries(import.meta.glob<{ default: Example }>('./*/main.ts')).map(([path, load]) => [
    path.split('/')[1],
    load,
  ]),
);
