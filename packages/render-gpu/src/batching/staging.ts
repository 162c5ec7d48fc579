import { VERTEX_WORDS } from '../device/vertex-layout';

/** A fringed shape has the most indices: nine for each two vertices. */
const MAX_INDICES_PER_VERTEX = 4.5;

/** Room to assemble vertices on their way to the GPU. Nothing is kept here between uploads. */
export class Staging {
  positions = new Float32Array(0);
  attributes = new Uint32Array(0);
  indices = new Uint16Array(0);

  /** Makes room for this many vertices and their indices, keeping the contents. */
  reserve(vertices: number): void {
    const { positions, attributes, indices } = this;
    if (vertices * 2 <= positions.length) return;
    const capacity = vertices * 2;
    this.positions = new Float32Array(capacity * 2);
    this.attributes = new Uint32Array(capacity * VERTEX_WORDS);
    this.indices = new Uint16Array(capacity * MAX_INDICES_PER_VERTEX);
    this.positions.set(positions);
    this.attributes.set(attributes);
    this.indices.set(indices);
  }
}
