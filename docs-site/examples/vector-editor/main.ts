/**
 * A vector editor
 *
 * Drag a shape, and it snaps to the corners and outlines of the others. Shift-click or drag a box to select several, then
 * combine or offset them. It draws with plain Canvas 2D, and imports only `korma-geom`, `korma-bvh` and `korma-shape`.
 */
import type { RunningExample } from '../example';
import { Editor } from './editor';
import { HEIGHT, paint, WIDTH } from './paint';
import { toolAt, TOOLS } from './tools';

export default function (canvas: HTMLCanvasElement): RunningExample & { editor: Editor } {
  const context = canvas.getContext('2d')!;
  const editor = new Editor();
  const listening = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => void,
  ) =>
    canvas.addEventListener(
      type,
      (event) => {
        handle(event);
        redraw();
      },
      { signal: listening.signal },
    );

  /** From the drawing's units to CSS pixels: as large as fits, in the middle. */
  function view(): DOMMatrix {
    const { clientWidth, clientHeight } = canvas;
    const scale = Math.min(clientWidth / WIDTH, clientHeight / HEIGHT);
    return new DOMMatrix([
      scale,
      0,
      0,
      scale,
      (clientWidth - WIDTH * scale) / 2,
      (clientHeight - HEIGHT * scale) / 2,
    ]);
  }
  const pointOf = ({ offsetX, offsetY }: PointerEvent) =>
    view().inverse().transformPoint({ x: offsetX, y: offsetY });

  function redraw(): void {
    canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
    paint(context, new DOMMatrix().scale(devicePixelRatio).multiply(view()), editor);
  }

  on('pointerdown', (event) => {
    if (event.button || !event.isPrimary) return;
    const tool = toolAt(pointOf(event));
    if (tool) return tool.use(editor);
    canvas.setPointerCapture(event.pointerId);
    editor.press(pointOf(event), event.shiftKey);
  });
  on('pointermove', (event) => event.isPrimary && editor.move(pointOf(event), !event.altKey));
  on('pointerup', (event) => event.isPrimary && editor.release());
  on('pointercancel', () => editor.release());
  on('keydown', (event) => {
    if (!event.ctrlKey && !event.metaKey)
      TOOLS.find(({ key }) => key === event.key.toLowerCase())?.use(editor);
  });
  canvas.tabIndex = 0;
  canvas.style.touchAction = 'none';
  const resizing = new ResizeObserver(redraw);
  resizing.observe(canvas);
  redraw();

  return {
    editor,
    unmount() {
      listening.abort();
      resizing.disconnect();
    },
  };
}
