import type { AbortSignalLike } from '@inlay2d/bitmap';
import { onDestroy } from '../tree/lifecycle';
import { FixedSizeContainer, type FixedSizeContainerOptions } from '../views/fixed-size-container';
import type { SceneContainer } from './scene-container';

/** The platform's `AbortSignal` where your project has its types, so that it can be given to `fetch`. */
export type SceneSignal = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : AbortSignalLike;

declare const AbortController: new () => { readonly signal: SceneSignal; abort(): void };

/** Kept off the scene, where a subclass's own field could overwrite it. */
export const sceneContainers = /* @__PURE__ */ new WeakMap<Scene, SceneContainer>();

/**
 * One screen of an application, as large as the {@link SceneContainer} that shows it. Define the hooks you need; each
 * may be async. Leaving a scene destroys it, which ends every tween, timer and listener tied to it or its views.
 */
export class Scene extends FixedSizeContainer {
  /** Aborts when the scene is destroyed. Pass it to loaders, and to whatever is tied to no view of the scene. */
  readonly signal: SceneSignal;

  /** Makes a scene that is not shown yet. Build its views in a hook, when it has its size. */
  constructor(options?: FixedSizeContainerOptions) {
    super(options);
    const controller = new AbortController();
    this.signal = controller.signal;
    onDestroy(this, () => controller.abort());
  }

  /** The container that shows this scene, to change to another. Throws before `sceneInit`. */
  get sceneContainer(): SceneContainer {
    const container = sceneContainers.get(this);
    if (!container) throw new Error('This scene has not been given to a SceneContainer yet');
    return container;
  }

  /** First, and awaited while the scene is invisible: load here. If it fails, the old scene stays. Do not await a change of scene in it. */
  sceneInit?(): void | Promise<void>;

  /** Second, and not awaited, so it may run for the scene's whole life. Being cancelled is no error. */
  sceneMain?(): void | Promise<void>;

  /** Once the transition is over and the old scene is gone. Not awaited. */
  sceneAfterInit?(): void | Promise<void>;

  /** Awaited before the transition to the next scene starts. */
  sceneBeforeLeaving?(): void | Promise<void>;

  /** Awaited after the scene has left the stage, where tweens stand still, and before it is destroyed. */
  sceneDestroy?(): void | Promise<void>;

  /** After the scene is destroyed. Not awaited. */
  sceneAfterDestroy?(): void | Promise<void>;

  /** Adds no key, but defining it has unknown ones warned of. */
  protected override knownOptions(): string[] {
    return super.knownOptions();
  }
}
