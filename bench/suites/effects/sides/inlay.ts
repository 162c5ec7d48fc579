import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { createReglBackend } from '@inlay2d/batch-regl';
import { Bitmap, rgba } from '@inlay2d/bitmap';
import { blur, dropShadow, setFilters } from '@inlay2d/effects';
import { container, image, roundRect, solidRect, Stage, type Container, type View } from '@inlay2d/view-tree';
import { HEIGHT, makeTextures, WIDTH } from '../../engine/engine';
import { serveSide } from '../../engine/page';
import { BACKGROUND, BLUR, CARD, scenes, SHADOW, type EffectsEngine } from '../scenes';

const createBackend = location.search.includes('regl') ? createReglBackend : createWebGLBackend;

void serveSide((canvas): EffectsEngine<View, Container> => {
  const backend = createBackend({ canvas, antialias: location.search.includes('antialias') });
  const stage = new Stage({ virtualWidth: WIDTH, virtualHeight: HEIGHT, backgroundColor: BACKGROUND });
  const bitmaps = makeTextures().map((source) => Bitmap.fromImage(source));
  const shadow = dropShadow({
    x: SHADOW.x,
    y: SHADOW.y,
    blur: SHADOW.blur,
    color: rgba(0, 0, 0, SHADOW.alpha),
  });
  return {
    root: stage,
    sprite: (parent, texture, x, y) => image(parent, { bitmap: bitmaps[texture], x, y, anchorX: 0.5 }),
    move(view, x, y) {
      view.x = x;
      view.y = y;
    },
    shadowedCard(texture) {
      const { width, height, radius } = CARD;
      const card = container(stage);
      roundRect(card, { width, height, rx: radius, fill: '#fff', stroke: '#888', strokeThickness: 2 });
      image(card, { bitmap: bitmaps[texture], x: width / 2, y: height / 2, anchorX: 0.5, scale: 4 });
      return setFilters(card, [shadow]);
    },
    blurredScreen() {
      const screen = container(stage);
      solidRect(screen, { width: WIDTH, height: HEIGHT, color: BACKGROUND });
      return setFilters(screen, [blur({ radius: BLUR })]);
    },
    render: () => stage.render(backend),
  };
}, scenes);
