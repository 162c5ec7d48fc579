import { Matrix } from '@inlay2d/korma-geom';
import type { Text } from '@inlay2d/text-bitmapfont';
import type { View } from '@inlay2d/view-tree';
import { escape, tag, transformOf } from './markup';

/** Told by its members, so that a page with no text ships no font. */
export function isText(view: View | null): view is Text {
  return view !== null && 'textSize' in view && 'layout' in view && 'caretAt' in view;
}

/**
 * The lines of a text, unpainted and behind its glyphs, where they can be searched, selected and read aloud. The glyphs
 * are written as they are drawn, since whoever opens the file may not have the font.
 */
export function wordsOf(view: Text, matrix: Matrix): string {
  const { text, layout, textSize } = view;
  const [firstLine] = layout.lines;
  const caret = view.caretAt(firstLine.start);
  const shiftX = view.getLocalBounds().x - (view.textBounds ? 0 : layout.x);
  const toFile = matrix.times(new Matrix(1, 0, 0, 1, shiftX, caret.y - firstLine.y));
  const look = {
    'font-size': textSize,
    'font-family': 'sans-serif',
    'fill-opacity': 0,
    'xml:space': 'preserve',
  };
  return layout.lines
    .filter(({ start, end, width }) => end > start && width > 0)
    .map(({ start, end, x, baseline, width }) =>
      tag(
        'text',
        { transform: transformOf(toFile), x, y: baseline, textLength: width, ...look },
        escape(text.slice(start, end)),
      ),
    )
    .join('\n');
}
