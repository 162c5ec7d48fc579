import { DropShadowFilter } from 'pixi-filters';
import { autoDetectRenderer, BlurFilter, Container, Graphics, GraphicsContext } from 'pixi.js';
import { Rectangle, Sprite, Texture } from 'pixi.js';
import { HEIGHT, makeTextures, WIDTH } from '../../engine/engine';
import { serveSide } from '../../engine/page';
import { BACKGROUND, BLUR, CARD, scenes, SHADOW, type EffectsEngine } from '../scenes';

/** The standard deviations that one unit of each filter's own measure gives, at its default quality and these sizes. */
const SIGMA_PER_STRENGTH = 1.29;
const SIGMA_PER_KAWASE_BLUR = 1.6;

/** `cacheAsTexture` around each card, which its user has to update by hand after any change. */
const cached = location.search.includes('cached');

void serveSide(async (canvas): Promise<EffectsEngine<Container>> => {
  const antialias = location.search.includes('antialias');
  const options = { canvas, width: WIDTH, height: HEIGHT, background: BACKGROUND, antialias };
  const renderer = await autoDetectRenderer({ ...options, preference: 'webgl' });
  const root = new Container();
  const textures = makeTextures().map((source) => Texture.from(source));
  const { width, height, radius } = CARD;
  // Equal shapes share a context, and equal shadows a filter.
  const face = new GraphicsContext()
    .roundRect(0, 0, width, height, radius)
    .fill('#fff')
    .stroke({ width: 2, color: '#888' });
  const shadow = new DropShadowFilter({
    offset: { x: SHADOW.x, y: SHADOW.y },
    blur: SHADOW.blur / SIGMA_PER_KAWASE_BLUR,
    alpha: SHADOW.alpha,
  });
  return {
    root,
    sprite: (parent, texture, x, y) =>
      parent.addChild(new Sprite({ texture: textures[texture], x, y, anchor: 0.5 })),
    move: (node, x, y) => void node.position.set(x, y),
    shadowedCard(texture) {
      const picture = new Sprite({
        texture: textures[texture],
        x: width / 2,
        y: height / 2,
        anchor: 0.5,
        scale: 4,
      });
      const card = new Container({ children: [new Graphics(face), picture], filters: [shadow] });
      if (!cached) return root.addChild(card);
      // The texture has the bounds of its content, which leave out a filter's padding.
      const boundsArea = new Rectangle(0, 0, width, height).pad(shadow.padding);
      const holder = new Container({ children: [card], boundsArea });
      holder.cacheAsTexture(true);
      return root.addChild(holder);
    },
    blurredScreen() {
      const screen = new Container({
        children: [new Sprite({ texture: Texture.WHITE, width: WIDTH, height: HEIGHT, tint: BACKGROUND })],
        filters: [new BlurFilter({ strength: BLUR / SIGMA_PER_STRENGTH })],
      });
      // It saves measuring the children in every frame.
      screen.filterArea = new Rectangle(0, 0, WIDTH, HEIGHT);
      return root.addChild(screen);
    },
    render: () => renderer.render(root),
  };
}, scenes);
