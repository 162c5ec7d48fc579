import { axialToOffset, hexNeighbors, seededRandom, type Hex } from '@inlay2d/containers-boardgame';
import {
  CENTER,
  FIRST_TILE,
  HAND_SIZE,
  randomStars,
  randomTile,
  REACH,
  scoreAt,
  turned,
  type Edges,
  type Score,
} from './rules';

export const [YOU, RIVAL] = [0, 1];

/** A tile, by its index in `Game.tiles`, laid on a cell after some sixths of a turn. */
export interface Move extends Hex {
  readonly tile: number;
  readonly turns: number;
}

export interface PlayedMove extends Move {
  readonly player: number;
  readonly score: Score;
}

const keyOf = ({ q, r }: Hex) => `${q},${r}`;

/** A game, with no views. All of it follows from its seed, its length and its moves, so that is all there is to save. */
export class Game {
  readonly stars: Hex[];
  /** Yours in the order that you draw them, and then the rival's. */
  readonly tiles: Edges[];
  readonly hand: number[] = [];
  readonly moves: PlayedMove[] = [];
  private readonly land = new Map([[keyOf(CENTER), FIRST_TILE]]);

  constructor(
    readonly seed: number,
    readonly rounds: number,
  ) {
    const random = seededRandom(seed);
    this.stars = randomStars(random);
    this.tiles = Array.from({ length: 2 * rounds }, () => randomTile(random));
    for (let tile = 0; tile < HAND_SIZE; tile++) this.hand.push(tile);
  }

  /** Who is to move. */
  get player(): number {
    return this.moves.length % 2;
  }

  /** From 0. */
  get round(): number {
    return Math.floor(this.moves.length / 2);
  }

  get isOver(): boolean {
    return this.round === this.rounds;
  }

  /** The rival has no hand, and must lay what it draws. */
  get rivalsTile(): number {
    return this.rounds + this.round;
  }

  /** Whether a tile may go on a cell: it is on the board, empty, and beside a tile. */
  isOpen(cell: Hex): boolean {
    const { column, row } = axialToOffset(cell);
    const isOnBoard = Math.abs(column) <= REACH.column && Math.abs(row) <= REACH.row;
    return (
      isOnBoard &&
      !this.land.has(keyOf(cell)) &&
      hexNeighbors(cell).some((next) => this.land.has(keyOf(next)))
    );
  }

  openCells(): Hex[] {
    const near = [CENTER, ...this.moves].flatMap((cell) => hexNeighbors(cell));
    return [...new Map(near.map((cell) => [keyOf(cell), cell])).values()].filter((cell) => this.isOpen(cell));
  }

  score(cell: Hex, edges: Edges): Score {
    const onStar = this.stars.some((star) => keyOf(star) === keyOf(cell));
    return scoreAt((hex) => this.land.get(keyOf(hex)), cell, edges, onStar);
  }

  /** A player's points so far, by kind. */
  scoreOf(player: number): Score {
    const own = this.moves.filter((move) => move.player === player);
    const sum = (kind: keyof Score) => own.reduce((total, { score }) => total + score[kind], 0);
    return { edges: sum('edges'), combos: sum('combos'), stars: sum('stars'), total: sum('total') };
  }

  /** Makes the next move. Throws, and changes nothing, if the rules do not allow it. */
  play({ tile, turns, q, r }: Move): PlayedMove {
    const { player } = this;
    const isHeld = player === YOU ? this.hand.includes(tile) : tile === this.rivalsTile;
    const isWhole = [turns, q, r].every(Number.isSafeInteger) && turns >= 0;
    if (this.isOver || !isHeld || !isWhole || !this.isOpen({ q, r }))
      throw new RangeError('The move is not allowed');
    const edges = turned(this.tiles[tile], turns);
    const move = { tile, turns: turns % 6, q, r, player, score: this.score({ q, r }, edges) };
    if (player === YOU) {
      const next = HAND_SIZE + this.round;
      this.hand.splice(this.hand.indexOf(tile), 1, ...(next < this.rounds ? [next] : []));
    }
    this.land.set(keyOf(move), edges);
    this.moves.push(move);
    return move;
  }

  /** The rival's best move, trying its tile these ways up. */
  bestForRival(ways: readonly number[]): Move {
    const tile = this.rivalsTile;
    const moves = this.openCells().flatMap(({ q, r }) => ways.map((turns) => ({ tile, turns, q, r })));
    const pointsOf = (move: Move) => this.score(move, turned(this.tiles[tile], move.turns)).total;
    return moves.reduce((best, move) => (pointsOf(move) > pointsOf(best) ? move : best));
  }
}
