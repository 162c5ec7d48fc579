import { attributesOf, textureCount } from '@inlay2d/render-gpu';
import type { GpuPipeline, StencilMode, Variant } from '@inlay2d/render-gpu';
import { checkUserUniforms, STENCIL_OPERATIONS } from '@inlay2d/render-gpu/webgl';
import type { LinkedProgram, ShaderUniforms, StencilOperation } from '@inlay2d/render-gpu/webgl';
import type { DrawCommand, DrawConfig, Regl, StencilOperationType } from 'regl';
import { targetConfig, type CommandProps } from './command-props';
import type { ReglBuffer, ReglTexture } from './regl-objects';

/** regl's declarations leave out that a command can be destroyed. */
export type Command = DrawCommand & { destroy(): void };

/** A value that regl asks for in each draw. */
type Dynamic = (context: unknown, props: CommandProps) => unknown;

const OPERATION_NAMES: Record<StencilOperation, StencilOperationType> = {
  ZERO: 'zero',
  INVERT: 'invert',
  INCR: 'increment',
  INCR_WRAP: 'increment wrap',
  DECR_WRAP: 'decrement wrap',
};

/** A variant as regl commands: one for each use of the stencil buffer, all over the same program. */
export class ReglPipeline implements GpuPipeline {
  private readonly _commands = new Map<StencilMode, Command>();

  constructor(
    private readonly _regl: Regl,
    private readonly _uniforms: ShaderUniforms,
    private readonly _variant: Variant,
    private readonly _linked: Omit<LinkedProgram, 'program'>,
  ) {
    // This is when regl links the program.
    this._compile('off');
  }

  draw(props: CommandProps): void {
    const { call } = props;
    // Checked first, because an exception inside a regl command leaves its textures bound for good.
    checkUserUniforms(this._linked.userUniforms, call.uniforms);
    this._uniforms.setCall(call, this._variant);
    const command = this._commands.get(call.stencil) ?? this._compile(call.stencil);
    command(props);
  }

  destroy(): void {
    for (const command of this._commands.values()) command.destroy();
  }

  private _compile(stencil: StencilMode): Command {
    const geometry: Record<string, Dynamic> = {
      elements: (_, { call }) => (call.indices as ReglBuffer | null)?.handle ?? null,
      offset: (_, { call }) => call.first,
      count: (_, { call }) => call.count,
    };
    const command = this._regl({
      vert: this._linked.vertexSource,
      frag: this._linked.fragmentSource,
      attributes: this._attributeConfig(),
      uniforms: this._uniformConfig(),
      primitive: 'triangles',
      ...geometry,
      ...targetConfig(this._regl),
      ...stencilConfig(stencil),
    } as DrawConfig) as Command;
    this._commands.set(stencil, command);
    return command;
  }

  private _attributeConfig(): Record<string, Dynamic> {
    const config: Record<string, Dynamic> = {};
    for (const { name, buffer, size, type, normalized, stride, offset } of attributesOf(this._variant)) {
      const pointer = { buffer: null as unknown, size, type, normalized, stride, offset: 0 };
      config[`i_${name}`] = (_, { call }) => {
        pointer.buffer = (call.vertexBuffers[buffer] as ReglBuffer).handle;
        pointer.offset = offset + call.baseVertex * stride;
        return pointer;
      };
    }
    return config;
  }

  /** regl asks only for the uniforms that the program uses, and for each element of an array by itself. */
  private _uniformConfig(): Record<string, Dynamic> {
    const { drawUniforms, paintUniforms, maskUniforms, inputUniforms } = this._uniforms;
    const config: Record<string, Dynamic> = {
      i_drawUniforms: () => drawUniforms,
      i_paintUniforms: () => paintUniforms,
      i_maskUniforms: () => maskUniforms,
      i_mask: (_, { call }) => (call.mask as ReglTexture).handle,
    };
    for (let unit = 0; unit < textureCount(this._variant); unit++) {
      const values = inputUniforms.subarray(unit * 16, unit * 16 + 16);
      config[`i_inputUniforms[${unit}]`] = () => values;
      config[`i_textures[${unit}]`] = (_, { call }) => (call.inputs[unit].texture as ReglTexture).handle;
    }
    for (const { name } of this._linked.userUniforms) config[name] = (_, { call }) => call.uniforms![name];
    return config;
  }
}

function stencilConfig(mode: StencilMode): DrawConfig {
  if (mode === 'off') return {};
  const [opFront, opBack] = STENCIL_OPERATIONS[mode].map(
    (operation) => ({ fail: 'keep', zfail: 'keep', zpass: OPERATION_NAMES[operation] }) as const,
  );
  const covers = mode === 'cover';
  return {
    colorMask: [covers, covers, covers, covers],
    stencil: {
      enable: true,
      func: { cmp: covers ? 'notequal' : 'always', ref: 0, mask: 0xff },
      opFront,
      opBack,
    },
  };
}
