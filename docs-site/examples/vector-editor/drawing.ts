import { BVH2D } from '@inlay2d/korma-bvh';
import { VectorPath, type PointLike, type Rectangle } from '@inlay2d/korma-geom';
import { overlaps } from '@inlay2d/korma-shape';

/** An edit replaces a shape and never changes one, so an old list of them is all that undoing needs. */
export interface Shape {
  readonly path: VectorPath;
  readonly color: string;
}

/** The shapes in painting order, and an index of them. */
export class Drawing {
  readonly index = new BVH2D<Shape>();
  private _shapes: readonly Shape[] = [];

  get shapes(): readonly Shape[] {
    return this._shapes;
  }
  set shapes(shapes: readonly Shape[]) {
    for (const old of this._shapes) if (!shapes.includes(old)) this.index.remove(old);
    for (const shape of shapes)
      if (!this.index.has(shape)) this.index.insertOrUpdate(shape.path.getBounds(), shape);
    this._shapes = shapes;
  }

  /** The topmost shape whose fill covers a point. */
  shapeAt(point: PointLike): Shape | undefined {
    const under = this.index.search({ x: point.x, y: point.y, width: 0, height: 0 });
    return this._shapes.filter((shape) => under.includes(shape) && shape.path.containsPoint(point)).at(-1);
  }

  shapesIn(box: Rectangle): Shape[] {
    const outline = new VectorPath().rect(box.x, box.y, box.width, box.height);
    return this.index.search(box).filter((shape) => overlaps(shape.path, outline));
  }
}
