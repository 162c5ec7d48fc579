import { toRGBA, type Bitmap, type Color } from '@inlay2d/bitmap';
import type { Matrix } from '@inlay2d/korma-geom';
import {
  multiplyPacked,
  PACKED_WHITE,
  Recorder,
  type BitmapFrame,
  type MeshData,
  type PackedColor,
  type Shape,
  type Span,
} from '@inlay2d/render-commands';
import type { Node, Sketch } from '../state/node';

/*
 * A sketch is what a view draws, in the view's own coordinates and colours and in double precision. Its slots are
 * always worked out from that, never from what they held, so no error builds up however long the view moves.
 */

/** Numbers per slot: eight for the corners, or six for a matrix and two unused, and then the colour. */
const STRIDE = 9;
const COLOR = 8;
/** Shared by the many containers that draw nothing themselves. */
const BLANK: Sketch = [];

/** Notes where things would go, and writes to no span. It throws at a group or a native command. */
class Sketcher extends Recorder {
  readonly numbers: number[] = [];

  override quad(
    frame: BitmapFrame,
    x: number,
    y: number,
    width: number,
    height: number,
    color?: Color,
  ): void {
    if (!(frame.right > frame.left && frame.bottom > frame.top)) return;
    const { a, b, c, d, tx, ty } = this.matrix;
    const quarterTurns = (frame.rotated ? 1 : 0) + (frame.upsideDown ? 2 : 0);
    for (let place = 0; place < 4; place++) {
      const corner = (place - quarterTurns) & 3;
      const cornerX = corner === 1 || corner === 2 ? x + width : x;
      const cornerY = corner > 1 ? y + height : y;
      this.numbers.push(a * cornerX + c * cornerY + tx, b * cornerX + d * cornerY + ty);
    }
    this._addColor(color);
  }

  override path(_shape: Shape, color?: Color): void {
    this._addPlaced(color);
  }

  override mesh(_mesh: MeshData, _bitmap: Bitmap, color?: Color): void {
    this._addPlaced(color);
  }

  private _addPlaced(color: Color | undefined): void {
    const { a, b, c, d, tx, ty } = this.matrix;
    this.numbers.push(a, b, c, d, tx, ty, 0, 0);
    this._addColor(color);
  }

  private _addColor(color: Color | undefined): void {
    this.numbers.push(
      multiplyPacked(this.color, color === undefined ? PACKED_WHITE : toRGBA(color).premultiplied),
    );
  }
}

let sketcher: Sketcher | undefined;

/** A sketch of what a node's span holds. Null if its view has to be asked at every change. */
export function sketchOf({ view, page, start, length }: Node): Sketch | null {
  if (!view._isRecordingReusable()) return null;
  sketcher ??= new Sketcher();
  const { numbers, matrix } = sketcher;
  numbers.length = 0;
  matrix.setTo(1, 0, 0, 1, 0, 0);
  sketcher.color = PACKED_WHITE;
  try {
    view._record(sketcher);
  } catch {
    // If the view is at fault, the recording that follows reports it.
    return null;
  }
  let used = 0;
  while (used < length && page!.commands[start + used]) used++;
  // The recording left out whatever was not finite.
  if (numbers.length !== used * STRIDE) return null;
  return used === 0 ? BLANK : numbers.slice();
}

/** Puts a span's commands where `matrix` takes the sketch. False if that is not finite: then record the span anew. */
export function placeSketch(span: Span, sketch: Sketch, matrix: Matrix): boolean {
  const { a, b, c, d, tx, ty } = matrix;
  if (!Number.isFinite(a + b + c + d + tx + ty)) return false;
  const page = span.page!;
  const { commands, positions } = page;
  let sum = 0;
  for (let at = 0, slot = span.start; at < sketch.length; at += STRIDE, slot++) {
    const command = commands[slot]!;
    if (command.kind === 'quad') {
      for (let i = 0; i < 8; i += 2) {
        const x = a * sketch[at + i] + c * sketch[at + i + 1] + tx;
        const y = b * sketch[at + i] + d * sketch[at + i + 1] + ty;
        positions[slot * 8 + i] = x;
        positions[slot * 8 + i + 1] = y;
        sum += x + y;
      }
      page.markMoved(slot);
    } else {
      const placed = command.matrix as Matrix;
      placed.a = a * sketch[at] + c * sketch[at + 1];
      placed.b = b * sketch[at] + d * sketch[at + 1];
      placed.c = a * sketch[at + 2] + c * sketch[at + 3];
      placed.d = b * sketch[at + 2] + d * sketch[at + 3];
      placed.tx = a * sketch[at + 4] + c * sketch[at + 5] + tx;
      placed.ty = b * sketch[at + 4] + d * sketch[at + 5] + ty;
      sum += placed.a + placed.b + placed.c + placed.d + placed.tx + placed.ty;
      page.markRestyled(slot);
    }
  }
  return Number.isFinite(sum);
}

/** Gives a span's commands the colours of the sketch, multiplied by `tint`. */
export function tintSketch(span: Span, sketch: Sketch, tint: PackedColor): void {
  const page = span.page!;
  for (let at = 0, slot = span.start; at < sketch.length; at += STRIDE, slot++) {
    const color = multiplyPacked(tint, sketch[at + COLOR]);
    const command = page.commands[slot]!;
    if (command.kind === 'quad') page.setColor(slot, color);
    else {
      (command as { color: PackedColor }).color = color;
      page.markRestyled(slot);
    }
  }
}
