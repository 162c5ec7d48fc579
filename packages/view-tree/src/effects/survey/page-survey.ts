import type { Bitmap } from '@inlay2d/bitmap';
import type { Command, CommandPage, MeshData, QuadCommand, ShaderProgram } from '@inlay2d/render-commands';
import type { QuadStyle, Shape } from '@inlay2d/render-commands';
import { boundsOfShapes } from '../../graphics/shape-bounds';
import { Extent, FAR } from './extent';

/** What a command points at, and may change with no stamp on the page. */
type Source = Bitmap | MeshData | ShaderProgram;

const shapeExtents = /* @__PURE__ */ new WeakMap<Shape, Extent>();
const meshExtent = /* @__PURE__ */ new Extent();

/** Where one page draws, nested groups aside, and when that last changed. The page is read only after a change. */
export class PageSurvey {
  readonly extent = new Extent();
  /** The list's version when the picture last changed. */
  changedAt = 0;
  /** False if a command has a blend mode or is a callback, so that drawing it twice or without a layer would show. */
  plain = true;
  private _native = false;
  private _readAt = -1;
  private readonly _sources: Source[] = [];
  private readonly _states: (number | string)[] = [];

  constructor(private readonly _page: CommandPage) {}

  /** Whether a bitmap, a mesh or a uniform has changed since the last `update`. */
  get stale(): boolean {
    for (let i = 0; i < this._sources.length; i++)
      if (stateOf(this._sources[i]) !== this._states[i]) return true;
    return false;
  }

  /** `now` is the list's version. */
  update(now: number): void {
    const { movedAt, restyledAt } = this._page;
    const stale = this.stale;
    if (stale || restyledAt > this._readAt) this._readSources();
    if (stale || Math.max(movedAt, restyledAt) > this._readAt) {
      this._measure();
      this.changedAt = now;
    }
    // Nobody knows what a callback will draw.
    if (this._native) this.changedAt = now;
    this._readAt = now;
  }

  private _readSources(): void {
    const { commands, count } = this._page;
    const sources = new Set<Source>();
    const addStyled = ({ bitmap, style }: { bitmap: Bitmap; style: QuadStyle }): void => {
      sources.add(bitmap);
      if (style.program) sources.add(style.program);
    };
    let lastQuad: QuadCommand | null = null;
    this.plain = true;
    this._native = false;
    for (let slot = 0; slot < count; slot++) {
      const command = commands[slot];
      if (!command || command === lastQuad || command.kind === 'group') continue;
      if (command.blend !== 'normal' || command.kind === 'native') this.plain = false;
      if (command.kind === 'quad') {
        lastQuad = command;
        addStyled(command);
      } else if (command.kind === 'mesh') {
        sources.add(command.mesh);
        addStyled(command);
      } else if (command.kind === 'native') this._native = true;
      else if (command.shape.paint.kind === 'bitmap') sources.add(command.shape.paint.bitmap);
    }
    this._sources.length = 0;
    this._states.length = 0;
    for (const source of sources) {
      this._sources.push(source);
      this._states.push(stateOf(source));
    }
  }

  private _measure(): void {
    const { commands, count, positions } = this._page;
    const extent = this.extent.clear();
    for (let slot = 0; slot < count; slot++) {
      const command = commands[slot];
      if (command?.kind === 'quad') {
        for (let at = slot * 8; at < slot * 8 + 8; at += 2) extent.addPoint(positions[at], positions[at + 1]);
      } else if (command) addPlaced(extent, command);
    }
  }
}

function stateOf(source: Source): number | string {
  return 'fragment' in source ? JSON.stringify(source.uniforms ?? null) : source.version;
}

function addPlaced(extent: Extent, command: Command): void {
  if (command.kind === 'path') extent.add(extentOfShape(command.shape), command.matrix);
  else if (command.kind === 'native') extent.addPoint(-FAR, -FAR).addPoint(FAR, FAR);
  else if (command.kind === 'mesh') {
    const { positions } = command.mesh;
    meshExtent.clear();
    for (let at = 0; at < positions.length; at += 2) meshExtent.addPoint(positions[at], positions[at + 1]);
    extent.add(meshExtent, command.matrix);
  }
}

function extentOfShape(shape: Shape): Extent {
  let extent = shapeExtents.get(shape);
  if (!extent) {
    const bounds = boundsOfShapes([shape], 1);
    extent = bounds ? new Extent().setToRectangle(bounds) : new Extent();
    shapeExtents.set(shape, extent);
  }
  return extent;
}
