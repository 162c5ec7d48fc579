import type { Matrix } from '@inlay2d/korma-geom';
import type { Element } from '../markup/element';
import { group } from '../scene/make-nodes';
import type { Box, SceneNode } from '../scene/nodes';
import { about, translation } from '../values/transforms';
import { lengthOf, resolve } from './attributes';
import { blended } from './blend-modes';
import { applyClip, applyMask } from './clips-and-masks';
import { applyFilter } from './filters';
import type { Reader, Scope } from './reader';

/** Applies to what an element draws its filter, clip, mask, opacity and transform, in that order. */
export function finish(reader: Reader, element: Element, content: SceneNode, scope: Scope): SceneNode {
  const { style, role } = scope;
  const isPainted = role !== 'clip';
  let node = content;
  if (isPainted && style.filter !== 'none') node = applyFilter(reader, element, node, scope);
  if (style['clip-path']) node = applyClip(reader, element, style['clip-path'], node, scope);
  if (isPainted && style.mask) node = applyMask(reader, element, node, scope);

  const matrix = matrixOf(element, content.box, scope);
  const opacity = isPainted && style.opacity < 1 ? style.opacity : undefined;
  const id = role === 'own' || role === 'copy' ? element.attributes.get('id') : undefined;
  const mode = isPainted ? style['mix-blend-mode'] : 'normal';
  if (mode !== 'normal') return group([blended(reader, element, node, mode, opacity)], { matrix, id });
  return matrix || opacity !== undefined || id ? group([node], { matrix, opacity, id }) : node;
}

/** The `x` and `y` of a `<use>` move its clip and mask too. */
function matrixOf({ name, attributes }: Element, box: Box, scope: Scope): Matrix | undefined {
  const matrix = transformOf(box, scope);
  if (name !== 'use' || !(attributes.has('x') || attributes.has('y'))) return matrix;
  const shift = translation(lengthOf(attributes, 'x', scope), lengthOf(attributes, 'y', scope));
  return matrix?.times(shift) ?? shift;
}

function transformOf(box: Box, scope: Scope): Matrix | undefined {
  const { transform, 'transform-origin': origin, 'transform-box': reference } = scope.style;
  if (!transform) return undefined;
  const frame = (reference !== 'view-box' && box) || { ...scope.viewport, x: 0, y: 0 };
  const inFrame = { ...scope, viewport: frame };
  const [x, y] = origin ? [resolve(origin[0], 'x', inFrame), resolve(origin[1], 'y', inFrame)] : [0, 0];
  return about(transform, frame.x + x, frame.y + y);
}
