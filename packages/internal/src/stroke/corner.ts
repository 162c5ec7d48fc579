/** Where a stroked line changes direction. Its fields are set in place, so that one serves a whole path. */
export class Corner {
  /** The unit vector along which the line arrives. */
  inX = 1;
  inY = 0;
  /** The unit vector along which it leaves. */
  outX = 1;
  outY = 0;
  /** Of the angle by which it turns. A positive sine is a turn to the right, with y down. */
  sine = 0;
  cosine = 1;

  /** Moves on to the next corner: the line that left the last one arrives, and leaves along the unit vector x, y. */
  turnTo(x: number, y: number): void {
    this.inX = this.outX;
    this.inY = this.outY;
    this.outX = x;
    this.outY = y;
    this.sine = this.inX * y - this.inY * x;
    this.cosine = this.inX * x + this.inY * y;
  }

  /** In radians, from -π to π. */
  get angle(): number {
    const { sine, cosine } = this;
    // Along a curve, three terms of the arcsine fall short by less than a thousandth, and are far quicker.
    if (cosine > 0.85) return sine * (1 + sine * sine * (1 / 6 + sine * sine * 0.075));
    return Math.atan2(sine, cosine);
  }

  /** How far the point of a miter lies from the corner, in half thicknesses. It is what a miter limit bounds. */
  get miterLength(): number {
    return Math.sqrt(2 / (1 + this.cosine));
  }

  /**
   * X of the way from the corner to where two lines meet, if they run `distance` to the left of the path. A negative
   * distance is to its right. On the outside of the turn, that is the point of a miter.
   */
  miterX(distance: number): number {
    return ((this.inY + this.outY) * distance) / (1 + this.cosine);
  }

  /** Y of the same. */
  miterY(distance: number): number {
    return (-(this.inX + this.outX) * distance) / (1 + this.cosine);
  }
}
