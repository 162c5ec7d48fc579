import { type Bitmap, decodePng, loadBitmap, type LoadOptions } from '@inlay2d/bitmap';

/** A browser's decoder applies colour profiles and multiplies by alpha, which bends distance fields and erases packed channels. */
export async function decodePage(file: Uint8Array, options: LoadOptions): Promise<Bitmap> {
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
