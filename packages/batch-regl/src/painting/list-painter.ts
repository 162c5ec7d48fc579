import { Matrix, Rectangle } from '@inlay2d/korma-geom';
import type { CommandGroup, CommandList, CommandPage } from '@inlay2d/render-commands';
import type { Step } from '../batching/batch';
import { PagePlan } from '../batching/page-plan';
import { Staging } from '../batching/vertex-layout';
import { isDrawable } from '../geometry/is-drawable';
import type { Outline } from '../geometry/outline';
import { tessellate } from '../geometry/tessellate';
import { MAX_TEXTURES } from '../gpu/draw-props';
import { GEOMETRY_LIFE, type Gpu } from '../gpu/gpu';
import type { Surface } from '../gpu/surfaces';
import { createBatchPainter } from './batch-painter';
import { createMeshPainter } from './mesh-painter';
import { createNativePainter } from './native-painter';
import type { Pen } from './pen';
import { Region } from './region';
import { createStencilPainter } from './stencil-painter';

/** A group that is being drawn. These form an explicit stack, because groups may nest deeper than calls can. */
class Level {
  group!: CommandGroup;
  page = 0;
  steps: readonly Step[] = [];
  step = 0;
  /** Where the group as a whole goes, within its clips, and how. */
  readonly outer = new Region();
  readonly outerMatrix = new Matrix();
  /** Where its commands go, and how: the same, unless it has a layer. */
  readonly region = new Region();
  readonly matrix = new Matrix();
  mask: Surface | null = null;
  layer: Surface | null = null;
}

const NO_STEPS: readonly Step[] = [];
const SQUARE: Outline = {
  points: [0, 0, 1, 0, 1, 1, 0, 1],
  rings: [[0, 1, 2, 3]],
  triangles: null,
  evenOdd: false,
  tangled: false,
  overlaps: false,
};

/**
 * Draws whole lists onto the canvas, leaving errors in `gpu.errors`. With `clear` the canvas is ours to wipe.
 * `resetState` puts the context back in order after foreign code has used it.
 */
