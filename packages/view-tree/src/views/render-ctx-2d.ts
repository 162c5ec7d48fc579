import { checkFunction } from '@inlay2d/internal';
import { RenderContext2D, type RenderContext } from '@inlay2d/render-commands';
import type { View } from '../tree/view';

const idle = /* @__PURE__ */ new WeakMap<View, RenderContext2D>();

/**
 * For a view's `renderInternal`: calls `draw` at once with a canvas-like context that has the view's coordinates, size,
 * tint and blend mode. Calls may nest, and each starts afresh.
 */
export function renderCtx2d(view: View, ctx: RenderContext, draw: (ctx2d: RenderContext2D) => void): void {
  checkFunction('draw', draw);
  const ctx2d = idle.get(view) ?? new RenderContext2D();
  idle.delete(view);
  draw(ctx2d.begin(ctx, view.width, view.height));
  idle.set(view, ctx2d);
}
