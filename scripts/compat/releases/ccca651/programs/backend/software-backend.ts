// A third party's backend, as small as the conformance suite allows: it computes every pixel in JavaScript.
import { Bitmap } from '@inlay2d/bitmap';
import { Matrix, VectorPath, type PointLike, type RectangleLike } from '@inlay2d/korma-geom';
import {
  quadStyle,
  type BackendCapabilities,
  type BlendMode,
  type ClipPath,
  type CommandGroup,
  type CommandList,
  type CommandPage,
  type Layer,
  type MeshCommand,
  type PathCommand,
  type QuadCommand,
  type QuadStyle,
  type RenderBackend,
} from '@inlay2d/render-commands';
import { colorOfPaint, coverageOfPath, texelOf } from './paths.js';
import {
  blendPixel,
  clamp,
  createTarget,
  multiply,
  pixelAt,
  premultiply,
  sample,
  unpack,
  type Channels,
  type Target,
} from './surface.js';
import { coverageOf, fillTriangle } from './triangles.js';

interface Vertex extends PointLike {
  /** In pixels of the texture. */
  readonly u: number;
  readonly v: number;
  readonly color: Channels;
}
type Texture = (x: number, y: number) => Channels;

const MAX_SIZE = 4096;

const clipOf = ({ x, y, width, height }: RectangleLike): ClipPath => ({
  path: new VectorPath().rect(x, y, width, height),
  rule: 'nonzero',
});

function clipped(target: Target, matrix: Matrix, clip: ClipPath | null): Target {
  if (!clip) return target;
  const coverage = coverageOfPath(target, matrix, clip);
  return { ...target, clip: coverage.map((share, pixel) => share * (target.clip?.[pixel] ?? 1)) };
}

function clampedTo([left, top, right, bottom]: number[], texture: Texture): Texture {
  return (x, y) =>
    texture(
      clamp(x, Math.floor(left), Math.ceil(right) - 1),
      clamp(y, Math.floor(top), Math.ceil(bottom) - 1),
    );
}

function drawTriangle(
  target: Target,
  vertices: Vertex[],
  texture: Texture,
  style: QuadStyle,
  blend: BlendMode,
) {
  const [a, b] = vertices;
  const zoom = Math.hypot(b.x - a.x, b.y - a.y) / Math.hypot(b.u - a.u, b.v - a.v);
  fillTriangle(target, vertices, (pixel, weights) => {
    const weigh = (of: (vertex: Vertex) => number): number =>
      vertices.reduce((sum, vertex, i) => sum + of(vertex) * weights[i], 0);
    const tint = a.color.map((_, channel) => weigh(({ color }) => color[channel]));
    const texel = sample(
      texture,
      weigh(({ u }) => u),
      weigh(({ v }) => v),
      style.smoothing,
    );
    const ink = style.sampling === 'color' ? texel : Array(4).fill(coverageOf(texel, style, zoom));
    blendPixel(target, pixel, multiply(ink, tint), blend);
  });
}

function drawFrame(
  target: Target,
  corners: PointLike[],
  frame: number[],
  color: number,
  texture: Texture,
  { style, blend }: Pick<QuadCommand, 'style' | 'blend'>,
): void {
  const [left, top, right, bottom] = frame;
  const [us, vs] = [
    [left, right, right, left],
    [top, top, bottom, bottom],
  ];
  const [a, b, c, d] = corners.map(({ x, y }, i) => ({ x, y, u: us[i], v: vs[i], color: unpack(color) }));
  drawTriangle(target, [a, b, c], clampedTo(frame, texture), style, blend);
  drawTriangle(target, [c, d, a], clampedTo(frame, texture), style, blend);
}

export class SoftwareBackend implements RenderBackend {
  readonly name = 'software';
  readonly capabilities: BackendCapabilities = { shaders: false, maxBitmapSize: MAX_SIZE };
  private frame: Target | null = createTarget(0, 0);
  private versions = new Map<Bitmap, number>();
  private errors: unknown[] = [];

  get stale(): boolean {
    return [...this.versions].some(([bitmap, version]) => bitmap.version !== version);
  }

  render(list: CommandList): void {
    if (!this.frame) throw new Error('The backend is destroyed');
    this.frame = createTarget(list.width, list.height);
    this.versions.clear();
    this.errors = [];
    const inside = clipped(this.frame, new Matrix(), list.viewport && clipOf(list.viewport));
    const [border, background] = [list.borderColor, list.backgroundColor].map((it) =>
      unpack(it.premultiplied),
    );
    for (let pixel = 0; pixel < list.width * list.height; pixel++) {
      this.frame.data.set(inside.clip?.[pixel] === 0 ? border : background, pixel * 4);
    }
    this.drawGroup(inside, new Matrix(), list.root);
    if (this.errors.length > 0) throw this.errors[0];
  }

  readPixels(): Bitmap {
    const { width, height, data } = this.frame!;
    const bytes = new Uint8ClampedArray(data.length);
    for (let at = 0; at < data.length; at++) bytes[at] = (255 * data[at]) / (at % 4 === 3 ? 1 : data[at | 3]);
    return Bitmap.fromPixels(width, height, bytes);
  }

  destroy(): void {
    this.frame = null;
  }

