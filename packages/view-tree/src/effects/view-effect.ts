import type { MatrixLike, PointLike } from '@inlay2d/korma-geom';
import { PACKED_WHITE } from '@inlay2d/render-commands';
import type { BlendMode, CommandGroup, CommandList, PackedColor } from '@inlay2d/render-commands';
import type { Effect } from '../state/effect';
import type { Node } from '../state/node';
import type { EffectPass } from './effect-pass';
import { KeptPicture, type Filtering } from './pictures/kept-picture';
import type { Target } from './pictures/target';
import { TargetLayer } from './pictures/target-layer';
import { Wrapper } from './pictures/wrapper';
import { Extent } from './survey/extent';
import type { Survey } from './survey/surveyor';

/** A mask, as the masked view sees it. `setMask` plugs it in, so that other bundles go without. */
export interface Masking {
  /** Looks after the mask's place in the tree, before a frame is recorded. */
  settle(): void;
  /** Narrows `extent` to what the mask lets through, and returns when the mask last changed or moved. */
  survey(pass: EffectPass, extent: Extent): number;
  /** A group that erases what the mask does not let through from a layer. */
  eraser(pass: EffectPass, layer: TargetLayer): CommandGroup | null;
  admits(point: PointLike): boolean;
}

/** The groups of an effect. They belong to one list and one content, so a view that is moved in the tree gets new ones. */
interface Rig {
  readonly list: CommandList;
  readonly content: CommandGroup;
  /** A view that starts or ceases to be a mask gets a new slot, by which a picture around it notices. */
  readonly isMask: boolean;
  /** Stands for the view in its parent's group. */
  readonly slot: Wrapper;
  /** The view with its effects, in its own coordinates. The slot holds it, unless the view serves as a mask. */
  readonly result: Wrapper;
  picture: KeptPicture | null;
  layer: TargetLayer | null;
}

/** Each effect by its slot. */
export const effectsBySlot = /* @__PURE__ */ new WeakMap<CommandGroup, ViewEffect>();

/**
 * The caching, filters and mask of one view, applied in that order and followed by its alpha, tint and blend mode.
 * The view's own group stays as it is. This puts layers around it, once a frame is recorded and the scale is known.
 */
export class ViewEffect implements Effect, Survey {
  cached = false;
  filtering: Filtering | null = null;
  masking: Masking | null = null;
  /** The views that this one masks. While there are any, it is neither drawn nor hit in its own place. */
  readonly masked = new Set<Node>();
  placedIn: Node | null = null;
  /** Takes it off its stage's books. */
  untie: (() => void) | null = null;

  readonly extent = new Extent();
  changedAt = 0;
  readonly plain = false;

  private _rig: Rig | null = null;
  private _color = PACKED_WHITE;
  private _blend: BlendMode = 'normal';
  /** What has changed since the last survey: something in the kept picture, or only how that is drawn. */
  private _refiltered = true;
  private _restyled = true;
  private _pictureChangedAt = 0;
  private _surveyedAt = -1;
  private _composedAt = -1;

  constructor(readonly node: Node) {}

  get isNeeded(): boolean {
    return this.cached || this.filtering !== null || this.masking !== null || this.masked.size > 0;
  }

  reachWithin({ a, b, c, d }: MatrixLike): number {
    // A mask is drawn wherever the views that it masks are.
    if (this.masked.size > 0) return Infinity;
    const { abs, max } = Math;
    return ((this.filtering?.reach ?? 0) * max(abs(d) + abs(c), abs(a) + abs(b))) / abs(a * d - b * c) || 0;
  }

  /** Says that a setting has changed: of the kept picture, or with false of the mask. */
  invalidate(picture: boolean): void {
    this._refiltered ||= picture;
    this._restyled = true;
    const state = this.node.queue?.stageState;
    if (!state) return;
    state.changed = true;
    state.reframed = true;
  }

