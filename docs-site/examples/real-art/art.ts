import { text } from '@inlay2d/text-bitmapfont';
import { Container, graphics, roundRect } from '@inlay2d/view-tree';

/** An SVG file that has only a `viewBox`. */
export const LEAF = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">
  <path d="M6 34C2 14 16 4 36 4C36 24 26 38 6 34z" fill="#8fd16a"/>
  <path d="M3 37L30 10M12 28V18M12 28H22M19 21V12M19 21H28" fill="none" stroke="#2c6b3c" stroke-linecap="round"/>
</svg>`;

/** An SVG file whose edges meet when it is repeated. */
export const CLOTH = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">
  <path d="M0 0H40V40H0z" fill="#17493a"/>
  <path d="M20 0L40 20L20 40L0 20z" fill="#1b5543"/>
</svg>`;

const PIP_ROWS = [
  [26, [24, 51]],
  [35, [37.5]],
  [44, [24, 51]],
  [61, [24, 51]],
  [70, [37.5]],
  [79, [24, 51]],
] as const;

/** A ten of diamonds of 75 × 105, on no stage, with lines that are thin enough to be lost. */
export function tenOfDiamonds(): Container {
  const card = new Container();
  roundRect(card, { width: 75, height: 105, rx: 5, fill: '#fffdf6' });
  const ink = graphics(card);
  ink.stroke('#23306b', (p) => p.roundRect(2.5, 2.5, 70, 100, 3), { thickness: 0.4 });
  for (let y = 17; y < 90; y += 2.5) ink.fill('#23306b', (p) => p.rect(14, y, 47, 0.15));
  for (const [y, columns] of PIP_ROWS) {
    for (const x of columns) {
      ink.fill('#c8202f', (p) =>
        p
          .moveTo(x, y - 7)
          .lineTo(x + 5, y)
          .lineTo(x, y + 7)
          .lineTo(x - 5, y)
          .close(),
      );
    }
  }
  text(card, { text: '10', textSize: 11, color: '#c8202f', x: 5, y: 3 });
  text(card, { text: '10', textSize: 11, color: '#c8202f', x: 70, y: 102, rotationDegrees: 180 });
  return card;
}
