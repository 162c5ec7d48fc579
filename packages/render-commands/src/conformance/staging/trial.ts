import { Bitmap, toRGBA } from '@inlay2d/bitmap';
import type { RenderBackend } from '../../backend/render-backend';
import { CommandGroup } from '../../list/command-group';
import { CommandList } from '../../list/command-list';
import { Recorder } from '../../list/recorder';
import { Span } from '../../list/span';
import type { ConformanceCase, ConformanceTarget } from '../conformance-case';
import { judgePicture, type Region, type Standard } from '../judging/judge-picture';
import type { ReferenceContext } from './reference-context';

export type Recording = (recorder: Recorder) => void;
export type Painting = (context: ReferenceContext) => void;
export type GroupOptions = Partial<Pick<CommandGroup, 'clipRect' | 'clipPath' | 'layer'>>;

/** One backend and one list, with the means to draw what they should show. */
export class Trial {
  readonly list: CommandList;
  readonly backend: RenderBackend;

  constructor(
    private readonly _target: ConformanceTarget,
    width: number,
    height: number,
  ) {
    this.list = new CommandList(width, height);
    this.list.backgroundColor = toRGBA('#fff');
    this.backend = _target.createBackend(width, height);
  }

  /** Records into a new span right after `after`, or first of all. */
  add(record: Recording, after: Span | null = null, group: CommandGroup = this.list.root): Span {
    const span = new Span();
    group.insert(span, after);
    this.rewrite(span, record, group);
    return span;
  }

  rewrite(span: Span, record: Recording, group: CommandGroup = this.list.root): void {
    const recorder = new Recorder().begin(group, span);
    record(recorder);
    recorder.end();
  }

  /** Records a group that takes over the recorder's present matrix. */
  nest(recorder: Recorder, options: GroupOptions, record: Recording): CommandGroup {
    const group = Object.assign(new CommandGroup(this.list), options);
    group.matrix.copyFrom(recorder.matrix);
    this.add(record, null, group);
    recorder.group(group);
    return group;
  }

  path(svgPath: string): object {
    return new this._target.Path2D(svgPath);
  }

  canvas(width: number, height: number, paint?: Painting): ReferenceContext {
    const canvas: { getContext(type: '2d', options: object): unknown } = this._target.createCanvas(
      width,
      height,
    );
    // This keeps browsers from the GPU, so the reference is the same on every machine.
    const context = canvas.getContext('2d', { willReadFrequently: true }) as ReferenceContext;
    paint?.(context);
    return context;
  }

  /** A bitmap's bytes as a canvas, multiplied by a straight colour. */
  image({ width, height, pixels }: Bitmap, tint = '#fff'): ReferenceContext['canvas'] {
    const { r, g, b, a } = toRGBA(tint);
    const factors = [r / 255, g / 255, b / 255, a];
    const context = this.canvas(width, height);
    const image = context.createImageData(width, height);
    for (let at = 0; at < pixels!.length; at++) image.data[at] = pixels![at] * factors[at & 3];
    context.putImageData(image, 0, 0);
    return context.canvas;
  }

  /** Renders a frame and holds it against `paint` over the list's background. */
  expect(name: string, paint: Painting, standard?: Standard): void {
    const { width, height } = this.list;
    this.list.render(this.backend);
    this.judge(paint, [{ name, x: 0, y: 0, width, height, standard }]);
  }

  /** Holds the frame just rendered against `paint` over the list's background. */
  judge(paint: Painting, regions: readonly Region[]): void {
    const { width, height, backgroundColor } = this.list;
    const actual = this.backend.readPixels();
    const context = this.canvas(width, height);
    context.fillStyle = `${backgroundColor}`;
    context.fillRect(0, 0, width, height);
    paint(context);
    judgePicture(
      Bitmap.fromPixels(width, height, context.getImageData(0, 0, width, height).data),
      actual,
      regions,
    );
  }
}

/** A case that runs on a square picture of `size` pixels, with a white background. */
export function trialCase(name: string, size: number, run: (trial: Trial) => void): ConformanceCase {
  return {
    name,
    run(target) {
      const trial = new Trial(target, size, size);
      try {
        run(trial);
      } finally {
        trial.backend.destroy();
      }
    },
  };
}
