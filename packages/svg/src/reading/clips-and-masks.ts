import type { Element } from '../markup/element';
import { hasArea, matrixOfBox } from '../scene/boxes';
import { clippedToBox, group, isolated, NOTHING, transformed } from '../scene/make-nodes';
import { masked, toLuminance } from '../scene/masking';
import type { Box, SceneNode } from '../scene/nodes';
import { regionOf } from './attributes';
import type { Reader, Scope } from './reader';

/** Applies the `<clipPath>` that `url` names. As in a browser, a reference that leads nowhere clips nothing. */
export function applyClip(
  reader: Reader,
  element: Element,
  url: string,
  node: SceneNode,
  scope: Scope,
): SceneNode {
  const clip = reader.find(element, url, /^clipPath$/);
  const shapes = clip && reader.drawResource(clip, scope.viewport);
  if (!shapes) return node;
  const { transform, 'clip-path': outerUrl } = reader.styleOf(clip);
  const cover = inUnits(shapes, clip.attributes.get('clipPathUnits'), node.box);
  const result = masked(node, transform ? transformed(cover, transform) : cover);
  if (!outerUrl) return result;
  return reader.within(clip, () => applyClip(reader, clip, outerUrl, result, scope)) ?? result;
}

/** Applies the `<mask>` that the element's style names. */
export function applyMask(reader: Reader, element: Element, node: SceneNode, scope: Scope): SceneNode {
  const mask = reader.find(element, scope.style.mask, /^mask$/);
  const content = mask && reader.drawResource(mask, scope.viewport);
  if (!content) return node;
  const region = regionOf(mask.attributes, 'maskUnits', node.box, scope);
  if (!region) return { ...NOTHING, box: node.box };
  const picture = inUnits(content, mask.attributes.get('maskContentUnits'), node.box);
  reader.spend(mask, picture.cost);
  const cover = reader.styleOf(mask)['mask-type'] === 'alpha' ? picture : toLuminance(picture);
  const result = masked(node, cover);
  const clip = result !== node && result.kind === 'group' ? result.clip : undefined;
  // A clip smooths each shape on its own, so at its edge the lower ones would show through. A mask does not.
  return clippedToBox(clip ? group([isolated(node)], { clip }) : result, region);
}

function inUnits(content: SceneNode, units: string | undefined, box: Box): SceneNode {
  if (units !== 'objectBoundingBox') return content;
  return hasArea(box) ? transformed(content, matrixOfBox(box)) : NOTHING;
}
