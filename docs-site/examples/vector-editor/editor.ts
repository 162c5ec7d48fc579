import {
  BoundsBuilder,
  Matrix,
  parseSvgPath,
  Vector2,
  VectorPath,
  type PointLike,
  type Rectangle,
} from '@inlay2d/korma-geom';
import { Drawing, type Shape } from './drawing';
import { bestSnap, cornersOf, type Snap } from './snapping';

const COLORS = ['#5b8def', '#f2a541', '#3fb68b', '#e5677d', '#a283e0'];

/** A press that moves less than this is a click. */
const SLOP = 3;

/** How things stood when the pointer was pressed. */
interface Drag {
  start: Vector2;
  shapes: readonly Shape[];
  selection: ReadonlySet<Shape>;
  /** Whether it moves the selection. Otherwise it draws a box to select with. */
  carries: boolean;
  hasBegun: boolean;
}

/** The selection, and what the pointer and the tools do to it. */
export class Editor {
  readonly drawing = new Drawing();
  selection = new Set<Shape>();
  /** What to show while dragging. */
  snap?: Snap;
  box?: Rectangle;
  private readonly _history: (readonly Shape[])[] = [];
  private _drag?: Drag;

  constructor() {
    this.drawing.shapes = [
      new VectorPath().rect(60, 110, 150, 150),
      new VectorPath().circle(220, 250, 70),
      parseSvgPath('M420 90l24 52 56 6-42 38 12 56-50-28-50 28 12-56-42-38 56-6z'),
      parseSvgPath('M530 345c-95-60-50-130 0-85 50-45 95 25 0 85z'),
    ].map((path, i) => ({ path, color: COLORS[i] }));
    this.selection = new Set(this.drawing.shapes.slice(0, 2));
  }

  /** The selected shapes, from the bottom up. */
  get selected(): Shape[] {
    return this.drawing.shapes.filter((shape) => this.selection.has(shape));
  }

  get canUndo(): boolean {
    return this._history.length > 0;
  }

  press(point: PointLike, extend: boolean): void {
    const shape = this.drawing.shapeAt(point);
    if (!extend && !(shape && this.selection.has(shape))) this.selection.clear();
    if (shape && extend && this.selection.has(shape)) {
      this.selection.delete(shape);
      return;
    }
    if (shape) this.selection.add(shape);
    const { shapes } = this.drawing;
    this._drag = {
      start: Vector2.from(point),
      shapes,
      selection: new Set(this.selection),
      carries: !!shape,
      hasBegun: false,
    };
  }

  move(point: PointLike, snaps: boolean): void {
    const drag = this._drag;
    if (!drag || (!drag.hasBegun && drag.start.distanceTo(point) < SLOP)) return;
    if (drag.carries && !drag.hasBegun) this._history.push(drag.shapes);
    drag.hasBegun = true;
    if (drag.carries) return this._carry(drag, Vector2.from(point).minus(drag.start), snaps);
    this.box = new BoundsBuilder().add(drag.start).add(point.x, point.y).getBounds();
    this.selection = new Set([...drag.selection, ...this.drawing.shapesIn(this.box)]);
  }

  release(): void {
    this._drag = undefined;
    this.snap = undefined;
    this.box = undefined;
  }

  add(path: VectorPath): void {
    const shape = { path, color: COLORS[this.drawing.shapes.length % COLORS.length] };
    this._commit([...this.drawing.shapes, shape], [shape]);
  }

  /** Gives each selected shape, from the bottom up, another path. An empty one removes it. */
  edit(pathFor: (shape: Shape, i: number) => VectorPath): void {
    const edited = new Map(this.selected.map((shape, i) => [shape, { ...shape, path: pathFor(shape, i) }]));
    const shapes = this.drawing.shapes.map((shape) => edited.get(shape) ?? shape);
    this._commit(
      shapes.filter(({ path }) => !path.isEmpty()),
      [...edited.values()],
    );
  }

  undo(): void {
    this.release();
    this.drawing.shapes = this._history.pop() ?? this.drawing.shapes;
    this.selection.clear();
  }

  private _commit(shapes: Shape[], selection: Shape[]): void {
    this.release();
    this._history.push(this.drawing.shapes);
    this.drawing.shapes = shapes;
    this.selection = new Set(selection);
  }

  private _carry({ shapes, selection }: Drag, step: Vector2, snaps: boolean): void {
    const corners = [...selection].flatMap(({ path }) => cornersOf(path)).map((corner) => corner.plus(step));
    const snap = snaps ? bestSnap(this.drawing, corners, this.selection) : undefined;
    const { x, y } = step.plus(snap?.pull ?? Vector2.ZERO);
    const matrix = new Matrix().translated(x, y);
    const moved = new Map(
      [...selection].map((shape) => [shape, { ...shape, path: shape.path.transformed(matrix) }]),
    );
    this.drawing.shapes = shapes.map((shape) => moved.get(shape) ?? shape);
    this.selection = new Set(moved.values());
    this.snap = snap;
  }
}
