import { type Bitmap, Bitmaps, type Color, rgba, toRGBA } from '@inlay2d/bitmap';
import { multiplyPacked, type QuadStyle, quadStyle, type Recorder } from '@inlay2d/render-commands';
import { type BitmapFont, pictureSlot } from '../font/bitmap-font';
import type { PlacedGlyph, TextLayout, TextLine } from '../layout/text-layout';
import type { SpanStyle } from './style-spans';
import type { FullFormat } from './text-format';

/** In ems. */
const BOLD_GROWTH = 0.022;
const RULE_THICKNESS = 0.06;
const UNDERLINE_DROP = 0.1;
/** The tangent of a faked italic's lean. */
const SLANT = 0.2;

/** One drawing of all the glyphs: the text itself, or an outline or shadow behind it. */
interface Pass {
  /** Replaces each span's colour, and draws only the glyphs' shapes. */
  readonly color: Color | null;
  readonly x: number;
  readonly y: number;
  readonly grow: number;
  readonly blur: number;
}

const FILL: Pass = { color: null, x: 0, y: 0, grow: 0, blur: 0 };
/** The recorder copies what it needs, so one frame serves every glyph. */
const frame = { bitmap: null as Bitmap | null, left: 0, top: 0, right: 0, bottom: 0 };
/** For each font, its style without and with smoothing. */
const plainStyles = /* @__PURE__ */ new WeakMap<BitmapFont, QuadStyle[]>();

/** Records laid-out text with its top left at `x`, `y`. Without `spans`, the format styles all of it. */
export function recordText(
  out: Recorder,
  layout: TextLayout<BitmapFont>,
  spans: readonly SpanStyle[] | null,
  format: FullFormat,
  smoothing: boolean,
  x: number,
  y: number,
): void {
  const { outline, shadow } = format;
  const grow = outline?.thickness ?? 0;
  const { color: tint } = out;
  // Whole passes, so that no glyph's outline covers its neighbour.
  const passes =
    shadow || outline
      ? [shadow && { ...shadow, grow }, grow && { ...FILL, color: outline!.color, grow }]
      : null;
  for (let i = passes ? 0 : 2; i < 3; i++) {
    const pass = i < 2 ? passes![i] : FILL;
    if (!pass) continue;
    for (const line of layout.lines) {
      for (let start = line.glyphStart, end; start < line.glyphEnd; start = end) {
        const first = layout.glyphs[start];
        end = start + 1;
        while (end < line.glyphEnd && areAlike(first, layout.glyphs[end])) end++;
        const style = spans ? spans[first.span] : format;
        const color = toRGBA(pass.color ?? style.color);
        const keepsOwnColors = !pass.color && isColored(first);
        out.color = multiplyPacked(
          tint,
          (keepsOwnColors ? rgba(255, 255, 255, color.a) : color).premultiplied,
        );
        recordRun(out, layout.glyphs, start, end, line, style, pass, smoothing, x + pass.x, y + pass.y);
      }
    }
  }
  out.color = tint;
  frame.bitmap = null;
}

function areAlike(a: PlacedGlyph, b: PlacedGlyph): boolean {
  return a.font === b.font && a.span === b.span && a.rtl === b.rtl && isColored(a) === isColored(b);
}

function isColored({ picture, glyph }: PlacedGlyph): boolean {
  return (picture ?? glyph).colored === true;
}

