import { Bitmap } from '@inlay2d/bitmap';
import { boxFilter, type Boxes, type Edges, type PixelFrame } from '@inlay2d/internal';
import { checkSize, MAX_SIZE } from '../cache/check-size';
import { boxWidth, partsFor, planBoxes } from './plan-boxes';

/** Once a frame of the screen has filtered this many pixels, it makes do with older copies, and leaves the rest for later. */
const BUDGET = 1e6;
/** A bitmap that has changed in this many frames running is taken for a video. */
const VIDEO_CHANGES = 3;
/** No larger copy is made. */
const MAX_AREA = 2 ** 23;

/** Which whole pixels of a bitmap are wanted, and how many of them one device pixel spans along each axis. */
export interface ShrinkRequest {
  left: number;
  top: number;
  right: number;
  bottom: number;
  footprintX: number;
  footprintY: number;
  edges: Edges;
  /** Whether their channels are unrelated, as a font's may be. */
  raw: boolean;
}

/** A copy of a frame, ready to be drawn small: see `plan-boxes.ts`. */
export interface ShrunkFrame {
  readonly bitmap: Bitmap;
  readonly across: Boxes;
  readonly down: Boxes;
}

interface Copy extends ShrunkFrame {
  readonly request: ShrinkRequest;
  version: number;
  usedAt: number;
}

interface Original {
  /** By the top left corner of their frames. */
  readonly copies: Map<number, Copy[]>;
  version: number;
  /** In how many frames running it has had a new version. */
  changes: number;
  usedAt: number;
  unreadable: boolean;
}

/** Gives the pixels of a part of a bitmap. */
export type FrameReader = (
  bitmap: Bitmap,
  left: number,
  top: number,
  width: number,
  height: number,
) => PixelFrame;

/** Makes and keeps the copies from which shrunk frames are drawn. */
export class ShrunkFrames {
  private readonly _originals = new Map<Bitmap, Original>();
  private _frame = 0;
  /** How many more pixels this frame may filter. */
  private _allowance = 0;
  private _madeDo = false;

  constructor(private readonly _read: FrameReader) {}

  /** Whether the last frame would look better, or otherwise, if it were drawn again. */
  get stale(): boolean {
    for (const [bitmap, { usedAt, version }] of this._originals) {
      if (usedAt === this._frame && version !== bitmap.version) return true;
    }
    return this._madeDo;
  }

  /** The copy to draw, or null to draw the bitmap itself. The request is copied, so the caller may reuse it. */
  find(bitmap: Bitmap, request: ShrinkRequest): ShrunkFrame | null {
    const width = request.right - request.left;
    const height = request.bottom - request.top;
    const parts = partsFor(width, height, Math.max(request.footprintX, request.footprintY));
    // A box that spans the frame from anywhere in it has nothing more to take in.
    const reach = request.edges === 'repeat' ? 1 : 2;
    const boxX = width > 1 ? boxWidth(Math.min(request.footprintX, width * reach), parts) : 1;
    const boxY = height > 1 ? boxWidth(Math.min(request.footprintY, height * reach), parts) : 1;
    if (boxX === 1 && boxY === 1) return null;

    const original = this._originalOf(bitmap);
    if (original.unreadable) return null;
    const isOverBudget = width * height > this._allowance;
    if (isOverBudget && original.changes >= VIDEO_CHANGES) {
      this._madeDo = true;
      return null;
    }
    const corner = request.top * MAX_SIZE + request.left;
    const copies = original.copies.get(corner) ?? [];
    let copy = nearest(copies, request, boxX, boxY);
    if (copy?.across.width !== boxX || copy.down.width !== boxY) {
      if (copy && this._allowance <= 0) this._madeDo = true;
      else {
        copy = blankCopy(request, boxX, boxY, parts);
        if (!copy) return null;
        original.copies.set(corner, [...copies, copy]);
      }
    }
    copy.usedAt = this._frame;
    if (copy.version !== bitmap.version) original.unreadable = !this._fill(copy, bitmap);
    return original.unreadable ? null : copy;
  }

  startFrame(frame: number, final: boolean): void {
    this._frame = frame;
    this._allowance = final ? Infinity : BUDGET;
    this._madeDo = false;
  }

  releaseUnusedSince(frame: number): void {
    for (const [bitmap, { usedAt, copies }] of this._originals) {
      if (usedAt < frame) this._originals.delete(bitmap);
      for (const [corner, all] of copies) {
        copies.set(
          corner,
          all.filter((copy) => copy.usedAt >= frame),
        );
        if (copies.get(corner)!.length === 0) copies.delete(corner);
      }
    }
    this._madeDo &&= this._originals.size > 0;
  }

  private _originalOf(bitmap: Bitmap): Original {
    const { version } = bitmap;
    let original = this._originals.get(bitmap);
    if (!original) {
      checkSize(bitmap.width, bitmap.height);
      original = { copies: new Map(), version, changes: 0, usedAt: 0, unreadable: false };
      this._originals.set(bitmap, original);
    }
    if (original.usedAt !== this._frame) {
      // A video has fewer frames than the screen, so the count falls slowly.
      const change = original.version === version ? -1 / 4 : 1;
      original.changes = Math.max(0, Math.min(original.changes + change, VIDEO_CHANGES + 2));
    }
    original.version = version;
    original.usedAt = this._frame;
    return original;
  }

  /** False for an image from another origin, which may be drawn but not read. */
  private _fill(copy: Copy, bitmap: Bitmap): boolean {
    const { left, top, right, bottom, edges, raw } = copy.request;
    let frame;
    try {
      frame = this._read(bitmap, left, top, right - left, bottom - top);
    } catch {
      return false;
    }
    copy.bitmap.pixels!.set(boxFilter(frame, copy.across, copy.down, edges, raw));
    copy.bitmap.invalidate();
    copy.version = bitmap.version;
    this._allowance -= Math.max(frame.width * frame.height, copy.across.count * copy.down.count);
    return true;
  }
}

/** The copy of the same pixels whose boxes are most like those wanted. */
function nearest(
  copies: Copy[],
  { right, bottom, edges, raw }: ShrinkRequest,
  boxX: number,
  boxY: number,
): Copy | null {
  let best = null;
  let least = Infinity;
  for (const copy of copies) {
    const { request, across, down } = copy;
    if (
      request.right !== right ||
      request.bottom !== bottom ||
      request.edges !== edges ||
      request.raw !== raw
    )
      continue;
    const distance = Math.abs(across.width - boxX) + Math.abs(down.width - boxY);
    if (distance >= least) continue;
    best = copy;
    least = distance;
  }
  return best;
}

/** Null if it would be too large. */
function blankCopy(request: ShrinkRequest, boxX: number, boxY: number, parts: number): Copy | null {
  const across = planBoxes(request.right - request.left, boxX, parts, request.edges === 'repeat');
  const down = planBoxes(request.bottom - request.top, boxY, parts, request.edges === 'repeat');
  if (across.count * down.count > MAX_AREA || Math.max(across.count, down.count) > MAX_SIZE) return null;
  const bitmap = Bitmap.fromPixels(across.count, down.count);
  return { request: { ...request }, bitmap, across, down, version: -1, usedAt: 0 };
}
