import type { MatrixLike, PathData, RectangleLike } from '@inlay2d/korma-geom';
import type { ClipPath } from '@inlay2d/render-commands';
import type { PlainColor } from '../values/colors';
import { isInvertible } from '../values/transforms';
import { boxOfPath, encloses, grown, hasArea, intersection, isUprightRectangle } from './boxes';
import { pathOfBox, transformedBox, union } from './boxes';
import type { Box, EffectNode, Figure, GroupNode, GroupSettings, SceneNode, ShapeNode } from './nodes';

/** What any node costs, and what more a clip or an offscreen picture does. */
export const NODE_COST = 20;
export const LAYER_COST = 400;
/** How far a blur reaches, in standard deviations. */
const BLUR_REACH = 3;
/** A blur of this many times a picture's size leaves less than one level of it. */
const WIDEST_BLUR = 10;
/** Far beyond any drawing, and small enough that nothing derived from a coordinate overflows. */
const FARTHEST = 1e30;

export const NOTHING: GroupNode = { kind: 'group', children: [], box: null, extent: null, cost: 0 };

/** Children that paint nothing are dropped, though their boxes count. */
export function group(children: readonly SceneNode[], settings: GroupSettings = {}): GroupNode {
  const { matrix, clip, opacity, blend } = settings;
  if (matrix && !isInvertible(matrix)) return NOTHING;
  let box: Box = null;
  let extent: Box = null;
  let cost = clip || blend || opacity !== undefined ? LAYER_COST + (clip?.path.verbs.length ?? 0) : 1;
  for (const child of children) {
    box = union(box, child.box);
    extent = union(extent, child.extent);
    cost += child.cost;
  }
  if (clip) extent = intersection(extent, boxOfPath(clip.path));
  extent = opacity === 0 ? null : withinReach(transformedBox(extent, matrix));
  return {
    kind: 'group',
    ...settings,
    ...(matrix && { matrix: plainMatrix(matrix) }),
    children: extent ? children.filter((child) => child.extent) : [],
    box: withinReach(transformedBox(box, matrix)),
    extent,
    cost,
  };
}

export function transformed(node: SceneNode, matrix: MatrixLike): SceneNode {
  return group([node], { matrix });
}

/** The node as one picture, so that what erases or blends within it reaches no further. */
export function isolated(...nodes: SceneNode[]): SceneNode {
  return group(nodes, { blend: 'normal' });
}

export function isLayer({ opacity, blend }: GroupSettings): boolean {
  return opacity !== undefined || blend !== undefined;
}

export function shape(figure: Figure, paint: ShapeNode['paint']): ShapeNode {
  const cost = NODE_COST + figure.path.verbs.length + dashCount(figure);
  const { path, box, rule, stroke, isUnscaled = false } = figure;
  return { kind: 'shape', path, box, rule, stroke, isUnscaled, paint, extent: extentOf(figure), cost };
}

export function filledBox(box: Box, color: PlainColor): SceneNode {
  if (!box) return NOTHING;
  return shape({ path: pathOfBox(box), box, rule: 'nonzero', stroke: null }, { kind: 'color', color });
}

/** Leaves out a rectangular clip that would cut nothing, as most of those that editors write do. */
export function clipped(node: SceneNode, clip: ClipPath): SceneNode {
  const box = boxOfPath(clip.path);
  if (!hasArea(withinReach(box))) return { ...NOTHING, box: node.box };
  return encloses(box!, node.extent) && isUprightRectangle(clip.path, box!) ? node : group([node], { clip });
}

export function clippedToBox(node: SceneNode, box: RectangleLike): SceneNode {
  return clipped(hasArea(box) ? node : NOTHING, { path: pathOfBox(box), rule: 'nonzero' });
}

export function withEffect(content: SceneNode, effect: EffectNode['effect']): SceneNode {
  const size = Math.max(content.extent?.width ?? 0, content.extent?.height ?? 0);
  if (typeof effect === 'number' && effect > size * WIDEST_BLUR) return { ...NOTHING, box: content.box };
  const extent = withinReach(grown(content.extent, typeof effect === 'number' ? effect * BLUR_REACH : 0));
  return { kind: 'effect', content, effect, box: content.box, extent, cost: content.cost + LAYER_COST };
}

/** Around all that a fill or a stroke may cover. */
export function extentOf({ box, stroke }: Figure): Box {
  if (!stroke) return hasArea(box) ? withinReach(box) : null;
  const reach = Math.max(
    stroke.join === 'miter' ? stroke.miterLimit : 1,
    stroke.cap === 'square' ? Math.SQRT2 : 1,
  );
  return withinReach(grown(box, (stroke.thickness / 2) * reach));
}

/** A box with room around it for the pixels that smooth its edges, at any size at which they could be seen. */
export function withMargin(box: Box): Box {
  return box && grown(box, Math.max(box.width, box.height) / 4);
}

export function withinReach(box: Box): Box {
  return box && Math.abs(box.x) + Math.abs(box.y) + box.width + box.height < FARTHEST ? box : null;
}

/** At least as many as a stroke has. */
export function dashCount({ path, stroke }: Pick<Figure, 'path' | 'stroke'>): number {
  if (!stroke?.dash.length) return 0;
  const period = stroke.dash.reduce((sum, length) => sum + length);
  return (controlLength(path) / period + 1) * stroke.dash.length;
}

function controlLength({ coords }: PathData): number {
  let length = 0;
  for (let from = coords.length - 2, to = 0; to < coords.length; from = to, to += 2)
    length += Math.hypot(coords[to] - coords[from], coords[to + 1] - coords[from + 1]);
  return length;
}

function plainMatrix({ a, b, c, d, tx, ty }: MatrixLike): MatrixLike {
  return { a, b, c, d, tx, ty };
}
