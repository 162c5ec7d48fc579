import { checkFunction } from '@inlay2d/internal';
import type { Recorder } from '@inlay2d/render-commands';
import { Graphics } from '@inlay2d/view-tree';
import { perArea, type Visual, type VisualArea } from './visual';

/** A drawing that is in no tree, and draws where it is told to. */
class Drawing extends Graphics {
  override record(recorder: Recorder): void {
    super.record(recorder);
  }
}

/** Vector art drawn in code, sharp at any scale. It is not cut to the outline. */
export class GraphicsVisual implements Visual {
  private readonly _drawingOf: (area: VisualArea) => Drawing;

  /** `draw` is called when an area is first shown, and what it drew is kept: it must depend on nothing that changes. */
  constructor(draw: (graphics: Graphics, area: VisualArea) => void) {
    checkFunction('draw', draw);
    this._drawingOf = perArea((area) => {
      const drawing = new Drawing();
      draw(drawing, area);
      return drawing;
    });
  }

  /** Records the kept drawing. */
  record(recorder: Recorder, area: VisualArea): void {
    this._drawingOf(area).record(recorder);
  }
}
