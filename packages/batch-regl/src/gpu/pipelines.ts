import type { DrawCommand, DrawConfig, StencilOperationType } from 'regl';
import type { DrawProps } from './draw-props';
import { TEXTURE_LIFE, type Gpu, type Resource } from './gpu';
import { shaderSources } from './shaders';
import { COVER, EVEN_ODD, NONZERO, STENCIL_BITS, TEXTURE_SHIFT, UNION } from './variant';

interface Pipeline extends Resource {
  /** Throws if a custom program does not compile. */
  readonly draw: (props: DrawProps) => void;
}

/** The regl commands, compiled on first use. */
export interface Pipelines {
  /** Runs `body` on the target of `props`, in a state that owes nothing to the scopes of a host's regl. */
  scope(props: DrawProps, body: () => void): void;
  draw(variant: number, props: DrawProps): void;
}

/** Built-in variants are few, so they are kept. */
const FOR_EVER = 2 ** 30;

export function createPipelines(gpu: Gpu): Pipelines {
  const { regl, gl } = gpu;
  const builtIn = gpu.cache<number, Pipeline>(FOR_EVER);
  const custom = new Map<number, Map<string, Pipeline>>();
  const prop = (name: string): never => regl.prop<Record<string, never>, string>(name) as never;
  const placement = {
    framebuffer: prop('framebuffer'),
    viewport: prop('viewport'),
    scissor: { box: prop('scissor') },
    blend: { func: prop('blend') },
  };

  function compile(variant: number, fragment?: string): Pipeline {
    const sources = shaderSources(variant, fragment);
    const uniforms: Record<string, unknown> = {};
    const attributes: Record<string, never> = {};
    for (const name of ['position', 'meshUv', 'frame', 'extra', 'color'])
      attributes[`i_${name}`] = prop(name);
    for (const name of ['common', 'effects', 'mask']) {
      uniforms[`i_${name}`] = prop(name);
    }
    for (let i = 0; i < variant >> TEXTURE_SHIFT; i++) {
      for (const name of ['texture', 'source']) uniforms[`i_${name}[${i}]`] = prop(`${name}[${i}]`);
    }

    const sizes = new Map<string, number>();
    try {
      if (fragment) inspectProgram(sources.frag, sources.vert, sizes);
    } catch (error) {
      const draw = (): never => {
        throw error;
      };
      return { draw, usedAt: 0, destroy() {} };
    }
    for (const name of sizes.keys()) {
      uniforms[name] = (_: unknown, props: DrawProps) => props.program!.uniforms![name];
    }
    const command = regl({
      ...sources,
      ...placement,
      ...stencilState(variant & STENCIL_BITS),
      attributes,
      uniforms,
      primitive: 'triangles',
      elements: prop('elements'),
      offset: prop('offset'),
      count: prop('count'),
    } as DrawConfig) as DrawCommand & Resource;

    // Checked first, because an exception inside a regl command leaves its textures bound for good.
    const drawChecked = (props: DrawProps): void => {
      for (const [name, size] of sizes) {
        const value = props.program!.uniforms?.[name];
        if (size > 1 ? (value as number[] | undefined)?.length !== size : typeof value !== 'number') {
          throw new TypeError(
            `uniforms.${name} must be ${size > 1 ? `${size} numbers` : 'a number'}, got ${value}`,
          );
        }
      }
      command(props);
    };
    return { draw: fragment ? drawChecked : command, usedAt: 0, destroy: command.destroy };
  }

  /** Links a custom program once by hand: regl's small build reports no errors. Lists the sizes of its uniforms. */
  function inspectProgram(frag: string, vert: string, sizes: Map<string, number>): void {
    const program = gl.createProgram();
    let log = '';
    [frag, vert].forEach((source, i) => {
      const shader = gl.createShader(i ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      log += gl.getShaderInfoLog(shader);
      gl.attachShader(program, shader);
      gl.deleteShader(shader);
    });
    gl.linkProgram(program);
    const linked = gl.getProgramParameter(program, gl.LINK_STATUS);
    log ||= gl.getProgramInfoLog(program)!;
    for (let i = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); i--;) {
      const { name, type } = gl.getActiveUniform(program, i)!;
      if (!name.startsWith('i_'))
        sizes.set(name, [gl.FLOAT, gl.FLOAT_VEC2, gl.FLOAT_VEC3, gl.FLOAT_VEC4].indexOf(type as never) + 1);
    }
    gl.deleteProgram(program);
    if (!linked) throw new SyntaxError(`program.fragment does not compile: ${log}`);
    for (const [name, size] of sizes) {
      if (!size || name.includes('['))
        throw new TypeError(`uniform ${name} must be a float, vec2, vec3 or vec4`);
    }
  }

  return {
    scope: regl({
      ...placement,
      scissor: { ...placement.scissor, enable: true },
      blend: { ...placement.blend, enable: true, equation: 'add' },
      colorMask: [true, true, true, true],
      depth: { enable: false },
      stencil: { enable: false, mask: 255 },
      cull: { enable: false },
      sample: { enable: false, alpha: false },
      dither: false,
    }),

    draw(variant, props) {
      const fragment = props.program?.fragment;
      let cache: Map<unknown, Pipeline> | undefined = fragment ? custom.get(variant) : builtIn;
      if (!cache)
        custom.set(variant, (cache = gpu.cache<string, Pipeline>(TEXTURE_LIFE)) as Map<string, Pipeline>);
      let pipeline = cache.get(fragment || variant);
      if (!pipeline) cache.set(fragment || variant, (pipeline = compile(variant, fragment)));
      pipeline.usedAt = gpu.frame;
      pipeline.draw(props);
      if (props.count) gpu.stats.drawCalls++;
    },
  };
}

function stencilState(use: number): DrawConfig {
  if (!use) return {};
  const onPass = (zpass: StencilOperationType) => ({ fail: 'keep', zfail: 'keep', zpass }) as const;
  // Covering wipes the marks as it goes, so the buffer is clear for the next path.
  const front =
    use === COVER ? 'zero' : use === EVEN_ODD ? 'invert' : use === UNION ? 'increment' : 'increment wrap';
  const draws = use === COVER;
  return {
    colorMask: [draws, draws, draws, draws],
    stencil: {
      enable: true,
      func: { cmp: draws ? 'notequal' : 'always', ref: 0, mask: 255 },
      opFront: onPass(front),
      opBack: onPass(use === NONZERO ? 'decrement wrap' : front),
    },
  };
}
