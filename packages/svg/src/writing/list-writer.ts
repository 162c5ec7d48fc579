import type { ReadPixelsOptions } from '@inlay2d/bitmap';
import { Matrix, type SizeLike } from '@inlay2d/korma-geom';
import type { BlendMode, CommandGroup, CommandList, CommandPage } from '@inlay2d/render-commands';
import { viewOfSpan, type View } from '@inlay2d/view-tree';
import { matrixOfBox } from '../scene/boxes';
import { BLACK, WHITE, type PlainColor } from '../values/colors';
import { isInvertible } from '../values/transforms';
import { Marks, square } from './marks';
import { Definitions, format, tag, transformOf, type Attributes } from './markup';
import { Pictures } from './pictures';
import { Sheet } from './sheet';
import { flatInk, opacityOf, tinted, unpack } from './tints';
import { isText, wordsOf } from './words';

/** What a {@link ListWriter} needs besides the list. */
export interface WriterSettings extends ReadPixelsOptions {
  readonly size: SizeLike;
  /** From a view's coordinates to the file's. */
  readonly matrixOf: (view: View) => Matrix;
  readonly omit: (view: View | null, reason: string) => void;
}

/** Where the commands of a group go. */
interface Place {
  readonly sheet: Sheet;
  /** To the file's coordinates. Every element has its whole transform, so that clips and masks need none. */
  readonly matrix: Matrix;
  readonly clip: string | undefined;
  readonly tint: PlainColor;
}

/** Writes one command list as an SVG file. */
export class ListWriter {
  private readonly _definitions = new Definitions();
  private readonly _marks: Marks;
  private readonly _area: Attributes;
  private readonly _written = new Set<View>();
  /** The view whose command is being written. */
  private _view: View | null = null;

  constructor(private readonly _settings: WriterSettings) {
    const { size, createCanvas } = _settings;
    const pictures = new Pictures(this._definitions, { createCanvas });
    this._marks = new Marks(this._definitions, pictures, (reason) => _settings.omit(this._view, reason));
    this._area = { x: 0, y: 0, width: size.width, height: size.height };
  }

  write({ root, backgroundColor }: CommandList): string {
    const { width, height } = this._settings.size;
    const sheet = new Sheet(this._definitions, this._area);
    if (backgroundColor.a > 0)
      sheet.add(tag('rect', { width, height, ...flatInk('fill', backgroundColor) }), undefined, 'normal');
    this._writeGroup(root, { sheet, matrix: new Matrix(), clip: undefined, tint: WHITE });
    const body = sheet.finish();
    const viewBox = `0 0 ${format(width)} ${format(height)}`;
    return `${tag('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox }, `\n${this._definitions}${body}\n`)}\n`;
  }

  private _writeGroup(group: CommandGroup, outer: Place): void {
    const matrix = outer.matrix.times(group.matrix);
    if (!isInvertible(matrix)) return;
    const clip = this._clipOf(group, matrix, outer.clip);
    const { layer } = group;
    if (!layer) return this._writePages(group, { ...outer, matrix, clip });

    const blend = this._blendOf(layer.blend);
    const tint = tintFor(blend, layer.color, outer);
    const sheet = new Sheet(this._definitions, this._area);
    this._writePages(group, { sheet, matrix, clip: undefined, tint: { ...tint, a: 1 } });
    const content = sheet.finish();
    if (content)
      outer.sheet.add(
        tag('g', { opacity: opacityOf(tint), style: 'isolation:isolate' }, content),
        clip,
        blend,
      );
  }

  /** A clip that is itself clipped stands for both. */
  private _clipOf(
    { clipRect, clipPath, layer }: CommandGroup,
    matrix: Matrix,
    outer: Place['clip'],
  ): Place['clip'] {
    const shapes = [clipRect, layer?.size && { x: 0, y: 0, ...layer.size }].flatMap((box) =>
      box ? square(matrix.times(matrixOfBox(box))) : [],
    );
    if (clipPath) {
      const d = this._marks.dataOf(clipPath.path);
      shapes.push(tag('path', { d, transform: transformOf(matrix), 'clip-rule': clipPath.rule }));
    }
    let clip = outer;
    for (const shape of shapes)
      clip = this._definitions.addUrl(tag('clipPath', { 'clip-path': clip }, shape));
    return clip;
  }

  private _writePages({ allPages }: CommandGroup, place: Place): void {
    for (const page of allPages) {
      for (let slot = 0; slot < page.count; slot++) this._writeSlot(page, slot, place);
    }
  }

  private _writeSlot(page: CommandPage, slot: number, place: Place): void {
    const command = page.commands[slot];
    if (!command) return;
    const view = viewOfSpan(page.spans[slot]);
    this._view = view;
    if (command.kind === 'group') return this._writeGroup(command, place);
    if (command.kind === 'native')
      return this._settings.omit(view, "what it draws with a backend's own calls is left out");

    const { sheet, clip } = place;
    const blend = this._blendOf(command.blend);
    const tint = tintFor(blend, command.kind === 'quad' ? page.colors[slot] : command.color, place);
    if (tint.a === 0) return;
    if (isText(view) && !this._written.has(view)) {
      this._written.add(view);
      sheet.add(wordsOf(view, this._settings.matrixOf(view)), clip, 'normal');
    }
    if (command.kind === 'quad')
      return sheet.add(this._marks.quad(command, page, slot, place.matrix, tint), clip, blend);
    const matrix = place.matrix.times(command.matrix);
    if (!isInvertible(matrix)) return;
    const marks = this._marks;
    sheet.add(
      command.kind === 'path' ? marks.path(command.shape, matrix, tint) : marks.mesh(command, matrix, tint),
      clip,
      blend,
    );
  }

  private _blendOf(blend: BlendMode): BlendMode {
    if (blend !== 'none') return blend;
    this._settings.omit(this._view, "the blend mode 'none' is written as 'normal'");
    return 'normal';
  }
}

/** What erases goes into a mask, in black. */
function tintFor(blend: BlendMode, color: number, { tint }: Place): PlainColor {
  return tinted(unpack(color), blend === 'erase' ? BLACK : tint);
}
