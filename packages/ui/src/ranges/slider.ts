import { checkFinite, checkLength, checkRange, lineage, refuse } from '@inlay2d/internal';
import type { PointLike, RectangleLike, SizeLike } from '@inlay2d/korma-geom';
import {
  build,
  onClick,
  onDrag,
  onPointerDown,
  onPointerUp,
  type Accessible,
  type Container,
  type DragOptions,
  type View,
  type ViewDragEvent,
  type ViewKeyEvent,
} from '@inlay2d/view-tree';
import { Emitter } from '../base/emitter';
import { handleKeys, isShortcut, takeFocus } from '../base/focus';
import { setPressed, showHover } from '../base/pressing';
import { Widget, type WidgetOptions } from '../base/widget';
import type { Painter } from '../theme/painter';

/** Starting values for a {@link Slider}. */
export interface SliderOptions extends WidgetOptions {
  /** {@inheritDoc Slider.min} */
  min?: number;
  /** {@inheritDoc Slider.max} */
  max?: number;
  /** {@inheritDoc Slider.step} */
  step?: number;
  /** {@inheritDoc Slider.value} */
  value?: number;
  /** {@inheritDoc Slider.onChange} */
  onChange?: (value: number) => void;
}

/** Picks a number by a drag or a tap. Arrow keys move it a step, Page Up and Page Down a tenth of the way, and Home and End all of it. */
export class Slider extends Widget {
  private readonly _changes: Emitter<number>;
  private _min = 0;
  private _max = 100;
  private _step: number;
  private _value = 0;

  /** Makes a slider with no parent. Throws a RangeError unless `min` is below `max` and `value` lies between them. */
  constructor(options: SliderOptions = {}) {
    super(options);
    this._changes = new Emitter('onChange', options.onChange);
    this._step = checkLength('step', options.step ?? 1);
    this._cursor = 'pointer';
    this._setRange(options.min ?? 0, options.max ?? 100);
    this.value = options.value ?? this._min;
    takeFocus(this);
    showHover(this);
    handleKeys(this, (event) => this._key(event));
    this._followPointer();
  }

  /** The value at the left end, below `max`. Default 0. Raising it raises `value` if it must. */
  get min(): number {
    return this._min;
  }
  set min(value: number) {
    this._setRange(value, this._max);
  }

  /** The value at the right end, above `min`. Default 100. Lowering it lowers `value` if it must. */
  get max(): number {
    return this._max;
  }
  set max(value: number) {
    this._setRange(this._min, value);
  }

  /** The distance between values, counted from `min`, or 0 for any value. Default 1. */
  get step(): number {
    return this._step;
  }
  set step(value: number) {
    this._step = checkLength('step', value);
    this.value = this._value;
  }

  /** From `min`, the default, to `max`; anything else throws a RangeError. It is rounded to the nearest step. */
  get value(): number {
    return this._value;
  }
  set value(value: number) {
    this._value = this._snap(checkRange('value', value, this._min, this._max));
    this._update();
  }

  /** Listens for each change that the user makes, all through a drag. As a method, it returns the listener's remover. */
  onChange(listener: (value: number) => void): () => void {
    return this._changes.add(listener);
  }

  /** 200 × 32 in the default themes. */
  protected override measure(): SizeLike {
    const { textSize, controlHeight, spacing } = this._theme;
    return { width: 12.5 * textSize, height: Math.max(controlHeight - spacing / 3, this._thumbSize()) };
  }

