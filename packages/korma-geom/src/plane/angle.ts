import { checkFinite } from '@inlay2d/internal';
import { checkAngle } from '../values/checks';
import { EPSILON, mix, near } from '../values/scalar';
import type { PointLike } from '../values/shapes';

const TAU = 6.283185307179586;

/** The sine of `turns` plus some quarter turns. Reducing in turns is exact, which reducing in radians is not. */
export function sineOfTurns(turns: number, extraQuarters: number): number {
  const nearest = Math.round(turns * 4);
  const rest = (turns - nearest / 4) * TAU;
  const quadrant = (nearest & 3) + extraQuarters;
  const value = quadrant & 1 ? Math.cos(rest) : Math.sin(rest);
  return quadrant & 2 ? 0 - value : value;
}

/** An angle in millionths of a degree, or NaN unless it is a whole number of them, as one that was typed in degrees is. */
function toMicrodegrees(turns: number): number {
  const micro = Math.round(turns * 360e6);
  return Number.isSafeInteger(micro) && micro / 1e6 / 360 === turns ? micro : NaN;
}

/** The turns that `fromDegrees` would give for a whole number of millionths of a degree, and otherwise `fallback`. */
function fromMicrodegrees(micro: number, fallback: number): number {
  return Number.isSafeInteger(micro) ? micro / 1e6 / 360 : fallback;
}

/** Most degrees are rounded in turns. Adding them as whole numbers makes 370° less a turn equal 10°. */
function addTurns(a: number, b: number): number {
  return fromMicrodegrees(toMicrodegrees(a) + toMicrodegrees(b), a + b);
}

/**
 * An immutable angle, held in turns so that quarter turns have exact sines and cosines.
 * Positive angles turn from +x towards +y: clockwise on a screen. Nothing wraps unless asked, so 360° is not 0°.
 */
export class Angle {
  /** The angle in turns: 0.5 is 180°. */
  readonly ratio: number;

  private constructor(ratio: number) {
    this.ratio = ratio;
  }

  /** 0.00001 turns, the default tolerance of {@link Angle.isAlmostEquals}. */
  static get EPSILON(): Angle {
    return TINY;
  }
  /** 0°. */
  static get ZERO(): Angle {
    return QUARTERS[0];
  }
  /** 90°. */
  static get QUARTER(): Angle {
    return QUARTERS[1];
  }
  /** 180°. */
  static get HALF(): Angle {
    return QUARTERS[2];
  }
  /** 270°. */
  static get THREE_QUARTERS(): Angle {
    return QUARTERS[3];
  }
  /** 360°. */
  static get FULL(): Angle {
    return QUARTERS[4];
  }

  /** From turns: 1 is a full circle. Throws unless the number is finite. */
  static fromRatio(ratio: number): Angle {
    return new Angle(checkFinite('ratio', ratio));
  }

  /** From radians: `Math.PI` is exactly half a turn. Throws unless the number is finite. */
  static fromRadians(radians: number): Angle {
    return new Angle(checkFinite('radians', radians) / TAU);
  }

  /** From degrees. Throws unless the number is finite. */
  static fromDegrees(degrees: number): Angle {
    return new Angle(checkFinite('degrees', degrees) / 360);
  }

  /** A copy of any `{ ratio }`, such as parsed JSON. */
  static from(angle: { readonly ratio: number }): Angle {
    return Angle.fromRatio(angle.ratio);
  }

  /** The direction of the vector (x, y), from -180° to 180°. Note that y comes first, as in `Math.atan2`. */
  static atan2(y: number, x: number): Angle {
    // Adding 0 turns -0 into 0, which would otherwise swing the result by a half or a whole turn.
    return new Angle(Math.atan2(y + 0, x + 0) / TAU);
  }

  /** The direction in which `to` lies from `from`, in [0°, 360°). Zero when they coincide. */
  static between(from: PointLike, to: PointLike): Angle {
    return Angle.atan2(to.y - from.y, to.x - from.x).normalized;
  }

  /** The angle in radians. */
  get radians(): number {
    return this.ratio * TAU;
  }

  /** The angle in degrees. A value of up to six decimals given to `fromDegrees` reads back unchanged. */
  get degrees(): number {
    return toMicrodegrees(this.ratio) / 1e6 || this.ratio * 360;
  }

  /** The y of the unit vector at this angle. For a flipped y axis, use {@link sin} with an up vector. */
  get sine(): number {
    return sineOfTurns(this.ratio, 0);
  }

  /** The x of the unit vector at this angle. */
  get cosine(): number {
    return sineOfTurns(this.ratio, 1);
  }

  /** The slope at this angle: `Infinity` at 90° and `-Infinity` at 270°. */
  get tangent(): number {
    return this.sine / this.cosine + 0;
  }

  /** The same direction in [0°, 360°). */
  get normalized(): Angle {
    // A tiny negative angle rounds up to a whole turn, which the remainder takes back to 0.
    return new Angle(addTurns(this.ratio, -Math.floor(this.ratio)) % 1);
  }

  /** The same direction in (-180°, 180°]. */
  get normalizedHalf(): Angle {
    return new Angle(addTurns(this.ratio, Math.round(-this.ratio)) + 0);
  }

  /** The sum, not wrapped. */
  plus(other: Angle): Angle {
    return new Angle(addTurns(this.ratio, checkAngle('other', other)));
  }

  /** The difference, not wrapped. */
  minus(other: Angle): Angle {
    return new Angle(addTurns(this.ratio, -checkAngle('other', other)));
  }

  /** A multiple, not wrapped. `times(-1)` turns the other way. */
  times(factor: number): Angle {
    checkFinite('factor', factor);
    return new Angle(fromMicrodegrees(toMicrodegrees(this.ratio) * factor, this.ratio * factor));
  }

  /** The smallest turn that leads to `other`, in (-180°, 180°]: from 0° to 350° it is -10°. */
  shortDistanceTo(other: Angle): Angle {
    return this.minus(other).times(-1).normalizedHalf;
  }

  /** Blends along the shorter arc: halfway from 350° to 10° is 0°. The result is in [0°, 360°). */
  lerp(other: Angle, t: number): Angle {
    return this.plus(this.shortDistanceTo(other).times(t)).normalized;
  }

  /** Blends the plain numbers, so it can spin many turns: halfway from 350° to 10° is 180°. */
  lerpUnwrapped(other: Angle, t: number): Angle {
    return Angle.fromRatio(mix(this.ratio, checkAngle('other', other), t));
  }

  /** Whether both hold the same number of turns. Compare `normalized` angles to ignore whole turns. */
  equals(other: Angle): boolean {
    return this.ratio === other.ratio;
  }

  /** Whether they differ by at most `epsilon` turns (default 0.00001). Whole turns count as a difference. */
  isAlmostEquals(other: Angle, epsilon: number = EPSILON): boolean {
    return near(this.ratio, other.ratio, epsilon);
  }

  /** In degrees, as in `45°`. */
  toString(): string {
    return `${this.degrees}°`;
  }
}

// Constants sit behind getters, here and in the other classes, because a static initialiser
// would keep its class in every bundle.
const constant = (ratio: number): Angle => Object.freeze(Angle.fromRatio(ratio));
const TINY = /* @__PURE__ */ constant(EPSILON);
const QUARTERS = /* @__PURE__ */ [0, 0.25, 0.5, 0.75, 1].map(constant);
