import { toRGBA, type Bitmap, type BitmapSlice, type Color } from '@inlay2d/bitmap';
import { Matrix, type MatrixLike } from '@inlay2d/korma-geom';
import type { BlendMode } from '../commands/blend-mode';
import type {
  MeshCommand,
  MeshData,
  NativeCommand,
  NativeContext,
  PathCommand,
  QuadCommand,
} from '../commands/command';
import { multiplyPacked, PACKED_WHITE, type PackedColor } from '../commands/packed-color';
import { quadStyle, type QuadStyle } from '../commands/quad-style';
import type { Shape } from '../commands/shape';
import type { CommandGroup } from './command-group';
import type { Span } from './span';

/** A rectangle of a bitmap, in its pixels. A `BitmapSlice` is one. */
export interface BitmapFrame {
  /** The bitmap that holds the pixels. */
  readonly bitmap: Bitmap;
  /** The first column. */
  readonly left: number;
  /** The first row. */
  readonly top: number;
  /** One past the last column. */
  readonly right: number;
  /** One past the last row. */
  readonly bottom: number;
  /** Whether the picture is stored turned a quarter clockwise. Default false. */
  readonly rotated?: boolean;
  /** Whether it is stored turned a further half turn. Default false. */
  readonly upsideDown?: boolean;
}

/** The commands that carry a matrix. Each belongs to one slot, and is rewritten in place. */
type PlacedCommand = PathCommand | MeshCommand | NativeCommand;
type Writable<T> = { -readonly [Key in keyof T]: Key extends 'matrix' ? Matrix : T[Key] };

/** Quads that look alike share one command, so that a backend compares them by identity. These are the recent ones. */
const quadCommands = /* @__PURE__ */ new WeakMap<Bitmap, QuadCommand[]>();
const MAX_QUAD_COMMANDS = 16;

/**
 * Writes the commands of one span at a time, replacing what it held. The span grows and shrinks to fit.
 * Whatever would have a coordinate that is not finite is left out.
 */
export class Recorder {
  /** From the coordinates of what is recorded to the group's. Change it freely between calls. */
  readonly matrix: Matrix = new Matrix();
  /** Multiplies the colour of everything recorded. */
  color: PackedColor = PACKED_WHITE;
  /** The blend mode of everything recorded. */
  blend: BlendMode = 'normal';
  private readonly _plain = quadStyle();
  /** @internal */
  _group!: CommandGroup;
  /** @internal */
  _span: Span | null = null;
  /** @internal */
  _used = 0;
  private _lastQuad: QuadCommand | undefined;

  /** Starts on a span of `group`, by default with no transform, white and `'normal'`. Finish with `end`. */
  begin(
    group: CommandGroup,
    span: Span,
    matrix?: MatrixLike,
    color = PACKED_WHITE,
    blend: BlendMode = 'normal',
  ): this {
    if (!group.has(span)) throw new Error('span is not in this group: insert it first');
    this._group = group;
    this._span = span;
    this._used = 0;
    if (matrix) this.matrix.copyFrom(matrix);
    else this.matrix.setTo(1, 0, 0, 1, 0, 0);
    this.color = color;
    this.blend = blend;
    return this;
  }

  /** Erases whatever the span held beyond what was just recorded. */
  end(): void {
    const span = this._openSpan();
    const used = this._used;
    // Some spare room stays, so that a label whose length wavers does not push its neighbours about.
    if (span.length > used * 2 + 16) this._group._table.shrink(span, used + 1);
    for (let i = used; i < span.length; i++) span.page!._setCommand(span.start + i, null);
    this._span = null;
  }

  /** Stretches a slice over a rectangle, honouring its trim and rotation. `color` is a tint; default white. */
  image(
    slice: BitmapSlice,
    x: number,
    y: number,
    width: number,
    height: number,
    color?: Color,
    style?: QuadStyle,
  ): void {
    const sx = width / slice.width;
    const sy = height / slice.height;
    this.quad(
      slice,
      x + slice.trimX * sx,
      y + slice.trimY * sy,
      slice.trimWidth * sx,
      slice.trimHeight * sy,
      color,
      style,
    );
  }

