import { Matrix } from '@inlay2d/korma-geom';
import type { NativeCommand } from '@inlay2d/render-commands';
import type { Gpu } from '../gpu/gpu';
import type { ReglNativeContext } from './native-context';
import type { Pen } from './pen';
import type { Region } from './region';

/** Runs native callbacks. `recover` puts the context back in order, whatever one of them did. */
export function createNativePainter(
  gpu: Gpu,
  pen: Pen,
  recover: () => void,
): (region: Region, command: NativeCommand, toPixels: Matrix) => void {
  const scratch = new Matrix();
  const context = {
    backend: 'regl' as const,
    regl: gpu.regl,
    gl: gpu.gl,
    matrix: new Matrix(),
    width: 0,
    height: 0,
    projection: new Float32Array(9),
    color: pen.props.multiplier,
  } satisfies ReglNativeContext;
  let current: NativeCommand;
  const call = (): void => {
    try {
      current.draw(context);
    } catch (error) {
      gpu.errors.push(error);
    }
  };

  return (region, command, toPixels) => {
    const { left, top, width, height } = region.target;
    current = command;
    context.width = width;
    context.height = height;
    toPixels.translated(-left, -top, context.matrix);
    const { a, b, c, d, tx, ty } = scratch
      .setTo(2 / width, 0, 0, -2 / height, -1, 1)
      .times(context.matrix, scratch);
    context.projection.set([a, b, 0, c, d, 0, tx, ty, 1]);
    // regl applies state only when it draws, so a draw of nothing sets it for raw calls.
    pen.setColor(command.color);
    pen.setSquare();
    pen.props.count = 0;
    pen.draw(region, 0, toPixels, command.blend);
    pen.within(region, call);
    recover();
  };
}
