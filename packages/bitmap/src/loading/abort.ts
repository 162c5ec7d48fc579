/** The part of an `AbortSignal` that is used, described by shape so that no DOM or Node types are needed. */
export interface AbortSignalLike {
  /** Whether the work has been called off. */
  readonly aborted: boolean;
  /** What aborted work rejects with. */
  readonly reason?: unknown;
  /** Asks to be told when the work is called off. */
  addEventListener(type: 'abort', listener: () => void, options?: { once?: boolean }): void;
  /** Undoes `addEventListener`. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Runs `work`, but rejects with the signal's reason as soon as it aborts, even if the work cannot be stopped. */
export function abortable<T>(signal: AbortSignalLike | undefined, work: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal!.reason);
    if (signal?.aborted) return onAbort();
    signal?.addEventListener('abort', onAbort);
    work()
      .finally(() => signal?.removeEventListener('abort', onAbort))
      .then(resolve, reject);
  });
}
