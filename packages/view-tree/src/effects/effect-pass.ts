import type { BackendCapabilities, CommandGroup } from '@inlay2d/render-commands';
import type { Target } from './pictures/target';
import type { Surveyor } from './survey/surveyor';

/** What an effect may ask of the walk that prepares a frame. */
export interface EffectPass {
  /** The list's version, which counts frames. */
  readonly now: number;
  /** Those of the backend that is about to draw. */
  readonly capabilities: BackendCapabilities;
  readonly surveyor: Surveyor;
  /** Prepares the effects within a group, which is drawn on `target`. */
  visit(group: CommandGroup, target: Target): void;
  report(error: unknown): void;
}