  /** It has nothing to place. */
  protected override arrange(): void {}

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'min', 'max', 'step', 'value', 'onChange'];
  }

  /** @internal */
  override _describe(): Partial<Accessible> {
    const aria = { valuemin: this._min, valuemax: this._max, valuenow: this._value };
    return { role: 'slider', focusable: true, text: '', aria };
  }

  /** @internal */
  override _paint(painter: Painter, { width, height }: RectangleLike): void {
    const size = this._thumbSize();
    const x = Math.round(((width - size) * (this._value - this._min)) / (this._max - this._min));
    const thumb = { x, y: Math.round((height - size) / 2), width: size, height: size };
    const thickness = Math.round(size * 0.3);
    const track = { x: 0, y: thumb.y + (size - thickness) / 2, width, height: thickness };
    painter.part('track', track, this._state);
    painter.part('trackFill', { ...track, width: x + size / 2 }, this._state);
    painter.part('sliderThumb', thumb, this._state);
    if (this._ringed) painter.ring('sliderThumb', thumb);
  }

  private _thumbSize(): number {
    return Math.round(this._theme.textSize * 1.25);
  }

  private _setRange(min: number, max: number): void {
    const span = checkFinite('max', max) - checkFinite('min', min);
    if (!(span > 0 && span < Infinity)) refuse('min', `below max, which is ${max}`, min);
    this._min = min;
    this._max = max;
    this.value = this._snap(this._value);
  }

  private _snap(wanted: number): number {
    const { _min: min, _max: max, _step: step } = this;
    const value = Math.min(Math.max(wanted, min), max);
    if (!step) return value;
    const steps = Math.min(Math.round((value - min) / step), Math.floor((max - min) / step + 1e-9));
    // Three steps of 0.1 are to read as 0.3, and three from -0.3 as 0.
    const decimals = Math.min(Math.max(Math.ceil(9 - Math.log10(step)), 0), 100);
    return Math.min(Math.max(Number((min + steps * step).toFixed(decimals)) + 0, min), max);
  }

  private _change(wanted: number): void {
    const value = this._snap(wanted);
    if (value === this._value || this.disabled) return;
    this.value = value;
    this._changes.emit(this.stage, value);
  }

  private _key(event: ViewKeyEvent): boolean {
    const { _min: min, _max: max, _value: value } = this;
    const step = this._step || (max - min) / 100;
    const page = Math.max(step, (max - min) / 10);
    const goals: Record<string, number | undefined> = {
      ArrowLeft: value - step,
      ArrowDown: value - step,
      ArrowRight: value + step,
      ArrowUp: value + step,
      PageDown: value - page,
      PageUp: value + page,
      Home: min,
      End: max,
    };
    const goal = goals[event.key];
    if (goal === undefined || isShortcut(event)) return false;
    this._change(goal);
    return true;
  }

  private _moveTo(point: PointLike): void {
    const size = this._thumbSize();
    const share = (this.globalToLocal(point).x - size / 2) / Math.max(this.width - size, 1);
    this._change(this._min + share * (this._max - this._min));
  }

  /** A mouse moves it at once. A finger has to tap it or go along it, since one that goes across it means to scroll. */
  private _followPointer(): void {
    let before = 0;
    const drag: DragOptions = {
      onMove: (event) => lineage<View>(this).every(({ visible }) => visible) && this._moveTo(event),
      onEnd: () => setPressed(this, false),
      onCancel: () => {
        setPressed(this, false);
        this._change(before);
      },
    };
    const isAlong = (event: ViewDragEvent): boolean => {
      const way = this.globalToLocal(event).minus(this.globalToLocal({ x: event.startX, y: event.startY }));
      const along = Math.abs(way.x) >= Math.abs(way.y);
      setPressed(this, along);
      return along;
    };
    onPointerDown(this, (event) => {
      before = this._value;
      if (event.button !== 0 || event.pointerType === 'touch' || this.disabled) return;
      setPressed(this, true);
      this._moveTo(event);
    });
    onPointerUp(this, () => setPressed(this, false));
    onClick(this, (event) => this._moveTo(event));
    onDrag(this, {
      ...drag,
      threshold: 0,
      accept: ({ button, pointerType }) => button === 0 && pointerType !== 'touch' && !this.disabled,
    });
    onDrag(this, {
      ...drag,
      accept: ({ pointerType }) => pointerType === 'touch' && !this.disabled,
      onStart: isAlong,
    });
  }
}

/** Adds a new {@link Slider} to `parent`, calls `init` with it, and returns it. */
export function slider(parent: Container, options?: SliderOptions, init?: (view: Slider) => void): Slider {
  return build(parent, new Slider(options), init);
}
