import { checkFinite, checkLength, refuse } from '@inlay2d/internal';
import { VectorPath, type FillRule, type Matrix, type RectangleLike } from '@inlay2d/korma-geom';
import type { Command } from '../commands/command';
import type { Shape } from '../commands/shape';
import { CommandGroup } from '../list/command-group';
import type { Recorder } from '../list/recorder';
import { Span } from '../list/span';
import { createShape, type PathSource } from '../paints/create-shape';

/** A group made for one clip, with the span of its content and the path it had last. */
interface Clip {
  readonly group: CommandGroup;
  readonly span: Span;
  shape: Shape | null;
}

const clips = /* @__PURE__ */ new WeakMap<Command, Clip>();

/**
 * Sends all that `draw` records into a nested group that is clipped to `area`, which `matrix` takes to the recorder's
 * group. The nested group has no transform, so the recorder's state means the same inside it.
 */
export function recordClipped(
  recorder: Recorder,
  matrix: Matrix,
  area: RectangleLike | PathSource,
  rule: FillRule | undefined,
  draw: () => void,
): void {
  const { a, b, c, d, tx, ty } = matrix;
  const source = toPathSource(area);
  // Under a transform that is not finite, the path stays empty and hides everything.
  const placed = new VectorPath();
  const local = createShape(source, { rule });
  if (Number.isFinite(a + b + c + d + tx + ty)) placed.append(local.path, matrix);

  const clip = nextClip(recorder);
  const upright = source !== area && b === 0 && c === 0;
  clip.shape = upright ? null : createShape(placed, { rule }, clip.shape);
  clip.group.clipPath = clip.shape;
  clip.group.clipRect = upright ? placed.getBounds() : null;

  const { _group, _span, _used } = recorder;
  recorder.begin(clip.group, clip.span, recorder.matrix, recorder.color, recorder.blend);
  try {
    draw();
  } finally {
    recorder.end();
    recorder._group = _group;
    recorder._span = _span;
    recorder._used = _used;
  }
}

function toPathSource(area: RectangleLike | PathSource): PathSource {
  if (typeof area === 'function') return area;
  if (typeof area !== 'object' || !area) return refuse('area', 'a rectangle or a path', area);
  if ('verbs' in area) return area;
  return new VectorPath().rect(
    checkFinite('area.x', area.x),
    checkFinite('area.y', area.y),
    checkLength('area.width', area.width),
    checkLength('area.height', area.height),
  );
}

/** Takes the next slot for a clip. One that was there in the last frame is used again, so backends keep its buffers. */
function nextClip(recorder: Recorder): Clip {
  const slot = recorder._next();
  const page = recorder._span!.page!;
  const command = page.commands[slot];
  let clip = command && clips.get(command);
  if (!clip) {
    clip = { group: new CommandGroup(recorder._group._list), span: new Span(), shape: null };
    clip.group.insert(clip.span, null);
    clips.set(clip.group, clip);
    page._setCommand(slot, clip.group);
  }
  return clip;
}