  private drawGroup(outer: Target, outerMatrix: Matrix, group: CommandGroup): void {
    const matrix = outerMatrix.times(group.matrix);
    const target = clipped(
      clipped(outer, matrix, group.clipRect && clipOf(group.clipRect)),
      matrix,
      group.clipPath,
    );
    if (group.layer) this.drawLayer(target, matrix, group, group.layer);
    else this.drawPages(target, matrix, group);
  }

  private drawLayer(target: Target, matrix: Matrix, group: CommandGroup, layer: Layer): void {
    const { size, color, blend, smoothing } = layer;
    const { width, height } = size ?? target;
    if (Math.max(width, height) > MAX_SIZE) throw new RangeError(`A layer is larger than ${MAX_SIZE}`);
    const picture = createTarget(width, height);
    this.drawPages(picture, size ? new Matrix() : matrix, group);
    if (size) {
      const corners = [
        [0, 0],
        [width, 0],
        [width, height],
        [0, height],
      ].map(([x, y]) => matrix.transform({ x, y }));
      const texture: Texture = (x, y) => pixelAt(picture, y * width + x);
      drawFrame(target, corners, [0, 0, width, height], color, texture, {
        style: quadStyle({ smoothing }),
        blend,
      });
      return;
    }
    const tint = unpack(color);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const matters = target.clip?.[pixel] !== 0 && (picture.data[pixel * 4 + 3] > 0 || blend === 'none');
      if (matters) blendPixel(target, pixel, multiply(pixelAt(picture, pixel), tint), blend);
    }
  }

  private drawPages(target: Target, matrix: Matrix, group: CommandGroup): void {
    for (const page of group.pages) {
      for (let slot = 0; slot < page.count; slot++) {
        try {
          this.drawSlot(target, matrix, page, slot);
        } catch (error) {
          this.errors.push(error);
        }
      }
    }
  }

  private drawSlot(target: Target, matrix: Matrix, page: CommandPage, slot: number): void {
    const command = page.commands[slot];
    if (!command) return;
    switch (command.kind) {
      case 'group':
        return this.drawGroup(target, matrix, command);
      case 'path':
        return this.drawPath(target, matrix.times(command.matrix), command);
      case 'mesh':
        return this.drawMesh(target, matrix.times(command.matrix), command);
      case 'native': {
        const { width, height } = target;
        return command.draw({ backend: this.name, matrix: matrix.times(command.matrix), width, height });
      }
      default: {
        const corners = [0, 2, 4, 6].map((at) =>
          matrix.transform({ x: page.positions[slot * 8 + at], y: page.positions[slot * 8 + at + 1] }),
        );
        const frame = [...page.frames.subarray(slot * 4, slot * 4 + 4)];
        const texture = this.textureOf(command.bitmap, command.style);
        return drawFrame(target, corners, frame, page.colors[slot], texture, command);
      }
    }
  }

  private drawPath(target: Target, matrix: Matrix, { shape, color, blend }: PathCommand): void {
    if (matrix.determinant === 0) return;
    if (shape.paint.kind === 'bitmap') this.watch(shape.paint.bitmap);
    const [toPath, tint] = [matrix.inverted(), unpack(color)];
    const coverage = coverageOfPath(target, matrix, shape);
    for (let pixel = 0; pixel < coverage.length; pixel++) {
      if (coverage[pixel] === 0) continue;
      const { x, y } = toPath.transform({
        x: (pixel % target.width) + 0.5,
        y: Math.floor(pixel / target.width) + 0.5,
      });
      blendPixel(target, pixel, multiply(colorOfPaint(shape.paint, x, y), tint), blend, coverage[pixel]);
    }
  }

  private drawMesh(target: Target, matrix: Matrix, { mesh, bitmap, style, color, blend }: MeshCommand): void {
    const plain: QuadStyle = { ...style, sampling: 'color' };
    const texture = clampedTo([0, 0, bitmap.width, bitmap.height], this.textureOf(bitmap, plain));
    const vertices = Array.from(mesh.indices, (index): Vertex => {
      const { x, y } = matrix.transform({ x: mesh.positions[index * 2], y: mesh.positions[index * 2 + 1] });
      const [u, v] = [mesh.uvs[index * 2] * bitmap.width, mesh.uvs[index * 2 + 1] * bitmap.height];
      return { x, y, u, v, color: multiply(unpack(color), unpack(mesh.colors?.[index] ?? 0xffffffff)) };
    });
    for (let at = 0; at < vertices.length; at += 3) {
      drawTriangle(target, vertices.slice(at, at + 3), texture, plain, blend);
    }
  }

  private textureOf(bitmap: Bitmap, { program, sampling }: QuadStyle): Texture {
    if (program) throw new Error('This backend runs no shaders');
    this.watch(bitmap);
    return (x, y) => (sampling === 'color' ? premultiply(texelOf(bitmap, x, y)) : texelOf(bitmap, x, y));
  }

  private watch(bitmap: Bitmap): void {
    const side = Math.max(bitmap.width, bitmap.height);
    if (side > MAX_SIZE) throw new RangeError(`A bitmap has a side of ${side}, and the limit is ${MAX_SIZE}`);
    this.versions.set(bitmap, bitmap.version);
  }
}
