import type { BlendMode } from '@inlay2d/render-commands';
import type { Element } from '../markup/element';
import { group } from '../scene/make-nodes';
import type { SceneNode } from '../scene/nodes';
import { recolored } from '../scene/recolor';
import type { Reader } from './reader';

const EXACT: Record<string, BlendMode> = { multiply: 'multiply', screen: 'screen', 'plus-lighter': 'add' };
const SIMILAR: Record<string, BlendMode> = {
  darken: 'multiply',
  'color-burn': 'multiply',
  lighten: 'screen',
  'color-dodge': 'screen',
};
/** These lighten with light colours and darken with dark ones, about as `hard-light` does at this opacity. */
const STRENGTHS: Record<string, number> = { 'hard-light': 1, overlay: 0.7, 'soft-light': 0.4 };

/** Applies a `mix-blend-mode`. Backends cannot read what lies below, so most modes are made of those that they have. */
export function blended(
  reader: Reader,
  element: Element,
  node: SceneNode,
  mode: string,
  opacity: number | undefined,
): SceneNode {
  if (Object.hasOwn(EXACT, mode)) return group([node], { opacity, blend: EXACT[mode] });
  if (!Object.hasOwn(SIMILAR, mode) && !Object.hasOwn(STRENGTHS, mode)) {
    reader.omit(element, `it is drawn without the blend mode ${mode.slice(0, 40)}`);
    return group([node], { opacity });
  }
  reader.omit(element, `the blend mode ${mode} is only approximated`);
  if (Object.hasOwn(SIMILAR, mode)) return group([node], { opacity, blend: SIMILAR[mode] });
  reader.spend(element, node.cost);
  const dark = recolored(node, (level) => Math.min(2 * level, 255));
  const light = recolored(node, (level) => Math.max(2 * level - 255, 0));
  const strength = (opacity ?? 1) * STRENGTHS[mode];
  return group([
    group([dark], { opacity: strength, blend: 'multiply' }),
    group([light], { opacity: strength, blend: 'screen' }),
  ]);
}
