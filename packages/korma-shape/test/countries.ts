import { createRequire } from 'node:module';
import { VectorPath } from '@inlay2d/korma-geom';

const { arcs, objects, transform } = createRequire(import.meta.url)('world-atlas/countries-110m.json');
const METRES_PER_DEGREE = 111_320;

function arcPoints(index) {
  let [x, y] = [0, 0];
  const points = arcs[index < 0 ? ~index : index].map(([dx, dy]) => {
    x += dx;
    y += dy;
    return {
      x: (x * transform.scale[0] + transform.translate[0]) * METRES_PER_DEGREE,
      y: (y * transform.scale[1] + transform.translate[1]) * METRES_PER_DEGREE,
    };
  });
  return index < 0 ? points.reverse() : points;
}

/** Natural Earth's countries at 1:110,000,000 by name, in metres of the equirectangular projection. */
export const countries = new Map(
  objects.countries.geometries.map(({ type, arcs: parts, properties }) => {
    const path = new VectorPath();
    for (const ring of type === 'Polygon' ? parts : parts.flat()) path.polygon(ring.flatMap(arcPoints));
    return [properties.name, path];
  }),
);
