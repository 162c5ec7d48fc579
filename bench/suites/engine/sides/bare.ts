// The floor: no scene graph, only a loop that writes corners and hands them to regl.
import createRegl from 'regl';
import { HEIGHT, makeTextures, SPRITE_SIZE, WIDTH } from '../engine';
import { serveSide } from '../page';

const MAX_QUADS = 500_000;
const HALF = SPRITE_SIZE / 2;

void serveSide<number, number>((canvas) => {
  const regl = createRegl({
    canvas,
    attributes: { antialias: false, depth: false },
    extensions: ['oes_element_index_uint'],
  });
  const corners = new Float32Array(MAX_QUADS * 8);
  const buffer = regl.buffer({ usage: 'dynamic', type: 'float', length: corners.byteLength });
  let count = 0;
  const draw = regl({
    vert: `attribute vec2 at, uv; varying vec2 v;
      void main() { v = uv; gl_Position = vec4(at * vec2(2. / ${WIDTH}., -2. / ${HEIGHT}.) + vec2(-1, 1), 0, 1); }`,
    frag: 'precision mediump float; varying vec2 v; uniform sampler2D image; void main() { gl_FragColor = texture2D(image, v); }',
    attributes: { at: buffer, uv: regl.buffer(corners.map((_, i) => [0, 0, 1, 0, 1, 1, 0, 1][i % 8])) },
    uniforms: { image: regl.texture({ data: makeTextures()[0], min: 'linear', mag: 'linear' }) },
    elements: regl.elements(
      new Uint32Array(MAX_QUADS * 6).map((_, i) => Math.floor(i / 6) * 4 + [0, 1, 2, 0, 2, 3][i % 6]),
    ),
    count: () => count * 6,
    depth: { enable: false },
    blend: { enable: true, func: { src: 'one', dst: 'one minus src alpha' } },
  });
  const move = (quad: number, x: number, y: number): void => {
    const at = quad * 8;
    corners[at] = corners[at + 6] = x - HALF;
    corners[at + 2] = corners[at + 4] = x + HALF;
    corners[at + 1] = corners[at + 3] = y - HALF;
    corners[at + 5] = corners[at + 7] = y + HALF;
  };
  return {
    root: 0,
    sprite: (_parent, _texture, x, y) => (move(count, x, y), count++),
    move,
    render() {
      buffer.subdata(corners.subarray(0, count * 8));
      regl.clear({ color: [0, 0, 0, 1] });
      draw();
    },
  };
});
