import { seededRandom } from '../../harness/random';
import { borderSegments } from './borders';

/** A box in both of the forms the libraries read, so that neither side pays for a conversion. */
export class Item {
  x = 0.5;
  y = 0.5;
  minX = 0.5;
  minY = 0.5;
  maxX = 0.5;
  maxY = 0.5;

  constructor(
    readonly id: number,
    x: number,
    y: number,
    readonly width: number,
    readonly height: number,
  ) {
    this.moveTo(x, y);
  }

  moveTo(x: number, y: number): void {
    this.x = this.minX = x;
    this.y = this.minY = y;
    this.maxX = x + this.width;
    this.maxY = y + this.height;
  }
}

export type Layout = 'borders' | 'uniform' | 'clustered';

/** The side of the world. It grows with the count, so that there is one box per 100 square units. */
export function worldSide(count: number): number {
  return 10 * Math.sqrt(count);
}

/**
 * Borders: real map data, see `borderSegments`.
 * Uniform: boxes of up to 5 by 5, anywhere. Clustered: towns whose populations follow Zipf's law, with small
 * boxes (buildings) about their centres, a tenth scattered between them, and one in a hundred long and thin (roads).
 */
export function makeItems(layout: Layout, count: number): Item[] {
  if (layout === 'borders') {
    return borderSegments(count).map(([x, y, width, height], id) => new Item(id, x, y, width, height));
  }
  const random = seededRandom(1);
  const side = worldSide(count);
  const towns = Array.from({ length: 500 }, () => [random() * side, random() * side]);
  return Array.from({ length: count }, (_, id) => {
    if (layout === 'uniform' || random() < 0.1) {
      return new Item(id, random() * side, random() * side, random() * 5, random() * 5);
    }
    const rank = Math.floor((towns.length + 1) ** random());
    const [x, y] = towns[rank - 1];
    const radius = (side / 60 / Math.sqrt(rank)) * Math.sqrt(-2 * Math.log(1 - random()));
    const angle = random() * 2 * Math.PI;
    const size = [random(), random()];
    if (random() < 0.01) size[id % 2] *= 30;
    return new Item(id, x + radius * Math.cos(angle), y + radius * Math.sin(angle), size[0], size[1]);
  });
}

/** Squares centred on randomly chosen items, since people look where the data is. */
export function makeWindows(items: readonly Item[], count: number, side: number): Item[] {
  const random = seededRandom(2);
  return Array.from({ length: count }, (_, id) => {
    const { x, y } = items[Math.floor(random() * items.length)];
    return new Item(id, x - side * random(), y - side * random(), side, side);
  });
}
