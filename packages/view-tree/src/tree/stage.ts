import { toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkLength, warnOfUnknownOptions } from '@inlay2d/internal';
import type { AnchorLike, PointLike, RectangleLike, ScaleMode } from '@inlay2d/korma-geom';
import type { RenderBackend } from '@inlay2d/render-commands';
import { computeViewport, type Viewport, type ViewportOptions } from '@inlay2d/resolution';
import { InputPort } from '../events/input-port';
import { Listeners } from '../events/listeners';
import { logError } from '../events/log-error';
import type { StageInput } from '../events/stage-input';
import { cull } from '../recording/culling';
import { pick } from '../recording/picking';
import { settleOrders } from '../recording/settle-order';
import { updateList } from '../recording/update-list';
import type { NodeGroup } from '../state/groups/node-group';
import { StageState } from '../state/stage-state';
import { Container, type ContainerOptions } from './container';
import type { View } from './view';

/** How a stage's virtual size is fitted into its window. */
export interface StageResolution {
  /** The width that the content is designed for, above 0. Default: the window's, so that a unit is a CSS pixel. */
  virtualWidth?: number;
  /** The height that the content is designed for, above 0. Default: the window's. */
  virtualHeight?: number;
  /** Default `ScaleMode.SHOW_ALL`: as large as fits, keeping the aspect ratio. */
  scaleMode?: ScaleMode;
  /** Where the content sits when it does not fill the window. Default `Anchor.MIDDLE_CENTER`. */
  scaleAnchor?: AnchorLike;
  /** Whether what lies beyond the virtual size is hidden behind bars. Default true. */
  clipBorders?: boolean;
  /** For pixel art: makes a virtual unit a whole number of device pixels. Default false. */
  integerScale?: boolean;
}

/** Starting values for a {@link Stage}. */
export interface StageOptions extends ContainerOptions, StageResolution {
  /** {@inheritDoc Stage.backgroundColor} */
  backgroundColor?: Color;
  /** {@inheritDoc Stage.borderColor} */
  borderColor?: Color;
}

/** What the last frame cost, in counts that are the same on every machine. */
export interface FrameStats {
  /** Views that had to be recorded or moved. 0 when nothing changed. */
  readonly viewsVisited: number;
}

const RESOLUTION_OPTIONS = [
  'virtualWidth',
  'virtualHeight',
  'scaleMode',
  'scaleAnchor',
  'clipBorders',
  'integerScale',
];

/** A part of `Stage.update`. */
export type UpdatePhase = 'updaters' | 'cameras' | 'late' | 'input';

/**
 * The root of a tree that is shown. It has no loop and touches no page: `mountStage` from `@inlay2d/stage-dom`
 * drives it, or you call `resize`, `update` and `render` yourself. Its bounds are its virtual size.
 */
export class Stage extends Container {
  /** Counts for the last `render`, in an object that is updated in place. */
  readonly stats: FrameStats = { viewsVisited: 0 };
  /** @internal How many updates have begun. */
  _updateCount = 0;
  private readonly _phaseList: readonly Listeners<number>[];
  /** @internal The phases of `update`, in order. Each listener is given the milliseconds. */
  readonly _phases: Record<UpdatePhase, Listeners<number>> = {
    updaters: new Listeners(),
    cameras: new Listeners(),
    late: new Listeners(),
    input: new Listeners(),
  };
  /** @internal Told after the viewport changed. */
  readonly _reshapes: Listeners<Viewport> = new Listeners();
  /** @internal */
  readonly _input: InputPort = new InputPort();
  /** @internal */
  readonly _stageState: StageState = new StageState(this);
  private readonly _errors = new Listeners<unknown>();
  /** Made once, so that a frame allocates neither a closure nor an iterator. */
  private readonly _cull = (group: NodeGroup): void =>
    cull(group, this._stageState.rootGroup, this._screen, this._stageState.reframed);
  private _settings!: ViewportOptions;
  private _viewport!: Viewport;
  private _screen!: RectangleLike;
  private _backend: RenderBackend | null = null;

  /** Until the first `resize` the window has the virtual size, or 1280 × 720 if that is not given. */
  constructor(options: StageOptions = {}) {
    super(options);
    this._phaseList = Object.values(this._phases);
    this.backgroundColor = options.backgroundColor ?? '#000';
    this.borderColor = options.borderColor ?? '#000';
    const { virtualWidth = 1280, virtualHeight = 720 } = options;
    const windowWidth = checkLength('virtualWidth', virtualWidth);
    this._reshape({ ...options, windowWidth, windowHeight: checkLength('virtualHeight', virtualHeight) });
  }

  /** What lies behind the views. Default black; may be translucent. A backend that is a guest ignores it. */
  get backgroundColor(): RGBA {
    return this._stageState.list.backgroundColor;
  }
  set backgroundColor(value: Color) {
    this._stageState.list.backgroundColor = toRGBA(value);
    this._backend = null;
  }

  /** The colour of the bars. Default black; may be translucent. A backend that is a guest ignores it. */
  get borderColor(): RGBA {
    return this._stageState.list.borderColor;
  }
  set borderColor(value: Color) {
    this._stageState.list.borderColor = toRGBA(value);
    this._backend = null;
  }

  /** Every native and virtual figure, and points both ways. Frozen; replaced at each change. */
  get viewport(): Viewport {
    return this._viewport;
  }

  /** The width that the content is designed for. Change it with `setResolution`. */
  get virtualWidth(): number {
    return this._viewport.virtualWidth;
  }

  /** The height that the content is designed for. Change it with `setResolution`. */
  get virtualHeight(): number {
    return this._viewport.virtualHeight;
  }

