import { Bitmaps, type ReadPixelsOptions } from '@inlay2d/bitmap';
import { checkFunction, refuseType, warnOfUnknownOptions, warnOnce } from '@inlay2d/internal';
import type { RectangleLike } from '@inlay2d/korma-geom';
import type { CommandList, RenderBackend } from '@inlay2d/render-commands';
import { descendants, getFilters, renderToBitmap, setFilters, View } from '@inlay2d/view-tree';
import { ListWriter } from './list-writer';

/** Options of {@link toSvg}. `createCanvas` is needed only in Node, for bitmaps that are decoded images. */
export interface ToSvgOptions extends ReadPixelsOptions {
  /** The part to write, in the view's own coordinates. Default: its local bounds, which for a stage are its virtual size. */
  readonly area?: RectangleLike;
  /**
   * Called once for each thing that the file cannot express, with the view that drew it. Default: a `console.warn` for
   * each reason.
   */
  readonly onOmit?: (reason: string, view: View) => void;
}

/**
 * The text of an SVG file that shows a stage, or any other view with all that it holds, as `renderToBitmap` would draw
 * it. A unit of the view is a pixel of the file. It needs no DOM and no backend, and the file needs no other file.
 *
 * Shapes stay vectors, and bitmaps are embedded as PNG. Text is written as its glyphs, with the words unpainted behind
 * them, so that they can be searched and copied. Filters, shaders and native drawing are left out, and go to `onOmit`.
 */
export function toSvg(view: View, options: ToSvgOptions = {}): string {
  if (!(view instanceof View)) refuseType('view', 'a Stage or another View', view);
  warnOfUnknownOptions('toSvg', options, ['area', 'onOmit', 'createCanvas']);
  const onOmit = checkFunction('onOmit', options.onOmit ?? warn);
  const area = options.area ?? view.getLocalBounds();
  const omitted = new Map<View, Set<string>>();
  const omit = (source: View | null, reason: string): void => {
    const culprit = source ?? view;
    omitted.set(culprit, (omitted.get(culprit) ?? new Set<string>()).add(reason));
  };
  const writer = new ListWriter({
    size: area,
    createCanvas: options.createCanvas,
    matrixOf: (other) => other.getMatrixTo(view).translated(-area.x, -area.y),
    omit,
  });

  let file = '';
  const backend = backendFor((list) => {
    file = writer.write(list);
  });
  const filtered = descendants(view)
    .map((other) => ({ other, filters: getFilters(other) }))
    .filter(({ filters }) => filters.length > 0);
  try {
    // A filter is a shader and a loop over bytes, and a file can hold neither.
    for (const { other } of filtered) omit(setFilters(other, null), 'it is written without its filters');
    renderToBitmap(view, backend, { area });
  } finally {
    for (const { other, filters } of filtered) setFilters(other, filters);
  }
  for (const [culprit, reasons] of omitted) for (const reason of reasons) onOmit(reason, culprit);
  return file;
}

function warn(reason: string, view: View): void {
  warnOnce(`toSvg cannot express all of a ${view.constructor.name}: ${reason}.`);
}

/** A backend that hands on the list which it is asked to draw. Nobody looks at the bitmap that it returns. */
function backendFor(write: (list: CommandList) => void): RenderBackend {
  return {
    name: 'svg',
    capabilities: { shaders: false, filters: true, maxBitmapSize: 2 ** 20 },
    stale: false,
    render: write,
    renderOffscreen(list) {
      write(list);
      return Bitmaps.transparent.bitmap;
    },
    readPixels: () => Bitmaps.transparent.bitmap,
    destroy() {},
  };
}
