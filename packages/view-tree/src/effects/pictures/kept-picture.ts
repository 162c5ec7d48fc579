import { Matrix } from '@inlay2d/korma-geom';
import type { BackendCapabilities, CommandGroup, CommandList } from '@inlay2d/render-commands';
import type { EffectPass } from '../effect-pass';
import { Extent } from '../survey/extent';
import type { Survey } from '../survey/surveyor';
import { Framing, keepsPixels } from './framing';
import { Target } from './target';
import { Wrapper } from './wrapper';
import { WrapperKit } from './wrapper-kit';

/** The layers of a picture, which draw in its pixels. It has `whole` or `behind`, or neither if no filter does anything. */
export interface Layers {
  /** The one kept layer that shows everything. */
  readonly whole?: Wrapper;
  /** Whether `whole` is blurred. */
  readonly soft?: boolean;
  /** Kept layers that go behind the content, which is drawn as usual. */
  readonly behind?: CommandGroup | null;
}

/** Filters, as a picture sees them. `setFilters` plugs them in, so that other bundles go without. */
export interface Filtering {
  /** In the view's units. */
  readonly reach: number;
  /** Whether a filter has changed since the last `update`. */
  readonly stale: boolean;
  update(): void;
  /** `source` draws the content in the picture's pixels. Only `separable` content may be left out of the layers. */
  build(
    kit: WrapperKit,
    source: Wrapper,
    framing: Framing,
    extent: Extent,
    separable: boolean,
    pass: EffectPass,
  ): Layers;
}

const extent = /* @__PURE__ */ new Extent();
const onTarget = /* @__PURE__ */ new Matrix();
const inverse = /* @__PURE__ */ new Matrix();

/** A view's content, filtered or not, in layers that a backend keeps until it changes or is drawn at another scale. */
export class KeptPicture {
  /** Draws the layers in the view's coordinates. */
  readonly placed: Wrapper;
  layers: Layers = {};
  private readonly _framing = new Framing();
  private readonly _kit: WrapperKit;
  private readonly _inner = new Target();
  private _builtAt = -Infinity;
  private _builtFor: BackendCapabilities | null = null;
  /** `renderToBitmap` gives the list another root, whose pixels do not lie where the screen's do. */
  private _builtUnder: CommandGroup | null = null;

  constructor(
    private readonly _list: CommandList,
    private readonly _content: CommandGroup,
  ) {
    this.placed = new Wrapper(_list);
    this._kit = new WrapperKit(_list);
  }

  /** Brings it up to date, for content and filters that last changed at `changedAt`. Returns whether any of it shows. */
  update(
    pass: EffectPass,
    target: Target,
    content: Survey,
    changedAt: number,
    filtering: Filtering | null,
    cached: boolean,
  ): boolean {
    const { _framing: framing, _kit: kit } = this;
    const { now, capabilities } = pass;
    const reach = filtering?.reach ?? 0;
    if (!framing.aim(extent.copyFrom(content.extent).grow(reach), reach, target)) return false;

    const sameOutput = capabilities === this._builtFor && this._list.root === this._builtUnder;
    if (changedAt > this._builtAt || !sameOutput || !framing.serves) {
      framing.reframe(extent, target, capabilities.maxBitmapSize, this._builtAt === now - 1);
      kit.restart();
      const source = kit.group(this._content);
      source.matrix.copyFrom(framing.toPicture);
      this.layers = filtering
        ? filtering.build(kit, source, framing, content.extent, content.plain && !cached, pass)
        : { whole: kit.keptLayer(source, framing.width, framing.height) };
      this.placed.hold(this.layers.whole ?? this.layers.behind);
      this._builtAt = now;
      this._builtFor = capabilities;
      this._builtUnder = this._list.root;
      pass.visit(this._content, this._inner.setToLayer(framing.width, framing.height, framing.toPicture));
    }
    this._place(target.toPixels);
    return true;
  }

  /** A sharp picture goes to the nearest whole pixel: read between its pixels, it would blur. */
  private _place(toPixels: Matrix): void {
    const { matrix } = this.placed;
    const { whole, soft } = this.layers;
    this._framing.toPicture.inverted(matrix);
    if (!whole || soft || !keepsPixels(toPixels.times(matrix, onTarget))) return;
    onTarget.tx = Math.round(onTarget.tx);
    onTarget.ty = Math.round(onTarget.ty);
    toPixels.inverted(inverse).times(onTarget, matrix);
  }
}
