import { refuseType } from '@inlay2d/internal';
import { abortable } from './abort';
import { LoadError } from './load-error';
import type { FetchLike, LoadOptions } from './load-options';

declare const fetch: FetchLike;

/** A file with the place that it came from. */
export interface FetchedFile {
  /** The whole content. */
  readonly bytes: Uint8Array;
  /** Where it was found, after any redirects. The paths that it names start from here. */
  readonly url: string;
  /** The URL that was asked for. */
  readonly requestedUrl: string;
}

/**
 * Fetches a whole file. It is the first step of every loader, and of one you write for another format.
 *
 * Rejects with a {@link LoadError} on a network fault or an HTTP error status, and with the signal's reason if aborted.
 */
export async function fetchBytes(url: string, options: LoadOptions = {}): Promise<Uint8Array> {
  return (await fetchFile(url, options)).bytes;
}

/** As {@link fetchBytes}, for a file that names others: pass the result to {@link fetchLinkedFile}. */
export function fetchFile(url: string, options: LoadOptions = {}): Promise<FetchedFile> {
  const { signal } = options;
  return abortable(signal, async () => {
    if (!url || typeof url !== 'string') refuseType('url', 'a string that is not empty', url);
    try {
      const response = await (options.fetch ?? fetch)(url, { signal } as Parameters<FetchLike>[1]);
      if (ArrayBuffer.isView(response)) return { bytes: response, url, requestedUrl: url };
      if (!response.ok) throw new Error(`HTTP status ${response.status}`);
      const bytes = new Uint8Array(await response.arrayBuffer());
      return { bytes, url: (response.redirected && response.url) || url, requestedUrl: url };
    } catch (cause) {
      throw new LoadError(url, cause);
    }
  });
}
