import { autoDetectRenderer, Container, Particle, ParticleContainer, Texture } from 'pixi.js';
import { HEIGHT, makeTextures, WIDTH } from '../engine';
import { serveSide } from '../page';

void serveSide<Particle | null, null>(async (canvas) => {
  const renderer = await autoDetectRenderer({ canvas, width: WIDTH, height: HEIGHT, preference: 'webgl' });
  const texture = Texture.from(makeTextures()[0]);
  const stage = new Container();
  const particles = stage.addChild(new ParticleContainer({ texture, dynamicProperties: { position: true } }));
  return {
    root: null,
    sprite: (_parent, _texture, x, y) =>
      particles.addParticle(new Particle({ texture, x, y, anchorX: 0.5, anchorY: 0.5 })) as Particle,
    move(particle, x, y) {
      particle!.x = x;
      particle!.y = y;
    },
    render: () => renderer.render(stage),
  };
});
