import { TIE_BREAK } from '@inlay2d/internal';
import type { Matrix, MatrixLike } from '@inlay2d/korma-geom';
import type { CommandPage, Span } from '@inlay2d/render-commands';

/** A length this near to a whole number of device pixels counts as one. */
const WHOLE = 1 / 32;

/** Halves are common, and must round the same way whatever error they carry. */
export function roundPixels(pixels: number): number {
  return Math.round(pixels + TIE_BREAK);
}

/** The device pixels in the coordinates of one command group, whose origin lies on a corner of one. */
export class PixelGrid {
  /** Device pixels to a unit along each axis. Both are 0 where the group is turned by other than quarter turns. */
  scaleX = 0;
  scaleY = 0;

  /** Takes the scales of a matrix that leads to device pixels. Returns whether they differ from those before. */
  follow({ a, b, c, d }: MatrixLike): boolean {
    const { scaleX, scaleY } = this;
    const isUpright = (b === 0 && c === 0) || (a === 0 && d === 0);
    const hasGrid = isUpright && Number.isFinite(1 / (a * d - b * c));
    this.scaleX = hasGrid ? Math.abs(a + b) : 0;
    this.scaleY = hasGrid ? Math.abs(c + d) : 0;
    return this.scaleX !== scaleX || this.scaleY !== scaleY;
  }

  /**
   * Moves what one view draws onto the grid. Each corner of a quad goes to its own nearest point, so that tiles meet at
   * any scale. That would warp glyphs that are scaled smoothly, so those, and shapes, move as one instead.
   */
  snap({ page, start, length }: Span): void {
    const { commands } = page!;
    let end = start;
    while (end < start + length && commands[end] && commands[end]!.kind !== 'group') end++;
    let byCorners = true;
    for (let slot = start; slot < end; slot++)
      byCorners &&= this._hasCornersToSnap(page!, slot, end - start === 1);
    if (!byCorners) return this._shift(page!, start, end);
    for (let slot = start; slot < end; slot++) {
      const movedX = snapEdges(page!.positions, slot * 8, this.scaleX);
      const movedY = snapEdges(page!.positions, slot * 8 + 1, this.scaleY);
      if (movedX || movedY) page!.markMoved(slot);
    }
  }

  private _hasCornersToSnap({ commands, positions }: CommandPage, slot: number, isAlone: boolean): boolean {
    const command = commands[slot]!;
    const at = slot * 8;
    const isUpright =
      (positions[at + 1] === positions[at + 3] && positions[at] === positions[at + 6]) ||
      (positions[at] === positions[at + 2] && positions[at + 1] === positions[at + 7]);
    if (command.kind !== 'quad' || !isUpright) return false;
    if (isAlone || !command.style.smoothing) return true;
    const width = (positions[at + 4] - positions[at]) * this.scaleX;
    const height = (positions[at + 5] - positions[at + 1]) * this.scaleY;
    return Math.abs(width - Math.round(width)) < WHOLE && Math.abs(height - Math.round(height)) < WHOLE;
  }

  /** Moves some slots by as much as puts the first one's origin on the grid, unless that one is turned. */
  private _shift(page: CommandPage, start: number, end: number): void {
    const { commands, positions } = page;
    const first = commands[start]!;
    const x = first.kind === 'quad' ? positions[start * 8] : first.matrix.tx;
    const y = first.kind === 'quad' ? positions[start * 8 + 1] : first.matrix.ty;
    const isTurned =
      first.kind === 'quad'
        ? positions[start * 8 + 2] !== x && positions[start * 8 + 3] !== y
        : first.matrix.a !== 0 && first.matrix.b !== 0;
    // Rounding a corner would make a spinning view wobble.
    if (isTurned) return;
    const dx = roundPixels(x * this.scaleX) / this.scaleX - x;
    const dy = roundPixels(y * this.scaleY) / this.scaleY - y;
    if (Math.fround(x + dx) === Math.fround(x) && Math.fround(y + dy) === Math.fround(y)) return;
    for (let slot = start; slot < end; slot++) {
      const command = commands[slot]!;
      if (command.kind === 'quad') {
        for (let i = 0; i < 8; i++) positions[slot * 8 + i] += i & 1 ? dy : dx;
        page.markMoved(slot);
      } else {
        const matrix = command.matrix as Matrix;
        matrix.translated(dx, dy, matrix);
        page.markRestyled(slot);
      }
    }
  }
}

/**
 * Rounds one coordinate of a quad's four corners. A side shorter than a pixel keeps its length, or it could vanish.
 * Returns whether anything changed.
 */
function snapEdges(positions: Float32Array, first: number, scale: number): boolean {
  const end = positions[first + 4];
  const start = positions[first];
  const isThin = Math.abs(end - start) * scale < 1 - WHOLE;
  const shift = roundPixels(start * scale) / scale - start;
  for (let at = first; at < first + 8; at += 2) {
    positions[at] = isThin ? positions[at] + shift : roundPixels(positions[at] * scale) / scale;
  }
  return positions[first] !== start || positions[first + 4] !== end;
}
