import { Matrix } from '@inlay2d/korma-geom';
import type { Element } from '../markup/element';
import { hasArea, transformedBox } from '../scene/boxes';
import { clippedToBox, extentOf, group, NOTHING, shape, transformed } from '../scene/make-nodes';
import { masked } from '../scene/masking';
import type { Figure, SceneNode } from '../scene/nodes';
import { WHITE } from '../values/colors';
import { isInvertible, parseTransform, translation } from '../values/transforms';
import { fitMatrix, parseFit, parseViewBox } from '../values/view-box';
import { regionOf, withTemplates } from './attributes';
import type { Reader, Scope } from './reader';

/** Each tile is drawn as vectors, so that it stays sharp. These bound what one painted shape may cost. */
const MAX_TILES = 10_000;
const MAX_COST = 1_000_000;
/** The share of a tile by which a shape may reach into the next without that being drawn. */
const SLACK = 1e-4;

/** Paints a figure with a pattern. Null if the pattern cannot apply to it, so that a fallback colour does. */
export function paintPattern(
  reader: Reader,
  server: Element,
  figure: Figure,
  opacity: number,
  scope: Scope,
): SceneNode | null {
  const { attributes, holder } = withTemplates(reader, server, /^pattern$/);
  const cell = regionOf(attributes, 'patternUnits', figure.box, scope);
  const toUser = parseTransform(attributes.get('patternTransform') ?? '') ?? new Matrix();
  if (!hasArea(cell) || !isInvertible(toUser)) return null;
  const area = transformedBox(extentOf(figure), toUser.inverted());
  const viewBox = parseViewBox(attributes.get('viewBox'));
  const content = reader.drawResource(holder, viewBox ?? scope.viewport);
  if (!content || !area) return NOTHING;

  const frame = { x: 0, y: 0, width: cell.width, height: cell.height };
  const toTile = new Matrix();
  if (viewBox) toTile.copyFrom(fitMatrix(viewBox, parseFit(attributes.get('preserveAspectRatio')), frame));
  else if (attributes.get('patternContentUnits') === 'objectBoundingBox')
    toTile.setTo(figure.box!.width, 0, 0, figure.box!.height, 0, 0);
  const tile = clippedToBox(transformed(content, toTile), frame);

  const [left, columns] = cellsOver(area.x - cell.x, area.width, cell.width);
  const [top, rows] = cellsOver(area.y - cell.y, area.height, cell.height);
  if (!(columns * rows <= Math.max(Math.min(MAX_TILES, MAX_COST / tile.cost), 4))) {
    reader.omit(server, `a pattern that needs ${columns * rows} tiles for one shape is too fine to draw`);
    return null;
  }
  reader.spend(server, columns * rows * tile.cost);
  const tiles = Array.from({ length: columns * rows }, (_, i) => {
    const x = cell.x + (left + (i % columns)) * cell.width;
    return transformed(tile, translation(x, cell.y + (top + Math.floor(i / columns)) * cell.height));
  });
  const tiled = group(tiles, { matrix: toUser, opacity: opacity < 1 ? opacity : undefined });
  return masked(tiled, shape(figure, { kind: 'color', color: WHITE }));
}

/** The first of the cells that a stretch touches, and how many they are. */
function cellsOver(start: number, length: number, cell: number): [first: number, count: number] {
  const slack = SLACK * Math.min(length / cell, 1);
  const first = Math.floor(start / cell + slack);
  return [first, Math.max(Math.ceil((start + length) / cell - slack) - first, 1)];
}
