import { Bitmap } from '@inlay2d/bitmap';
import { linearGradient, radialGradient } from '@inlay2d/render-commands';
import { addUpdater, graphics, image, type Container } from '@inlay2d/view-tree';

/** A white spot that fades to nothing. */
function createGlow(size: number): Bitmap {
  const pixels = new Uint8ClampedArray(size * size * 4).fill(255);
  for (let i = 0; i < size * size; i++) {
    const distance = Math.hypot((i % size) + 0.5 - size / 2, Math.floor(i / size) + 0.5 - size / 2);
    pixels[i * 4 + 3] = 255 * Math.max(0, 1 - distance / (size / 2)) ** 2.5;
  }
  return Bitmap.fromPixels(size, size, pixels);
}

/** Fills 800 by 500 units with gradients, curves, dashes, tinted sprites and additive light. */
export function addLandscape(parent: Container): void {
  graphics(parent, {}, (g) => {
    g.fill(linearGradient(0, 0, 0, 380, ['#1d1a4a', '#7a3b7c', '#f58b5c']), (p) => p.rect(0, 0, 800, 500));
    g.fill(radialGradient(300, 270, 50, 300, 270, 190, ['#ffd98a99', '#ffd98a00']), (p) =>
      p.circle(300, 270, 190),
    );
    g.fill('#ffe9b0', (p) => p.circle(300, 270, 58));
    g.stroke('#ffffff66', (p) => p.moveTo(40, 190).cubicTo(220, 40, 380, 230, 500, 100), {
      thickness: 3,
      cap: 'round',
      dash: [2, 11],
    });
    g.fill('#fff', (p) => p.moveTo(534, 72).lineTo(492, 88).lineTo(506, 95).lineTo(514, 112));
    ['#6a3470', '#412659', '#221a3d'].forEach((color, row) => {
      const y = 300 + row * 58;
      const swell = row === 1 ? -70 : 70;
      g.fill(color, (p) =>
        p
          .moveTo(0, y)
          .cubicTo(130, y - swell, 260, y + swell / 2, 420, y + 10)
          .cubicTo(560, y - swell / 3, 680, y - swell, 800, y)
          .lineTo(800, 500)
          .lineTo(0, 500),
      );
    });
    g.fill('#221a3d', (p) => p.moveTo(596, 440).lineTo(612, 270).quadTo(630, 236, 648, 270).lineTo(664, 440));
    g.fill('#ffd98a', (p) => p.roundRect(622, 350, 16, 26, 7));
  });

  const sails = [0, 90, 180, 270].map((rotationDegrees) =>
    graphics(parent, { x: 630, y: 272, rotationDegrees }, (g) => {
      g.fillStroke('#ffe9b055', '#221a3d', (p) => p.rect(24, 0, 88, 26), { thickness: 3, join: 'round' });
      g.stroke('#221a3d', (p) => p.moveTo(0, 0).lineTo(118, 0), { thickness: 6, cap: 'round' });
    }),
  );

  const bitmap = createGlow(32);
  const fireflies = Array.from({ length: 60 }, (_, i) =>
    image(parent, {
      bitmap,
      scale: 0.5 + (i % 5) / 6,
      tint: i % 3 ? '#ffe070' : '#80ffd0',
      blendMode: 'add',
    }),
  );

  let time = 0;
  const move = (milliseconds: number): void => {
    time += milliseconds / 1000;
    for (const sail of sails) sail.rotationDegrees += milliseconds / 40;
    fireflies.forEach((firefly, i) => {
      firefly.x = ((i * 137) % 780) + Math.sin(time * 0.6 + i) * 24;
      firefly.y = 340 + ((i * 53) % 130) + Math.cos(time * 0.8 + i * 2) * 14;
      firefly.alpha = 0.6 + Math.sin(time * 2 + i * 5) * 0.4;
    });
  };
  move(0);
  addUpdater(parent, move);
}
