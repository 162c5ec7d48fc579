import { Bitmap, toRGBA } from '@inlay2d/bitmap';
import { parseSvgPath, VectorPath } from '@inlay2d/korma-geom';
import type { RenderBackend } from '@inlay2d/render-commands';
import { layoutText, loadBitmapFont, text } from '@inlay2d/text-bitmapfont';
import { circle, container, graphics, image, roundRect, solidRect, Stage } from '@inlay2d/view-tree';
import type { Container, Image, View } from '@inlay2d/view-tree';
import { HEIGHT, makeTextures, SPRITE_SIZE, WIDTH } from '../engine';
import { CARD, frameOrigins, makeSheet, type GameEngine } from '../game-engine';

/** Ordinary views with default settings, on either backend. */
export async function inlayEngine(backend: RenderBackend): Promise<GameEngine<View, Container>> {
  const stage = new Stage({ virtualWidth: WIDTH, virtualHeight: HEIGHT });
  const bitmaps = makeTextures().map((canvas) => Bitmap.fromImage(canvas));
  const font = await loadBitmapFont('/fonts/game.fnt');
  const [inside, outline] = ['#3a7bd5', '#fff'].map((color) => toRGBA(color));
  const sheet = Bitmap.fromImage(makeSheet());
  const frames = frameOrigins().map(({ x, y }) => sheet.slice(x, y, SPRITE_SIZE, SPRITE_SIZE));
  const { width, height, radius } = CARD;
  const cardPath = new VectorPath().roundRect(-width / 2, -height / 2, width, height, radius);
  return {
    root: stage,
    group: (parent) => container(parent),
    sprite: (parent, texture, x, y) => image(parent, { bitmap: bitmaps[texture], x, y, anchorX: 0.5 }),
    move(view, x, y) {
      view.x = x;
      view.y = y;
    },
    turn(view, radians, scale) {
      view.rotationRadians = radians;
      view.scale = scale;
    },
    show: (view, visible) => void (view.visible = visible),
    remove: (parent, view) => void parent.removeChild(view),
    insert: (parent, view, index) => void parent.addChildAt(view, index),
    shape(parent, x, y) {
      const g = graphics(parent, { x, y });
      return (size, round) => {
        g.clear();
        g.fillStroke(
          inside,
          outline,
          (p) => (round ? p.circle(0, 0, size / 2) : p.roundRect(0, 0, size, size, 3)),
          { thickness: 2 },
        );
      };
    },
    label(parent, x, y) {
      const label = text(parent, { text: '', font, textSize: 9, x, y });
      return (value) => void (label.text = value);
    },
    layOut: (value, size, maxWidth) => layoutText(font, value, { size, maxWidth }).lines.length,
    pickable() {},
    hitTest: (x, y) => stage.hitTest({ x, y }),
    frameSprite: (parent, frame, x, y) => image(parent, { bitmap: frames[frame], x, y, anchorX: 0.5 }),
    setFrame: (sprite, frame) => void ((sprite as Image).bitmap = frames[frame]),
    setAlpha: (view, alpha) => void (view.alpha = alpha),
    setZIndex: (view, zIndex) => void (view.zIndex = zIndex),
    bar: (parent, x, y, width, height) => solidRect(parent, { x, y, width, height, color: '#3c6' }),
    circle: (parent, x, y, radius) => circle(parent, { x, y, radius, anchorX: 0.5, color: '#fc3' }),
    cardFace: (parent) =>
      roundRect(parent, {
        width,
        height,
        rx: radius,
        anchorX: 0.5,
        fill: inside,
        stroke: outline,
        strokeThickness: 2,
      }),
    clipToCard: (group) => void (group.clipPath = cardPath),
    fadeAsOne(group, alpha) {
      group.layered = true;
      group.alpha = alpha;
    },
    icon: (parent, path, x, y) => graphics(parent, { x, y }).fill('#fff', parseSvgPath(path)),
    destroy: (view) => view.destroy(),
    render: () => stage.render(backend),
  };
}
