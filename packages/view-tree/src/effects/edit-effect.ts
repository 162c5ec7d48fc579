import { ContainerState } from '../state/container-state';
import { REDRAWN } from '../state/flags';
import { mark } from '../state/node';
import { whileOnStage } from '../tree/lifecycle';
import type { View } from '../tree/view';
import { StageEffects } from './stage-effects';
import { ViewEffect } from './view-effect';

/** A view's effect, if it has one. */
export function effectOf(view: View): ViewEffect | null {
  return (view._node.container?.effect ?? null) as ViewEffect | null;
}

/** Has `edit` change a view's effect. A view has one only for as long as that does something. */
export function editEffect(view: View, edit: (effect: ViewEffect) => void): void {
  const node = view._node;
  const effect = effectOf(view) ?? addEffect(view);
  edit(effect);
  if (effect.isNeeded) return;
  effect.untie!();
  node.container!.effect = null;
  mark(node, REDRAWN);
}

function addEffect(view: View): ViewEffect {
  const node = view._node;
  const effect = new ViewEffect(node);
  // Only a container can have a group of its own, so any other view becomes one that never has children.
  node.container ??= new ContainerState(node);
  node.container.effect = effect;
  mark(node, REDRAWN);
  effect.untie = whileOnStage(view, ({ _stageState: state }) => {
    state.effects ??= new StageEffects(state);
    const { effects } = state.effects as StageEffects;
    effects.add(effect);
    return () => effects.delete(effect);
  });
  return effect;
}
