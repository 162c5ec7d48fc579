/*
 * A plan is a scene laid out for drawing: transforms are multiplied out, and neighbouring shapes are gathered into runs,
 * each of which becomes one view. All the views of a file share its plan, and so its shapes and their tessellation.
 */
import { Matrix, VectorPath, type FillRule } from '@inlay2d/korma-geom';
import type { BlendMode } from '@inlay2d/render-commands';
import { transformedPath } from '../scene/boxes';
import { filledBox, group, isLayer, isolated, withMargin } from '../scene/make-nodes';
import type {
  EffectNode,
  GroupNode,
  ImageNode,
  MaskNode,
  SceneNode,
  ShapeNode,
  TextNode,
} from '../scene/nodes';
import { WHITE } from '../values/colors';
import { isInvertible } from '../values/transforms';

/** One command. */
export interface Mark {
  readonly node: ShapeNode | ImageNode;
  readonly matrix: Matrix;
  readonly opacity: number;
  /** Undefined takes the view's. */
  readonly blend: BlendMode | undefined;
}

export type Step =
  | { readonly kind: 'run'; readonly marks: Mark[] }
  | {
      readonly kind: 'group';
      readonly steps: readonly Step[];
      readonly clip: { readonly path: VectorPath; readonly rule: FillRule } | undefined;
      readonly opacity: number | undefined;
      readonly blend: BlendMode | undefined;
    }
  | { readonly kind: 'text'; readonly node: TextNode; readonly matrix: Matrix }
  | {
      readonly kind: 'effect';
      readonly node: EffectNode;
      readonly matrix: Matrix;
      readonly steps: readonly Step[];
    };

const plainPlans = /* @__PURE__ */ new WeakMap<SceneNode, Step[]>();
const filteredPlans = /* @__PURE__ */ new WeakMap<SceneNode, Step[]>();

export function planOf(root: SceneNode, withFilters: boolean): readonly Step[] {
  const plans = withFilters ? filteredPlans : plainPlans;
  if (!plans.has(root)) plans.set(root, new Planner(withFilters).plan([root], new Matrix()));
  return plans.get(root)!;
}

class Planner {
  constructor(private readonly _withFilters: boolean) {}

  plan(nodes: readonly SceneNode[], matrix: Matrix): Step[] {
    const steps: Step[] = [];
    for (const node of nodes) this._add(steps, node, matrix);
    return steps;
  }

  private _add(steps: Step[], node: SceneNode, matrix: Matrix): void {
    if (!node.extent) return;
    if (node.kind === 'group') this._addGroup(steps, node, matrix);
    else if (node.kind === 'mask') this._add(steps, asErasures(node), matrix);
    else if (node.kind === 'filter')
      this._add(steps, this._withFilters ? node.filtered : node.content, matrix);
    else if (node.kind === 'text') steps.push({ kind: 'text', node, matrix });
    else if (node.kind === 'effect')
      steps.push({ kind: 'effect', node, matrix, steps: this.plan([node.content], new Matrix()) });
    else addMark(steps, { node, matrix, opacity: 1, blend: undefined });
  }

  private _addGroup(steps: Step[], node: GroupNode, outer: Matrix): void {
    const { children, opacity, blend } = node;
    const matrix = node.matrix ? outer.times(node.matrix) : outer;
    if (!isInvertible(matrix)) return;
    if (!node.clip && !isLayer(node)) {
      for (const child of children) this._add(steps, child, matrix);
      return;
    }
    const inner = this.plan(children, matrix);
    if (inner.length === 0) return;
    const [first] = inner;
    const only =
      inner.length === 1 && first.kind === 'run' && first.marks.length === 1 ? first.marks[0] : null;
    // One command needs no picture of its own to be faded or blended.
    if (only && !only.blend && !node.clip) {
      addMark(steps, {
        ...only,
        opacity: only.opacity * (opacity ?? 1),
        blend: blend === 'normal' ? undefined : blend,
      });
      return;
    }
    const clip = node.clip && {
      path: VectorPath.from(transformedPath(node.clip.path, matrix)),
      rule: node.clip.rule,
    };
    steps.push({ kind: 'group', steps: inner, clip, opacity, blend });
  }
}

function addMark(steps: Step[], mark: Mark): void {
  const last = steps.at(-1);
  if (last?.kind === 'run') last.marks.push(mark);
  else steps.push({ kind: 'run', marks: [mark] });
}

/** The content is erased by a sheet from which the mask has been erased. Every backend can draw that. */
function asErasures({ content, mask }: MaskNode): SceneNode {
  const sheet = filledBox(withMargin(content.extent), WHITE);
  return isolated(content, group([sheet, group([mask], { blend: 'erase' })], { blend: 'erase' }));
}
