import { checkPositive, checkRange } from '@inlay2d/internal';
import type { RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import { build, type Accessible, type Container } from '@inlay2d/view-tree';
import { Widget, type WidgetOptions } from '../base/widget';
import type { Painter } from '../theme/painter';

/** Starting values for a {@link ProgressBar}. */
export interface ProgressBarOptions extends WidgetOptions {
  /** {@inheritDoc ProgressBar.value} */
  value?: number;
  /** {@inheritDoc ProgressBar.max} */
  max?: number;
}

/** Shows how much of something is done. It takes no input. */
export class ProgressBar extends Widget {
  private _value = 0;
  private _max = 1;

  /** Makes a progress bar with no parent. */
  constructor(options: ProgressBarOptions = {}) {
    super(options);
    this.max = options.max ?? 1;
    this.value = options.value ?? 0;
  }

  /** From 0, the default, to `max`. Anything else throws a RangeError. */
  get value(): number {
    return this._value;
  }
  set value(value: number) {
    this._value = checkRange('value', value, 0, this._max);
    this._update();
  }

  /** The value of a full bar, above 0. Default 1. Lowering it lowers `value` if it must. */
  get max(): number {
    return this._max;
  }
  set max(value: number) {
    this._max = checkPositive('max', value);
    this.value = Math.min(this._value, value);
  }

  /** 200 × 8 in the default themes. */
  protected override measure(): SizeLike {
    return { width: 12.5 * this._theme.textSize, height: Math.round(this._theme.textSize / 2) };
  }

  /** It has nothing to place. */
  protected override arrange(): void {}

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'value', 'max'];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    return {
      role: 'progressbar',
      text: '',
      aria: { valuemin: 0, valuemax: this._max, valuenow: this._value },
    };
  }

  /** @internal */
  override _paint(painter: Painter, box: RectangleLike): void {
    painter.part('track', box, this._state);
    painter.part('trackFill', { ...box, width: (box.width * this._value) / this._max }, this._state);
  }
}

/** Adds a new {@link ProgressBar} to `parent`, calls `init` with it, and returns it. */
export function progressBar(
  parent: Container,
  options?: ProgressBarOptions,
  init?: (view: ProgressBar) => void,
): ProgressBar {
  return build(parent, new ProgressBar(options), init);
}
