import { Matrix } from '@inlay2d/korma-geom';

/** A backend that turns a list into plain items in device pixels, in painting order. */
export function flatteningBackend() {
  const backend = {
    name: 'flatten',
    capabilities: { shaders: true, maxBitmapSize: Infinity },
    stale: false,
    items: [],
    list: null,
    render(list) {
      backend.list = list;
      backend.items = [];
      walk(list.root, new Matrix(), backend.items);
    },
    readPixels() {
      throw new Error('This backend draws no pixels');
    },
    destroy() {},
  };
  return backend;
}

function walk(group, outer, items) {
  const matrix = outer.times(group.matrix);
  const { clipRect, clipPath, layer } = group;
  const special = clipRect || clipPath || layer;
  if (special) items.push({ kind: 'push', clipRect, clipPath, layer, matrix });
  for (const page of group.pages) {
    for (let slot = 0; slot < page.count; slot++) {
      const command = page.commands[slot];
      if (command?.kind === 'group') walk(command, matrix, items);
      else if (command?.kind === 'quad') {
        const corners = [0, 2, 4, 6].flatMap((i) => {
          const { x, y } = matrix.transform({
            x: page.positions[slot * 8 + i],
            y: page.positions[slot * 8 + i + 1],
          });
          return [x, y];
        });
        items.push({
          ...command,
          corners,
          color: page.colors[slot],
          frame: [...page.frames.subarray(slot * 4, slot * 4 + 4)],
        });
      } else if (command) items.push({ ...command, matrix: matrix.times(command.matrix) });
    }
  }
  if (special) items.push({ kind: 'pop' });
}

/** What the stage draws now. */
export function drawn(stage) {
  const backend = flatteningBackend();
  stage.render(backend);
  return backend.items;
}