export function createListPainter(
  gpu: Gpu,
  pen: Pen,
  clear: boolean,
  resetState: () => void,
): (list: CommandList) => void {
  const { regl, gl } = gpu;
  const { antialias, stencil } = gl.getContextAttributes()!;
  const multisampled = clear && !!antialias && !!stencil;
  // One unit is kept for the mask.
  const batching = {
    gpu,
    staging: new Staging(),
    maxUnits: Math.min(regl.limits.maxTextureUnits - 1, MAX_TEXTURES),
  };
  const plans = gpu.cache<CommandPage, PagePlan>(GEOMETRY_LIFE);
  const paintBatch = createBatchPainter(batching, pen);
  const paintMesh = createMeshPainter(gpu, pen);
  const stencils = createStencilPainter(gpu, pen, multisampled);
  const wipeStencil = (): void => regl.clear({ stencil: 0 });
  const paintNative = createNativePainter(gpu, pen, () => {
    resetState();
    if (multisampled) pen.within(picture, wipeStencil);
  });
  const canvas = { framebuffer: null, left: 0, top: 0, width: 0, height: 0 };
  const picture = new Region();
  const identity = new Matrix();
  const matrix = new Matrix();
  const box = new Rectangle();
  const levels: Level[] = [];
  let depth = 0;
  let list: CommandList;

  function clipTo(level: Level, outline: Outline, toPixels: Matrix): boolean {
    const mask = stencils.clip(level.outer, outline, toPixels);
    // The new mask has the old one multiplied in.
    if (level.mask) level.mask.busy = false;
    return !!(level.mask = mask);
  }

  /** Pushes a group, unless nothing of it can show. */
  function enter(group: CommandGroup, region: Region, toPixels: Matrix): void {
    const level = (levels[depth] ??= new Level());
    const { clipRect, clipPath, layer } = group;
    const outer = level.outer.copyFrom(region);
    const placed = toPixels.times(group.matrix, level.outerMatrix);
    level.mask = level.layer = null;
    if (!isDrawable(placed)) return;
    if (clipRect) {
      const { x, y, width, height } = clipRect;
      const { a, b, c, d } = placed.times(matrix.setTo(width, 0, 0, height, x, y), matrix);
      const upright = Math.min(Math.abs(b) + Math.abs(c), Math.abs(a) + Math.abs(d)) < 0.01;
      if (upright ? !outer.narrow(placed.transformRectangle(clipRect, box)) : !clipTo(level, SQUARE, matrix))
        return;
    }
    if (clipPath && !clipTo(level, tessellate(clipPath, placed).outline, placed)) return;

    level.region.copyFrom(outer);
    level.matrix.copyFrom(layer?.size ? identity : placed);
    level.group = group;
    level.page = level.step = 0;
    level.steps = NO_STEPS;
    depth++;
    if (!layer) return;
    // Until the layer has its surface there is nothing to draw into, should it turn out too large.
    level.page = group.pages.length;
    const { size } = layer;
    if (size && !(size.width >= 1 && size.height >= 1)) return;
    level.layer = size
      ? pen.surfaces(
          layer.smoothing ? 'smooth' : 'sharp',
          0,
          0,
          Math.ceil(size.width),
          Math.ceil(size.height),
        )
      : pen.surfaceFor(outer, 'sharp');
    pen.clear(level.region.reset(level.layer), 0, false);
    level.page = 0;
  }

  function leave({ group, outer, outerMatrix, layer, mask }: Level): void {
    depth--;
    if (layer) {
      const { size, color, blend } = group.layer!;
      const toPixels = size ? outerMatrix : identity;
      const variant = pen.setSurface(layer, toPixels);
      pen.setColor(color);
      pen.setSquare();
      pen.draw(
        outer,
        variant,
        toPixels.times(matrix.setTo(layer.width, 0, 0, layer.height, layer.left, layer.top), matrix),
        blend,
      );
      layer.busy = false;
    }
    if (mask) mask.busy = false;
  }

  function paintStep(step: Step, region: Region, toPixels: Matrix): void {
    if (step.kind === 'batch') paintBatch(region, step, toPixels);
    else if (step.kind === 'group') enter(step, region, toPixels);
    else if (step.kind === 'mesh') paintMesh(region, step, toPixels.times(step.matrix, matrix));
    else if (step.kind === 'native') paintNative(region, step, toPixels.times(step.matrix, matrix));
    else stencils.paint(region, step.command, step.outline, toPixels.times(step.command.matrix, matrix));
  }

  function advance(level: Level): void {
    if (level.step < level.steps.length)
      return paintStep(level.steps[level.step++], level.region, level.matrix);
    if (level.page >= level.group.pages.length) return leave(level);
    const { pages } = level.group;
    // All of a group is uploaded before any of it is drawn, so that the GPU process does not start on the draws
    // while this thread still needs the processor.
    if (level.page++ === 0) for (let i = 0; i < pages.length; i++) upload(pages[i], level.matrix);
    level.steps = plans.get(pages[level.page - 1])!.steps;
    level.step = 0;
  }

  function upload(page: CommandPage, toPixels: Matrix): void {
    let plan = plans.get(page);
    if (!plan) plans.set(page, (plan = new PagePlan(batching)));
    plan.usedAt = gpu.frame;
    try {
      plan.update(page, list.version, toPixels);
    } catch (error) {
      gpu.errors.push(error);
    }
  }

  function paint(): void {
    const { viewport, root } = list;
    if (clear)
      pen.clear(picture, (viewport ? list.borderColor : list.backgroundColor).premultiplied, multisampled);
    if (viewport) {
      if (!picture.narrow(viewport)) return;
      if (clear) pen.clear(picture, list.backgroundColor.premultiplied, false);
    }
    // A step that throws has already been counted, so the walk goes on after it.
    let started = false;
    do {
      try {
        if (!started) {
          started = true;
          enter(root, picture, identity);
        }
        while (depth) advance(levels[depth - 1]);
      } catch (error) {
        gpu.errors.push(error);
      }
    } while (depth);
  }

  return (next) => {
    list = next;
    canvas.width = gl.drawingBufferWidth;
    canvas.height = gl.drawingBufferHeight;
    if (picture.reset(canvas).narrow(box.setTo(0, 0, list.width, list.height))) pen.within(picture, paint);
  };
}
