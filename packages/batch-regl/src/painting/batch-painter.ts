import { Bitmaps } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import type { Elements } from 'regl';
import type { Batch } from '../batching/batch';
import type { BatchingContext } from '../batching/batching-context';
import { MAX_QUADS } from '../batching/page-plan';
import { COLOR_OFFSET, EXTRA_OFFSET, VERTEX_BYTES, writeQuadIndices } from '../batching/vertex-layout';
import { pointAttribute } from '../gpu/draw-props';
import { GEOMETRY_LIFE, type Resource } from '../gpu/gpu';
import { COLOR, MEDIAN } from '../gpu/shaders';
import { BATCH, FIELD, TEXTURE_SHIFT } from '../gpu/variant';
import { setVector, type Pen } from './pen';
import type { Region } from './region';

/** Draws batches of quads and fringed paths. */
export function createBatchPainter(
  { gpu, maxUnits }: BatchingContext,
  pen: Pen,
): (region: Region, batch: Batch, toPixels: Matrix) => void {
  const { props } = pen;
  const scratch = new Matrix();
  const shared = gpu.cache<0, Resource & { indices: Elements }>(GEOMETRY_LIFE);

  function quadIndices(): Elements {
    let entry = shared.get(0);
    if (!entry) {
      const data = new Uint16Array(MAX_QUADS * 6);
      for (let quad = 0; quad < MAX_QUADS; quad++) writeQuadIndices(data, quad * 6, quad * 4);
      const indices = gpu.regl.elements(gpu.counted(data));
      shared.set(0, (entry = { indices, usedAt: 0, destroy: indices.destroy }));
    }
    entry.usedAt = gpu.frame;
    return entry.indices;
  }

  /** Returns the variant bits for the batch's textures. */
  function setSources({ sources, program, variant }: Batch): number {
    const plain = sources.length === 1 && !program && !(variant & FIELD);
    // Flat shapes and rectangles need no texture at all.
    if (plain && sources[0].bitmap === Bitmaps.white.bitmap) return BATCH;
    // Rounding the count up keeps the shaders few; the spare units repeat the last texture.
    const units = Math.min(1 << (32 - Math.clz32(sources.length - 1)), maxUnits);
    for (let unit = 0; unit < units; unit++) {
      const { bitmap, style } = sources[Math.min(unit, sources.length - 1)];
      const sampling = program ? 'color' : style.sampling;
      const channel = sampling === 'color' ? COLOR : sampling === 'msdf' ? MEDIAN : style.channel;
      const range = sampling === 'color' || sampling === 'alpha' ? 0 : style.distanceRange;
      // Alpha is the same whether or not the colours are multiplied by it.
      props.texture[unit] = pen.textures.get(bitmap, style.smoothing, channel !== COLOR && channel !== 3);
      const source = props.source[unit];
      setVector(source, channel, range, style.dilate, style.softness);
      source[4] = 1 / bitmap.width;
      source[5] = 1 / bitmap.height;
    }
    return units << TEXTURE_SHIFT;
  }

  return (region, batch, toPixels) => {
    const { buffers, base, painted } = batch;
    const paint = painted?.shape.paint;
    const coloring =
      paint && paint.kind !== 'color'
        ? pen.setPaint(paint, toPixels.times(painted.matrix, scratch))
        : setSources(batch);
    if (!coloring) return;
    pen.setGeometry(buffers.positions, base, buffers.indices ?? quadIndices(), batch.first, batch.count);
    pointAttribute(props.frame, buffers.attributes, base * VERTEX_BYTES, VERTEX_BYTES);
    pointAttribute(props.color, buffers.attributes, base * VERTEX_BYTES + COLOR_OFFSET, VERTEX_BYTES);
    pointAttribute(props.extra, buffers.attributes, base * VERTEX_BYTES + EXTRA_OFFSET, VERTEX_BYTES);
    pen.draw(region, batch.variant | coloring, toPixels, batch.blend, batch.program);
  };
}
