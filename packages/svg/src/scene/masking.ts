import { Matrix } from '@inlay2d/korma-geom';
import type { ClipPath } from '@inlay2d/render-commands';
import { BLACK, WHITE, type PlainColor } from '../values/colors';
import { boxOfPath, intersection, transformedPath } from './boxes';
import { clipped, filledBox, group, isLayer, isolated, LAYER_COST, withEffect } from './make-nodes';
import type { SceneNode } from './nodes';
import { recoloredGradient } from './recolor';

/** Telling that the shapes of a mask lie apart takes quadratic time. */
const MAX_JOINED = 64;
export const LUMINANCE = [0.2125, 0.7154, 0.0721] as const;

/** Shows `content` as far as `mask` is opaque. Where a clip can do that it is used, since it needs no offscreen picture. */
export function masked(content: SceneNode, mask: SceneNode): SceneNode {
  const extent = intersection(content.extent, mask.extent);
  const clip = extent && asClip(mask);
  if (clip) return clipped(content, clip);
  const cost = content.cost + mask.cost + 3 * LAYER_COST;
  return { kind: 'mask', content, mask, box: content.box, extent, cost };
}

/** One path that covers what a node does, if that is made of opaque fills which lie apart. */
function asClip(node: SceneNode): ClipPath | null {
  const fills: ClipPath[] = [];
  const collect = (part: SceneNode, matrix: Matrix): boolean => {
    if (part.kind === 'group') {
      const inner = part.matrix ? matrix.times(part.matrix) : matrix;
      return !part.clip && !isLayer(part) && part.children.every((child) => collect(child, inner));
    }
    if (part.kind !== 'shape' || part.stroke || part.paint.kind !== 'color' || part.paint.color.a < 1)
      return false;
    return fills.push({ path: transformedPath(part.path, matrix), rule: part.rule }) <= MAX_JOINED;
  };
  if (!collect(node, new Matrix()) || fills.length === 0) return null;
  const { rule } = fills[0];
  const boxes = fills.map(({ path }) => boxOfPath(path));
  const areApart = boxes.every((box, i) => boxes.slice(0, i).every((other) => !intersection(box, other)));
  if (!areApart || fills.some((fill) => fill.rule !== rule)) return null;
  const verbs = fills.flatMap(({ path }) => path.verbs);
  return { path: { verbs, coords: fills.flatMap(({ path }) => path.coords) }, rule };
}

/**
 * A node that is as opaque as `node` is bright over black. Painting with opacity a and brightness L turns a mask's
 * value m into m(1 − a) + aL, which is an erasure by a and then an addition of aL. So this needs no filter.
 */
export function toLuminance(node: SceneNode): SceneNode {
  const replacing = (bright: SceneNode): SceneNode =>
    group([group([node], { blend: 'erase' }), group([bright], { blend: 'add' })]);
  switch (node.kind) {
    case 'shape': {
      const { paint } = node;
      if ('stops' in paint) return replacing({ ...node, paint: recoloredGradient(paint, toOpacity) });
      const color = paint.kind === 'color' ? paint.color : BLACK;
      if (color.r + color.g + color.b === 3 * 255) return node;
      return replacing({ ...node, paint: { kind: 'color', color: toOpacity(color) } });
    }
    case 'image':
      return replacing({ ...node, asLuminance: true });
    case 'text':
      return replacing({
        ...node,
        runs: node.runs.map((run) => ({
          ...run,
          paint: { kind: 'color', color: toOpacity(run.paint.color) },
        })),
      });
    case 'group': {
      const { matrix, clip, opacity } = node;
      const bright = group(node.children.map(toLuminance), { matrix, clip, opacity });
      return isLayer(node) ? replacing(isolated(bright)) : bright;
    }
    case 'mask':
      return replacing(masked(isolated(toLuminance(node.content)), node.mask));
    case 'filter': {
      const content = toLuminance(node.content);
      const filtered = toLuminance(withEffect(node.filtered, 0));
      return { ...node, content, filtered, cost: content.cost + filtered.cost };
    }
    case 'effect': {
      const overBlack = group([filledBox(node.extent, BLACK), node.content]);
      return replacing(withEffect(overBlack, luminanceToAlpha()));
    }
  }
}

/** The colour matrix of that name. */
export function luminanceToAlpha(): number[] {
  return [...new Array<number>(15).fill(0), ...LUMINANCE, 0, 0];
}

function toOpacity({ r, g, b, a }: PlainColor): PlainColor {
  return { ...WHITE, a: (a * (r * LUMINANCE[0] + g * LUMINANCE[1] + b * LUMINANCE[2])) / 255 };
}
