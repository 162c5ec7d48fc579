import { Matrix, type MatrixLike, type RectangleLike } from '@inlay2d/korma-geom';
import type { CommandGroup, CommandList, LayerFilter } from '@inlay2d/render-commands';
import type { CanvasCache } from '../cache/canvas-cache';
import type { CanvasNativeContext } from './native-context';
import { NO_TINT, tintOf, tintPixels, type Tint } from '../pixels/tint';
import { drawMesh } from './draw-mesh';
import { drawPath } from './draw-path';
import { drawQuad } from './draw-quad';
import { CanvasState, type Context } from './canvas-state';
import { clipToRectangle, usePath } from './use-path';

/** Makes the function that draws a frame. It leaves the context's state as it found it. */
export function createListPainter(
  target: Context,
  cache: CanvasCache,
  clear: boolean,
): (list: CommandList) => void {
  const targetState = new CanvasState(target);
  // Setting what a browser lacks would make a plain property of the context, which `restore` does not undo.
  const supported: object = Object.getPrototypeOf(target);
  const identity = new Matrix();
  /** One per depth of nesting, reused in every frame. */
  const matrices: Matrix[] = [];
  const errors: unknown[] = [];

  /** Undefined if the product draws nothing. Canvas 2D would ignore one that is not finite, and keep the last. */
  const combine = (outer: Matrix, inner: MatrixLike, depth: number): Matrix | undefined => {
    matrices[depth] ??= new Matrix();
    const m = outer.times(inner, matrices[depth]);
    const determinant = m.a * m.d - m.b * m.c;
    return determinant && isFinite(determinant + m.tx + m.ty) ? m : undefined;
  };

  const drawPages = (
    state: CanvasState,
    group: CommandGroup,
    matrix: Matrix,
    depth: number,
    width: number,
    height: number,
  ): void => {
    for (const page of group.pages) {
      for (let slot = 0; slot < page.count; slot++) {
        const command = page.commands[slot];
        try {
          if (command?.kind === 'quad') {
            drawQuad(state, cache, page, slot, command, matrix, width, height);
            continue;
          }
          const placed = command && combine(matrix, command.matrix, depth);
          if (!placed) continue;
          if (command.kind === 'path') drawPath(state, cache, command, placed);
          else if (command.kind === 'mesh') drawMesh(state, cache, command, placed, width, height);
          else if (command.kind === 'group') drawGroup(state, command, placed, depth + 1, width, height);
          else {
            const { context } = state;
            context.save();
            try {
              state.setTransform(placed);
              state.setCompositing(command.color >>> 24, command.blend === 'none' ? 'normal' : command.blend);
              command.draw({
                backend: 'canvas',
                context,
                matrix: placed,
                width,
                height,
              } as CanvasNativeContext);
            } finally {
              state.restore();
            }
          }
        } catch (error) {
          errors.push(error);
        }
      }
    }
  };

  const finishLayer = (context: Context, filter: LayerFilter | undefined, tint: Tint): void => {
    if (!filter && tint === NO_TINT) return;
    const { width, height } = context.canvas;
    const image = context.getImageData(0, 0, width, height);
    if (filter?.apply) filter.apply(image.data, width, height);
    else if (filter) errors.push(new Error('The Canvas backend has no shaders, and this filter is only one'));
    tintPixels(image.data, tint);
    context.putImageData(image, 0, 0);
  };

  const drawGroup = (
    state: CanvasState,
    group: CommandGroup,
    matrix: Matrix,
    depth: number,
    width: number,
    height: number,
  ): void => {
    const { context } = state;
    const { clipRect, clipPath, layer } = group;
    if (!(clipRect || clipPath || layer)) return drawPages(state, group, matrix, depth, width, height);
    context.save();
    try {
      state.setTransform(matrix);
      if (clipRect) clipToRectangle(context, clipRect);
      if (clipPath) usePath(context, 'clip', clipPath.path, clipPath.rule);
      if (!layer) return drawPages(state, group, matrix, depth, width, height);

      const { size, color, blend } = layer;
      if (size) ({ width, height } = size);
      if (!(width >= 1 && height >= 1)) return;
      const tint = tintOf(color);
      const kept = size && layer.version !== undefined;
      const surface = cache.layer(kept ? group : depth, width, height);
      const inner = surface.context;
      if (!kept || surface.version !== layer.version || surface.tint !== tint) {
        const innerState = new CanvasState(inner);
        innerState.setTransform();
        inner.clearRect(0, 0, width, height);
        drawPages(innerState, group, size ? identity : matrix, depth, width, height);
        finishLayer(inner, size ? layer.filter : undefined, tint);
        surface.version = layer.version;
        surface.tint = tint;
      }
      if (!size) state.setTransform();
      if (blend === 'none') {
        state.setErasing();
        context.fillRect(0, 0, width, height);
      }
      state.setCompositing(color >>> 24, blend, layer.smoothing);
      context.drawImage(inner.canvas, 0, 0);
    } finally {
      state.restore();
    }
  };

  const wipe = ({ x, y, width, height }: RectangleLike, color: CommandList['backgroundColor']): void => {
    if (color.a < 1) target.clearRect(x, y, width, height);
    target.fillStyle = `${color}`;
    target.fillRect(x, y, width, height);
  };

  return (list) => {
    const { width, height, viewport, root } = list;
    const whole = { x: 0, y: 0, width, height };
    errors.length = 0;
    target.save();
    try {
      targetState.setTransform();
      targetState.setCompositing(255, 'normal');
      target.shadowColor = 'transparent';
      if ('filter' in supported) target.filter = 'none';
      if ('imageSmoothingQuality' in supported) target.imageSmoothingQuality = 'low';
      if (clear && viewport) wipe(whole, list.borderColor);
      clipToRectangle(target, viewport ?? whole);
      if (clear) wipe(viewport ?? whole, list.backgroundColor);
      const matrix = combine(identity, root.matrix, 0);
      if (matrix) drawGroup(targetState, root, matrix, 1, width, height);
    } finally {
      targetState.restore();
    }
    if (errors.length) throw errors[0];
  };
}
