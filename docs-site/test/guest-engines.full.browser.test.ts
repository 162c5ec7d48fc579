import { createReglBackend, type ReglBackendOptions } from '@inlay2d/batch-regl';
import * as PIXI from 'pixi.js';
import createRegl from 'regl';
import * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import { everything, SIZE } from '../../packages/render-gpu/test/scenes';
import {
  BACKENDS,
  createCanvas,
  largestDifference,
  readCanvas,
} from '../../packages/render-gpu/test/webgl/backends';

interface Host {
  gl: WebGLRenderingContext | WebGL2RenderingContext;
  options: ReglBackendOptions;
  draw(): void;
  /** Draws the guest in the midst of whatever state the host has. */
  around?(guest: () => void): void;
  destroy(): void;
}

const CHECKS = new Uint8Array([255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 0, 255]);

function three(restoreState: boolean): Host {
  const renderer = new THREE.WebGLRenderer({ canvas: createCanvas() });
  const map = Object.assign(new THREE.DataTexture(CHECKS, 2, 2), { needsUpdate: true, flipY: true });
  const boxes = new THREE.InstancedMesh(new THREE.BoxGeometry(), new THREE.MeshBasicMaterial({ map }), 2);
  boxes.setMatrixAt(1, new THREE.Matrix4().makeTranslation(0.5, 0.4, -0.5));
  boxes.rotation.set(0.5, 0.6, 0);
  const glow = new THREE.MeshBasicMaterial({
    color: '#804020',
    blending: THREE.AdditiveBlending,
    transparent: true,
  });
  const scene = new THREE.Scene().add(boxes, new THREE.Mesh(new THREE.SphereGeometry(0.7), glow));
  scene.background = new THREE.Color('#203040');
  const camera = new THREE.PerspectiveCamera().translateZ(3);
  const gl = renderer.getContext();
  const draw = () => {
    if (!restoreState) renderer.resetState();
    renderer.render(scene, camera);
  };
  return { gl, options: { gl, restoreState }, draw, destroy: () => renderer.dispose() };
}

async function pixi(preferWebGLVersion: 1 | 2, restoreState = true): Promise<Host> {
  const renderer = new PIXI.WebGLRenderer();
  await renderer.init({
    canvas: createCanvas(),
    width: SIZE,
    height: SIZE,
    background: '#203040',
    preferWebGLVersion,
  });
  const scene = new PIXI.Container();
  const texture = PIXI.Texture.from({ resource: CHECKS, width: 2, height: 2, format: 'rgba8unorm' });
  const mask = scene.addChild(new PIXI.Graphics().circle(60, 60, 50).fill('#fff'));
  scene.addChild(new PIXI.Sprite({ texture, width: 120, height: 120, mask }));
  scene.addChild(new PIXI.Graphics({ blendMode: 'add' }).star(80, 80, 5, 40).fill('#804020'));
  const { gl } = renderer;
  const draw = () => {
    if (!restoreState) renderer.resetState();
    renderer.render(scene);
  };
  return { gl, options: { gl, restoreState }, draw, destroy: () => renderer.destroy() };
}

function reglApplication(): Host {
  const regl = createRegl({
    canvas: createCanvas(),
    attributes: { antialias: false },
    extensions: ['oes_vertex_array_object', 'angle_instanced_arrays'],
  });
  const triangle = regl({
    vert: 'attribute vec2 p; varying vec2 uv; void main() { uv = p; gl_Position = vec4(p * 1.8 - 0.9, 0, 1); }',
    frag: 'precision mediump float; uniform sampler2D map; varying vec2 uv; void main() { gl_FragColor = texture2D(map, uv); }',
    attributes: { p: [0, 0, 1, 0, 0.5, 1] },
    uniforms: { map: regl.texture({ data: CHECKS, width: 2, height: 2 }) },
    count: 3,
  });
  const scope = regl({
    cull: { enable: true, face: 'front' },
    depth: { func: 'never' },
    colorMask: [true, false, false, true],
    viewport: { x: 10, y: 10, width: 20, height: 20 },
    blend: { equation: 'reverse subtract' },
    primitive: 'lines',
    instances: 3,
  });
  const draw = () => {
    regl.clear({ color: [0.1, 0.2, 0.3, 1], depth: 1 });
    triangle();
  };
  return { gl: regl._gl, options: { regl }, draw, around: (guest) => scope(guest), destroy: regl.destroy };
}

/** The same drawing in a context that nobody else has touched, over a copy of the host's picture. */
function drawnAlone(backdrop: Uint8Array): Uint8Array {
  const gl = createCanvas().getContext('webgl2', { antialias: false })!;
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, SIZE, SIZE, 0, gl.RGBA, gl.UNSIGNED_BYTE, backdrop);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, gl.createFramebuffer());
  const texture = gl.getParameter(gl.TEXTURE_BINDING_2D);
  gl.framebufferTexture2D(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  gl.blitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  everything().list.render(createReglBackend({ gl }));
  return readCanvas(gl);
}

const HOSTS = [
  ['three.js', () => three(true)],
  ['three.js that resets its own state', () => three(false)],
  ['PixiJS on WebGL 2', () => pixi(2)],
  ['PixiJS on WebGL 1', () => pixi(1)],
  ['PixiJS that resets its own state', () => pixi(2, false)],
] as const;

describe.each([
  ...BACKENDS.flatMap(({ name, createBackend }) =>
    HOSTS.map(([host, open]) => [name, host, createBackend, open] as const),
  ),
  ['batch-regl', 'a regl application', createReglBackend, reglApplication] as const,
])('%s in %s', (_name, _host, createBackend, createHost) => {
  test("neither picture is changed by the other's state, frame after frame", async () => {
    const host = await createHost();
    host.draw();
    const hostAlone = readCanvas(host.gl);
    const both = drawnAlone(hostAlone);
    expect(new Set(new Uint32Array(hostAlone.buffer)).size).toBeGreaterThan(3);
    expect(largestDifference(both, hostAlone)).toBeGreaterThan(100);

    const backend = createBackend(host.options);
    const { list } = everything();
    for (let frame = 0; frame < 3; frame++) {
      host.draw();
      expect(largestDifference(readCanvas(host.gl), hostAlone)).toBe(0);
      (host.around ?? ((guest) => guest()))(() => list.render(backend));
      expect(largestDifference(readCanvas(host.gl), both)).toBeLessThanOrEqual(1);
    }
    backend.destroy();
    host.draw();
    expect(largestDifference(readCanvas(host.gl), hostAlone)).toBe(0);
    expect(host.gl.getError()).toBe(0);
    host.destroy();
  });
});
