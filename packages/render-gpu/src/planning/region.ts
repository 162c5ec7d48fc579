import { Box } from './box';
import type { Picture } from './picture';
import type { Cell } from './sheet';

/** Where drawing goes: the canvas or a layer, limited to a box of its pixel space and perhaps by a mask. */
export class Region extends Box {
  picture!: Picture;
  /** Covers at least the box. */
  mask: Cell | null = null;

  /** Makes it the whole of a picture. */
  reset(picture: Picture): this {
    this.picture = picture;
    this.mask = null;
    return this.setBox(picture.area);
  }

  copyFrom(other: Region): this {
    this.picture = other.picture;
    this.mask = other.mask;
    return this.setBox(other);
  }
}
