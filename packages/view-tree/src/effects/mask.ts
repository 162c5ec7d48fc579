import { Bitmaps } from '@inlay2d/bitmap';
import { Matrix, type PointLike } from '@inlay2d/korma-geom';
import type { CommandGroup, CommandList } from '@inlay2d/render-commands';
import { passesClips, pick } from '../recording/picking';
import { ownGroup } from '../state/container-state';
import { RESTYLED } from '../state/flags';
import { mark } from '../state/node';
import { isInvertible, matrixBetween, matrixUpTo } from '../state/transforms';
import { onDestroy, whileOnStage } from '../tree/lifecycle';
import type { View } from '../tree/view';
import { editEffect, effectOf } from './edit-effect';
import type { EffectPass } from './effect-pass';
import { isMaskHolder, maskHolderOf } from './mask-holder';
import { Target } from './pictures/target';
import type { TargetLayer } from './pictures/target-layer';
import { Wrapper } from './pictures/wrapper';
import { Extent } from './survey/extent';
import { isSameMatrix } from './survey/surveyor';
import type { Masking } from './view-effect';

/** The groups that draw a mask into the masked view's layer. They belong to one list. */
interface Eraser {
  readonly list: CommandList;
  /** The mask, in the layer's pixels. */
  readonly placed: Wrapper;
  /** Erases where the mask is. */
  readonly inside: Wrapper;
  /** Erases where it is not: a full layer, from which `inside` has been erased. */
  readonly outside: Wrapper;
}

const matrix = /* @__PURE__ */ new Matrix();
const extent = /* @__PURE__ */ new Extent();

/** One view's masking of another. It is made of layers and the blend mode `'erase'`, so every backend can draw it. */
export class Mask implements Masking {
  /** From the mask's coordinates to the view's, as of the last survey. */
  private readonly _toView = new Matrix();
  private _movedAt = 0;
  /** False while the mask is in a tree that is not on the view's stage. The view is then drawn whole. */
  private _usable = true;
  private _eraser: Eraser | null = null;
  private readonly _target = new Target();
  private _ties: (() => void)[] = [];

  constructor(
    private readonly _view: View,
    readonly mask: View,
    readonly inverted: boolean,
  ) {}

  apply(): void {
    const { _view: view, mask } = this;
    this._link(true);
    const lift = (): void => this.lift();
    this._ties = [
      onDestroy(view, lift),
      onDestroy(mask, lift),
      whileOnStage(view, () => {
        this._hold();
        return () => this._letGo();
      }),
    ];
  }

  lift(): void {
    this._link(false);
    for (const untie of this._ties.splice(0)) untie();
  }

  settle(): void {
    const { _view: view, mask } = this;
    const { reportError } = view.stage!;
    this._hold();
    effectOf(mask)!.placedIn = isMaskHolder(mask.parent) ? view._node : null;
    const usable = mask.stage === view.stage;
    if (usable !== this._usable) {
      this._usable = usable;
      effectOf(view)!.invalidate(false);
      if (!usable)
        reportError(new Error('A mask must be on the stage of the view that it masks, or have no parent'));
    }
    try {
      checkNoCycle(view, mask);
    } catch (error) {
      this.lift();
      reportError(error);
    }
  }

  survey(pass: EffectPass, viewExtent: Extent): number {
    if (!this._usable) return 0;
    if (!isSameMatrix(this._toView, this._findToView(matrix))) {
      this._toView.copyFrom(matrix);
      this._movedAt = pass.now;
    }
    const survey = effectOf(this.mask)!.survey(pass);
    if (!this.inverted) viewExtent.intersect(extent.clear().add(survey.extent, this._toView));
    return Math.max(survey.changedAt, this._movedAt);
  }

  eraser(pass: EffectPass, { target, outside: layer }: TargetLayer): CommandGroup | null {
    if (!this._usable) return null;
    const { width, height } = layer.sized.size;
    const { list, snapper } = this._view._node.queue!.stageState;
    const { placed, inside, outside } = this._eraserFor(list);
    const { toPixels } = this._target.setWithin(target, this._toView);
    snapper?.snapOrigin(toPixels);
    placed.hold(this._composeMask(pass, this._target));
    placed.matrix.copyFrom(toPixels);
    inside.paintInto(width, height).hold(placed);
    if (this.inverted) return inside;

    const recorder = outside.paintInto(width, height).begin();
    recorder.quad(Bitmaps.white, 0, 0, width, height);
    recorder.group(inside);
    recorder.end();
    return outside;
  }

