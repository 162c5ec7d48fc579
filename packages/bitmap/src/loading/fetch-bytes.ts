import { refuseType } from '@inlay2d/internal';
import { abortable } from './abort';
import { LoadError } from './load-error';
import type { FetchLike, LoadOptions } from './load-options';

declare const fetch: FetchLike;

/**
 * Fetches a whole file. It is the first step of every loader, and of one you write for another format.
 *
 * Rejects with a {@link LoadError} on a network fault or an HTTP error status, and with the signal's reason if aborted.
 */
export function fetchBytes(url: string, options: LoadOptions = {}): Promise<Uint8Array> {
  const { signal } = options;
  return abortable(signal, async () => {
    if (!url || typeof url !== 'string') refuseType('url', 'a string that is not empty', url);
    try {
      const response = await (options.fetch ?? fetch)(url, { signal } as Parameters<FetchLike>[1]);
      if (ArrayBuffer.isView(response)) return response;
      if (!response.ok) throw new Error(`HTTP status ${response.status}`);
      return new Uint8Array(await response.arrayBuffer());
    } catch (cause) {
      throw new LoadError(url, cause);
    }
  });
}
