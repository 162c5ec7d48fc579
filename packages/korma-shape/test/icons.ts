import { createRequire } from 'node:module';
import { parseSvgPath } from '@inlay2d/korma-geom';

const require = createRequire(import.meta.url);

/** About `count` icons of 24 units, spread evenly over Material Design Icons and Simple Icons. */
export function icons(count) {
  const material = Object.entries(require('@mdi/js'));
  const brands = Object.entries(require('simple-icons')).map(([name, icon]) => [name, icon.path]);
  return [material, brands].flatMap((set) => {
    const step = Math.ceil((2 * set.length) / count);
    return set.filter((_, i) => i % step === 7).map(([name, data]) => ({ name, path: parseSvgPath(data) }));
  });
}
