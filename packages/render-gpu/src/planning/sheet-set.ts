import type { PixelBox } from '../device/draw-call';
import type { TargetUse } from '../device/gpu-objects';
import { checkSize } from '../resources/check-size';
import type { Gpu } from '../resources/gpu';
import type { KeptLayer } from './kept-layer';
import { Pool } from './pool';
import { Cell, Sheet } from './sheet';

/** The longest side of a shared sheet. It holds a deck of cards on a phone's dense screen. */
const SHEET_SIDE = 2048;
/** Past this many texels that wait to be drawn, saving memory matters more than saving a pass. */
const MAX_WAITING_TEXELS = 2 * SHEET_SIDE * SHEET_SIDE;

/** The sheets that a frame is using, in the order of their passes. */
export class SheetSet {
  /** Up to `count`. */
  readonly sheets: Sheet[] = [];
  count = 0;
  private readonly _spareSheets = new Pool(() => new Sheet());
  private readonly _spareCells = new Pool(() => new Cell());
  private readonly _side: number;
  private _waitingTexels = 0;
  private _last: Sheet | null = null;

  constructor(private readonly _gpu: Gpu) {
    this._side = Math.min(SHEET_SIDE, _gpu.device.limits.targetSize);
  }

  /** Whether what waits should be drawn before more is added. */
  get isFull(): boolean {
    return this._waitingTexels > MAX_WAITING_TEXELS;
  }

  /** Forgets the last frame, whose sheets must all have been released. */
  begin(): void {
    this._spareSheets.takeBackAll();
    this._spareCells.takeBackAll();
  }

  /**
   * Finds room for a box on a sheet of this use and level. `width` and `height` are at least the box's.
   *
   * @throws RangeError if the GPU has no target so large.
   */
  place(use: TargetUse, level: number, box: PixelBox, width: number, height: number): Cell {
    const cell = this._newCell(box, width, height);
    const sheet = this._openSheet(use, level);
    if (sheet && this._placeOn(sheet, cell, width, height)) return cell;
    if (sheet) sheet.sealed = true;
    this._placeOn(this._addSheet(use, level), cell, width, height);
    return cell;
  }

  /** As `place`, on a sheet that holds nothing else: that of `kept`, if it is given. */
  placeAlone(use: TargetUse, level: number, box: PixelBox, kept?: KeptLayer): Cell {
    const width = box.right - box.left;
    const height = box.bottom - box.top;
    const cell = kept?.cell.setBox(box) ?? this._newCell(box, width, height);
    this._placeOn(this._addSheet(use, level, kept?.sheet), cell, width, height);
    cell.sheet.sealed = true;
    cell.sheet.kept = kept !== undefined;
    return cell;
  }

  /** After the sheets are drawn: gives back the surfaces of those that no open group holds. */
  release(): void {
    let kept = 0;
    for (let i = 0; i < this.count; i++) {
      const sheet = this.sheets[i];
      sheet.sealed = true;
      if (sheet.holders > 0) this.sheets[kept++] = sheet;
      else if (!sheet.kept) sheet.surface?.giveBack();
    }
    this.count = kept;
    this._waitingTexels = 0;
    this._last = null;
  }

  private _newCell(box: PixelBox, width: number, height: number): Cell {
    checkSize('layer', width, height, this._gpu.device.limits.targetSize);
    return this._spareCells.take().setBox(box);
  }

  private _openSheet(use: TargetUse, level: number): Sheet | null {
    if (this._last && isOpenFor(this._last, use, level)) return this._last;
    for (let i = 0; i < this.count; i++) if (isOpenFor(this.sheets[i], use, level)) return this.sheets[i];
    return null;
  }

  private _placeOn(sheet: Sheet, cell: Cell, width: number, height: number): boolean {
    const before = sheet.width * sheet.height;
    if (!sheet.place(cell, width, height, this._side)) return false;
    this._waitingTexels += sheet.width * sheet.height - before;
    this._last = sheet;
    return true;
  }

  private _addSheet(use: TargetUse, level: number, sheet = this._spareSheets.take()): Sheet {
    const { sheets } = this;
    sheet.reset(use, level);
    let at = this.count++;
    for (; at > 0 && sheet.isDrawnBefore(sheets[at - 1]); at--) sheets[at] = sheets[at - 1];
    sheets[at] = sheet;
    return sheet;
  }
}

function isOpenFor(sheet: Sheet, use: TargetUse, level: number): boolean {
  return !sheet.sealed && sheet.use === use && sheet.level === level;
}
