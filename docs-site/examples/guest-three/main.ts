/**
 * A HUD over three.js
 *
 * three.js owns the canvas, the context and the loop. Inlay draws after it in the same context, and leaves its state as it was.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import * as THREE from 'three';
import type { RunningExample } from '../example';
import { createHud } from '../shared/create-hud';

export default function (canvas: HTMLCanvasElement): RunningExample {
  const renderer = new THREE.WebGLRenderer({ canvas });
  const scene = new THREE.Scene();
  const camera = new THREE.PerspectiveCamera(45);
  const material = new THREE.MeshStandardMaterial({ color: '#5b8cff', roughness: 0.35 });
  const knot = new THREE.Mesh(new THREE.TorusKnotGeometry(1, 0.32, 128, 24), material);
  const sun = new THREE.DirectionalLight('#ffffff', 2.5);
  sun.position.set(2, 3, 4);
  camera.position.z = 6;
  scene.background = new THREE.Color('#232946');
  scene.add(knot, sun, new THREE.HemisphereLight('#ffffff', '#803060', 1));

  const hud = createHud('Inlay over three.js');
  const backend = createReglBackend({ gl: renderer.getContext() });

  let last = Infinity;
  renderer.setAnimationLoop((time) => {
    const { clientWidth: width, clientHeight: height } = canvas;
    if (canvas.width !== Math.floor(width * devicePixelRatio) || camera.aspect !== width / height) {
      renderer.setDrawingBufferSize(width, height, devicePixelRatio);
      camera.aspect = width / height;
      camera.updateProjectionMatrix();
    }
    knot.rotation.set(time / 3000, time / 2000, 0);
    renderer.render(scene, camera);

    hud.resize(canvas.width, canvas.height);
    hud.update(Math.max(0, time - last));
    hud.render(backend);
    last = time;
  });

  return {
    unmount() {
      renderer.setAnimationLoop(null);
      backend.destroy();
      hud.destroy();
      knot.geometry.dispose();
      material.dispose();
      renderer.dispose();
    },
  };
}
