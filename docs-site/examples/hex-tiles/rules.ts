import { hexNeighbors, hexRing, type Hex, type Random } from '@inlay2d/containers-boardgame';

export const TERRAINS = ['forest', 'field', 'water', 'town'] as const;
export type Terrain = (typeof TERRAINS)[number];
/** The terrain along each side of a tile, in the order of `hexNeighbors`. */
export type Edges = readonly Terrain[];
/** What lies on a cell. */
export type Land = (cell: Hex) => Edges | undefined;

export const HAND_SIZE = 3;
export const CENTER = { q: 0, r: 0 };
export const FIRST_TILE: Edges = ['forest', 'forest', 'field', 'water', 'water', 'town'];
/** How many columns and rows the board has on each side of the centre. */
export const REACH = { column: 14, row: 12 };

/** What a tile earns: a point for each matching edge, a bonus that grows with their number, and all that again on a star. */
export interface Score {
  edges: number;
  combos: number;
  stars: number;
  total: number;
}

export function scoreAt(land: Land, cell: Hex, tile: Edges, onStar: boolean): Score {
  const edges = hexNeighbors(cell).filter((next, side) => land(next)?.[(side + 3) % 6] === tile[side]).length;
  const combos = (edges * (edges - 1)) / 2;
  const stars = onStar ? edges + combos : 0;
  return { edges, combos, stars, total: edges + combos + stars };
}

/** The edges of a tile after this many clockwise sixths of a turn. */
export const turned = (edges: Edges, turns: number): Edges =>
  edges.map((_, side) => edges[(side + 6 - (turns % 6)) % 6]);

const SPLITS = [
  [3, 3],
  [2, 4],
  [2, 2, 2],
  [2, 2, 2],
  [1, 2, 3],
  [3, 2, 1],
];

export function randomTile(random: Random): Edges {
  const unused = [...TERRAINS];
  return SPLITS[Math.floor(random() * SPLITS.length)].flatMap((length) =>
    Array<Terrain>(length).fill(unused.splice(Math.floor(random() * unused.length), 1)[0]),
  );
}

/** A few on each ring, so that there is always one worth building towards. */
export function randomStars(random: Random): Hex[] {
  return [2, 3, 4, 5, 6].flatMap((distance) => {
    const ring = hexRing(CENTER, distance);
    const start = Math.floor(random() * ring.length);
    return [0, 1, 2].map((third) => ring[(start + third * 2 * distance) % ring.length]);
  });
}
