/**
 * Colours, bitmaps, slices, texture atlases and nine-patches, and their loaders.
 *
 * @packageDocumentation
 */
export { Atlas } from './atlas/atlas';
export type { AtlasAnimation } from './atlas/atlas-animation';
export type { AnimationDirection, AtlasAnimationData, AtlasData, AtlasFrameData } from './atlas/atlas-data';
export { AtlasError } from './atlas/atlas-error';
export { parseJsonAtlas } from './atlas/formats/json-atlas';
export { parseLibgdxAtlas } from './atlas/formats/libgdx-atlas';
export { parsePlistAtlas } from './atlas/formats/plist-atlas';
export { parseXmlAtlas } from './atlas/formats/xml-atlas';
export { loadAtlas } from './atlas/load-atlas';
export type { LoadAtlasOptions } from './atlas/load-atlas';
export { parseAtlas } from './atlas/parse-atlas';
export { Bitmap, toSlice } from './bitmap/bitmap';
export type { BitmapLike, ImageSource } from './bitmap/bitmap';
export { BitmapSlice } from './bitmap/bitmap-slice';
export type { BitmapSliceOptions } from './bitmap/bitmap-slice';
export { Bitmaps } from './bitmap/bitmaps';
export { readPixels } from './bitmap/read-pixels';
export type { CanvasFactory, ReadPixelsOptions } from './bitmap/read-pixels';
export { Colors } from './color/colors';
export type { ColorName } from './color/colors';
export { mixColors } from './color/mix-colors';
export { RGBA, rgba } from './color/rgba';
export type { Color } from './color/rgba';
export { toRGBA } from './color/to-rgba';
export type { AbortSignalLike } from './loading/abort';
export { decodeText } from './loading/decode-text';
export { fetchBytes, fetchFile } from './loading/fetch-bytes';
export type { FetchedFile } from './loading/fetch-bytes';
export { fetchLinkedFile } from './loading/fetch-linked-file';
export { loadBitmap } from './loading/load-bitmap';
export type { BitmapSource } from './loading/load-bitmap';
export { loadBitmaps } from './loading/load-bitmaps';
export type { LoadBitmapsOptions } from './loading/load-bitmaps';
export { LoadError } from './loading/load-error';
export type { FetchLike, LoadBitmapOptions, LoadOptions, ResponseLike } from './loading/load-options';
export { resolveUrl } from './loading/resolve-url';
export { decodePng } from './png/decode-png';
export { encodePng } from './png/encode-png';
export { layoutNinePatchAxis } from './nine-patch/layout-nine-patch-axis';
export type { NinePatchSegment, StretchRange } from './nine-patch/layout-nine-patch-axis';
export { loadNinePatch } from './nine-patch/load-nine-patch';
export { NinePatchBitmap } from './nine-patch/nine-patch-bitmap';
export type { NinePatchBitmapOptions, NinePatchPadding } from './nine-patch/nine-patch-bitmap';
export { parseNinePatch } from './nine-patch/parse-nine-patch';
