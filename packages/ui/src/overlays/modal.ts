import { lineage, refuse } from '@inlay2d/internal';
import {
  accessibleViews,
  addLateUpdater,
  focusedView,
  focusView,
  getAccessible,
  isInert,
  onKeyDown,
  setInert,
  View,
  whileOnStage,
  type Stage,
} from '@inlay2d/view-tree';
import { ModalLayer, type ModalLayout } from './modal-layer';
import { borrowTheme } from './placement';

export interface ModalSettings extends ModalLayout {
  /** Whether Escape closes it. */
  readonly dismissible: boolean;
  /** Does something more to a view behind it than to make it inert. Returns what undoes that. */
  readonly treat?: (view: View) => () => void;
  /** Called once it has gone and the focus is back, whatever closed it. */
  readonly closed: () => void;
}

/** For each stage, its open modals from the bottom up. */
const stacks = /* @__PURE__ */ new WeakMap<Stage, Modal[]>();

export function stageOf(view: View): Stage {
  const stage = view instanceof View ? view.stage : null;
  return stage && !stage.destroyed ? stage : refuse('stage', 'a live Stage, or a view on one', view);
}

/** How a dialog or menu behaves: all else on the stage is inert, and the focus and the keys stay inside until it closes. */
export class Modal {
  readonly layer: ModalLayer;
  private readonly _stage: Stage;
  private readonly _stack: Modal[];
  private _returnTo: View | null;
  /** What it has done to each view behind it. */
  private readonly _undo = new Map<View, () => void>();
  private _seenChildren: readonly View[] | undefined;
  private _open = true;

  /** Fill `layer`, then call `start`. `owner` lends its theme. */
  constructor(
    owner: View,
    private readonly _settings: ModalSettings,
  ) {
    const stage = stageOf(owner);
    this._stage = stage;
    this._stack = stacks.get(stage) ?? [];
    stacks.set(stage, this._stack);
    this._returnTo = focusedView(stage);
    const layer = stage.addChild(new ModalLayer(_settings));
    this.layer = layer;
    this._stack.push(this);

    const followTheme = owner === stage ? undefined : borrowTheme(layer, owner);
    addLateUpdater(layer, () => {
      followTheme?.();
      // For those beneath too, whose own updaters may be paused.
      for (const modal of [...this._stack]) modal._cover();
      if (this._isTop() && !focusedView(stage)) focusView(layer);
    });
    onKeyDown(layer, (event) => {
      // Listeners on the stage itself are never inert.
      event.stopPropagation();
      if (event.key !== 'Escape' || !_settings.dismissible) return;
      event.preventDefault();
      if (!event.repeat) this.close();
    });
    whileOnStage(layer, () => () => this.close());
  }

  get open(): boolean {
    return this._open;
  }

  /** Takes over the input, and gives the focus to the first tab stop within `root`. */
  start(root: View): void {
    if (!this._open) return;
    this._cover();
    this.focusFirst(root);
  }

  focusFirst(root: View): void {
    if (!this._isTop()) return;
    this.layer.layoutNow();
    const isStop = (view: View): boolean =>
      getAccessible(view)!.tabStop !== false && lineage(view).includes(root);
    if (!accessibleViews(this._stage).filter(isStop).some(focusView)) focusView(this.layer);
  }

  close(): void {
    if (!this._open) return;
    this._open = false;
    const above = this._stack.splice(this._stack.indexOf(this)).slice(1);
    // Each has built on what the ones beneath it did, so that is undone from the top.
    for (const modal of [...above].reverse()) modal._uncover();
    this._uncover();
    this._stack.push(...above);
    if (above[0]) above[0]._returnTo = this._returnTo;
    this.layer.destroy();
    for (const modal of above) modal._cover();
    if (above.length === 0 && !this._stage.destroyed) this._giveFocusBack();
    this._settings.closed();
  }

  private _isTop(): boolean {
    return this._stack.at(-1) === this;
  }

  private _giveFocusBack(): void {
    const beneath = this._stack.at(-1);
    if (!(this._returnTo && focusView(this._returnTo))) beneath?.focusFirst(beneath.layer);
  }

  /** Covers the stage's other children, also those that have been added since it opened. */
  private _cover(): void {
    const { children } = this._stage;
    if (children === this._seenChildren) return;
    this._seenChildren = children;
    const spared = new Set<View>(this._stack.slice(this._stack.indexOf(this)).map(({ layer }) => layer));
    for (const view of children) {
      // A tooltip or a drop-down list goes as soon as its owner is inert.
      if (spared.has(view) || this._undo.has(view) || view.parent !== this._stage) continue;
      const wasInert = isInert(view);
      const untreat = this._settings.treat?.(view);
      this._undo.set(view, () => {
        if (!wasInert) setInert(view, false);
        untreat?.();
      });
      setInert(view, true);
    }
  }

  private _uncover(): void {
    for (const undo of this._undo.values()) undo();
    this._undo.clear();
    this._seenChildren = undefined;
  }
}
