import type { SizeLike } from '@inlay2d/korma-geom';
import type { Style } from '../css/style';
import type { Element, Omit as NoteOmission } from '../markup/element';
import { hasArea } from '../scene/boxes';
import type { Box, ScenePart } from '../scene/nodes';
import { parseColor, type PlainColor } from '../values/colors';
import { parseLength, toPixels } from '../values/lengths';
import { completeSize, parseFit, parseViewBox, STRETCHED } from '../values/view-box';

/** What a browser gives a picture that has no size of its own. */
const DEFAULT_SIZE = { width: 300, height: 150 };

/** How large a file is, and how it is fitted into another size. */
export interface RootFrame {
  /** What percentages are of. */
  readonly viewport: SizeLike;
  /** A file that states no size takes that of its drawing, which lies within `extent`. */
  around(extent: Box): Omit<ScenePart, 'node'> & SizeLike;
}

export function rootFrame({ attributes }: Element, style: Style): RootFrame {
  const [width, height] = ['width', 'height'].map((name) => {
    const length = parseLength(attributes.get(name));
    const isStated = length && length.unit !== '%' && length.value > 0;
    return isStated ? toPixels(length, 'x', DEFAULT_SIZE, style['font-size'].value) : undefined;
  });
  const viewBox = parseViewBox(attributes.get('viewBox'));
  if (hasArea(viewBox)) {
    const fit = parseFit(attributes.get('preserveAspectRatio'));
    return { viewport: viewBox, around: () => ({ viewBox, fit, ...completeSize(width, height, viewBox) }) };
  }
  return {
    viewport: { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height },
    around(extent) {
      const size = {
        width: width ?? (extent ? Math.max(extent.x + extent.width, 1) : DEFAULT_SIZE.width),
        height: height ?? (extent ? Math.max(extent.y + extent.height, 1) : DEFAULT_SIZE.height),
      };
      return { viewBox: { x: 0, y: 0, ...size }, fit: width && height ? STRETCHED : null, ...size };
    },
  };
}

/** The CSS background of the outermost element, which Sketch and diagram editors write. It fills the `viewBox`. */
export function backgroundOf(root: Element, omit: NoteOmission): PlainColor | null {
  const text = root.declarations.filter(([name]) => /^background(-color)?$/.test(name)).at(-1)?.[1] ?? 'none';
  const color = parseColor(text);
  if (typeof color === 'object') return color.a > 0 ? color : null;
  if (text !== 'none') omit(root, 'a background other than a colour is not drawn');
  return null;
}
