/**
 * Scale modes
 *
 * One 128 × 96 picture in four windows that keep changing shape. The black parts are the bars, and the faint outline is
 * the whole picture, cropped parts included.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { parseSvgPath } from '@inlay2d/korma-geom';
import { computeViewport, ScaleMode } from '@inlay2d/resolution';
import { mountStage } from '@inlay2d/stage-dom';
import { text } from '@inlay2d/text-bitmapfont';
import {
  addUpdater,
  centerBetween,
  fixedSizeContainer,
  graphics,
  solidRect,
  Stage,
} from '@inlay2d/view-tree';

const VIRTUAL = { virtualWidth: 128, virtualHeight: 96 };
const NIGHT = '#1b1733';

export default function (canvas: HTMLCanvasElement) {
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: NIGHT,
    borderColor: NIGHT,
  });

  (['SHOW_ALL', 'COVER', 'EXACT', 'NO_SCALE'] as const).forEach((name, i) => {
    const centerX = i % 2 ? 470 : 170;
    const centerY = i < 2 ? 90 : 285;
    const outline = graphics(stage);
    const frame = fixedSizeContainer(stage, { width: 1, height: 1, clip: true });
    solidRect(frame, { width: 300, height: 200, color: '#000' });
    const picture = graphics(frame)
      .fill('#5b9bd5', (p) => p.rect(0, 0, 128, 96))
      .fill('#ffd166', (p) => p.circle(64, 42, 22))
      .fill('#2a7d6b', parseSvgPath('M0 96V70L30 46L60 76L92 56L128 80V96z'));
    centerBetween(text(stage, { text: name, textSize: 17 }), centerX, centerY + 92, centerX, centerY + 92);

    let time = 0;
    addUpdater(frame, (elapsed) => {
      const wide = Math.cos((time += elapsed) / 1300);
      frame.width = 140 + 60 * wide;
      frame.height = 104 - 34 * wide;
      frame.x = centerX - frame.width / 2;
      frame.y = centerY - frame.height / 2;

      const { scaleX, scaleY, offsetX, offsetY } = computeViewport({
        ...VIRTUAL,
        windowWidth: frame.width,
        windowHeight: frame.height,
        scaleMode: ScaleMode[name],
      });
      Object.assign(picture, { x: offsetX, y: offsetY, scaleX, scaleY });

      outline.clear();
      outline.stroke('#ffffff50', (p) =>
        p.rect(frame.x + offsetX, frame.y + offsetY, 128 * scaleX, 96 * scaleY),
      );
      outline.stroke('#fff', (p) => p.rect(frame.x, frame.y, frame.width, frame.height), { thickness: 4 });
    });
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
