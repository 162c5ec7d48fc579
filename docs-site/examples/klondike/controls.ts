// The buttons and the closing dialog, which the other board-game examples use too.
import {
  ColorVisual,
  CompoundVisual,
  TextVisual,
  tokenView,
  type TokenView,
} from '@inlay2d/containers-boardgame';
import { Anchor } from '@inlay2d/korma-geom';
import { loadBitmapFont, text, type BitmapFont } from '@inlay2d/text-bitmapfont';
import {
  addUpdater,
  announce,
  container,
  Easing,
  focusView,
  onClick,
  onDestroy,
  onReshape,
  roundRect,
  setAccessible,
  setCursor,
  setInert,
  setPointerMode,
  solidRect,
  tween,
  type Container,
  type Stage,
} from '@inlay2d/view-tree';

export const loadGameFont = () => loadBitmapFont(`${import.meta.env.BASE_URL}assets/fonts/game.fnt`);

/** The page's `?seed=`, for playing a game again, or else a new one. */
export function firstSeed(): number {
  const seed = Number(new URLSearchParams(location.search).get('seed') ?? NaN);
  return Number.isSafeInteger(seed) ? seed : Date.now();
}

export function button(
  parent: Container,
  font: BitmapFont,
  label: string,
  press: () => void,
  { width = 72, color = '#ffffff26', ink = '#fff' } = {},
): TokenView {
  const visual = new CompoundVisual(
    new ColorVisual(color),
    new TextVisual(label, { font, size: 17, color: ink }),
  );
  const view = tokenView(parent, { name: label, width, height: 44, cornerRadius: 22, visual });
  onClick(view, press);
  return setAccessible(setCursor(view, 'pointer'), { label, onActivate: press });
}

interface Ending {
  title: string;
  detail: string;
  won: boolean;
  again: () => void;
}

/** Covers the stage, and keeps all input from what is on it, until its button is pressed, or the view returned is destroyed. */
export function showEnding(stage: Stage, font: BitmapFont, { title, detail, won, again }: Ending): Container {
  const behind = stage.children;
  for (const view of behind) setInert(view, true);
  const dialog = setPointerMode(container(stage, { name: 'ending' }), 'block');
  onDestroy(dialog, () => behind.forEach((view) => setInert(view, false)));
  const shade = solidRect(dialog, { color: '#0008', alpha: 0 });
  if (won) throwConfetti(dialog, stage);
  const card = container(dialog, { scale: 0.5 });
  roundRect(card, { x: -150, y: -100, width: 300, height: 200, rx: 20, color: '#fffdf7' });
  const line = (content: string, y: number, textSize: number, color: string) =>
    text(card, {
      text: content,
      font,
      textSize,
      color,
      align: Anchor.MIDDLE_CENTER,
      textBounds: { x: -140, y, width: 280, height: 40 },
    });
  line(title, -72, 38, '#1d2433');
  line(detail, -26, 18, '#5b6475');
  const restart = () => (dialog.destroy(), again());
  const play = button(card, font, 'Play again', restart, { width: 160, color: '#f2b938', ink: '#1d2433' });
  Object.assign(play, { x: -80, y: 32 });
  onReshape(dialog, ({ virtualWidth: width, virtualHeight: height }) => {
    Object.assign(shade, { width, height });
    Object.assign(card, { x: width / 2, y: height / 2 });
  });
  tween(shade, { alpha: 1 }, { time: 300 });
  tween(card, { scale: 1 }, { time: 400, easing: Easing.EASE_OUT_BACK });
  focusView(play);
  announce(stage, `${title} ${detail}`);
  return dialog;
}

function throwConfetti(parent: Container, stage: Stage): void {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const colors = ['#f2b938', '#ef5d6c', '#6fb7ff', '#7fe0a0', '#fff'];
  for (let i = 0; i < 120; i++) {
    const [x, y] = [Math.random() * stage.virtualWidth, -20 - Math.random() * stage.virtualHeight];
    const fleck = solidRect(parent, { x, y, width: 12, height: 7, anchorX: 0.5, color: colors[i % 5] });
    const speed = 0.2 + Math.random() * 0.2;
    addUpdater(fleck, (time) => {
      fleck.y += speed * time;
      fleck.x = x + 24 * Math.sin(fleck.y / 70 + i);
      fleck.rotationDegrees = fleck.y * (i % 2 ? 1.3 : -0.9);
      fleck.scaleY = Math.cos(fleck.y / 25);
      if (fleck.y > stage.virtualHeight + 20) fleck.destroy();
    });
  }
}
