import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import type { Accessible } from '@inlay2d/view-tree';
import { Caption } from '../base/caption';
import { placeBox, Widget } from '../base/widget';
import type { Painter } from '../theme/painter';

/** What one cell of a row shows. */
export interface CellContent {
  readonly text: string;
  readonly x: number;
  readonly width: number;
  readonly alignX: number;
  readonly ringed: boolean;
  /** Null in a list, where the row speaks for its one cell. */
  readonly accessible: Partial<Accessible> | null;
}

/** What a row of a list or table shows. */
export interface RowContent {
  readonly part: 'row' | 'rowSelected' | 'header';
  readonly cells: readonly CellContent[];
  readonly accessible: Partial<Accessible>;
}

/** A row of a list or table. It knows nothing of items or selection. */
export class ItemRow extends Widget {
  readonly cells: Cell[] = [];
  /** The list's revision that it was last filled at. */
  revision = -1;
  private _content: RowContent | undefined;

  show(content: RowContent, disabled: boolean): void {
    this._content = content;
    this.disabled = disabled;
    while (this.cells.length > content.cells.length) this.cells.pop()!.destroy();
    while (this.cells.length < content.cells.length) this.cells.push(this.addChild(new Cell()));
    this.cells.forEach((cell, index) => cell.show(content.cells[index], content.part === 'header', disabled));
    this._update();
  }

  protected override measure(): SizeLike {
    return { width: 0, height: this._theme.controlHeight };
  }

  protected override arrange(_width: number, height: number): void {
    this._content?.cells.forEach(({ x, width }, index) =>
      placeBox(this.cells[index], { x, y: 0, width, height }),
    );
  }

  override _describe(): Partial<Accessible> | null {
    return this._content?.accessible ?? null;
  }

  override _paint(painter: Painter, box: RectangleLike): void {
    if (this._content) painter.part(this._content.part, box, this._state);
  }
}

class Cell extends Widget {
  private readonly _caption = this.addChild(new Caption());
  private _content: CellContent | undefined;
  private _isTitle = false;

  show(content: CellContent, isTitle: boolean, disabled: boolean): void {
    this._content = content;
    this._isTitle = isTitle;
    this.disabled = disabled;
    this._update();
  }

  protected override measure(): SizeLike {
    return { width: 0, height: 0 };
  }

  protected override arrange(width: number, height: number): void {
    const { text = '', alignX = 0 } = this._content ?? {};
    const { font, textSize, spacing, mutedText, text: ink } = this._theme;
    const x = Math.round(spacing * 0.75);
    const typeface = { font, textSize: this._isTitle ? textSize * 0.875 : textSize };
    const style = { color: this._ink(this._isTitle ? mutedText : ink), alignX, bold: this._isTitle };
    // The scroll bar lies over the right edge.
    const right = alignX === 1 ? spacing * 1.25 : x;
    this._caption.show(text, typeface, { x, y: 0, width: width - x - right, height }, style);
  }

  override _describe(): Partial<Accessible> | null {
    return this._content?.accessible ?? null;
  }

  override _paint(painter: Painter, box: RectangleLike): void {
    if (this._content?.ringed) painter.ring('row', box, 0);
  }
}
