/**
 * Text
 *
 * HTML, wrapping, justification, outlines and an ellipsis, in the built-in font, a BMFont file and a CSS font. The
 * column changes its width, and its text is laid out again in every frame.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { Anchor } from '@inlay2d/korma-geom';
import { mountStage } from '@inlay2d/stage-dom';
import { createCssFont, escapeHtml, loadBitmapFont, text } from '@inlay2d/text-bitmapfont';
import { addUpdater, Stage } from '@inlay2d/view-tree';

const PANEL = '#27324d';
const PLAYER = '<Mira> & co';
const RULES = `
  <p align="center"><font size="26" color="#ffd166"><b>How to play</b></font></p>
  <p align="justify">Slide the tiles with the <u>arrow keys</u>. Two tiles with the <i>same number</i> merge into one,
  and a well-kept corner does the rest. Reach <font color="#6ee7b7"><b>2048</b></font> to win.</p>
  <p align="right"><font face="serif" color="#a5b4fc">Best so far: ${escapeHtml(PLAYER)}</font></p>`;

export default async (canvas: HTMLCanvasElement) => {
  const bold = await loadBitmapFont(`${import.meta.env.BASE_URL}assets/fonts/game.fnt`);
  const serif = createCssFont('italic 48px Georgia, serif', { distanceField: true });
  const stage = new Stage({
    virtualWidth: 800,
    virtualHeight: 500,
    backgroundColor: '#161c2d',
    borderColor: '#161c2d',
  });

  text(stage, {
    text: 'Level up!',
    font: bold,
    textSize: 96,
    color: '#ffd166',
    align: Anchor.MIDDLE_CENTER,
    textBounds: { x: 0, y: 10, width: 800, height: 130 },
    format: { outline: { color: '#d9480f', thickness: 5 }, shadow: { x: 4, y: 8, blur: 8, color: '#000' } },
  });

  const fonts = { bold, serif };
  const rules = text(stage, { html: RULES, x: 40, y: 160, textSize: 19, format: { fonts, lineSpacing: 4 } });
  const quest = text(stage, {
    text: 'Quest: carry the lantern across the frozen marsh before the bells ring',
    x: 40,
    y: 420,
    textSize: 19,
    backgroundColor: PANEL,
    align: Anchor.MIDDLE_LEFT,
    format: { wrap: false, ellipsis: true },
  });

  for (let i = 0; i < 9; i++) {
    const [column, row] = [i % 3, Math.floor(i / 3)];
    text(stage, {
      text: `${['top', 'middle', 'bottom'][row]}\n${['left', 'centre', 'right'][column]}`,
      backgroundColor: PANEL,
      align: new Anchor(column / 2, row / 2),
      textBounds: { x: 468 + column * 100, y: 168 + row * 100, width: 92, height: 92 },
    });
  }

  let time = 0;
  const reflow = (elapsed: number) => {
    const width = 330 + 60 * Math.cos((time += elapsed) / 1200);
    rules.format = { maxWidth: width };
    quest.setTextBounds({ x: 0, y: 0, width, height: 40 });
  };
  reflow(0);
  addUpdater(stage, reflow);
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
};
