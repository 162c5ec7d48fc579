import type { Recorder } from '@inlay2d/render-commands';
import { toVisual } from './color-visual';
import type { Visual, VisualArea, VisualLike } from './visual';

/** Several visuals in layers, each filling the same area. */
export class CompoundVisual implements Visual {
  /** From the bottom to the top. Frozen. */
  readonly layers: readonly Visual[];

  /** The first layer is at the bottom. */
  constructor(...layers: VisualLike[]) {
    this.layers = Object.freeze(layers.map((layer, index) => toVisual(`layer ${index}`, layer)));
  }

  /** Records each layer in turn. */
  record(recorder: Recorder, area: VisualArea): void {
    for (const layer of this.layers) layer.record(recorder, area);
  }
}
