import type { Listeners } from '../../events/listeners';
import type { KeyInput } from '../../events/stage-input';
import type { Stage } from '../../tree/stage';
import type { View } from '../../tree/view';
import { lineage } from '../lineage';
import { Delivery, type ViewEvent } from '../view-event';

/** A key going down or up. */
export interface ViewKeyEvent extends ViewEvent {
  /** Which way it went. */
  readonly type: 'keydown' | 'keyup';
  /** What the key means: `'a'`, `'A'`, `' '`, `'ArrowLeft'`. */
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

  route(input: KeyInput): boolean {
    const { type, key } = input;
    const stage = this._stage;
    const focused = this.focused?.() ?? null;
    const fields = { type, key, code: input.code || key, repeat: !!input.repeat };
    return new Delivery<ViewKeyEvent>(stage, focused ?? stage, input, fields).send(
      new Set([...lineage(focused), ...this.views.keys()]),
      (view) => (view.stage === stage ? keyListeners.get(view)?.[type] : undefined),
    );
  }
}

export function keyRouter(stage: Stage): KeyRouter {
  stage._input.keys ??= new KeyRouter(stage);
  return stage._input.keys as KeyRouter;
}