  /** False while `render` would only repeat the last frame on the same backend, so that a loop can skip it. */
  get needsRender(): boolean {
    settleOrders(this._stageState);
    return (this._backend?.stale ?? true) || this._stageState.pending;
  }

  /**
   * Tells the stage its window's size, and how many device pixels (default 1) each unit of that has.
   * 0 is allowed. It does not resize a canvas: make that `viewport.backingWidth` × `backingHeight`.
   */
  resize(width: number, height: number, pixelRatio = 1): void {
    const { windowWidth, windowHeight, pixelRatio: oldRatio } = this._viewport;
    if (width === windowWidth && height === windowHeight && pixelRatio === oldRatio) return;
    this._reshape({ ...this._settings, windowWidth: width, windowHeight: height, pixelRatio });
  }

  /** Changes the settings that are named and keeps the rest; `undefined` restores a default. */
  setResolution(resolution: StageResolution): void {
    warnOfUnknownOptions('setResolution', resolution, RESOLUTION_OPTIONS);
    this._reshape({ ...this._settings, ...resolution });
  }

  /**
   * Advances time by this many milliseconds, which must be finite and 0 or more. Updaters, timers and tweens run first,
   * then cameras that follow a view, then late updaters. Last, hover, drags and the focus catch up with what moved.
   */
  update(milliseconds: number): void {
    checkLength('milliseconds', milliseconds);
    this._updateCount++;
    for (const phase of this._phaseList) if (phase.size > 0) phase.emit(milliseconds, this.reportError);
  }

  /** Records what changed and draws a frame, whether or not it `needsRender`. Errors of the backend are thrown. */
  render(backend: RenderBackend): void {
    const state = this._stageState;
    if (state.busy) throw new Error('A stage cannot be rendered while its views are being drawn');
    state.effects?.settle();
    settleOrders(state);
    if (state.pending || state.reframed) state.revision++;
    updateList(state, true);
    state.snapper?.snap();
    state.groups.forEach(this._cull);
    state.effects?.prepare(backend);
    (this.stats as { viewsVisited: number }).viewsVisited = state.visited;
    state.visited = 0;
    state.changed = false;
    state.reframed = false;
    this._backend = backend;
    state.list.render(backend);
  }

  /**
   * The topmost view at a global point, by drawing order, shapes and clips, or null. Invisible views and the
   * stage itself are never hit, and neither is anything behind the bars.
   *
   * @param accept Views that it refuses are looked through.
   */
  hitTest(point: PointLike, accept?: (view: View) => boolean): View | null {
    const { clipBorders, virtualWidth, virtualHeight } = this._viewport;
    const { x, y } = point;
    if (clipBorders && !(x >= 0 && y >= 0 && x < virtualWidth && y < virtualHeight)) return null;
    updateList(this._stageState, false);
    return pick(this._stageState.rootGroup, point, accept);
  }

  /**
   * Feeds the stage one piece of input, and runs its handlers at once. `mountStage` calls this for you.
   *
   * @returns Whether the stage used it, so that the host should not: by scrolling the page, for instance.
   */
  dispatch(input: StageInput): boolean {
    return this._input.dispatch(input);
  }

  /** The CSS cursor that the view under the mouse asks for with `setCursor`, or `''`. For the host to show. */
  get cursor(): string {
    return this._input.cursor;
  }

  /** Always false: a stage is not hit. */
  override hitTestLocal(): boolean {
    return false;
  }

  /**
   * Listens for exceptions from updaters, handlers and custom drawing, none of which stops the stage.
   * An async handler's rejection counts too, unless it is an `AbortError`. With no listener they go to
   * `console.error`. Returns the listener's remover.
   */
  onError(listener: (error: unknown) => void): () => void {
    return this._errors.add(listener);
  }

  /** Passes an exception to the `onError` listeners. It is bound, so it can be given to `catch` as it is. */
  readonly reportError = (error: unknown): void => {
    if (this._errors.size > 0) this._errors.emit(error, logError);
    else logError(error);
  };

  /** Destroys every view on the stage too. The backend is not the stage's, and is left alone. */
  override destroy(): void {
    super.destroy();
    this.removeChildren();
  }

  /** The virtual size. */
  protected override getLocalBoundsInternal(): RectangleLike {
    return { x: 0, y: 0, width: this.virtualWidth, height: this.virtualHeight };
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), ...RESOLUTION_OPTIONS, 'backgroundColor', 'borderColor'];
  }

  private _reshape(settings: ViewportOptions): void {
    const viewport = computeViewport(settings);
    this._viewport = viewport;
    this._settings = settings;
    const { list } = this._stageState;
    const { scaleX, scaleY, offsetX, offsetY, pixelRatio, clip } = viewport;
    const toPixels = (units: number): number => Math.round(units * pixelRatio);
    const x = toPixels(clip.x);
    const y = toPixels(clip.y);
    this._screen = {
      x,
      y,
      width: toPixels(clip.x + clip.width) - x,
      height: toPixels(clip.y + clip.height) - y,
    };
    list.width = viewport.backingWidth;
    list.height = viewport.backingHeight;
    // With no bars to clear, a backend clears once and not twice.
    list.viewport =
      this._screen.width < list.width || this._screen.height < list.height ? this._screen : null;
    list.root.matrix.setTo(
      scaleX * pixelRatio,
      0,
      0,
      scaleY * pixelRatio,
      offsetX * pixelRatio,
      offsetY * pixelRatio,
    );
    this._stageState.reframed = true;
    this._backend = null;
    this._reshapes.emit(viewport, this.reportError);
  }
}
