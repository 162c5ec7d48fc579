/**
 * Mesh
 *
 * A flag made of a grid of triangles and a ribbon made of one strip, both bent by editing their vertices in every frame.
 */
import { createReglBackend } from '@inlay2d/batch-regl';
import { loadBitmap } from '@inlay2d/bitmap';
import { mountStage, type MountedStage } from '@inlay2d/stage-dom';
import { addUpdater, DrawMode, mesh, roundRect, Stage } from '@inlay2d/view-tree';

const COLUMNS = 32;
const ROWS = 12;

export default async function (canvas: HTMLCanvasElement): Promise<MountedStage> {
  const texture = await loadBitmap(`${import.meta.env.BASE_URL}assets/views/dusk.png`);
  const stage = new Stage({
    virtualWidth: 640,
    virtualHeight: 400,
    backgroundColor: '#dfe6f5',
    borderColor: '#dfe6f5',
  });

  const uvs: number[] = [];
  const indices: number[] = [];
  for (let row = 0; row <= ROWS; row++) {
    for (let column = 0; column <= COLUMNS; column++) {
      const here = uvs.length / 2;
      const above = here - COLUMNS - 1;
      uvs.push(column / COLUMNS, row / ROWS);
      if (row && column) indices.push(above - 1, above, here, above - 1, here, here - 1);
    }
  }
  const flag = mesh(stage, { x: 150, y: 44, texture, vertices: new Float32Array(uvs.length), uvs, indices });
  const ribbon = mesh(stage, {
    x: 150,
    y: 320,
    tint: '#e5678a',
    vertices: new Float32Array((COLUMNS + 1) * 4),
    drawMode: DrawMode.TRIANGLE_STRIP,
  });
  roundRect(stage, { x: 140, y: 28, width: 12, height: 390, rx: 6, color: '#52357a' });

  let time = 0;
  addUpdater(stage, (milliseconds) => {
    time += milliseconds;
    for (let i = 0; i < uvs.length; i += 2) {
      const [u, v] = [uvs[i], uvs[i + 1]];
      const phase = u * 8 + v * 1.5 - time / 250;
      flag.vertices[i] = u * (350 + 10 * Math.cos(phase));
      flag.vertices[i + 1] = v * 220 + u * 22 * Math.sin(phase);
    }
    flag.updatedVertices();

    for (let column = 0; column <= COLUMNS; column++) {
      const u = column / COLUMNS;
      const y = u * 26 * Math.sin(u * 10 - time / 180);
      ribbon.vertices.set([u * 420, y - 18 * (1 - u), u * 420, y + 18 * (1 - u)], column * 4);
    }
    ribbon.updatedVertices();
  });
  return mountStage(stage, { canvas, backend: createReglBackend({ canvas }) });
}
