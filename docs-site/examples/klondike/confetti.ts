import { addUpdater, container, solidRect, type Stage } from '@inlay2d/view-tree';

/** Lets confetti fall in front of everything, a dialog too. */
export function throwConfetti(stage: Stage): void {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const parent = container(stage, { zIndex: Number.MAX_SAFE_INTEGER });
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
      if (parent.numChildren === 0) parent.destroy();
    });
  }
}
