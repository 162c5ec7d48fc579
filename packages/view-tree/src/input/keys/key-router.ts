import { lineage } from '@inlay2d/internal';
import type { Listeners } from '../../events/listeners';
import type { KeyInput } from '../../events/stage-input';
import type { Stage } from '../../tree/stage';
import type { View } from '../../tree/view';
import { isInert } from '../inertness';
import { Delivery, type ViewEvent } from '../view-event';

/** A key going down or up. */
export interface ViewKeyEvent extends ViewEvent {
  /** Which way it went. */
  readonly type: 'keydown' | 'keyup';
  /** What the key meant when it went down: `'a'`, `'A'`, `' '`, `'ArrowLeft'`. Repeats and the key-up have the same. */
  readonly key: string;
  /** Where the key is, whatever the layout: `'KeyA'`, `'Space'`. */
  readonly code: string;
  /** Whether the key is repeating because it is held. */
  readonly repeat: boolean;
}

export const keyListeners = /* @__PURE__ */ new WeakMap<
  View,
  Record<KeyInput['type'], Listeners<ViewKeyEvent>>
>();

/** Sends keys to the focused view and its ancestors, then to every other view on the stage that listens. */
export class KeyRouter {
  /** How many listeners each view on the stage has. */
  readonly views = new Map<View, number>();
  /** Supplied by the focus model, when that is in use. */
  focused?: () => View | null;

  constructor(private readonly _stage: Stage) {}

  /** `key` is the name that the key had when it went down. */
  route(input: KeyInput, key: string): boolean {
    const views = new Set([...lineage(this.focused?.() ?? null), ...this.views.keys()]);
    // Asked as each view's turn comes, since a listener may open a dialog.
    return this._send(input, key, views, (view) => view.stage === this._stage && !isInert(view));
  }

  /** The views that a key would reach now. */
  listeningViews(): View[] {
    return [...this.views.keys()].filter((view) => !isInert(view));
  }

  /** Tells views that are to hear no more keys that the held ones have come up. */
  releaseFor(views: readonly View[]): void {
    for (const [code, key] of [...this._stage._input.heldKeys]) {
      this._send({ type: 'keyup', key, code }, key, views, () => true);
    }
  }

  private _send(
    input: KeyInput,
    key: string,
    views: Iterable<View>,
    hears: (view: View) => boolean,
  ): boolean {
    const { type } = input;
    const fields = { type, key, code: input.code || key, repeat: !!input.repeat };
    const delivery = new Delivery<ViewKeyEvent>(this._stage, this.focused?.() ?? this._stage, input, fields);
    return delivery.send(views, (view) => {
      const listeners = keyListeners.get(view);
      return listeners && hears(view) ? listeners[type] : undefined;
    });
  }
}

export function keyRouter(stage: Stage): KeyRouter {
  stage._input.keys ??= new KeyRouter(stage);
  return stage._input.keys as KeyRouter;
}
