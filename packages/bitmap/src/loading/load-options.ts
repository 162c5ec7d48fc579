import type { Bitmap, ImageSource } from '../bitmap/bitmap';
import type { AbortSignalLike } from './abort';

/** The part of a `Response` that the loaders use. */
export interface ResponseLike {
  /** Whether the status is a success. */
  readonly ok: boolean;
  /** The HTTP status code. */
  readonly status: number;
  /** Whether the request was redirected. Default false. */
  readonly redirected?: boolean;
  /** The URL that a redirect led to. */
  readonly url?: string;
  /** Reads the whole body. */
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** A function that fetches a file: the platform's `fetch`, or one that gives the bytes, such as `(path) => readFile(path)`. */
export type FetchLike = (
  url: string,
  // The platform's own signal type where there is one, so that `init` can be handed on to `fetch`.
  init: { signal?: typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : AbortSignalLike },
) => PromiseLike<ResponseLike | Uint8Array> | ResponseLike | Uint8Array;

/** What every loader accepts. The defaults suit a page or a worker; Node needs `fetch` for local files, and `decode` for any format but PNG. */
export interface LoadOptions {
  /** Calls the load off: it rejects at once with the signal's reason. */
  readonly signal?: AbortSignalLike;
  /** Fetches each file. Default: the platform's `fetch`. Replace it to add headers or to read from disk. */
  readonly fetch?: FetchLike;
  /**
   * Decodes the bytes of an image file, as `loadImage` of `@napi-rs/canvas` does. Default: the browser's decoders,
   * or without a browser {@link decodePng}.
   * The result is wrapped as by {@link Bitmap.fromImage}, unless it is a bitmap already.
   */
  readonly decode?: (bytes: Uint8Array) => PromiseLike<ImageSource | Bitmap> | ImageSource | Bitmap;
}

/**
 * Options of {@link loadBitmap}. The size applies to an SVG file that the browser decodes, and other images keep their
 * own. With both `width` and `height`, the file's `preserveAspectRatio` says how the picture is fitted.
 */
export interface LoadBitmapOptions extends LoadOptions {
  /** The width at which an SVG is drawn, above 0. Default: in proportion to `height`, or else the file's own. */
  readonly width?: number;
  /** The height at which an SVG is drawn, above 0. Default: in proportion to `width`, or else the file's own. */
  readonly height?: number;
  /** Multiplies an SVG's size, which is then rounded to whole pixels. Above 0; default 1. Pass `devicePixelRatio`. */
  readonly scale?: number;
}
