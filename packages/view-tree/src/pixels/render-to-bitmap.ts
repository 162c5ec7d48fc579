import { rgba, type Bitmap } from '@inlay2d/bitmap';
import {
  checkFinite,
  checkLength,
  checkPositive,
  lineage,
  refuse,
  warnOfUnknownOptions,
} from '@inlay2d/internal';
import { Matrix, type RectangleLike } from '@inlay2d/korma-geom';
import { CommandGroup, Span, type RenderBackend } from '@inlay2d/render-commands';
import { checkView } from '../tree/check-view';
import { Stage } from '../tree/stage';
import type { View } from '../tree/view';
import { isolate } from './isolate';
import { Loan } from './loan';

/** A gigabyte of them, and the largest canvas that browsers make. */
const MAX_PIXELS = 16_384 * 16_384;

/** What {@link renderToBitmap} draws. */
export interface RenderToBitmapOptions {
  /** Pixels of the bitmap for each unit of the view, above 0. Default 1. */
  scale?: number;
  /** The part to draw, in the view's own coordinates. Default: its local bounds, which leave out a shadow. */
  area?: RectangleLike;
}

/**
 * Draws a view, with all that it holds, into a new bitmap of bytes. The view may be on a stage or not, and visible or
 * not. Its own alpha, tint, filters and mask count; its transform, its blend mode and its ancestors do not. The background is
 * transparent, except that a stage has its own. The bitmap's sides are rounded up to whole pixels, and to at least 1.
 *
 * The backend's canvas is left as it is, and may have any size. A view that is on no stage joins one for the time of the
 * call, which `whileOnStage` notices.
 *
 * @throws RangeError if a side would be longer than the backend's `maxBitmapSize`.
 * @throws TypeError if the backend has no `renderOffscreen`.
 */
export function renderToBitmap(
  view: View,
  backend: RenderBackend,
  options: RenderToBitmapOptions = {},
): Bitmap {
  checkView(view);
  if (!backend?.render) refuse('backend', 'a RenderBackend', backend);
  if (!backend.renderOffscreen)
    throw new TypeError(`The ${backend.name} backend has no renderOffscreen, which renderToBitmap needs`);
  if (view.destroyed) throw new Error('A destroyed view cannot be rendered');
  if (view.stage?._stageState.busy)
    throw new Error('A view cannot be rendered while its stage is being drawn: do it in an updater');
  warnOfUnknownOptions('renderToBitmap', options, ['scale', 'area']);
  const { scale = 1, area = view.getLocalBounds() } = options;
  checkPositive('scale', scale);
  const x = checkFinite('area.x', area?.x);
  const y = checkFinite('area.y', area.y);
  const width = toPixels(checkLength('area.width', area.width) * scale);
  const height = toPixels(checkLength('area.height', area.height) * scale);
  const { maxBitmapSize } = backend.capabilities;
  if (Math.max(width, height) > maxBitmapSize || width * height > MAX_PIXELS) {
    const limit = `${maxBitmapSize} pixels a side and ${MAX_PIXELS} in all`;
    throw new RangeError(`A bitmap must have at most ${limit}, got ${width}x${height}: lower the scale`);
  }

  const loan = new Loan();
  const errors: unknown[] = [];
  try {
    const stage = view.stage ?? borrowStage(view, loan);
    // What a view throws as it draws belongs to this call, and not to the stage's listeners.
    loan.change(stage, { reportError: (error: unknown) => errors.push(error) });
    const state = stage._stageState;
    const { list, recorder } = state;
    const content = isolate(view, state, loan);
    loan.change(content, { matrix: Matrix.IDENTITY });

    const root = new CommandGroup(list);
    const span = new Span();
    root.matrix.setTo(scale, 0, 0, scale, -x * scale, -y * scale);
    root.insert(span, null);
    recorder.begin(root, span).group(content);
    recorder.end();
    const backgroundColor = view === stage ? stage.backgroundColor : rgba(0, 0, 0, 0);
    loan.change(list, { root, width, height, viewport: null, backgroundColor });
    loan.onEnd(() => list.version++);
    state.effects?.prepare(backend);
    if (errors.length > 0) throw errors[0];
    list.tidy();
    return backend.renderOffscreen(list);
  } finally {
    loan.end();
  }
}

/** Rounding errors in a size must not add a pixel. */
function toPixels(length: number): number {
  return Math.max(1, Math.ceil(length - 1e-6));
}

/** Puts a view's whole tree on a new stage. */
function borrowStage(view: View, loan: Loan): Stage {
  const stage = new Stage();
  loan.onEnd(() => stage.removeChildren());
  stage.addChild(lineage(view).at(-1)!);
  return stage;
}
