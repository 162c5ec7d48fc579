import { checkFinite, checkString, refuseType } from '@inlay2d/internal';
import type { RenderContext2D } from '@inlay2d/render-commands';
import { BitmapFont } from '../font/bitmap-font';
import { emptyLayout, layoutWithSettings } from '../layout/layout-text';
import { recordText } from './record-text';
import { styleSpans } from './style-spans';
import { completeFormat, type TextFormat } from './text-format';

/** Where and how {@link drawText} draws. */
export interface DrawTextOptions extends TextFormat {
  /** The left edge of the text, or of its `maxWidth`, in the context's current coordinates. Default 0. */
  readonly x?: number;
  /** The top edge of the text, or of its `maxHeight`. Default 0. */
  readonly y?: number;
}

const layout = /* @__PURE__ */ emptyLayout<BitmapFont>();

/**
 * Draws plain text with the context's transform, colour, blend mode and filtering, and returns the context. It is laid
 * out on every call: a {@link Text} view is cheaper for text that seldom changes.
 *
 * @param options A font alone stands for `{ font }`.
 */
export function drawText(
  ctx2d: RenderContext2D,
  text: string,
  options: DrawTextOptions | BitmapFont = {},
): RenderContext2D {
  if (!ctx2d?.useRecorder) refuseType('ctx2d', 'a RenderContext2D', ctx2d);
  checkString('text', text);
  const given: DrawTextOptions = options instanceof BitmapFont ? { font: options } : options;
  const format = completeFormat(given);
  const x = checkFinite('x', given.x ?? 0);
  const y = checkFinite('y', given.y ?? 0);
  const spans = styleSpans(text, null, format);
  layoutWithSettings(format.font, spans ?? text, format, layout);
  return ctx2d.useRecorder((recorder) => recordText(recorder, layout, spans, format, ctx2d.filtering, x, y));
}
