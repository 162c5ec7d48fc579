import { sameNumbers } from '@inlay2d/internal';
import type { ClipPath, Shape, StrokeStyle } from '@inlay2d/render-commands';

/** A shape, or the path of a clip. */
export type Figure = ClipPath & Partial<Shape>;

/** Whether two figures cover the same points, whatever their paints. */
export function sameFigure(a: Figure, b: Figure): boolean {
  const sameCover = a.stroke && b.stroke ? sameStroke(a.stroke, b.stroke) : !a.stroke && !b.stroke;
  return (
    sameCover &&
    a.rule === b.rule &&
    sameNumbers(a.path.verbs, b.path.verbs) &&
    sameNumbers(a.path.coords, b.path.coords)
  );
}

/** A 32-bit number that equal figures share, and others rarely do. */
export function hashFigure({ path: { coords }, stroke }: Figure): number {
  let hash = mixHash(0, stroke ? stroke.thickness + stroke.dashOffset : 0);
  for (let i = 0; i < coords.length; i++) hash = mixHash(hash, coords[i]);
  return hash;
}

/** Adds a number to a hash. What lies beyond its third decimal is ignored. */
export function mixHash(hash: number, value: number): number {
  return (Math.imul(hash, 0x01000193) + Math.round(value * 1000) + 1) | 0;
}

function sameStroke(a: StrokeStyle, b: StrokeStyle): boolean {
  return (
    a.thickness === b.thickness &&
    a.cap === b.cap &&
    a.join === b.join &&
    a.miterLimit === b.miterLimit &&
    a.dashOffset === b.dashOffset &&
    sameNumbers(a.dash, b.dash)
  );
}