  wrap(list: CommandList, content: CommandGroup, color: PackedColor, blend: BlendMode): CommandGroup {
    const isMask = this.masked.size > 0;
    if (this._rig?.content !== content || this._rig.isMask !== isMask) {
      const slot = new Wrapper(list);
      this._rig = { list, content, isMask, slot, result: new Wrapper(list), picture: null, layer: null };
      effectsBySlot.set(slot, this);
      // The version is the list's, and this may be another list.
      this.changedAt = 0;
      this._surveyedAt = -1;
      this._composedAt = -1;
      this._refiltered = true;
    }
    if (isMask) {
      // A mask inherits nothing.
      color = Math.round(Math.min(Math.max(this.node.alpha, 0), 1) * 255) * 0x01010101;
      blend = 'normal';
    }
    this._restyled ||= color !== this._color || blend !== this._blend;
    this._color = color;
    this._blend = blend;
    return this._rig.slot;
  }

  admits(point: PointLike): boolean {
    return this.masked.size === 0 && (this.masking?.admits(point) ?? true);
  }

  /** Brings `extent` and `changedAt` up to date. */
  survey(pass: EffectPass): this {
    const { now } = pass;
    if (this._surveyedAt === now) return this;
    this._surveyedAt = now;
    const content = pass.surveyor.survey(this._rig!.content);
    if (this._refiltered) this._pictureChangedAt = now;
    if (this._restyled) this.changedAt = now;
    this._refiltered = false;
    this._restyled = false;
    this._pictureChangedAt = Math.max(this._pictureChangedAt, content.changedAt);
    this.extent.copyFrom(content.extent).grow(this.filtering?.reach ?? 0);
    const maskChangedAt = this.masking?.survey(pass, this.extent) ?? 0;
    this.changedAt = Math.max(this.changedAt, this._pictureChangedAt, maskChangedAt);
    return this;
  }

  /** Fills the slot for this frame. */
  fillSlot(pass: EffectPass, target: Target): void {
    this._rig!.slot.hold(this.masked.size > 0 ? null : this.compose(pass, target));
  }

  /** The view with its effects, in its own coordinates. If it is drawn twice in a frame, the first target decides. */
  compose(pass: EffectPass, target: Target): CommandGroup {
    const rig = this._rig!;
    if (this._composedAt === pass.now) return rig.result;
    this._composedAt = pass.now;
    if (this.survey(pass).extent.isEmpty || !this._draw(pass, target, rig)) rig.result.hold();
    return rig.result;
  }

  /** Has `rig.result` hold the drawing. Returns false, and leaves it alone, if none of that shows. */
  private _draw(pass: EffectPass, target: Target, rig: Rig): boolean {
    const { content, list } = rig;
    const { filtering, masking, cached } = this;
    rig.picture = cached || filtering ? (rig.picture ?? new KeptPicture(list, content)) : null;
    const { picture } = rig;
    const survey = pass.surveyor.survey(content);
    if (picture && !picture.update(pass, target, survey, this._pictureChangedAt, filtering, cached))
      return false;

    const whole = picture?.layers.whole;
    const onTop = whole ? null : content;
    const styled = this._color !== PACKED_WHITE || this._blend !== 'normal';
    if (whole) this._style(whole, !masking);
    if (!masking && (whole || !styled)) {
      rig.result.hold(picture?.placed, onTop);
      if (!picture) pass.visit(content, target);
      return true;
    }

    rig.layer ??= new TargetLayer(list);
    const { layer } = rig;
    if (!layer.fit(this.extent, target, pass.capabilities.maxBitmapSize)) return false;
    if (!picture) pass.visit(content, layer.target);
    const eraser = masking?.eraser(pass, layer);
    layer.outside.hold(layer.inside.hold(picture?.placed, onTop), eraser);
    this._style(layer.outside, true);
    rig.result.hold(layer.outside);
    return true;
  }

  /** Only the last layer has the view's colour and blend mode. */
  private _style({ sized }: Wrapper, isLast: boolean): void {
    sized.color = isLast ? this._color : PACKED_WHITE;
    sized.blend = isLast ? this._blend : 'normal';
  }
}
