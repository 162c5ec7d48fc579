import type { RectangleLike } from '@inlay2d/korma-geom';
import {
  addLateUpdater,
  FixedSizeContainer,
  onPointerDown,
  onWheel,
  type Accessible,
} from '@inlay2d/view-tree';
import {
  borrowTheme,
  hostOf,
  placeBeside,
  POPUP_Z_INDEX,
  roomBeside,
  visibleArea,
} from '../overlays/placement';
import type { Painter } from '../theme/painter';
import { LIST_INSET, ListView } from './list-view';
import type { Selector } from './selector';

const MOST_ROWS = 8;

/** The open list of a combo box, which keeps the focus and passes on its keys. A sheet beneath it catches presses elsewhere. */
export class DropDown<T> extends ListView<T> {
  private readonly _sheet = new FixedSizeContainer({ zIndex: POPUP_Z_INDEX });

  /** `close` is given the index that was picked, or -1. */
  constructor(
    private readonly _owner: Selector<T>,
    private readonly _close: (index: number) => void,
  ) {
    const { items, format, selectedIndex, label } = _owner;
    super({ items, format, selectedIndex, label });
    hostOf(_owner).addChild(this._sheet).addChild(this);
    onPointerDown(this._sheet, ({ target }) => target === this._sheet && _close(-1));
    onWheel(this._sheet, ({ target }) => target === this._sheet && _close(-1));
    const followTheme = borrowTheme(this, _owner);
    addLateUpdater(this, () => {
      followTheme();
      this._follow();
    });
    this._follow();
    if (selectedIndex >= 0) this.scrollToIndex(selectedIndex);
  }

  dispose(): void {
    this._sheet.destroy();
  }

  override _describe(): Partial<Accessible> {
    return { role: 'listbox', clip: true };
  }

  override _paint(painter: Painter, box: RectangleLike): void {
    painter.part('dropDown', box);
  }

  override _pick(index: number): void {
    this._close(index);
  }

  private _follow(): void {
    if (!this._owner.stage) return;
    Object.assign(this._sheet, visibleArea(this._sheet.parent!));
    const wanted = Math.min(this.items.length, MOST_ROWS) * this._pitch() + 2 * LIST_INSET;
    this.width = this._owner.width;
    this.height = Math.min(wanted, Math.max(roomBeside(this, this._owner), this._pitch() + 2 * LIST_INSET));
    placeBeside(this, this._owner, 0);
  }
}
