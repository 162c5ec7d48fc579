import { createWebGLBackend } from '@inlay2d/backend-webgl';
import { createReglBackend } from '@inlay2d/batch-regl';
import type { RGBA } from '@inlay2d/bitmap';
import { CommandList, type RenderBackend } from '@inlay2d/render-commands';
import { browserTarget } from './browser-target';

type Create = typeof createReglBackend | typeof createWebGLBackend;

/** A guest clears nothing, so this plays the host that does. It leaves its scissor set, as a host might. */
function createGuest(create: Create, canvas: HTMLCanvasElement): RenderBackend {
  const gl = canvas.getContext('webgl2', { antialias: false, stencil: false, depth: false })!;
  const guest = create({ gl });
  const clear = ({ r, g, b, a }: RGBA, x: number, y: number, width: number, height: number) => {
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(x, canvas.height - y - height, width, height);
    gl.clearColor((r * a) / 255, (g * a) / 255, (b * a) / 255, a);
    gl.clear(gl.COLOR_BUFFER_BIT);
  };
  const render = (list: CommandList) => {
    const { x, y, width, height } = list.viewport ?? { ...list, x: 0, y: 0 };
    clear(list.borderColor, 0, 0, list.width, list.height);
    clear(list.backgroundColor, x, y, width, height);
    guest.render(list);
  };
  return Object.create(guest, { render: { value: render } });
}

/** After its first frame, a backend draws whatever is new to it with its general shaders. */
function createRunning(create: Create, canvas: HTMLCanvasElement, antialias: boolean): RenderBackend {
  const backend = create({ canvas, antialias });
  new CommandList(canvas.width, canvas.height).render(backend);
  return backend;
}

const otherTargetsOf = (name: string, create: Create) => ({
  [`${name} on WebGL 1`]: browserTarget((canvas) =>
    create({ gl: canvas.getContext('webgl', { stencil: true })!, clear: true }),
  ),
  [`${name} as a guest without multisampling or stencil`]: browserTarget((canvas) =>
    createGuest(create, canvas),
  ),
});

/** Each backend as most pages use it. */
export const usualWebglTargets = {
  'batch-regl on WebGL 2': browserTarget((canvas) => createReglBackend({ canvas })),
  'backend-webgl on WebGL 2': browserTarget((canvas) => createWebGLBackend({ canvas })),
};

export const otherWebglTargets = {
  ...otherTargetsOf('batch-regl', createReglBackend),
  ...otherTargetsOf('backend-webgl', createWebGLBackend),
  'batch-regl, already running': browserTarget((canvas) => createRunning(createReglBackend, canvas, true)),
  'backend-webgl, already running, without multisampling': browserTarget((canvas) =>
    createRunning(createWebGLBackend, canvas, false),
  ),
};

export const webglTargets = { ...usualWebglTargets, ...otherWebglTargets };
