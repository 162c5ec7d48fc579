/** A file could not be fetched or read. The message gives the URL and the cause. An aborted load is not one of these. */
export class LoadError extends Error {
  /** The URL of the file at fault, or `(image)` for a source that has none. */
  readonly url: string;
  /** What went wrong: the error of the network, decoder or parser, or one that gives the HTTP status. */
  declare readonly cause: unknown;

  /** A long URL, such as a `data:` URL, is shortened in the message but not in `url`. */
  constructor(url: string, cause: unknown) {
    const shown = url.length > 500 ? `${url.slice(0, 100)}…` : url;
    super(`Could not load ${shown}: ${(cause as Error | undefined)?.message || cause}`, { cause });
    this.name = 'LoadError';
    this.url = url;
  }
}

/** Runs `read`, and makes whatever it throws the cause of a {@link LoadError}. */
export function blameUrl<T>(url: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new LoadError(url, cause);
  }
}
