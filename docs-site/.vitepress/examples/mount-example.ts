import type { RunningExample } from '../../examples/example';

/** What {@link mountExample} reports. Neither is called after the example was stopped. */
export interface MountCallbacks {
  onRunning(): void;
  onError(error: unknown): void;
}

/** Runs an example in a new canvas inside `host`. Returns a function that stops it, even while it still loads. */
export function mountExample(
  host: HTMLElement,
  name: string,
  { onRunning, onError }: MountCallbacks,
): () => void {
  // A canvas keeps its first context for good, so none is used twice.
  const canvas = host.appendChild(document.createElement('canvas'));
  let stopped = false;
  let running: RunningExample | undefined;

  const release = (): void => {
    try {
      running?.unmount();
    } finally {
      running = undefined;
      // Browsers allow about 16 contexts, and count a discarded one until it is collected.
      const gl = canvas.getContext('webgl') ?? canvas.getContext('webgl2');
      gl?.getExtension('WEBGL_lose_context')?.loseContext();
    }
  };
  const start = async (): Promise<void> => {
    // Imported here so that rendering the site on the server never loads an example.
    const load = (await import('../../examples/example')).examples.get(name);
    if (!load) throw new Error(`No example is named "${name}".`);
    const example = (await load()).default;
    if (stopped) return;
    running = await example(canvas);
    if (stopped) release();
    else onRunning();
  };

  start().catch((error: unknown) => {
    canvas.remove();
    if (!stopped) onError(error);
  });
  return () => {
    stopped = true;
    if (running) release();
    canvas.remove();
  };
}