  admits(point: PointLike): boolean {
    const { mask } = this;
    const group = ownGroup(mask._node);
    if (!group || mask.stage !== this._view.stage) return true;
    const toView = this._findToView(new Matrix());
    if (!isInvertible(toView)) return this.inverted;
    const local = toView.inverted().transform(point);
    const inside =
      passesClips(mask._node, local) &&
      (effectOf(mask)!.masking?.admits(local) ?? true) &&
      (mask.hitTestLocal(local) || pick(group, local) !== null);
    return inside !== this.inverted;
  }

  private _composeMask(pass: EffectPass, target: Target): CommandGroup | null {
    const effect = effectOf(this.mask)!;
    if (!isInvertible(target.toPixels)) return null;
    if (effect.masked.size > 1) {
      // Its own effects are prepared once for all the views, each of which may show another part.
      extent.clear().add(effect.extent, target.toPixels);
      if (Math.max(extent.width, extent.height) < pass.capabilities.maxBitmapSize) target.visible.add(extent);
    }
    return effect.compose(pass, target);
  }

  private _eraserFor(list: CommandList): Eraser {
    if (this._eraser?.list !== list) {
      const [placed, inside, outside] = [new Wrapper(list), new Wrapper(list), new Wrapper(list)];
      for (const { sized } of [inside, outside]) Object.assign(sized, { blend: 'erase', smoothing: false });
      this._eraser = { list, placed, inside, outside };
      this._movedAt = 0;
    }
    return this._eraser;
  }

  /** A mask that has no place in the view's coordinates gets a matrix of zeros, and so covers nothing. */
  private _findToView(out: Matrix): Matrix {
    const { mask } = this;
    try {
      if (isMaskHolder(mask.parent)) matrixUpTo(mask._node, null, out);
      else matrixBetween(mask._node, this._view._node, out);
      if (isInvertible(out)) return out;
    } catch {
      // The view has a scale of 0, so nothing of it shows anyway.
    }
    return out.setTo(0, 0, 0, 0, 0, 0);
  }

  private _link(linked: boolean): void {
    const { _view: view, mask } = this;
    editEffect(view, (effect) => {
      effect.masking = linked ? this : null;
      effect.invalidate(false);
    });
    editEffect(mask, (effect) => {
      if (linked) effect.masked.add(view._node);
      else effect.masked.delete(view._node);
      effect.placedIn = null;
      effect.invalidate(false);
      // What it inherits starts or ceases to count.
      mark(mask._node, RESTYLED);
    });
  }

  private _hold(): void {
    const { _view: view, mask } = this;
    if (!mask.parent && !mask.destroyed) maskHolderOf(view.stage!).addChild(mask);
  }

  private _letGo(): void {
    const { mask } = this;
    const inUse = [...(effectOf(mask)?.masked ?? [])].some(({ view }) => view.stage === mask.stage);
    if (isMaskHolder(mask.parent) && !inUse) mask.removeFromParent();
  }
}

/** Throws if drawing `mask` would need `view`: if it is that view, contains it, or has a mask that does. */
export function checkNoCycle(view: View, mask: View): void {
  if (needs(mask, view, 0))
    throw new Error('A mask cannot be the view that it masks, contain it, or be masked by it');
}

/** Chains of masks are a few long. A longer one has run into a cycle of other masks, which report it themselves. */
const MAX_CHAIN = 16;

function needs(mask: View, view: View, chain: number): boolean {
  for (let at: View | null = view; at; at = at.parent) {
    if (at === mask) return true;
    const masked = effectOf(at)?.masked;
    if (!masked?.size || chain > MAX_CHAIN) continue;
    for (const node of masked) if (needs(mask, node.view, chain + 1)) return true;
  }
  return false;
}
