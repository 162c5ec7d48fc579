import { Matrix, type MatrixLike, type RectangleLike } from '@inlay2d/korma-geom';
import type { CommandGroup, CommandList } from '@inlay2d/render-commands';
import type { CanvasCache } from '../cache/canvas-cache';
import type { CanvasNativeContext } from './native-context';
import { NO_TINT, tintOf, tintPixels } from '../pixels/tint';
import { drawMesh } from './draw-mesh';
import { drawPath } from './draw-path';
import { drawQuad } from './draw-quad';
import { createPen, type Context, type Pen } from './pen';
import { clipToRectangle, usePath } from './use-path';

/** Makes the function that draws a frame. It leaves the context's state as it found it. */
export function createListPainter(
  target: Context,
  cache: CanvasCache,
  clear: boolean,
): (list: CommandList) => void {
  const targetPen = createPen(target);
  const identity = new Matrix();
  /** One per depth of nesting, reused in every frame. */
  const matrices: Matrix[] = [];
  const errors: unknown[] = [];

  /** Undefined if the product draws nothing. Canvas 2D would ignore one that is not finite, and keep the last. */
  const combine = (outer: Matrix, inner: MatrixLike, depth: number): Matrix | undefined => {
    const m = outer.times(inner, (matrices[depth] ??= new Matrix()));
    const determinant = m.a * m.d - m.b * m.c;
    return determinant && isFinite(determinant + m.tx + m.ty) ? m : undefined;
  };

  const drawPages = (
    pen: Pen,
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
            drawQuad(pen, cache, page, slot, command, matrix, width, height);
            continue;
          }
          const placed = command && combine(matrix, command.matrix, depth);
          if (!placed) continue;
          if (command.kind === 'path') drawPath(pen, cache, command, placed);
          else if (command.kind === 'mesh') drawMesh(pen, cache, command, placed, width, height);
          else if (command.kind === 'group') drawGroup(pen, command, placed, depth + 1, width, height);
          else {
            const { context } = pen;
            context.save();
            try {
              pen.place(placed);
              pen.mix(command.color >>> 24, command.blend === 'none' ? 'normal' : command.blend);
              command.draw({
                backend: 'canvas',
                context,
                matrix: placed,
                width,
                height,
              } as CanvasNativeContext);
            } finally {
              pen.restore();
            }
          }
        } catch (error) {
          errors.push(error);
        }
      }
    }
  };

  const drawGroup = (
    pen: Pen,
    group: CommandGroup,
    matrix: Matrix,
    depth: number,
    width: number,
    height: number,
  ): void => {
    const { context } = pen;
    const { clipRect, clipPath, layer } = group;
    if (!(clipRect || clipPath || layer)) return drawPages(pen, group, matrix, depth, width, height);
    context.save();
    try {
      pen.place(matrix);
      if (clipRect) clipToRectangle(context, clipRect);
      if (clipPath) usePath(context, 'clip', clipPath.path, clipPath.rule);
      if (!layer) return drawPages(pen, group, matrix, depth, width, height);

      const { size, color, blend } = layer;
      if (size) ({ width, height } = size);
      if (!(width >= 1 && height >= 1)) return;
      const inner = cache.scratch(depth, width, height);
      const innerPen = createPen(inner);
      innerPen.place();
      inner.clearRect(0, 0, width, height);
      drawPages(innerPen, group, size ? identity : matrix, depth, width, height);
      const tint = tintOf(color);
      if (tint !== NO_TINT) {
        const image = inner.getImageData(0, 0, width, height);
        tintPixels(image.data, tint);
        inner.putImageData(image, 0, 0);
      }
      if (!size) pen.place();
      if (blend === 'none') {
        pen.erase();
        context.fillRect(0, 0, width, height);
      }
      pen.mix(color >>> 24, blend, layer.smoothing);
      context.drawImage(inner.canvas, 0, 0);
    } finally {
      pen.restore();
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
    cache.nextFrame();
    errors.length = 0;
    target.save();
    try {
      targetPen.place();
      targetPen.mix(255, 'normal');
      target.shadowColor = 'transparent';
      target.filter = 'none';
      target.imageSmoothingQuality = 'low';
      if (clear && viewport) wipe(whole, list.borderColor);
      clipToRectangle(target, viewport ?? whole);
      if (clear) wipe(viewport ?? whole, list.backgroundColor);
      const matrix = combine(identity, root.matrix, 0);
      if (matrix) drawGroup(targetPen, root, matrix, 1, width, height);
    } finally {
      targetPen.restore();
    }
    if (errors.length) throw errors[0];
  };
}
