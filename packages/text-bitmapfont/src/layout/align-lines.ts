import type { LayoutSettings } from './layout-settings';
import type { TextLayout } from './text-layout';
import type { Run } from './typesetter';

const RATIOS = { left: 0, center: 0.5, right: 1, justify: 0 };

/** Moves lines that start at the origin to their aligned places, and measures the block. */
export function alignLines(layout: TextLayout, runs: readonly Run[], settings: LayoutSettings): void {
  const { lines, glyphs } = layout;
  const { maxWidth, maxHeight, align } = settings;
  const last = lines[lines.length - 1];
  let widest = 0;
  for (let i = 0; i < lines.length; i++) widest = Math.max(widest, lines[i].width);
  const room = maxWidth < Infinity ? maxWidth : widest;
  const height = Math.max(last.y + last.height, 0);
  const dy = maxHeight < Infinity ? (maxHeight - height) * align.sy + 0 : 0;
  let left = Infinity;
  let right = -Infinity;

  for (let i = 0, run = 0; i < lines.length; i++) {
    const line = lines[i];
    while (run < runs.length - 1 && runs[run].end <= line.start) run++;
    const own = runs[run].align;
    // Adding 0 turns a negative zero into a plain one.
    const dx = (room - line.width) * (own ? RATIOS[own] : align.sx) + 0;
    line.x = dx;
    line.baseline += dy;
    line.y += dy;
    left = Math.min(left, dx);
    right = Math.max(right, dx + line.width);
    for (let at = line.glyphStart; at < line.glyphEnd; at++) {
      const placed = glyphs[at];
      const { base, baselineOffset = 0 } = placed.font;
      placed.x += dx;
      placed.y = line.baseline + (baselineOffset - base) * placed.scale;
    }
  }
  layout.x = left;
  layout.y = dy;
  layout.width = runs.length > 1 ? right - left : widest;
  layout.height = height;
}
