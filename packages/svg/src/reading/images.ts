import { decodeText } from '@inlay2d/bitmap';
import { decodeDataUrl } from '../loading/data-url';
import type { Element } from '../markup/element';
import { pathOfBox } from '../scene/boxes';
import { clippedToBox, group, NODE_COST, NOTHING, transformed, withinReach } from '../scene/make-nodes';
import type { ImageNode, SceneNode } from '../scene/nodes';
import { completeSize, fitMatrix, parseFit, STRETCHED } from '../values/view-box';
import { lengthOf, optionalLength } from './attributes';
import type { Reader, Scope } from './reader';

/** What a side that depends on the image is taken to be at most, before that is decoded. */
const LARGEST_SIDE = 16_384;

export function drawImage(reader: Reader, element: Element, scope: Scope): SceneNode {
  const { attributes } = element;
  const url = attributes.get('href')?.trim();
  const [width, height] = ['width', 'height'].map((name) => optionalLength(attributes, name, scope) ?? null);
  if (!url || (width ?? 1) <= 0 || (height ?? 1) <= 0 || scope.style.visibility !== 'visible') return NOTHING;
  const place = { x: lengthOf(attributes, 'x', scope), y: lengthOf(attributes, 'y', scope), width, height };
  const fit = parseFit(attributes.get('preserveAspectRatio'));
  if (/^data:image\/svg/i.test(url)) return drawInnerFile(reader, element, url, { ...place, fit });

  const image = reader.addImage(element, url);
  const box = withinReach({
    x: place.x,
    y: place.y,
    width: width ?? LARGEST_SIDE,
    height: height ?? LARGEST_SIDE,
  });
  if (!image || !box) return NOTHING;
  const smoothing = !/pixelated|crisp-edges|optimizespeed/.test(scope.style['image-rendering']);
  const node: ImageNode = {
    kind: 'image',
    image,
    ...place,
    fit,
    smoothing,
    box,
    extent: box,
    cost: NODE_COST,
  };
  return fit.mode === 'slice' ? group([node], { clip: { path: pathOfBox(box), rule: 'nonzero' } }) : node;
}

/** An SVG file within an SVG file stays vectors. */
function drawInnerFile(
  reader: Reader,
  element: Element,
  url: string,
  place: Pick<ImageNode, 'x' | 'y' | 'width' | 'height' | 'fit'>,
): SceneNode {
  reader.spend(element, url.length);
  let text: string;
  try {
    text = decodeText(decodeDataUrl(url));
  } catch {
    reader.omit(element, 'its data: URL is malformed');
    return NOTHING;
  }
  const inner = reader.readInner(element, text);
  const viewport = { x: place.x, y: place.y, ...completeSize(place.width, place.height, inner) };
  const frame = { x: 0, y: 0, width: inner.width, height: inner.height };
  const toFrame = fitMatrix(inner.viewBox ?? frame, inner.fit ?? STRETCHED, frame);
  const picture = transformed(inner.node, toFrame);
  return {
    ...clippedToBox(transformed(picture, fitMatrix(frame, place.fit, viewport)), viewport),
    box: viewport,
  };
}
