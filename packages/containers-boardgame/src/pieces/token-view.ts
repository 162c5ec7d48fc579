import { build, type Container } from '@inlay2d/view-tree';
import { toVisualOrNull } from '../visuals/color-visual';
import type { Visual, VisualLike } from '../visuals/visual';
import { GameComponentView, type GameComponentViewOptions } from './game-component-view';

/** Starting values for a {@link TokenView}. */
export interface TokenViewOptions extends GameComponentViewOptions {
  /** {@inheritDoc TokenView.visual} */
  visual?: VisualLike | null;
}

/** A piece with one look, by default 50 × 50. */
export class TokenView extends GameComponentView {
  private _visual: Visual | null;

  /** Makes a token with no parent. */
  constructor(options: TokenViewOptions = {}) {
    super(options, 50, 50);
    const { visual = '#fff' } = options;
    this._visual = toVisualOrNull('visual', visual);
  }

  /** Default white. With null the token draws nothing, but is still hit. */
  get visual(): Visual | null {
    return this._visual;
  }
  set visual(value: VisualLike | null) {
    this._visual = toVisualOrNull('visual', value);
    this.invalidate();
  }

  /** Always `visual`. */
  protected override shownVisual(): Visual | null {
    return this._visual;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'visual'];
  }
}

/** Adds a new {@link TokenView} to `parent`, calls `init` with it, and returns it. */
export function tokenView(
  parent: Container,
  options?: TokenViewOptions,
  init?: (view: TokenView) => void,
): TokenView {
  return build(parent, new TokenView(options), init);
}
