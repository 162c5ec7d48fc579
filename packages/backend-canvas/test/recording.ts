import { CommandList, Recorder, Span } from '@inlay2d/render-commands';

/** A list of one span, and the function that records that span anew. */
export function listOf(width: number, height: number) {
  const list = new CommandList(width, height);
  const span = new Span();
  list.root.insert(span, null);
  return {
    list,
    record(draw: (recorder: Recorder) => void) {
      const recorder = new Recorder().begin(list.root, span);
      draw(recorder);
      recorder.end();
      return list;
    },
  };
}

export function pixelAt(
  { width, pixels }: { width: number; pixels: ArrayLike<number> | null },
  x: number,
  y: number,
) {
  return [0, 1, 2, 3].map((channel) => pixels![(y * width + x) * 4 + channel]);
}
