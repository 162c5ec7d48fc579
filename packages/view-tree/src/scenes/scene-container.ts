import { checkFunction, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import { onReshape } from '../alignment/docking';
import { logError } from '../events/log-error';
import { abortError, animate } from '../time/animate';
import type { Easing } from '../time/easing';
import { customMotion } from '../time/motion';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { enclosingArea } from '../tree/enclosing-area';
import { FixedSizeContainer, type FixedSizeContainerOptions } from '../views/fixed-size-container';
import { Scene, sceneContainers } from './scene';
import { crossFade, type Transition } from './transition';

/** How one scene gives way to the next. */
export interface SceneChangeOptions {
  /** The transition's milliseconds. Default 0: a cut. */
  time?: number;
  /** Default `Easing.EASE_IN_OUT_QUAD`. */
  easing?: Easing;
  /** Default `Transition.CROSS_FADE`. */
  transition?: Transition;
}

type Hook = 'sceneMain' | 'sceneAfterInit' | 'sceneBeforeLeaving' | 'sceneDestroy' | 'sceneAfterDestroy';

/**
 * Shows one {@link Scene} at a time and keeps a history of them, as a browser does of pages. Changes take turns, in
 * the order asked for. Unless given a size, it takes that of the stage or fixed-size container around it.
 */
export class SceneContainer extends FixedSizeContainer {
  private _current: Scene | null = null;
  private readonly _history: (() => Scene)[] = [];
  private _position = -1;
  private _queue: Promise<unknown> = Promise.resolve();

  /** Makes a container with no scene and no parent. */
  constructor(options: FixedSizeContainerOptions = {}) {
    super(options);
    onReshape(this, () => {
      const area = enclosingArea(this)!;
      if (options.width === undefined) this.width = area.width;
      if (options.height === undefined) this.height = area.height;
    });
  }

  /** The newest scene whose `sceneInit` has finished, or null before the first. */
  get currentScene(): Scene | null {
    return this._current;
  }

  /** Whether the history has an entry before the current one. */
  get canGoBack(): boolean {
    return this._position > 0;
  }

  /** Whether the history has an entry after the current one. */
  get canGoForward(): boolean {
    return this._position < this._history.length - 1;
  }

  /**
   * Replaces the current scene, and its entry in the history, and resolves with the new one when the transition is
   * over. If `create` or `sceneInit` throws, it rejects with that error and nothing has changed.
   */
  changeTo<T extends Scene>(create: () => T, options?: SceneChangeOptions): Promise<T> {
    return this._inTurn(() =>
      this._change(create, options, () => {
        this._position = Math.max(this._position, 0);
        this._history[this._position] = create;
      }),
    );
  }

  /** As `changeTo`, but the current scene stays in the history, and the entries after it are dropped. */
  pushTo<T extends Scene>(create: () => T, options?: SceneChangeOptions): Promise<T> {
    return this._inTurn(() =>
      this._change(create, options, () => this._history.splice(++this._position, Infinity, create)),
    );
  }

  /** Changes to a fresh scene made by the previous entry of the history. With none, it resolves with null and stays. */
  back(options?: SceneChangeOptions): Promise<Scene | null> {
    return this._travel(-1, options);
  }

  /** Changes to a fresh scene made by the next entry of the history. With none, it resolves with null and stays. */
  forward(options?: SceneChangeOptions): Promise<Scene | null> {
    return this._travel(1, options);
  }

  /** Resizes the scenes. */
  protected override resized(): void {
    for (const child of this.children) if (child instanceof Scene) this._fit(child);
  }

  /** Adds no key, but defining it has unknown ones warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }

  private _fit(scene: Scene): void {
    scene.width = this.width;
    scene.height = this.height;
  }

  private _travel(step: number, options?: SceneChangeOptions): Promise<Scene | null> {
    return this._inTurn(async () => {
      const create = this._history[this._position + step];
      if (!create) return null;
      return this._change(create, options, () => {
        this._position += step;
      });
    });
  }

  private _inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this._queue.then(work);
    this._queue = result.catch(() => {});
    // A promise of the caller's own, so that a failure nobody awaits is still reported as unhandled; being
    // destroyed is no failure.
    const own = result.catch((error: unknown) => {
      if (this.destroyed) own.catch(() => {});
      throw error;
    }) as Promise<T>;
    return own;
  }

  private async _change<T extends Scene>(
    create: () => T,
    options: SceneChangeOptions = {},
    remember: () => void,
  ): Promise<T> {
    warnOfUnknownOptions('a change of scene', options, ['time', 'easing', 'transition']);
    const { time = 0, easing, transition = crossFade } = options;
    if (typeof create !== 'function') refuse('create', 'a function that makes a Scene', create);
    checkFunction('transition', transition);
    const from = this._current;
    const passage = customMotion((ratio) => transition(ratio, from, to), { time, easing });
    const to = await this._prepare(create);
    this._current = to;
    remember();

    this._start(to, 'sceneMain');
    if (from) await this._call(from, 'sceneBeforeLeaving');
    to.visible = true;
    if (time > 0) {
      const { x, y, scaleX, scaleY, rotation, alpha, layered, clipPath } = to;
      const { clip } = this;
      this.clip = true;
      await this._guard(() => animate(this, passage));
      this.clip = clip;
      Object.assign(to, { x, y, scaleX, scaleY, rotation, alpha, layered, clipPath });
    }
    if (from) {
      from.removeFromParent();
      await this._call(from, 'sceneDestroy');
      from.destroy();
      this._start(from, 'sceneAfterDestroy');
    }
    this._checkAlive();
    this._start(to, 'sceneAfterInit');
    return to;
  }

  private async _prepare<T extends Scene>(create: () => T): Promise<T> {
    this._checkAlive();
    const scene = create();
    if (!(scene instanceof Scene) || sceneContainers.has(scene))
      refuse('what create returns', 'a new Scene', scene);
    sceneContainers.set(scene, this);
    scene.visible = false;
    this._fit(scene);
    this.addChild(scene);
    try {
      await scene.sceneInit?.();
      this._checkAlive();
    } catch (error) {
      scene.destroy();
      throw error;
    }
    return scene;
  }

  private _checkAlive(): void {
    if (this.destroyed) throw abortError('The SceneContainer was destroyed');
  }

  /** Calls a hook that the change does not wait for. */
  private _start(scene: Scene, hook: Hook): void {
    this._call(scene, hook).catch(logError);
  }

  private _call(scene: Scene, hook: Hook): Promise<void> {
    return this._guard(() => scene[hook]?.());
  }

  /** Once a change has begun it is seen through, so errors are reported and not thrown. */
  private async _guard(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      if ((error as Error | null)?.name !== 'AbortError') (this.stage?.reportError ?? logError)(error);
    }
  }
}

/** Adds a new {@link SceneContainer} to `parent`, calls `init` with it, and returns it. */
export function sceneContainer(
  parent: Container,
  options?: FixedSizeContainerOptions,
  init?: (view: SceneContainer) => void,
): SceneContainer {
  return build(parent, new SceneContainer(options), init);
}
