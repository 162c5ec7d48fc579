import type { BlendMode } from '@inlay2d/render-commands';
import type { DrawCall } from '@inlay2d/render-gpu';
import { BLEND_FACTORS, ScissorBox, type BlendFactor } from '@inlay2d/render-gpu/webgl';
import type { BlendingFunction, DrawConfig, Framebuffer2D, Regl } from 'regl';

/** A blend mode as regl takes it. */
interface BlendFunction {
  readonly src: BlendingFunction;
  readonly dst: BlendingFunction;
}

/** The props of every regl command of a device. One object is reused. */
export class CommandProps {
  framebuffer: Framebuffer2D | null = null;
  readonly viewport = { x: 0, y: 0, width: 0, height: 0 };
  readonly scissor = new ScissorBox();
  blend: BlendFunction;
  /** Set before each draw. */
  call!: DrawCall;
  private readonly _blendFunctions = {} as Record<BlendMode, BlendFunction>;

  constructor() {
    for (const [mode, [source, below]] of Object.entries(BLEND_FACTORS)) {
      this._blendFunctions[mode as BlendMode] = { src: reglFactor(source), dst: reglFactor(below) };
    }
    this.blend = this._blendFunctions.normal;
  }

  setBlend(mode: BlendMode): void {
    this.blend = this._blendFunctions[mode];
  }
}

/** The part of a command that takes the target, the boxes and the blend mode from its props. */
export function targetConfig(regl: Regl): DrawConfig {
  // regl takes a prop for any value, though its declarations allow none within `blend`.
  const prop = (name: keyof CommandProps): never => regl.prop<CommandProps, typeof name>(name) as never;
  return {
    framebuffer: prop('framebuffer'),
    viewport: prop('viewport'),
    scissor: { box: prop('scissor') },
    blend: { func: prop('blend') },
  };
}

/** regl's name for a factor is that of WebGL's constant, in lower-case words. */
function reglFactor(factor: BlendFactor): BlendingFunction {
  return factor.toLowerCase().replaceAll('_', ' ') as BlendingFunction;
}
