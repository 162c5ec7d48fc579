import { Listeners } from '../../events/listeners';
import type { Stage } from '../../tree/stage';
import type { View } from '../../tree/view';
import { inertRoots } from '../inertness';
import type { AccessibilityEvent, Accessible } from './accessible-types';

export const descriptions = /* @__PURE__ */ new WeakMap<View, Readonly<Accessible>>();

/** The accessible side of one stage. */
export class Registry {
  /** The described views on the stage, visible or not. */
  readonly views = new Set<View>();
  readonly listeners = new Listeners<AccessibilityEvent>();
  focused: View | null = null;

  constructor(readonly stage: Stage) {}

  emit(event: AccessibilityEvent): void {
    this.listeners.emit(event, this.stage.reportError);
  }
}

const registries = /* @__PURE__ */ new WeakMap<Stage, Registry>();

export function registryOf(stage: Stage): Registry {
  if (!registries.has(stage)) registries.set(stage, new Registry(stage));
  return registries.get(stage)!;
}

/** Whether a view is described, on this stage, and neither hidden nor inert, by itself or through an ancestor. */
export function isExposed(view: View, stage: Stage): boolean {
  let at: View | null = view;
  while (at?.visible && !inertRoots.has(at)) at = at.parent;
  return !at && view.stage === stage && descriptions.has(view);
}
