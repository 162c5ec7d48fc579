import { area } from '@inlay2d/korma-shape';
import type { Shape } from './drawing';
import type { Editor } from './editor';
import { TOOLS } from './tools';

export const WIDTH = 640;
export const HEIGHT = 400;

const INK = '#eef1ff';
const FAINT = '#7f88b3';

export function paint(context: CanvasRenderingContext2D, view: DOMMatrix, editor: Editor): void {
  context.resetTransform();
  context.fillStyle = '#12152b';
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.setTransform(view);
  paintShapes(context, editor);
  paintDrag(context, editor);
  paintTools(context, editor);
}

function paintShapes(context: CanvasRenderingContext2D, { drawing, selected }: Editor): void {
  const pathOf = (shape: Shape) => new Path2D(String(shape.path));
  for (const shape of drawing.shapes) {
    context.fillStyle = shape.color;
    context.fill(pathOf(shape));
  }
  context.strokeStyle = INK;
  context.lineWidth = 2;
  context.lineJoin = 'round';
  for (const shape of selected) context.stroke(pathOf(shape));
}

function paintDrag(context: CanvasRenderingContext2D, { box, snap }: Editor): void {
  context.lineWidth = 1;
  if (box) context.strokeRect(box.x, box.y, box.width, box.height);
  if (!snap) return;
  const { x, y } = snap.point;
  context.strokeStyle = '#fff04d';
  context.lineWidth = 2;
  context.beginPath();
  if (snap.kind === 'corner') context.rect(x - 6, y - 6, 12, 12);
  else context.arc(x, y, 6, 0, 2 * Math.PI);
  context.stroke();
}

function paintTools(context: CanvasRenderingContext2D, editor: Editor): void {
  context.textAlign = 'center';
  context.font = '11px system-ui, sans-serif';
  for (const { label, key, box, isEnabled } of TOOLS) {
    context.fillStyle = isEnabled(editor) ? '#343c6b' : '#1c2140';
    context.fillRect(box.x, box.y, box.width, box.height);
    context.fillStyle = isEnabled(editor) ? INK : FAINT;
    context.fillText(label, box.centerX, box.y + 16, box.width - 4);
    context.fillStyle = FAINT;
    context.fillText(key.toUpperCase(), box.centerX, box.y + 30);
  }
  const { selected } = editor;
  const total = selected.reduce((sum, { path }) => sum + area(path, { tolerance: 0.01 }), 0);
  const status = selected.length
    ? `${selected.length} selected, with an area of ${Math.round(total).toLocaleString('en')}`
    : 'Click a shape';
  context.fillText(
    `${status}. Shift adds to the selection. Alt drags without snapping.`,
    WIDTH / 2,
    HEIGHT - 10,
  );
}
