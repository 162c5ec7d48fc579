import { Matrix } from '@inlay2d/korma-geom';
import type { BackendCapabilities, CommandGroup, RenderBackend } from '@inlay2d/render-commands';
import type { EffectDirector } from '../state/effect';
import type { StageState } from '../state/stage-state';
import { isInvertible } from '../state/transforms';
import type { EffectPass } from './effect-pass';
import { Target } from './pictures/target';
import { Extent } from './survey/extent';
import { nestedGroups } from './survey/nested-groups';
import { Surveyor, type Survey } from './survey/surveyor';
import { effectsBySlot, type ViewEffect } from './view-effect';

const NOTHING: Survey = { extent: /* @__PURE__ */ new Extent(), changedAt: 0, plain: true };

/**
 * Prepares the effects of one stage for each frame. It walks the groups of the command list, and not the views, so it
 * meets just the effects that are drawn, each with the matrix that it is drawn with, raised or not.
 */
export class StageEffects implements EffectDirector, EffectPass {
  readonly effects = new Set<ViewEffect>();
  readonly surveyor: Surveyor;
  capabilities!: BackendCapabilities;
  /** One for each depth of the walk, and the first for the canvas. */
  private readonly _targets = [new Target()];
  private _depth = 0;
  private _foundStale = false;

  constructor(private readonly _state: StageState) {
    this.surveyor = new Surveyor(_state.list, (group) => {
      const effect = effectsBySlot.get(group);
      return effect?.masked.size ? NOTHING : effect?.survey(this);
    });
  }

  get now(): number {
    return this._state.list.version;
  }

  get stale(): boolean {
    this._foundStale = this.surveyor.stale;
    this.effects.forEach(this._noteIfStale);
    return this._foundStale;
  }

  settle(): void {
    this.effects.forEach(settleEffect);
  }

  prepare({ capabilities }: RenderBackend): void {
    this.surveyor.nextFrame();
    if (this.effects.size === 0) return;
    const { list } = this._state;
    const canvas = this._targets[0].setToLayer(list.width, list.height, Matrix.IDENTITY);
    if (list.viewport) canvas.visible.setToRectangle(list.viewport);
    this.capabilities = capabilities;
    this._depth = 0;
    this.visit(list.root, canvas);
  }

  visit(group: CommandGroup, outer: Target): void {
    this._targets[++this._depth] ??= new Target();
    const target = this._targets[this._depth].setWithin(outer, group.matrix);
    if (isInvertible(target.toPixels)) {
      const effect = effectsBySlot.get(group);
      if (effect) effect.fillSlot(this, target);
      else this._visitNested(group, target);
    }
    this._depth--;
  }

  report(error: unknown): void {
    this._state.stage.reportError(error);
  }

  private _visitNested({ pages, layer }: CommandGroup, target: Target): void {
    if (layer?.size) target.setToLayer(layer.size.width, layer.size.height, Matrix.IDENTITY);
    for (let i = 0; i < pages.length; i++) {
      const nested = nestedGroups(pages[i], this.now);
      for (let j = 0; j < nested.length; j++) this.visit(nested[j], target);
    }
  }

  // A field, so that polling makes no closure.
  private readonly _noteIfStale = ({ filtering }: ViewEffect): void => {
    if (filtering?.stale) this._foundStale = true;
  };
}

function settleEffect(effect: ViewEffect): void {
  effect.masking?.settle();
  if (!effect.filtering?.stale) return;
  effect.filtering.update();
  effect.invalidate(true);
}
