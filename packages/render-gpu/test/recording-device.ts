import {
  attributesOf,
  Feature,
  Renderer,
  textureCount,
  type GpuDevice,
  type Pass,
} from '@inlay2d/render-gpu';
import type { CommandList } from '@inlay2d/render-commands';
import { SIZE } from './scenes';

/**
 * A device that draws nothing. It logs its calls, keeps what is written to its buffers, and notes every use that a
 * real device would refuse or get wrong.
 */
export function recordingDevice({ texturesPerDraw = 16, textureSize = 2048, canvas = {} } = {}) {
  const alive = new Set<object>();
  const log = [];
  const faults: string[] = [];
  let pass: Pass | null = null;
  let inFrame = false;
  const require = (holds: unknown, fault: string) => holds || faults.push(fault);

  function make<T extends object>(kind: string, members: T) {
    const made = {
      kind,
      ...members,
      destroy: () => require(alive.delete(made), `a ${kind} was destroyed twice`),
    };
    alive.add(made);
    return made;
  }

  function createTexture(smoothing: boolean) {
    const texture = make('texture', {
      smoothing,
      bitmap: null,
      write(bitmap) {
        texture.bitmap = bitmap;
        log.push({ call: 'texture', bytes: bitmap.width * bitmap.height * 4 });
      },
    });
    return texture;
  }

  function checkBox({ left, top, right, bottom }) {
    if (!require(inFrame && pass, 'drawing outside a pass')) return;
    const inside =
      left >= pass.left &&
      top >= pass.top &&
      right <= pass.left + pass.width &&
      bottom <= pass.top + pass.height;
    require(inside && left < right && top < bottom, 'a box is empty or leaves its pass');
    require(!pass.target || alive.has(pass.target), 'the target was destroyed');
    return [left, top, right, bottom];
  }

  /** X and y of each corner of each triangle that has an area, in pixel space. */
  function trianglesOf({ vertexBuffers, indices, first, count, baseVertex, matrix, variant }) {
    const positions = new Float32Array(vertexBuffers[0].bytes.buffer, attributesOf(variant)[0].offset);
    const order = indices && new Uint16Array(indices.bytes.buffer);
    const triangles: number[][] = [];
    for (let at = first; at < first + count; at += 3) {
      const corners = [at, at + 1, at + 2].flatMap((index) => {
        const vertex = baseVertex + (order ? order[index] : index);
        const { x, y } = matrix.transform({ x: positions[vertex * 2], y: positions[vertex * 2 + 1] });
        return [x, y];
      });
      const [ax, ay, bx, by, cx, cy] = corners;
      require(corners.every(Number.isFinite), 'a draw reads past its buffers');
      if ((bx - ax) * (cy - ay) !== (by - ay) * (cx - ax)) triangles.push(corners);
    }
    return triangles;
  }

  const device: GpuDevice = {
    limits: { textureSize, targetSize: textureSize, texturesPerDraw },
    canvas: { width: SIZE, height: SIZE, scaleX: 1, scaleY: 1, multisampled: false, ...canvas },
    createTexture,
    createBuffer() {
      const buffer = make('buffer', {
        bytes: new Uint8Array(0),
        replace(contents) {
          const isSize = typeof contents === 'number';
          buffer.bytes = new Uint8Array(isSize ? contents : contents.slice().buffer);
          if (!isSize) log.push({ call: 'buffer', bytes: contents.byteLength });
        },
        write(byteOffset, data, from, count) {
          require(alive.has(buffer), 'a destroyed buffer was written');
          buffer.bytes.set(new Uint8Array(data.slice(from, from + count).buffer), byteOffset);
          log.push({ call: 'buffer', bytes: count * 4 });
        },
      });
      return buffer;
    },
    createTarget(width, height, use) {
      const texture = createTexture(use === 'smooth');
      const target = make('target', { width, height, use, texture });
      const { destroy } = target;
      return Object.assign(target, { destroy: () => [destroy(), texture.destroy()] });
    },
    startPipeline(variant, fragment) {
      log.push({ call: 'start pipeline', variant });
      const pending = make('pending pipeline', {
        isReady: true,
        finish() {
          log.push({ call: 'pipeline', variant });
          pending.destroy();
          if (fragment === 'broken') throw new SyntaxError('does not compile');
          return make('pipeline', { variant });
        },
      });
      return pending;
    },
    frame(paint) {
      inFrame = true;
      paint();
      inFrame = false;
      pass = null;
    },
    beginPass({ target, left, top, width, height }) {
      pass = { target, left, top, width, height };
      require(!target ||
        (width <= target.width && height <= target.height), 'a pass is larger than its target');
      log.push({ call: 'pass', to: target?.use ?? 'canvas', target, rectangle: [left, top, width, height] });
    },
    clear: (box, color, stencil) => log.push({ call: 'clear', box: checkBox(box), color, stencil }),
    draw(pipeline, call) {
      const { variant } = pipeline;
      const textures = call.inputs.slice(0, textureCount(variant)).map(({ texture }) => texture);
      const read = variant & Feature.MASK ? [...textures, call.mask] : textures;
      const buffers = attributesOf(variant).map(({ buffer }) => call.vertexBuffers[buffer]);
      require([pipeline, ...read, ...buffers].every((used) =>
        alive.has(used),
      ), 'a draw uses what is destroyed');
      require(read.length <= texturesPerDraw, 'a draw reads too many textures');
      require(!read.includes(pass?.target?.texture), 'a draw reads its own target');
      const hasStencil = pass?.target ? pass.target.use === 'mask' : device.canvas.multisampled;
      require(call.stencil === 'off' || hasStencil, 'the pass has no stencil buffer');
      const { blend, stencil } = call;
      log.push({
        call: 'draw',
        box: checkBox(call.scissor),
        variant,
        wanted: call.variant,
        blend,
        stencil,
        textures,
        triangles: trianglesOf(call),
      });
    },
    runNative(callback, call) {
      log.push({ call: 'native', box: checkBox(call.scissor) });
      // The contract lets a callback leave any target bound.
      const { width, height } = pass;
      pass = null;
      callback({ backend: 'recording', matrix: call.matrix, width, height });
    },
    read: () => {
      throw new Error('A recording device has no pixels');
    },
  };
  return { device, alive, log, faults };
}

/** A renderer over a recording device. `frame` draws a list and gives that frame's log, or throws the device's faults. */
export function recordingRenderer({ clear = true, ...options } = {}) {
  const { device, alive, log, faults } = recordingDevice(options);
  const counts = { drawCalls: 0, bytesUploaded: 0 };
  const renderer = new Renderer(device, counts, { clear });
  const callsOf = (name: string) => log.filter(({ call }) => call === name);
  function frame(list: CommandList) {
    log.length = 0;
    Object.assign(counts, { drawCalls: 0, bytesUploaded: 0 });
    list.render(renderer as never);
    if (faults.length > 0) throw new Error(faults.join('\n'));
    return log;
  }
  return { renderer, counts, alive, faults, frame, callsOf };
}
