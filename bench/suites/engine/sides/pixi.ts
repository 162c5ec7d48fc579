import {
  AlphaFilter,
  Assets,
  autoDetectRenderer,
  type BitmapFont,
  BitmapFontManager,
  BitmapText,
  Container,
  Culler,
  EventBoundary,
  Graphics,
  GraphicsContext,
  GraphicsPath,
  Rectangle,
  Sprite,
  TextStyle,
  Texture,
} from 'pixi.js';
import { HEIGHT, makeTextures, SPRITE_SIZE, WIDTH } from '../engine';
import { CARD, frameOrigins, makeSheet, type GameEngine } from '../game-engine';
import { serveSide } from '../page';

const culled = location.search.includes('culled');

void serveSide<Container, Container>(async (canvas): Promise<GameEngine<Container>> => {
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
  const { source } = Texture.from(makeSheet());
  const frames = frameOrigins().map(
    ({ x, y }) => new Texture({ source, frame: new Rectangle(x, y, SPRITE_SIZE, SPRITE_SIZE) }),
  );
  // Equal shapes share a context, and equal fades a filter.
  const { width, height, radius } = CARD;
  const cardShape = (): GraphicsContext =>
    new GraphicsContext().roundRect(-width / 2, -height / 2, width, height, radius);
  const face = cardShape().fill(0x3a7bd5).stroke({ width: 2, color: 0xffffff });
  const cardMask = cardShape().fill(0xffffff);
  const discs: GraphicsContext[] = [];
  const fades = new Map<number, AlphaFilter>();
  const placed = <T extends Container>(parent: Container, node: T, x: number, y: number): T => {
    node.position.set(x, y);
    return parent.addChild(node);
  };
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
    frameSprite(parent, frame, x, y) {
      const sprite = new Sprite(frames[frame]);
      sprite.anchor.set(0.5);
      return placed(parent, sprite, x, y);
    },
    setFrame: (sprite, frame) => void ((sprite as Sprite).texture = frames[frame]),
    setAlpha: (node, alpha) => void (node.alpha = alpha),
    setZIndex: (node, zIndex) => void (node.zIndex = zIndex),
    bar: (parent, x, y, width, height) =>
      placed(parent, new Sprite({ texture: Texture.WHITE, width, height, tint: 0x33cc66 }), x, y),
    circle(parent, x, y, size) {
      discs[size] ??= new GraphicsContext().circle(0, 0, size).fill(0xffcc33);
      return placed(parent, new Graphics(discs[size]), x, y);
    },
    cardFace: (parent) => parent.addChild(new Graphics(face)),
    clipToCard: (group) => void (group.mask = group.addChild(new Graphics(cardMask))),
    fadeAsOne(group, alpha) {
      if (!fades.has(alpha)) fades.set(alpha, new AlphaFilter({ alpha }));
      group.filters = [fades.get(alpha)!];
    },
    icon: (parent, path, x, y) =>
      placed(parent, new Graphics().path(new GraphicsPath(path, true)).fill(0xffffff), x, y),
    destroy: (node) => node.destroy(),
    render() {
      if (culled) Culler.shared.cull(root, renderer.screen);
      renderer.render(root);
    },
  };
});
