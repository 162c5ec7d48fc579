// A browser allows a page few contexts, and past that takes the oldest away, even if it is in use. So the contexts
// of destroyed backends have to be given up. But one that was given up comes back only after a delay, and programs
// do make a new backend on an old canvas and draw at once. So they are given up only when others need the room.
import { limitsOf } from './describe-context';
import type { WebGL } from './webgl';

/** A canvas that can have a WebGL context. */
export type AnyCanvas = HTMLCanvasElement | OffscreenCanvas;

/** A backend's use of a context that was opened for it. */
export interface ContextLease {
  readonly gl: WebGL;
  /** Set if the context was once given up, and so may still be on its way back: the size that its targets can have. */
  readonly formerTargetSize: number | null;
  /** Ends the use. Call it once. */
  end(): void;
}

interface OpenedContext {
  readonly gl: WebGL;
  leases: number;
  formerTargetSize: number | null;
  /** Asks for the context back. Null unless it has been given up. */
  revive: (() => void) | null;
}

/** Unused contexts stay while no more than this many are open. Phones allow eight, and others may need some. */
const MAX_OPEN = 6;

const contexts = /* @__PURE__ */ new WeakMap<AnyCanvas, OpenedContext>();
/** The canvases whose contexts are open, in the order in which they were leased. */
let open: WeakRef<AnyCanvas>[] = [];

/**
 * Opens a context on a canvas, WebGL 2 if there is one, or takes up the one that was opened there before.
 *
 * @throws Error if the canvas gives no WebGL context.
 */
export function leaseContext(canvas: AnyCanvas, antialias: boolean): ContextLease {
  makeRoomFor(canvas);
  const context = contexts.get(canvas) ?? openContext(canvas, antialias);
  contexts.set(canvas, context);
  open = open.filter((reference) => reference.deref() !== canvas).concat(new WeakRef(canvas));
  context.leases++;
  context.revive?.();
  context.revive = null;
  const end = (): void => {
    context.leases--;
  };
  return { gl: context.gl, formerTargetSize: context.formerTargetSize, end };
}

function openContext(canvas: AnyCanvas, antialias: boolean): OpenedContext {
  // The stencil buffer is only worth having with samples: without them, paths go through a mask.
  const attributes = { antialias, stencil: antialias, depth: false };
  const gl = (canvas.getContext('webgl2', attributes) ??
    canvas.getContext('webgl', attributes)) as WebGL | null;
  if (gl) return { gl, leases: 0, formerTargetSize: null, revive: null };
  throw new Error(
    'WebGL is not available: the browser has it turned off, or the canvas has another kind of context. ' +
      'createCanvasBackend needs no WebGL',
  );
}

function makeRoomFor(canvas: AnyCanvas): void {
  const canvases = open.flatMap((reference) => reference.deref() ?? []);
  if (canvases.includes(canvas)) return;
  const unused = canvases.filter((other) => contexts.get(other)!.leases === 0);
  const leaving = unused.slice(0, Math.max(canvases.length + 1 - MAX_OPEN, 0));
  const staying = canvases.filter((other) => !leaving.includes(other));
  open = staying.map((other) => new WeakRef(other));
  if (leaving.length === 0) return;
  for (const other of leaving) giveUp(contexts.get(other)!);
  for (const other of staying) markAsUsed(contexts.get(other)!.gl);
}

/**
 * WebKit goes on counting a context that was given up, and then takes away whichever was used longest ago. That must
 * not be an idle stage's. Reading no pixels counts as a use, and changes nothing on the page.
 */
function markAsUsed(gl: WebGL): void {
  gl.readPixels(0, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}

function giveUp(context: OpenedContext): void {
  const { gl } = context;
  const control = gl.getExtension('WEBGL_lose_context');
  if (!control || gl.isContextLost()) return;
  // It can be restored only once the event of its loss has been cancelled, and that event is over.
  const restorable = new Promise((resolve) => {
    const onLost = (event: Event): void => {
      event.preventDefault();
      setTimeout(resolve);
    };
    gl.canvas.addEventListener('webglcontextlost', onLost, { once: true });
  });
  context.formerTargetSize = limitsOf(gl).targetSize;
  context.revive = () => {
    restorable.then(() => control.restoreContext());
  };
  control.loseContext();
}
