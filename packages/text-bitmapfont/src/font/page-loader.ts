import {
  type Bitmap,
  type BitmapLike,
  BitmapSlice,
  type BitmapSource,
  decodePng,
  type FetchedFile,
  fetchLinkedFile,
  loadBitmap,
  type LoadOptions,
  resolveUrl,
} from '@inlay2d/bitmap';

/** Loads the pages of one font, and each image only once however many pages it serves. */
export class PageLoader {
  private readonly _loads = new Map<unknown, Promise<Bitmap>>();
  private readonly _options: LoadOptions;

  constructor(
    private readonly _font: FetchedFile,
    options: LoadOptions,
  ) {
    this._options = { ...options, decode: (file) => decodePage(file, options) };
  }

  /** A page that the caller supplies. `''` is one that is left out. */
  async load(given: BitmapLike | BitmapSource): Promise<BitmapLike> {
    const source = await given;
    if (source === '') return undefined!;
    return source instanceof BitmapSlice
      ? source
      : this._once(source, () => loadBitmap(source, this._options));
  }

  /** A page that the font's file names. */
  loadLinked(path: string): Promise<Bitmap> {
    return this._once(resolveUrl(path, this._font.url), async () => {
      const { requestedUrl, bytes } = await fetchLinkedFile(this._font, path, this._options);
      return loadBitmap(requestedUrl, { ...this._options, fetch: () => bytes });
    });
  }

  private _once(key: unknown, load: () => Promise<Bitmap>): Promise<Bitmap> {
    if (!this._loads.has(key)) this._loads.set(key, load());
    return this._loads.get(key)!;
  }
}

/** A browser's decoder applies colour profiles and multiplies by alpha, which bends distance fields and erases packed channels. */
async function decodePage(file: Uint8Array, options: LoadOptions): Promise<Bitmap> {
  const magic = String.fromCharCode(...file.subarray(0, 4));
  if (magic === '\x89PNG' && 'DecompressionStream' in globalThis) return decodePng(file);
  return loadBitmap(file, options).catch((error: Error) => {
    const cause = error.cause ?? error;
    const format = magic === 'DDS ' ? 'DDS' : isTga(file) && 'TGA';
    if (!format) throw cause;
    throw new Error(
      `it is a ${format} image, which browsers do not read: export the font with PNG textures`,
      { cause },
    );
  });
}

/** TGA, which BMFont writes by default, has no signature: its header has a palette flag, an image type and a depth. */
function isTga(file: Uint8Array): boolean {
  return file[1] <= 1 && [1, 2, 3, 9, 10, 11].includes(file[2]) && [8, 15, 16, 24, 32].includes(file[16]);
}
