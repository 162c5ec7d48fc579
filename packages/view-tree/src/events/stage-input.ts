/** The modifier keys that were held. Each defaults to false. */
export interface InputModifiers {
  /** Either Shift key. */
  readonly shiftKey?: boolean;
  /** Either Control key. Browsers also set it on the wheel events of a touchpad pinch. */
  readonly ctrlKey?: boolean;
  /** Alt, or Option on a Mac. */
  readonly altKey?: boolean;
  /** Command on a Mac, else the Windows key. */
  readonly metaKey?: boolean;
}

/** What a mouse, pen or finger did. Clicks, over and out are worked out from these. */
export interface PointerInput extends InputModifiers {
  /** `'pointerleave'` says that a hovering pointer has left the window. */
  readonly type: 'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel' | 'pointerleave';
  /** From the left of the canvas, in the units given to `stage.resize`. Ignored for a cancel or a leave. */
  readonly x: number;
  /** From the top of the canvas, in the same units. */
  readonly y: number;
  /** Tells apart pointers that are present at once. Default 0. */
  readonly pointerId?: number;
  /** `'mouse'` (the default), `'pen'` or `'touch'`. */
  readonly pointerType?: string;
  /**
   * The button that went down or up: 0 (the default) is the main one or a touch, 1 the middle, 2 the secondary. A further
   * button may come as a down or up of its own, or as browsers send it: a move with `button` and `buttons`.
   */
  readonly button?: number;
  /** The held buttons as bits: 1 main, 2 secondary, 4 middle. Default: worked out from the downs and ups. */
  readonly buttons?: number;
  /** How far a move went rightwards, in the units of `x`, for a locked pointer whose `x` stays. Default: the change in `x`. */
  readonly movementX?: number;
  /** As `movementX`, downwards. */
  readonly movementY?: number;
  /** From 0 to 1. Default 0.5 while down, else 0. */
  readonly pressure?: number;
  /** In milliseconds from any fixed moment; speeds and double clicks depend on it. Default: the sum of all updates. */
  readonly timeStamp?: number;
}

/** A turn of the wheel, or a scroll on a touchpad. */
export interface WheelInput extends InputModifiers {
  /** Marks this kind of input. */
  readonly type: 'wheel';
  /** From the left of the canvas, in the units given to `stage.resize`. */
  readonly x: number;
  /** From the top of the canvas, in the same units. */
  readonly y: number;
  /** Pixels to scroll rightwards. Default 0. */
  readonly deltaX?: number;
  /** Pixels to scroll downwards; a notch is about 100. Default 0. */
  readonly deltaY?: number;
}

/** A key going down or up. */
export interface KeyInput extends InputModifiers {
  /** Which way it went. */
  readonly type: 'keydown' | 'keyup';
  /** What the key means, as in `KeyboardEvent.key`: `'a'`, `'A'`, `' '`, `'ArrowLeft'`. */
  readonly key: string;
  /** Where the key is, whatever the layout, as in `KeyboardEvent.code`: `'KeyA'`, `'Space'`. Default: `key`. */
  readonly code?: string;
  /** Whether the key is repeating because it is held. Default false. */
  readonly repeat?: boolean;
}

/** Says that input has gone elsewhere, so that nothing stays held. */
export interface ReleaseInput {
  /** `'blur'` releases every key. `'reset'` also cancels every pointer. */
  readonly type: 'blur' | 'reset';
}

/** The plain data that `stage.dispatch` takes. */
export type StageInput = PointerInput | WheelInput | KeyInput | ReleaseInput;
