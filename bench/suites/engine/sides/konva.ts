import Konva from 'konva';
import { HEIGHT, makeTextures, SPRITE_SIZE, WIDTH } from '../engine';
import { serveSide } from '../page';

void serveSide<Konva.Node, Konva.Layer>((canvas) => {
  Konva.autoDrawEnabled = false;
  const stage = new Konva.Stage({ container: document.createElement('div'), width: WIDTH, height: HEIGHT });
  const layer = new Konva.Layer({ listening: false });
  stage.add(layer);
  // Konva makes its own canvas; pointing its context at the page's keeps a copy out of the timing.
  layer.getContext()._context = canvas.getContext('2d')!;
  const textures = makeTextures();
  const offset = { x: SPRITE_SIZE / 2, y: SPRITE_SIZE / 2 };
  return {
    root: layer,
    sprite(parent, texture, x, y) {
      const options = { image: textures[texture], x, y, offset, listening: false, perfectDrawEnabled: false };
      const sprite = new Konva.Image(options);
      parent.add(sprite);
      return sprite;
    },
    move: (node, x, y) => void node.position({ x, y }),
    render: () => void layer.drawScene(),
  };
});
