import {
  Assets,
  autoDetectRenderer,
  type BitmapFont,
  BitmapFontManager,
  BitmapText,
  Container,
  Culler,
  EventBoundary,
  Graphics,
  Sprite,
  TextStyle,
  Texture,
} from 'pixi.js';
import { HEIGHT, makeTextures, WIDTH } from '../engine';
import { serveSide } from '../page';

const culled = location.search.includes('culled');

void serveSide<Container, Container>(async (canvas) => {
  const antialias = location.search.includes('antialias');
  const renderer = await autoDetectRenderer({
    canvas,
    width: WIDTH,
    height: HEIGHT,
    preference: 'webgl',
    antialias,
  });
  const root = new Container({ eventMode: 'passive' });
  const textures = makeTextures().map((source) => Texture.from(source));
  const { fontFamily, baseLineOffset, fontMetrics } = await Assets.load<BitmapFont>('/fonts/game.fnt');
  // PixiJS sets glyphs lower than the font file says, by the part of a line that is below the baseline.
  const drop = (baseLineOffset * 9) / fontMetrics.fontSize;
  const labelStyle = new TextStyle({ fontFamily, fontSize: 9, fill: 0xffffff });
  const boundary = new EventBoundary(root);
  return {
    root,
    group: (parent, camera) => parent.addChild(new Container({ isRenderGroup: camera })),
    sprite(parent, texture, x, y) {
      // Quicker than passing the same as options.
      const sprite = new Sprite(textures[texture]);
      sprite.anchor.set(0.5);
      sprite.position.set(x, y);
      if (culled) sprite.cullable = true;
      return parent.addChild(sprite);
    },
    move: (node, x, y) => void node.position.set(x, y),
    turn(node, radians, scale) {
      node.rotation = radians;
      node.scale.set(scale);
    },
    show: (node, visible) => void (node.visible = visible),
    remove: (parent, node) => void parent.removeChild(node),
    insert: (parent, node, index) => void parent.addChildAt(node, index),
    shape(parent, x, y) {
      // No two shapes are alike from frame to frame, so there is no graphics context to share.
      const g = parent.addChild(new Graphics({ x, y }));
      return (size, round) => {
        g.clear();
        (round ? g.circle(0, 0, size / 2) : g.roundRect(0, 0, size, size, 3))
          .fill(0x3a7bd5)
          .stroke({ width: 2, color: 0xffffff });
      };
    },
    label(parent, x, y) {
      const label = parent.addChild(new BitmapText({ style: labelStyle, x, y: y - drop }));
      return (value) => void (label.text = value);
    },
    layOut: (text, fontSize, wordWrapWidth) =>
      BitmapFontManager.getLayout(
        text,
        new TextStyle({ fontFamily, fontSize, wordWrap: true, wordWrapWidth }),
      ).lines.length,
    pickable: (node) => void (node.eventMode = 'static'),
    hitTest: (x, y) => boundary.hitTest(x, y),
    render() {
      if (culled) Culler.shared.cull(root, renderer.screen);
      renderer.render(root);
    },
  };
});
