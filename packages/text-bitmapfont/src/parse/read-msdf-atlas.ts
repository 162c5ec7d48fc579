import type { JsonObject } from '@inlay2d/internal';
import { type FontBuilder, MAX_LENGTH } from './font-builder';

/**
 * Reads the JSON of msdf-atlas-gen, which names no image. Its metrics are in ems from the baseline, and its y runs up
 * unless `yOrigin` is `top`. Of several fonts in one atlas, the first is read.
 */
export function readMsdfAtlas(font: FontBuilder, root: JsonObject): void {
  const add = (source: JsonObject, tag: string, record: Record<string, string | number>): void => {
    font.position = source.position;
    font.add(tag, new Map(Object.entries(record)));
  };
  const atlas = root.child('atlas');
  const variant = root.has('glyphs') ? root : root.child('variants').child(0);
  const metrics = variant.child('metrics');
  const size = atlas.number('size', 0.01, MAX_LENGTH);
  const pixelsPerUnit = size / metrics.number('emSize', 0.01, MAX_LENGTH, 1);
  const pixels = (source: JsonObject, key: string): number =>
    source.number(key, -MAX_LENGTH, MAX_LENGTH) * pixelsPerUnit;
  const isUpward = atlas.string('yOrigin', 'bottom').toLowerCase() !== 'top';
  const pageHeight = isUpward ? atlas.number('height', 0, MAX_LENGTH) : 0;
  const base = Math.abs(pixels(metrics, 'ascender'));
  const type = atlas.string('type');

  add(atlas, 'info', { face: variant.string('name', ''), size });
  add(metrics, 'common', { lineheight: pixels(metrics, 'lineHeight'), base });
  add(atlas, 'page', { file: '' });
  if (!/mask$/i.test(type))
    add(atlas, 'distancefield', { fieldtype: type, distancerange: atlas.string('distanceRange', '') });

  const readPicture = (glyph: JsonObject): Record<string, number> => {
    const plane = glyph.child('planeBounds');
    const cell = glyph.child('atlasBounds');
    const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map((key) =>
      cell.number(key, 0, MAX_LENGTH),
    );
    return {
      x: left,
      y: isUpward ? pageHeight - top : top,
      width: right - left,
      height: Math.abs(top - bottom),
      xoffset: pixels(plane, 'left'),
      yoffset: isUpward ? base - pixels(plane, 'top') : base + pixels(plane, 'top'),
    };
  };
  const glyphs = variant.child('glyphs');
  for (let index = 0; index < glyphs.length; index++) {
    const glyph = glyphs.child(index);
    if (!glyph.has('unicode'))
      glyph.fail('a glyph has no "unicode": export with -charset, not with -glyphset or -allglyphs');
    const picture = glyph.has('atlasBounds') ? readPicture(glyph) : {};
    add(glyph, 'char', { id: glyph.string('unicode'), xadvance: pixels(glyph, 'advance'), ...picture });
  }
  const pairs = variant.optionalChild('kerning');
  for (let index = 0; index < pairs.length; index++) {
    const pair = pairs.child(index);
    add(pair, 'kerning', {
      first: pair.string('unicode1'),
      second: pair.string('unicode2'),
      amount: pixels(pair, 'advance'),
    });
  }
}
