/**
 * An SVG chess set
 *
 * Thirty-two views share one SVG file of six symbols. Drag the pieces, and save the position as an SVG file to print.
 */
import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { loadSvg, svgView, toSvg, type Svg } from '@inlay2d/svg';
import { text } from '@inlay2d/text-bitmapfont';
import { container, draggable, onClick, roundRect, setAccessible, setCursor } from '@inlay2d/view-tree';
import { solidRect, Stage, type Container, type View } from '@inlay2d/view-tree';

const SQUARE = 44;
const MARGIN = 18;
const BACK_RANK = ['rook', 'knight', 'bishop', 'queen', 'king', 'bishop', 'knight', 'rook'];
const COLORS = { white: '#f4ead2', black: '#55506a' };

/** The middle of a row or a column. */
const middleOf = (index: number): number => MARGIN + (index + 0.5) * SQUARE;

function addSquares(board: Container): void {
  const side = 8 * SQUARE + 2 * MARGIN;
  roundRect(board, { width: side, height: side, rx: 8, color: '#5b3a24' });
  for (let i = 0; i < 64; i++) {
    const [column, row] = [i % 8, i >> 3];
    const color = (column + row) % 2 ? '#b58863' : '#efd9b4';
    solidRect(board, {
      x: middleOf(column),
      y: middleOf(row),
      width: SQUARE,
      height: SQUARE,
      anchorX: 0.5,
      color,
    });
  }
  const label = { textSize: 11, anchorX: 0.5, color: '#efd9b4' };
  for (let i = 0; i < 8; i++) {
    text(board, { ...label, text: 'abcdefgh'[i], x: middleOf(i), y: side - MARGIN / 2 });
    text(board, { ...label, text: `${8 - i}`, x: MARGIN / 2, y: middleOf(i) });
  }
}

function addPiece(pieces: Container, svg: Svg, element: string, column: number, row: number): void {
  const side = row < 4 ? 'black' : 'white';
  const piece = svgView(pieces, {
    svg,
    element,
    color: COLORS[side],
    name: `${side} ${element} ${column + 1}`,
    x: middleOf(column),
    y: middleOf(row),
    width: SQUARE,
    anchorX: 0.5,
  });
  const snap = (place: number): number =>
    middleOf(Math.min(Math.max(Math.floor((place - MARGIN) / SQUARE), 0), 7));
  setCursor(piece, 'grab');
  draggable(piece, {
    onStart() {
      pieces.addChild(piece);
    },
    onEnd() {
      piece.x = snap(piece.x);
      piece.y = snap(piece.y);
      pieces.children
        .find((other) => other !== piece && other.x === piece.x && other.y === piece.y)
        ?.destroy();
      const isPromoted = piece.element === 'pawn' && piece.y === middleOf(side === 'white' ? 0 : 7);
      if (isPromoted) piece.element = 'queen';
    },
  });
}

function save(view: View): void {
  const href = URL.createObjectURL(new Blob([toSvg(view)], { type: 'image/svg+xml' }));
  Object.assign(document.createElement('a'), { href, download: 'position.svg' }).click();
  URL.revokeObjectURL(href);
}

export default async function start(canvas: HTMLCanvasElement): Promise<MountedStage> {
  const svg = await loadSvg(`${import.meta.env.BASE_URL}assets/chess.svg`);
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#1b1733',
    borderColor: '#1b1733',
  });
  const board = container(stage, { x: 16, y: 6 });
  addSquares(board);
  const pieces = container(board);
  BACK_RANK.forEach((element, column) => {
    for (const row of [0, 7]) addPiece(pieces, svg, element, column, row);
    for (const row of [1, 6]) addPiece(pieces, svg, 'pawn', column, row);
  });

  svgView(stage, { svg, x: 410, y: 50, width: 224 });
  const button = container(stage, { name: 'save', x: 447, y: 300 });
  roundRect(button, { width: 150, height: 44, rx: 10, color: '#2b6390' });
  text(button, { text: 'Save as SVG', x: 75, y: 22, textSize: 18, anchorX: 0.5 });
  setCursor(button, 'pointer');
  onClick(button, () => save(board));
  setAccessible(button, { label: 'Save as SVG', onActivate: () => save(board) });

  return mountStage(stage, { canvas, backend: createWebGLBackend({ canvas }) });
}
