/**
 * Pixel art
 *
 * A camera follows a hero who moves by fractions of a pixel. Click to turn pixel snapping off and on.
 */
import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { Bitmap, loadAtlas, toRGBA } from '@inlay2d/bitmap';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import {
  addUpdater,
  cameraContainer,
  onClick,
  setPixelSnapping,
  sprite,
  Stage,
  tilingImage,
} from '@inlay2d/view-tree';

const PALETTE: Record<string, string> = {
  g: '#6abe30',
  d: '#37946e',
  '#': '#8f563b',
  '.': '#663931',
  s: '#cbdbfc',
  ' ': '#222034',
};
const GRASS = ['gggggggg', 'gdggdgdd', 'd.dd.d..'];
const BRICKS = ['###.####', '###.####', '........', '#######.', '#######.', '........'];
const STARS: Record<number, string> = { 3: 's'.padStart(6), 14: 's'.padStart(33), 25: 's'.padStart(18) };
const SKY = Array.from({ length: 31 }, (_, row) => (STARS[row] ?? '').padEnd(47));

function paint(rows: string[]): Bitmap {
  const colors = [...rows.join('')].map((letter) => toRGBA(PALETTE[letter]));
  return Bitmap.fromPixels(
    rows[0].length,
    rows.length,
    colors.flatMap(({ r, g, b }) => [r, g, b, 255]),
  );
}

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const atlas = await loadAtlas(`${import.meta.env.BASE_URL}assets/views/sprites.json`);
  const size = { width: 160, height: 100 };
  const stage = new Stage({
    virtualWidth: 160,
    virtualHeight: 100,
    integerScale: true,
    borderColor: '#222034',
  });
  const crisp = { smoothing: false };

  const sky = tilingImage(stage, { bitmap: paint(SKY), ...size, ...crisp });
  const camera = cameraContainer(stage, { ...size, cameraBounds: { x: 0, y: 0, width: 600, height: 100 } });
  tilingImage(camera.content, { bitmap: paint(GRASS), y: 76, width: 600, ...crisp });
  tilingImage(camera.content, { bitmap: paint(BRICKS), y: 79, width: 600, height: 21, ...crisp });
  for (let x = 20; x < 600; x += 45)
    sprite(camera.content, { animation: atlas.getAnimation('spin'), x, y: 36, ...crisp });
  const hero = sprite(camera.content, {
    animation: atlas.getAnimation('hop'),
    x: 300,
    y: 76,
    anchorX: 0.5,
    anchorY: 1,
    ...crisp,
  });
  camera.follow(hero, true);

  const label = text(stage, { textSize: 6, x: 4, y: 3 });
  let snapping = false;
  const toggle = (): void => {
    snapping = !snapping;
    setPixelSnapping(stage, snapping);
    label.text = `Snapping is ${snapping ? 'on' : 'off'}`;
  };
  toggle();
  onClick(stage, toggle);

  let time = 0;
  addUpdater(hero, (milliseconds) => {
    time += milliseconds;
    hero.x = 300 + 200 * Math.sin(time / 9000);
    sky.offsetX = -camera.camera.x / 4;
  });
  return mountStage(stage, { canvas, backend: createWebGLBackend({ canvas }) });
}
