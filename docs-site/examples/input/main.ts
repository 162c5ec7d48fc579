/**
 * Input
 *
 * Drag the pieces, or click one to turn it. Drag the table to pan, and pinch or use Control and the wheel to zoom.
 * With the keyboard, Tab picks a piece, Enter turns it and W, A, S and D move it.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import type { PointLike } from '@inlay2d/korma-geom';
import { mirrorStage, mountStage } from '@inlay2d/stage-dom';
import { loadBitmapFont, text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import {
  addUpdater,
  announce,
  centerOn,
  container,
  draggable,
  focusedView,
  graphics,
  isKeyDown,
  onClick,
  onDrag,
  onPinch,
  onPointerOut,
  onPointerOver,
  onWheel,
  roundRect,
  setAccessible,
  setCursor,
  Stage,
  tween,
  type Container,
} from '@inlay2d/view-tree';

const PIECES = { Coral: '#f26b5b', Amber: '#e9a319', Jade: '#2fb086', Sky: '#3f9be8', Plum: '#a273e0' };

export default async function start(canvas: HTMLCanvasElement) {
  const font = await loadBitmapFont(`${import.meta.env.BASE_URL}assets/fonts/game.fnt`);
  const stage = new Stage({
    virtualWidth: 800,
    virtualHeight: 500,
    backgroundColor: '#1b2233',
    clipBorders: false,
  });
  const mounted = mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });

  const table = container(stage);
  graphics(table, {}, (g) =>
    g.fill('#39445f', (path) => {
      for (let x = -400; x <= 1200; x += 50) for (let y = -300; y <= 800; y += 50) path.circle(x, y, 2);
    }),
  );
  const status = text(stage, {
    text: 'Click, drag, pan or pinch',
    x: 24,
    y: 456,
    textSize: 20,
    color: '#c3cce3',
    font,
  });
  const say = (message: string): void => announce(stage, (status.text = message));
  Object.entries(PIECES).forEach(([name, color], i) => {
    const piece = addPiece(table, name, color, font, say);
    piece.x = 130 + i * 135;
    piece.y = i % 2 ? 280 : 190;
  });

  const panAndZoom = (by: PointLike, factor: number, about: PointLike): void => {
    const scale = Math.min(Math.max(table.scale * factor, 0.5), 3);
    table.x = about.x + ((table.x + by.x - about.x) * scale) / table.scale;
    table.y = about.y + ((table.y + by.y - about.y) * scale) / table.scale;
    table.scale = scale;
  };
  // The pieces' own drags are further in, so they win over this one.
  onDrag(stage, { onMove: (drag) => panAndZoom({ x: drag.deltaX, y: drag.deltaY }, 1, drag) });
  onPinch(stage, { onMove: (pinch) => panAndZoom({ x: pinch.deltaX, y: pinch.deltaY }, pinch.scale, pinch) });
  onWheel(stage, (wheel) => {
    if (wheel.ctrlKey) panAndZoom({ x: 0, y: 0 }, 2 ** (-wheel.deltaY / 300), wheel);
    else wheel.allowDefault();
  });
  addUpdater(stage, (milliseconds) => {
    const piece = focusedView(stage);
    if (!piece) return;
    piece.x += (+isKeyDown(stage, 'KeyD') - +isKeyDown(stage, 'KeyA')) * milliseconds * 0.3;
    piece.y += (+isKeyDown(stage, 'KeyS') - +isKeyDown(stage, 'KeyW')) * milliseconds * 0.3;
  });

  mirrorStage(mounted, { label: 'Pieces on a table' });
  return mounted;
}

function addPiece(
  table: Container,
  name: string,
  color: string,
  font: BitmapFont,
  say: (message: string) => void,
) {
  const piece = container(table, { name });
  const face = roundRect(piece, { width: 110, height: 110, anchorX: 0.5, anchorY: 0.5, rx: 22, color });
  centerOn(text(piece, { text: name, textSize: 26, font }), face);

  let degrees = 0;
  const turn = (): void => {
    tween(piece, { rotationDegrees: (degrees += 45) }, { time: 200 });
    say(`Turned ${name}`);
  };
  const putDown = (message: string): void => {
    setCursor(piece, 'grab');
    say(message);
  };
  onClick(piece, turn);
  setAccessible(piece, { label: name, onActivate: turn });
  setCursor(piece, 'grab');
  onPointerOver(piece, () => tween(piece, { scale: 1.08 }, { time: 100 }));
  onPointerOut(piece, () => tween(piece, { scale: 1 }, { time: 100 }));
  draggable(piece, {
    onStart() {
      piece.zIndex = Math.max(...table.children.map((child) => child.zIndex)) + 1;
      setCursor(piece, 'grabbing');
      say(`Dragging ${name}: Escape puts it back`);
    },
    onEnd: () => putDown(`Dropped ${name}`),
    onCancel: () => putDown(`Put ${name} back`),
  });
  return piece;
}
