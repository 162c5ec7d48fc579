import { rgba, type RGBA } from '@inlay2d/bitmap';
import { checkFunction, warnOfUnknownOptions } from '@inlay2d/internal';
import { Text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import type { Container } from '@inlay2d/view-tree';
import type { TextRun } from '../scene/nodes';
import type { SvgExtra } from './extra';

/** Options of {@link svgText}. */
export interface SvgTextOptions {
  /**
   * Gives the font for a `font-family`, which it is passed as the file writes it. Bold and italic are derived from that
   * font. Default, and wherever it returns undefined: the built-in font.
   */
  readonly fontFor?: (family: string) => BitmapFont | undefined;
}

/** It takes no hits: the picture that it is part of does. */
class Lettering extends Text {
  override hitTestLocal(): boolean {
    return false;
  }
}

/** The extra that draws `<text>` and `<tspan>` with `Text` views, in flat colours and along straight lines. */
export function svgText(options: SvgTextOptions = {}): SvgExtra {
  warnOfUnknownOptions('svgText', options, ['fontFor']);
  const fontFor = checkFunction('fontFor', options.fontFor ?? (() => undefined));
  return { name: 'text', _addText: (parent, { runs }, color) => addRuns(parent, runs, color, fontFor) };
}

function addRuns(
  parent: Container,
  runs: readonly TextRun[],
  current: RGBA,
  fontFor: NonNullable<SvgTextOptions['fontFor']>,
): void {
  const pen = { x: 0, y: 0 };
  /** The views since the last stated position, which are anchored as one. */
  let chunk: Text[] = [];
  let anchor = 0;
  const endChunk = (): void => {
    const shift = chunk.length > 0 ? (pen.x - chunk[0].x) * anchor : 0;
    for (const view of chunk) view.x -= shift;
    chunk = [];
  };
  for (const run of runs) {
    if (run.x !== null || run.y !== null) endChunk();
    if (chunk.length === 0) anchor = run.anchor;
    const { text, size, bold, italic, letterSpacing, paint } = run;
    const { r, g, b, a } = paint.color;
    const color = paint.kind === 'current' ? current.withAlpha(current.a * a) : rgba(r, g, b, a);
    const font = fontFor(run.family);
    const view = new Lettering({ text, font, color, format: { size, bold, italic, letterSpacing } });
    pen.x = (run.x ?? pen.x) + run.dx;
    pen.y = (run.y ?? pen.y) + run.dy;
    view.x = pen.x;
    view.y = pen.y + run.drop * size - view.layout.lines[0].baseline;
    pen.x += view.caretAt(text.length).x + letterSpacing;
    chunk.push(parent.addChild(view));
  }
  endChunk();
}
