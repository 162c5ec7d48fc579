import type { CommandGroup } from '@inlay2d/render-commands';
import type { EffectPass } from './effect-pass';
import type { Filter, FilterInput, FilterPlan } from './filter';
import type { Framing } from './pictures/framing';
import type { Filtering, Layers } from './pictures/kept-picture';
import type { Wrapper } from './pictures/wrapper';
import type { WrapperKit } from './pictures/wrapper-kit';
import { Extent, FAR } from './survey/extent';

/** A filter's trouble is reported once, and not in every frame or for every view. */
const reported = /* @__PURE__ */ new WeakSet<Filter | FilterChain>();

/** Turns a view's filters into nested layers, one for each step. */
export class FilterChain implements Filtering {
  reach = 0;
  private _versions: number[] = [];

  constructor(readonly filters: readonly Filter[]) {
    this.update();
  }

  get stale(): boolean {
    const { filters } = this;
    for (let i = 0; i < filters.length; i++) if (filters[i].version !== this._versions[i]) return true;
    return false;
  }

  update(): void {
    this._versions = this.filters.map(({ version }) => version);
    this.reach = Math.min(
      this.filters.reduce((sum, { reach }) => sum + reach, 0),
      FAR,
    );
  }

  build(
    kit: WrapperKit,
    source: Wrapper,
    framing: Framing,
    extent: Extent,
    separable: boolean,
    pass: EffectPass,
  ): Layers {
    const { width, height } = framing;
    const input = inputOf(framing, extent);
    if (framing.reduced && Math.max(input.bounds.width, input.bounds.height) < 1) {
      const cause = `Filters that reach ${this.reach} units leave their view less than a pixel, so it is drawn without them`;
      reportOnce(this, new RangeError(cause), pass);
      return {};
    }
    const plans = this.filters.flatMap((filter) => planOf(filter, input, pass) ?? []);
    // Shadows and outlines alone leave the content as it is. Drawn as usual, it stays sharp between pixels and turned.
    const separate = separable && plans.every((plan) => plan.behind);
    let top = source;
    let behind: CommandGroup | null = null;
    for (const plan of plans) {
      // It is drawn a second time, over the result.
      if (plan.behind && !separate && top === source) top = kit.keptLayer(source, width, height);
      const result = runSteps(kit, plan, kit.group(behind, top), width, height);
      if (plan.behind) {
        behind = behind ? kit.group(result, behind) : result;
      } else {
        behind = null;
        top = result;
      }
    }
    if (separate) return { behind };
    const whole = behind || top === source ? kit.keptLayer(kit.group(behind, top), width, height) : top;
    return { whole, soft: plans.some((plan) => plan.soft && !plan.behind) };
  }
}

function inputOf({ width, height, toPicture }: Framing, extent: Extent): FilterInput {
  const box = new Extent().add(extent, toPicture);
  // Nobody knows where a native callback draws.
  if (extent.width >= FAR) box.setTo(0, 0, width, height);
  const bounds = { x: box.left, y: box.top, width: box.width, height: box.height };
  return { width, height, scaleX: toPicture.a, scaleY: toPicture.d, bounds };
}

/** Null for a filter that does nothing, or that has to be left out. */
function planOf(filter: Filter, input: FilterInput, pass: EffectPass): FilterPlan | null {
  const { filters, shaders } = pass.capabilities;
  try {
    if (!filters) throw new Error('This backend has no filters, so views are drawn without them');
    const plan = filter.plan(input);
    if (!shaders && plan.steps.some((step) => step.filter?.apply === null))
      throw new Error('This backend has no shaders, so a filter that is only a shader is left out');
    return plan.steps.length > 0 ? plan : null;
  } catch (error) {
    reportOnce(filter, error, pass);
    return null;
  }
}

function reportOnce(culprit: Filter | FilterChain, error: unknown, pass: EffectPass): void {
  if (!reported.has(culprit)) pass.report(error);
  reported.add(culprit);
}

/** A kept layer with the result of a plan, placed in the pixels of the full picture. */
function runSteps(
  kit: WrapperKit,
  { steps, behind }: FilterPlan,
  input: Wrapper,
  width: number,
  height: number,
): Wrapper {
  // Painting straight into a smaller layer would drop thin lines, where halving a picture averages them.
  let layer = steps[0].halveX || steps[0].halveY ? kit.layer(input, width, height) : input;
  let stretchX = 1;
  let stretchY = 1;
  for (const { halveX, halveY, filter } of steps) {
    const x = halveX ? 2 : 1;
    const y = halveY ? 2 : 1;
    layer.matrix.setTo(1 / x, 0, 0, 1 / y, 0, 0);
    stretchX *= x;
    stretchY *= y;
    width = Math.ceil(width / x);
    height = Math.ceil(height / y);
    layer = kit.layer(layer, width, height, filter);
  }
  const result = kit.keptLayer(layer, width, height);
  result.matrix.setTo(stretchX, 0, 0, stretchY, behind?.x ?? 0, behind?.y ?? 0);
  return result;
}