  /**
   * Stretches exactly the pixels of `frame` over a rectangle; a negative size mirrors them. `color` is a
   * tint, by default white, and `style` defaults to smooth colour. An empty frame draws nothing.
   */
  quad(
    frame: BitmapFrame,
    x: number,
    y: number,
    width: number,
    height: number,
    color?: Color,
    style: QuadStyle = this._plain,
  ): void {
    const { a, b, c, d, tx, ty } = this.matrix;
    const { left, top, right, bottom } = frame;
    // Each corner comes from its own edges, so quads that share an edge get the very same numbers.
    const x1 = x + width;
    const y1 = y + height;
    const sum = (a + b) * (x + x1) + (c + d) * (y + y1) + tx + ty;
    if (!Number.isFinite(sum) || !(right > left && bottom > top)) return;
    const tint = this._tint(color);
    const slot = this._next();
    const page = this._span!.page!;
    page._setCommand(slot, this._quadCommand(frame.bitmap, style));
    page.setColor(slot, tint);
    page.setFrame(slot, frame);

    const { positions } = page;
    const quarterTurns = (frame.rotated ? 1 : 0) + (frame.upsideDown ? 2 : 0);
    let moved = false;
    for (let corner = 0; corner < 4; corner++) {
      const cx = corner === 1 || corner === 2 ? x1 : x;
      const cy = corner > 1 ? y1 : y;
      const at = slot * 8 + ((corner + quarterTurns) & 3) * 2;
      const px = Math.fround(a * cx + c * cy + tx);
      const py = Math.fround(b * cx + d * cy + ty);
      moved ||= positions[at] !== px || positions[at + 1] !== py;
      positions[at] = px;
      positions[at + 1] = py;
    }
    if (moved) page.markMoved(slot);
  }

  /** Fills or strokes a shape. `color` multiplies its paint, which is cheaper than making a new shape. */
  path(shape: Shape, color?: Color): void {
    const command = this._nextPlaced<PathCommand>('path', color);
    if (command) command.shape = shape;
  }

  /** Draws triangles, tinted by `color` (default white), in a style that defaults to smooth. */
  mesh(mesh: MeshData, bitmap: Bitmap, color?: Color, style: QuadStyle = this._plain): void {
    const command = this._nextPlaced<MeshCommand>('mesh', color);
    if (!command) return;
    command.mesh = mesh;
    command.bitmap = bitmap;
    command.style = style;
  }

  /** Has the backend call `draw` at this point of every frame, to draw with the backend's own API. */
  native(draw: (context: NativeContext) => void): void {
    const command = this._nextPlaced<NativeCommand>('native');
    if (command) command.draw = draw;
  }

  /** Nests a group of the same list. It keeps its own matrix: the recorder's state does not apply. */
  group(group: CommandGroup): void {
    const slot = this._next();
    this._span!.page!._setCommand(slot, group);
  }

  private _openSpan(): Span {
    if (!this._span) throw new Error('Use the recorder between begin and end');
    return this._span;
  }

  private _tint(color: Color | undefined): PackedColor {
    return color === undefined ? this.color : multiplyPacked(this.color, toRGBA(color).premultiplied);
  }

  /** @internal The next slot. The span may move to another page, so read `page` afterwards. */
  _next(): number {
    const span = this._openSpan();
    if (this._used === span.length) {
      const { spans, count } = span.page!;
      const end = span.start + span.length;
      this._group._table.grow(span, end < count && spans[end] ? 1 + (span.length >> 1) : 1);
    }
    return span.start + this._used++;
  }

  /**
   * The next slot's command, with the recorder's state written to it. The caller fills in the rest. A command of the
   * same kind that is there already is reused, so that moving a path allocates nothing.
   */
  private _nextPlaced<T extends PlacedCommand>(kind: T['kind'], color?: Color): Writable<T> | undefined {
    const { a, b, c, d, tx, ty } = this.matrix;
    if (!Number.isFinite(a + b + c + d + tx + ty)) return undefined;
    const tint = this._tint(color);
    const slot = this._next();
    const page = this._span!.page!;
    if (page.commands[slot]?.kind !== kind) {
      const blank: Partial<PlacedCommand> = { kind, matrix: new Matrix(), color: tint, blend: this.blend };
      page._setCommand(slot, blank as PlacedCommand);
    }
    const command = page.commands[slot] as Writable<PlacedCommand>;
    command.matrix.copyFrom(this.matrix);
    command.color = tint;
    command.blend = this.blend;
    page.markRestyled(slot);
    return command as Writable<T>;
  }

  private _quadCommand(bitmap: Bitmap, style: QuadStyle): QuadCommand {
    const { blend, _lastQuad: last } = this;
    if (last?.bitmap === bitmap && last.style === style && last.blend === blend) return last;
    this._lastQuad = sharedQuadCommand(bitmap, style, blend);
    return this._lastQuad;
  }
}

function sharedQuadCommand(bitmap: Bitmap, style: QuadStyle, blend: BlendMode): QuadCommand {
  const known = quadCommands.get(bitmap) ?? [];
  for (const command of known) if (command.style === style && command.blend === blend) return command;
  const command: QuadCommand = { kind: 'quad', bitmap, style, blend };
  if (known.length >= MAX_QUAD_COMMANDS) known.shift();
  known.push(command);
  quadCommands.set(bitmap, known);
  return command;
}
