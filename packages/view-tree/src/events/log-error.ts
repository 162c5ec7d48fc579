declare const console: { error(error: unknown): void };

/** Where an exception in user code goes when nobody listens for it. */
export function logError(error: unknown): void {
  console.error(error);
}
