import { Bitmap, toRGBA } from '@inlay2d/bitmap';
import type { RenderBackend } from '@inlay2d/render-commands';
import { layoutText, loadBitmapFont, text } from '@inlay2d/text-bitmapfont';
import { container, graphics, image, Stage, type Container, type View } from '@inlay2d/view-tree';
import { HEIGHT, makeTextures, WIDTH, type Engine } from '../engine';

/** Ordinary views with default settings, on either backend. */
export async function inlayEngine(backend: RenderBackend): Promise<Engine<View, Container>> {
  const stage = new Stage({ virtualWidth: WIDTH, virtualHeight: HEIGHT });
  const bitmaps = makeTextures().map((canvas) => Bitmap.fromImage(canvas));
  const font = await loadBitmapFont('/fonts/game.fnt');
  const [inside, outline] = ['#3a7bd5', '#fff'].map((color) => toRGBA(color));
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
    render: () => stage.render(backend),
  };
}
