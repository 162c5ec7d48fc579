import { refuse } from '@inlay2d/internal';
import { RenderContext2D, type RenderContext } from '@inlay2d/render-commands';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import { SizedView, type SizedViewOptions } from './sized-view';

/** Starting values for a {@link RenderableView}. */
export interface RenderableViewOptions extends SizedViewOptions {
  /** {@inheritDoc RenderableView.render} */
  render?: ((view: RenderableView) => void) | null;
}

/**
 * A view that a callback draws anew in every frame. Its size, by default 128 × 24, gives its bounds and takes hits, but
 * clips nothing. Drawing starts at the top left corner of that, whatever the anchor.
 */
export class RenderableView extends SizedView {
  private _render: ((view: RenderableView) => void) | null = null;
  private _ctx: RenderContext | null = null;
  private readonly _ctx2d = new RenderContext2D();

  /** Makes a view with no parent. */
  constructor(options: RenderableViewOptions = {}) {
    super(options, 128, 24);
    this.render = options.render ?? null;
  }

  /** Draws with the view's `ctx` and `ctx2d`. It may not add or remove views. Default null, which draws nothing. */
  get render(): ((view: RenderableView) => void) | null {
    return this._render;
  }
  set render(value: ((view: RenderableView) => void) | null) {
    if (value !== null && typeof value !== 'function') refuse('render', 'a function or null', value);
    this._render = value;
  }

  /** The batchers, textures and native drawing. Throws when read outside `render`. */
  get ctx(): RenderContext {
    if (!this._ctx) throw new Error('ctx and ctx2d can be used only while the view is being drawn');
    return this._ctx;
  }

  /** Canvas-like drawing, reset for each frame. Throws when read outside `render`. */
  get ctx2d(): RenderContext2D {
    return this.ctx && this._ctx2d;
  }

  /** Calls `render`. */
  protected override renderInternal(ctx: RenderContext): void {
    const { _width: width, _height: height } = this;
    for (const matrix of [ctx.recorder.matrix, ctx.viewMatrix])
      matrix.pretranslated(-this._anchorX * width, -this._anchorY * height, matrix);
    this._ctx = ctx;
    this._ctx2d.begin(ctx, width, height);
    try {
      this._render?.(this);
    } finally {
      this._ctx = null;
    }
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'render'];
  }
}

/**
 * Adds a new {@link RenderableView} to `parent` and returns it. Unlike the last argument of other builders, `render`
 * is not called now, but in every frame.
 */
export function renderableView(
  parent: Container,
  options: RenderableViewOptions = {},
  render: ((view: RenderableView) => void) | null | undefined = options.render,
): RenderableView {
  return build(parent, new RenderableView({ ...options, render }));
}
