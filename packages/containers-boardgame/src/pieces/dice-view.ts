import { checkInteger, refuse, warnOfUnknownPlayOptions } from '@inlay2d/internal';
import { Angle } from '@inlay2d/korma-geom';
import type { Recorder } from '@inlay2d/render-commands';
import { build, type Container, type Playback, type TweenOptions } from '@inlay2d/view-tree';
import { checkList } from '../check';
import { abortedPlayback, passage, playPassages, timingOf, TWEEN_OPTIONS } from '../motion/play';
import { randomIndex, type Random } from '../random/random';
import { toVisual } from '../visuals/color-visual';
import type { Visual, VisualLike } from '../visuals/visual';
import { GameComponentView, type GameComponentViewOptions } from './game-component-view';

/** Starting values for a {@link DiceView}. */
export interface DiceViewOptions extends GameComponentViewOptions {
  /** {@inheritDoc DiceView.visuals} */
  visuals: readonly VisualLike[];
  /** {@inheritDoc DiceView.currentSide} */
  currentSide?: number;
}

/** How a die is rolled: by default for 600 ms, easing out. */
export interface RollOptions extends TweenOptions {
  /** Called exactly once, whatever the frame rate. Default `Math.random`. */
  random?: Random;
}

const FACES_PER_ROLL = 9;

/** A die with any number of sides, by default 80 × 80. */
export class DiceView extends GameComponentView {
  private _visuals: readonly Visual[];
  private _side: number;
  /** While the picture tumbles: the share of the roll that is left. */
  private _rolling: { left: number; from: number } | null = null;

  /** Makes a die with no parent. Throws if it has no sides. */
  constructor(options: DiceViewOptions) {
    const visuals = toSides(options?.visuals);
    super(options, 80, 80);
    this._visuals = visuals;
    this._side = checkInteger('currentSide', options.currentSide ?? 0, 0, visuals.length - 1);
  }

  /** One for each side; frozen. If a new list is too short for `currentSide`, that goes back to 0. */
  get visuals(): readonly Visual[] {
    return this._visuals;
  }
  set visuals(value: readonly VisualLike[]) {
    this._visuals = toSides(value);
    this.currentSide = this._side < this._visuals.length ? this._side : 0;
  }

  /** The index in `visuals` of the side that is up, so one less than the pips of an ordinary die. Default 0. */
  get currentSide(): number {
    return this._side;
  }
  set currentSide(value: number) {
    this._side = checkInteger('currentSide', value, 0, this._visuals.length - 1);
    this._rolling = null;
    this.invalidate();
  }

  /** Sets `currentSide` at random and at once, and shows the die tumbling there. Off stage that takes no time. */
  roll(options: RollOptions = {}): Playback {
    const timing = timingOf(options, 600);
    warnOfUnknownPlayOptions('roll', options, [...TWEEN_OPTIONS, 'random']);
    const aborted = abortedPlayback(this, timing);
    if (aborted) return aborted;
    const rolling = { left: 1, from: this._side };
    this.currentSide = randomIndex(options.random ?? Math.random, this._visuals.length);
    this._rolling = rolling;
    const tumble = (ratio: number): void => {
      rolling.left = 1 - ratio;
      this.invalidate();
    };
    const end = (): void => {
      if (this._rolling === rolling) this._rolling = null;
      this.invalidate();
    };
    return playPassages(this, [passage(this, tumble, end, timing)], timing);
  }

  /** That of the current side, or during a roll, of one after another. */
  protected override shownVisual(): Visual {
    const { _visuals: visuals, _rolling: rolling } = this;
    if (rolling?.left === 1) return visuals[rolling.from];
    const facesToCome = Math.floor(Math.abs(rolling?.left ?? 0) * FACES_PER_ROLL);
    return visuals[(this._side + facesToCome) % visuals.length];
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'visuals', 'currentSide'];
  }

  /** @internal */
  override _pose({ matrix }: Recorder): void {
    if (!this._rolling) return;
    const [x, y] = [this.width / 2, this.height / 2];
    matrix.pretranslated(x, y, matrix).prerotated(Angle.fromRatio(-this._rolling.left), matrix);
    matrix.pretranslated(-x, -y, matrix);
  }
}

function toSides(visuals: readonly VisualLike[]): readonly Visual[] {
  const sides = checkList('visuals', visuals).map((visual, side) => toVisual(`visuals[${side}]`, visual));
  return sides.length > 0 ? Object.freeze(sides) : refuse('the number of visuals', '1 or more', 0);
}

/** Adds a new {@link DiceView} to `parent`, calls `init` with it, and returns it. */
export function diceView(
  parent: Container,
  options: DiceViewOptions,
  init?: (view: DiceView) => void,
): DiceView {
  return build(parent, new DiceView(options), init);
}