/** Records glyphs of one line that are alike. */
function recordRun(
  out: Recorder,
  glyphs: readonly PlacedGlyph<BitmapFont>[],
  start: number,
  end: number,
  line: TextLine,
  { bold, italic, underline }: SpanStyle,
  pass: Pass,
  smoothing: boolean,
  x: number,
  y: number,
): void {
  const { font, scale } = glyphs[start];
  const em = Math.abs(font.size) * scale;
  if (!em) return;
  if (underline) {
    const [left, right] = underlinedSpan(glyphs, start, end, line);
    recordRule(
      out,
      x + left,
      y + line.baseline + UNDERLINE_DROP * em,
      right - left,
      RULE_THICKNESS * em,
      pass.grow,
    );
  }

  const { matrix } = out;
  const { c, d, tx, ty } = matrix;
  if (italic) {
    const baseline = y + line.baseline;
    matrix.c -= matrix.a * SLANT;
    matrix.d -= matrix.b * SLANT;
    matrix.tx += matrix.a * SLANT * baseline;
    matrix.ty += matrix.b * SLANT * baseline;
  }
  if (font.distanceField) {
    const grow = pass.grow + (bold ? BOLD_GROWTH * em : 0);
    recordGlyphs(out, glyphs, start, end, fieldStyle(font, grow / scale, pass.blur / scale), x, y, pass.grow);
  } else {
    // Pictures cannot be grown, so they are stamped several times.
    const style = pass.color ? quadStyle({ sampling: 'alpha', smoothing }) : plainStyle(font, smoothing);
    for (let stamp = 0; stamp < (pass.grow ? 8 : 1); stamp++) {
      const dx = stamp ? Math.cos((stamp * Math.PI) / 4) * pass.grow : pass.grow;
      const dy = stamp && Math.sin((stamp * Math.PI) / 4) * pass.grow;
      recordGlyphs(out, glyphs, start, end, style, x + dx, y + dy, 0);
      if (bold)
        recordGlyphs(
          out,
          glyphs,
          start,
          end,
          style,
          x + dx + Math.max(2 * BOLD_GROWTH * em, scale),
          y + dy,
          0,
        );
    }
  }
  if (italic) matrix.setTo(matrix.a, matrix.b, c, d, tx, ty);
}

/** From the left of some glyphs up to whatever is next on their right, so that letter spacing leaves no gap in a rule. */
function underlinedSpan(
  glyphs: readonly PlacedGlyph[],
  start: number,
  end: number,
  line: TextLine,
): [number, number] {
  const { rtl } = glyphs[start];
  const leftmost = glyphs[rtl ? end - 1 : start];
  const rightmost = glyphs[rtl ? start : end - 1];
  const next = rtl ? start - 1 : end;
  const isBeside = next >= line.glyphStart && next < line.glyphEnd && glyphs[next].rtl === rtl;
  return [leftmost.x, isBeside ? glyphs[next].x : rightmost.x + rightmost.advance];
}

function recordGlyphs(
  out: Recorder,
  glyphs: readonly PlacedGlyph<BitmapFont>[],
  start: number,
  end: number,
  style: QuadStyle,
  originX: number,
  originY: number,
  grow: number,
): void {
  const { font, scale } = glyphs[start];
  for (let i = start; i < end; i++) {
    const placed = glyphs[i];
    const { picture } = placed;
    const glyph = picture ?? placed.glyph;
    if (picture === null || !glyph.width || !glyph.height) continue;
    const x = originX + placed.x + glyph.xoffset * scale;
    const y = originY + placed.y + glyph.yoffset * scale;
    const width = glyph.width * scale;
    const height = glyph.height * scale;
    if (glyph.page < 0) {
      const side = width / 8;
      for (const dx of [0, width - side]) recordRule(out, x + dx, y, side, height, grow);
      for (const dy of [0, height - side]) recordRule(out, x + side, y + dy, width - 2 * side, side, grow);
      continue;
    }
    frame.bitmap = picture ? picture.bitmap : font._pictures[pictureSlot(glyph)];
    frame.left = glyph.x;
    frame.top = glyph.y;
    frame.right = glyph.x + glyph.width;
    frame.bottom = glyph.y + glyph.height;
    out.quad(frame as typeof frame & { bitmap: Bitmap }, x, y, width, height, undefined, style);
  }
}

function recordRule(out: Recorder, x: number, y: number, width: number, height: number, grow: number): void {
  out.quad(Bitmaps.white, x - grow, y - grow, width + 2 * grow, height + 2 * grow);
}

function plainStyle(font: BitmapFont, smoothing: boolean): QuadStyle {
  if (!plainStyles.has(font)) {
    const { fieldType: sampling, distanceRange } = font.distanceField ?? {};
    plainStyles.set(
      font,
      [false, true].map((smoothing) => quadStyle({ smoothing, sampling, distanceRange })),
    );
  }
  return plainStyles.get(font)![smoothing ? 1 : 0];
}

/** `grow` and `blur` are in page pixels. Past the field's range every pixel looks alike, and the whole quad would fill. */
function fieldStyle(font: BitmapFont, grow: number, blur: number): QuadStyle {
  const plain = plainStyle(font, true);
  if (!grow && !blur) return plain;
  const reach = plain.distanceRange * 0.42;
  const dilate = Math.min(grow, reach);
  return quadStyle({ ...plain, dilate, softness: Math.min(blur, 2 * (reach - dilate)) });
}
