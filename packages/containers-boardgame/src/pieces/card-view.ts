import { checkChoice, warnOfUnknownPlayOptions } from '@inlay2d/internal';
import type { Recorder } from '@inlay2d/render-commands';
import { build, type Container, type Playback, type TweenOptions } from '@inlay2d/view-tree';
import { abortedPlayback, passage, playPassages, timingOf, TWEEN_OPTIONS } from '../motion/play';
import { toVisual, toVisualOrNull } from '../visuals/color-visual';
import type { Visual, VisualLike } from '../visuals/visual';
import { GameComponentView, type GameComponentViewOptions } from './game-component-view';

/** The two sides of a card. */
export const CardSide = {
  /** Face up. */
  FRONT: 'front',
  /** Face down. */
  BACK: 'back',
} as const;
/** One of the values of {@link (CardSide:variable)}. */
export type CardSide = (typeof CardSide)[keyof typeof CardSide];

/** Starting values for a {@link CardView}. */
export interface CardViewOptions extends GameComponentViewOptions {
  /** {@inheritDoc CardView.front} */
  front?: VisualLike;
  /** {@inheritDoc CardView.back} */
  back?: VisualLike | null;
  /** {@inheritDoc CardView.currentSide} */
  currentSide?: CardSide;
}

/** A piece with two sides, by default 130 × 200 and face down. */
export class CardView extends GameComponentView {
  private _front: Visual;
  private _back: Visual | null;
  private _side: CardSide;
  /** While the picture turns: how far, in half turns, it is from showing the current side. */
  private _turning: { left: number } | null = null;

  /** Makes a card with no parent. */
  constructor(options: CardViewOptions = {}) {
    super(options, 130, 200);
    this._front = toVisual('front', options.front ?? '#fff');
    this._back = toVisualOrNull('back', options.back ?? null);
    this._side = checkSide(options.currentSide ?? 'back');
  }

  /** The face. Default white. */
  get front(): Visual {
    return this._front;
  }
  set front(value: VisualLike) {
    this._front = toVisual('front', value);
    this.invalidate();
  }

  /** The reverse. Until it is set, and after it is set to null, it is the same as `front`. */
  get back(): Visual {
    return this._back ?? this._front;
  }
  set back(value: VisualLike | null) {
    this._back = toVisualOrNull('back', value);
    this.invalidate();
  }

  /** The side that is up. Default `CardSide.BACK`. Setting another shows it at once, and cuts a flip short. */
  get currentSide(): CardSide {
    return this._side;
  }
  set currentSide(value: CardSide) {
    if (this._side === checkSide(value)) return;
    this._side = value;
    this._turning = null;
    this.invalidate();
  }

  /** Turns the card face up, with no animation. */
  showFront(): void {
    this.currentSide = 'front';
  }

  /** Turns the card face down, with no animation. */
  showBack(): void {
    this.currentSide = 'back';
  }

  /**
   * Changes `currentSide` at once, and shows the card turning over: by default in 250 ms, and off stage in no time.
   * Scale and bounds are left alone. A flip during a flip turns back from where the picture is.
   */
  flip(options: TweenOptions = {}): Playback {
    const timing = timingOf(options, 250, (t) => t);
    warnOfUnknownPlayOptions('flip', options, TWEEN_OPTIONS);
    const aborted = abortedPlayback(this, timing);
    if (aborted) return aborted;
    const start = 1 - (this._turning?.left ?? 0);
    this.currentSide = this._side === 'front' ? 'back' : 'front';
    const turning = { left: start };
    this._turning = turning;
    const turn = (ratio: number): void => {
      turning.left = start * (1 - ratio);
      this.invalidate();
    };
    const end = (): void => {
      if (this._turning === turning) this._turning = null;
      this.invalidate();
    };
    return playPassages(this, [passage(this, turn, end, timing)], timing);
  }

  /** That of the current side, or in the first half of a flip, of the other. */
  protected override shownVisual(): Visual {
    const lagging = (this._turning?.left ?? 0) > 0.5;
    return (this._side === 'front') !== lagging ? this._front : this.back;
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [...super.knownOptions(), 'front', 'back', 'currentSide'];
  }

  /** @internal */
  override _pose({ matrix }: Recorder): void {
    if (!this._turning) return;
    const squeeze = Math.abs(Math.cos(this._turning.left * Math.PI));
    matrix.pretranslated((this.width * (1 - squeeze)) / 2, 0, matrix).prescaled(squeeze, 1, matrix);
  }
}

function checkSide(side: CardSide): CardSide {
  return checkChoice('currentSide', side, 'front', 'back');
}

/** Adds a new {@link CardView} to `parent`, calls `init` with it, and returns it. */
export function cardView(
  parent: Container,
  options?: CardViewOptions,
  init?: (view: CardView) => void,
): CardView {
  return build(parent, new CardView(options), init);
}
