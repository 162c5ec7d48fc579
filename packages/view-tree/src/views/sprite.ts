import { checkLength, warnOfUnknownOptions } from '@inlay2d/internal';
import { checkIndex } from '../check';
import { Listeners } from '../events/listeners';
import { logError } from '../events/log-error';
import { addUpdater } from '../time/updater';
import { build } from '../tree/build';
import type { Container } from '../tree/container';
import {
  isSameAnimation,
  toFrameSequence,
  type FrameSequence,
  type SpriteAnimation,
  type SpritePlayOptions,
} from './frame-sequence';
import { Image, type ImageOptions } from './image';

/** Starting values for a {@link Sprite}. */
export interface SpriteOptions extends Omit<ImageOptions, 'bitmap'>, SpritePlayOptions {
  /** {@inheritDoc Sprite.animation} */
  animation: SpriteAnimation;
  /** {@inheritDoc Sprite.frameIndex} */
  frameIndex?: number;
  /** {@inheritDoc Sprite.speed} */
  speed?: number;
  /** Whether it plays from the start. Default true. */
  playing?: boolean;
}

/** An image that steps through frames. Its time runs only while it is on a stage, and a long update skips frames. */
export class Sprite extends Image {
  private _sequence: FrameSequence;
  /** Frames passed since the start, counting repeats. */
  private _step = 0;
  /** Milliseconds for which the current frame has shown. */
  private _shown = 0;
  private _finished = false;
  private _speed: number;
  private _removeUpdater: (() => void) | null = null;
  private _completions: Listeners<void> | undefined;
  private _frameChanges: Listeners<number> | undefined;

  /** Makes a sprite with no parent. Throws a TypeError if `animation` is missing or has no frames. */
  constructor(options: SpriteOptions) {
    const sequence = toFrameSequence(options?.animation, options ?? {});
    const frameIndex = checkIndex('frameIndex', options.frameIndex ?? 0, sequence.frames.length - 1);
    super({ ...options, bitmap: sequence.frames[frameIndex] });
    this._sequence = sequence;
    this._step = frameIndex;
    this._speed = checkLength('speed', options.speed ?? 1);
    this.playing = options.playing ?? true;
  }

  /** What is played, as it was given. Setting it is `play`, except that a stopped sprite stays stopped. */
  get animation(): SpriteAnimation {
    return this._sequence.source;
  }
  set animation(value: SpriteAnimation) {
    if (this.playing || this._finished) this.play(value);
    else this.play(value).stop();
  }

  /** How many frames one cycle has. */
  get frameCount(): number {
    return this._sequence.frames.length;
  }

  /** The frame on show, from 0 to `frameCount - 1`. Setting it goes to the start of that frame in the first cycle. */
  get frameIndex(): number {
    return this._step % this.frameCount;
  }
  set frameIndex(value: number) {
    this._goTo(checkIndex('frameIndex', value, this.frameCount - 1), 0);
  }

  /** Multiplies the time that passes; finite, and 0 or more. Default 1. */
  get speed(): number {
    return this._speed;
  }
  set speed(value: number) {
    this._speed = checkLength('speed', value);
  }

  /** False once stopped or finished. Setting it is `play()` or `stop()`. */
  get playing(): boolean {
    return this._removeUpdater !== null;
  }
  set playing(value: boolean) {
    if (value) this.play();
    else this.stop();
  }

  /**
   * Plays another animation from its start. With no animation, or the same frames again, it carries on where it is, so
   * this may be called in every update; one that has finished starts over. `options` alone changes the current one.
   */
  play(animation?: SpriteAnimation, options?: SpritePlayOptions): this {
    warnOfUnknownOptions('play', options, ['frameDuration', 'repeat']);
    const old = this._sequence;
    let next = old;
    if (options || (animation !== undefined && animation !== old.source))
      next = toFrameSequence(animation === undefined ? old.source : animation, options ?? {});
    const isSame = next === old || isSameAnimation(old, next);
    // A bare list of the same frames says nothing about timing, so what was set before stays.
    if (options || !isSame || !Array.isArray(animation)) this._sequence = next;
    this._removeUpdater ??= addUpdater(this, (milliseconds) => this._advance(milliseconds));
    if (this._finished || !isSame) this._goTo(0, 0);
    else if (this._sequence.steps !== old.steps) this._step = this.frameIndex;
    return this;
  }

  /** Holds the current frame, until `play`. */
  stop(): this {
    this._removeUpdater?.();
    this._removeUpdater = null;
    return this;
  }

  /** Listens for the end of the last repeat, whose last frame stays on show. Returns the listener's remover. */
  onComplete(listener: () => void): () => void {
    this._completions ??= new Listeners();
    return this._completions.add(listener);
  }

  /** Tells `listener` the new `frameIndex` when playing has changed it, at most once in an update. Returns its remover. */
  onFrameChange(listener: (frameIndex: number) => void): () => void {
    this._frameChanges ??= new Listeners();
    return this._frameChanges.add(listener);
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [
      ...super.knownOptions(),
      'animation',
      'frameIndex',
      'speed',
      'playing',
      'frameDuration',
      'repeat',
    ];
  }

  private _goTo(step: number, shown: number): void {
    this._step = step;
    this._shown = shown;
    this._finished = false;
    this.bitmap = this._sequence.frames[this.frameIndex];
  }

  private _advance(milliseconds: number): void {
    const { durations, cycle, steps } = this._sequence;
    const before = this.frameIndex;
    const time = this._shown + milliseconds * this._speed;
    let shown = time % cycle;
    let step = this._step + Math.round((time - shown) / cycle) * durations.length;
    let index = before;
    // The tolerance lets six frames of 1000 / 60 ms fill 100 ms.
    while (shown >= durations[index] - 1e-9) {
      shown -= durations[index];
      index = (index + 1) % durations.length;
      step++;
    }
    const finished = step >= steps;
    // An endless animation needs no count of its cycles, which could outgrow a double's integers.
    this._goTo(steps === Infinity ? index : Math.min(step, steps - 1), Math.max(shown, 0));
    this._finished = finished;
    if (finished) this.stop();
    const report = this.stage?.reportError ?? logError;
    if (this.frameIndex !== before) this._frameChanges?.emit(this.frameIndex, report);
    if (finished) this._completions?.emit(undefined, report);
  }
}

/** Adds a new {@link Sprite} to `parent`, calls `init` with it, and returns it. */
export function sprite(parent: Container, options: SpriteOptions, init?: (view: Sprite) => void): Sprite {
  return build(parent, new Sprite(options), init);
}
