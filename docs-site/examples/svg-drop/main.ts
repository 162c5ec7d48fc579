/**
 * Your own SVG file
 *
 * Drop an SVG file here, or click to choose one. It stays on your device. Whatever is left out is listed beside it.
 */
import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { blur, colorMatrix } from '@inlay2d/effects';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { loadSvg, parseSvg, svgFilters, svgText, svgView, type SvgView } from '@inlay2d/svg';
import { text } from '@inlay2d/text-bitmapfont';
import { onClick, onPointerMove, roundRect, setAccessible, setCursor, Stage } from '@inlay2d/view-tree';

const HINT = 'Drop an SVG file here, or click the picture to choose one.';

function describe(name: string, view: SvgView): string {
  const { width, height } = view.svg;
  const lines = view.omitted.map(({ line, element, reason }) => `Line ${line}, <${element}>: ${reason}`);
  return [
    `${name}: ${Math.round(width)} × ${Math.round(height)}`,
    lines.join('\n') || 'Nothing is left out.',
  ].join('\n\n');
}

export default async function start(canvas: HTMLCanvasElement): Promise<MountedStage> {
  const svg = await loadSvg(`${import.meta.env.BASE_URL}assets/chess.svg`);
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  roundRect(stage, { x: 12, y: 12, width: 376, height: 376, rx: 8, color: '#dfe3ea' });
  const extras = [svgText(), svgFilters({ blur, colorMatrix })];
  const view = svgView(stage, { name: 'picture', svg, extras, x: 20, y: 20, width: 360, height: 360 });
  const note = text(stage, {
    name: 'note',
    text: HINT,
    textSize: 14,
    textBounds: { x: 404, y: 16, width: 224, height: 340 },
    format: { ellipsis: true },
  });
  const pointedAt = text(stage, {
    x: 404,
    y: 368,
    textSize: 14,
    color: '#8cf',
    format: { maxWidth: 224, maxLines: 1, ellipsis: true },
  });
  onPointerMove(view, (event) => {
    pointedAt.text = view
      .idsAt(view.globalToLocal(event))
      .map((id) => `#${id}`)
      .join(' in ');
  });

  const show = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    try {
      const parsed = parseSvg(new Uint8Array(await file.arrayBuffer()));
      view.svg = parsed;
      await view.ready;
      if (view.svg === parsed) note.text = describe(file.name, view);
    } catch (error) {
      note.text = `${file.name}\n\n${(error as Error).message}`;
    }
  };
  const chooser = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: '.svg,image/svg+xml',
  });
  chooser.onchange = () => show(chooser.files?.[0]);
  setCursor(view, 'pointer');
  onClick(view, () => chooser.click());
  setAccessible(view, { label: 'Choose an SVG file', onActivate: () => chooser.click() });

  // The listeners end with the canvas, which the page removes along with the example.
  canvas.ondragover = (event) => event.preventDefault();
  canvas.ondrop = (event) => {
    event.preventDefault();
    return show(event.dataTransfer?.files[0]);
  };
  return mountStage(stage, { canvas, backend: createWebGLBackend({ canvas }) });
}
