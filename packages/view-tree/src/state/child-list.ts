import type { Node } from './node';

const CHUNK_SIZE = 512;

/**
 * An array of nodes cut into chunks, so that an edit anywhere among half a million children moves a
 * few hundred pointers, where a plain array would move them all.
 */
export class ChildList {
  readonly chunks: Node[][] = [];
  size = 0;

  /** `home` is the field in which each node remembers its chunk. */
  constructor(private readonly _home: 'chunk' | 'sortedChunk') {}

  /** Counts from the nearer end, so that appending stays quick. */
  at(index: number): Node | null {
    const { chunks } = this;
    if (index < 0 || index >= this.size) return null;
    if (index < this.size / 2) {
      for (const chunk of chunks) {
        if (index < chunk.length) return chunk[index];
        index -= chunk.length;
      }
    }
    let at = chunks.length - 1;
    let chunkStart = this.size - chunks[at].length;
    while (chunkStart > index) {
      at--;
      chunkStart -= chunks[at].length;
    }
    return chunks[at][index - chunkStart];
  }

  indexOf(node: Node): number {
    const home = node[this._home]!;
    let index = home.indexOf(node);
    for (let i = 0; this.chunks[i] !== home; i++) index += this.chunks[i].length;
    return index;
  }

  insert(index: number, node: Node): void {
    const { chunks } = this;
    let at = 0;
    if (index === this.size++) {
      if (index === 0 || chunks[chunks.length - 1].length >= CHUNK_SIZE) chunks.push([]);
      at = chunks.length - 1;
      chunks[at].push(node);
    } else {
      while (index >= chunks[at].length) index -= chunks[at++].length;
      chunks[at].splice(index, 0, node);
    }
    node[this._home] = chunks[at];
    if (chunks[at].length > CHUNK_SIZE * 2)
      chunks.splice(at + 1, 0, this._rehome(chunks[at].splice(CHUNK_SIZE), []));
  }

  remove(node: Node): void {
    const { chunks } = this;
    const home = node[this._home]!;
    home.splice(home.indexOf(node), 1);
    node[this._home] = null;
    this.size--;
    if (home.length > CHUNK_SIZE / 8) return;
    const at = chunks.indexOf(home);
    if (home.length > 0 && (at === 0 || chunks[at - 1].length > CHUNK_SIZE)) return;
    this._rehome(home, chunks[at - 1]);
    chunks.splice(at, 1);
  }

  /** Replaces the content by the first `size` of `nodes`, in the arrays that it has. */
  refill(nodes: readonly Node[], size: number): void {
    const { chunks } = this;
    chunks.length = Math.ceil(size / CHUNK_SIZE);
    for (let at = 0; at < chunks.length; at++) {
      chunks[at] ??= [];
      const chunk = chunks[at];
      const length = Math.min(CHUNK_SIZE, size - at * CHUNK_SIZE);
      for (let i = 0; i < length; i++) {
        chunk[i] = nodes[at * CHUNK_SIZE + i];
        chunk[i][this._home] = chunk;
      }
      chunk.length = length;
    }
    this.size = size;
  }

  private _rehome(nodes: Node[], chunk: Node[]): Node[] {
    for (const node of nodes) {
      chunk.push(node);
      node[this._home] = chunk;
    }
    return chunk;
  }
}
