import type { PixelBox } from '../device/draw-call';

/** A rectangle by its edges, which need not be whole. */
export type Edges = Readonly<Record<keyof PixelBox, number>>;

/** A rectangle of whole pixels. */
export class Box implements PixelBox {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  get isEmpty(): boolean {
    return !(this.left < this.right && this.top < this.bottom);
  }

  setTo(left: number, top: number, right: number, bottom: number): this {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  /** Copies a box, moved by whole pixels. */
  setBox({ left, top, right, bottom }: PixelBox, dx = 0, dy = 0): this {
    return this.setTo(left + dx, top + dy, right + dx, bottom + dy);
  }

  /** Makes it the pixels whose centres lie within `margin` of a rectangle. */
  setAround({ left, top, right, bottom }: Edges, margin: number): this {
    const { round } = Math;
    return this.setTo(
      round(left - margin),
      round(top - margin),
      round(right + margin),
      round(bottom + margin),
    );
  }

  /** Narrows it to the pixels whose centres lie within `margin` of a rectangle. Returns whether any are left. */
  narrow({ left, top, right, bottom }: Edges, margin = 0): boolean {
    this.left = Math.max(this.left, Math.round(left - margin));
    this.top = Math.max(this.top, Math.round(top - margin));
    this.right = Math.min(this.right, Math.round(right + margin));
    this.bottom = Math.min(this.bottom, Math.round(bottom + margin));
    return !this.isEmpty;
  }

  /** Widens it to hold a box that is not empty. */
  include(other: PixelBox): void {
    if (this.isEmpty) this.setBox(other);
    this.left = Math.min(this.left, other.left);
    this.top = Math.min(this.top, other.top);
    this.right = Math.max(this.right, other.right);
    this.bottom = Math.max(this.bottom, other.bottom);
  }

  equals({ left, top, right, bottom }: PixelBox): boolean {
    return left === this.left && top === this.top && right === this.right && bottom === this.bottom;
  }
}
