import { Bitmap, Bitmaps, toRGBA, toSlice } from '@inlay2d/bitmap';
import { parseSvgPath } from '@inlay2d/korma-geom';
import { CommandGroup, CommandList, PACKED_WHITE, quadStyle, Recorder, Span } from '@inlay2d/render-commands';
import type { Shape, StrokeStyle } from '@inlay2d/render-commands';

export const SIZE = 128;
export const STAR = 'M30 0L48 56L0 21H60L12 56Z';
export const DISC = 'M0 10a10 10 0 1 0 20 0a10 10 0 1 0-20 0z';

export function shape(path: string, color = '#fff', stroke?: Partial<StrokeStyle>): Shape {
  const pen = { thickness: 1, cap: 'butt', join: 'miter', miterLimit: 10, dash: [], dashOffset: 0 } as const;
  const paint = { kind: 'color', color: toRGBA(color) } as const;
  return { path: parseSvgPath(path), rule: 'nonzero', stroke: stroke ? { ...pen, ...stroke } : null, paint };
}

export const solid = (r: number, g: number, b: number) => toSlice(Bitmap.fromPixels(1, 1, [r, g, b, 255]));

/** A list, with short ways to append spans to it and to record them again. */
export class Scene {
  readonly list = new CommandList(SIZE, SIZE);
  private readonly recorder = new Recorder();
  private readonly last = new Map<CommandGroup, Span>();

  add(draw: (recorder: Recorder) => void, group = this.list.root): Span {
    const span = new Span();
    group.insert(span, this.last.get(group) ?? null);
    this.last.set(group, span);
    this.redo(span, draw, group);
    return span;
  }

  redo(span: Span, draw: (recorder: Recorder) => void, group = this.list.root): void {
    draw(this.recorder.begin(group, span));
    this.recorder.end();
  }

  group(settings: Partial<CommandGroup> = {}, parent = this.list.root): CommandGroup {
    const group = Object.assign(new CommandGroup(this.list), settings);
    this.add((recorder) => recorder.group(group), parent);
    return group;
  }
}

/** One of each kind of command, so that every kind of GPU object is made. */
export function everything(scene = new Scene()): Scene {
  const checks = Bitmap.fromPixels(2, 2, [255, 0, 0, 255, 0, 255, 0, 128, 0, 0, 255, 255, 255, 255, 0, 255]);
  const stops = ['#f0f', '#0ff8'].map((color, offset) => ({ offset, color: toRGBA(color) }));
  const program = {
    fragment: 'uniform float k; vec4 shade(vec2 uv, vec4 c) { return texel(uv).bgra * k; }',
    uniforms: { k: 0.8 },
  };
  const corners = new Float32Array([0, 0, 1, 0, 0, 1]);
  scene.add((r) => {
    r.quad(toSlice(checks), 4, 4, 30, 30);
    r.quad(toSlice(checks), 40, 4, 30, 30, '#fff', quadStyle({ program }));
    r.quad(toSlice(checks), 76, 4, 30, 30, '#fff', quadStyle({ sampling: 'sdf', channel: 0 }));
    r.matrix.setTo(1, 0, 0, 1, 4, 40);
    r.path(shape(STAR, '#ff08'));
    r.path({ ...shape(DISC), paint: { kind: 'linear', x0: 0, y0: 0, r0: 0, x1: 20, y1: 0, r1: 0, stops } });
    r.matrix.setTo(24, 0, 0, 24, 4, 100);
    r.mesh(
      { positions: corners, uvs: corners, colors: null, indices: new Uint16Array([0, 1, 2]), version: 0 },
      checks,
    );
  });
  const group = scene.group({
    clipPath: { path: parseSvgPath(STAR), rule: 'evenodd' },
    layer: { size: null, smoothing: true, color: PACKED_WHITE, blend: 'normal' },
  });
  group.matrix.setTo(1, 0, 0, 1, 64, 60);
  scene.add((r) => r.quad(Bitmaps.white, 0, 0, 60, 60, '#f80'), group);
  return scene;
}
