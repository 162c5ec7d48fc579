import { layoutNinePatchAxis, rgba, type Color } from '@inlay2d/bitmap';
import type { RectangleLike, VectorPath } from '@inlay2d/korma-geom';
import { createShape, type Recorder, type Shape } from '@inlay2d/render-commands';
import type { PatchSource } from '@inlay2d/view-tree';
import { LOOKS, shade, type PartState } from './looks';
import type { SkinPart, Theme } from './theme';

/** For a state that a skin has no picture of. */
const SKIN_TINTS = { normal: '#fff', hover: '#e8e8e8', pressed: '#c8c8c8', disabled: '#ffffff73' };
const SHADOW_LAYERS = 6;
const RING_GAP = 3;

/** Shapes drawn lately, so that equal widgets share one tessellation and a change of colour makes none. */
const recentShapes = /* @__PURE__ */ new Map<string, Shape>();
const MAX_RECENT_SHAPES = 512;

/** Records the parts of a widget as its theme has them. */
export class Painter {
  constructor(
    readonly recorder: Recorder,
    readonly theme: Theme,
  ) {}

  /** Draws a part, and says whether it was its skin that was drawn. */
  part(
    part: SkinPart,
    box: RectangleLike,
    state: PartState = 'normal',
    radius = this._radiusOf(part),
  ): boolean {
    const { theme } = this;
    const skin = theme.skins[part];
    if (skin) {
      this._patch(skin[state] ?? skin.normal, box, SKIN_TINTS[skin[state] ? 'normal' : state]);
      return true;
    }
    const { fill, edge, edgeThickness = 1, shadow, steady } = LOOKS[part];
    if (shadow) this._shadow(box, radius, shadow);
    const fillState = steady && state !== 'disabled' ? 'normal' : state;
    // These two are already near the colour of text, towards which hover and press move.
    const strength = fill === 'accent' || fill === 'border' ? 2 : 1;
    // Tucked under the edge, or it would show as a fringe around that.
    const tuck = edge ? edgeThickness / 2 : 0;
    this.fill(
      inset(box, tuck),
      radius - tuck,
      shade(theme, fill ? theme[fill] : '#0000', fillState, strength),
    );
    if (edge) this.outline(box, radius, shade(theme, theme[edge], state, steady ? 4 : 1.5), edgeThickness);
    return false;
  }

  /** The focus ring around a part that fills `box`, or with a gap of 0 just inside it. */
  ring(part: SkinPart, box: RectangleLike, gap = RING_GAP): void {
    const radius = this._radiusOf(part);
    this.part('focusRing', inset(box, -gap), 'normal', radius && radius + gap);
  }

  fill(box: RectangleLike, radius: number, color: Color): void {
    this._roundRect(box, radius, color, 0);
  }

  /** A line just inside `box`. */
  outline(box: RectangleLike, radius: number, color: Color, thickness: number): void {
    this._roundRect(inset(box, thickness / 2), radius - thickness / 2, color, thickness);
  }

  /** A line through points that are given as shares of `box`: a tick or an arrow. */
  mark(box: RectangleLike, shares: readonly (readonly [number, number])[], color: Color): void {
    const points = shares.map(([x, y]) => ({ x: x * box.width, y: y * box.height }));
    const trace = (path: VectorPath): unknown => path.polyline(points);
    this._shape(box, `${shares}`, trace, color, box.width / 9);
  }

  private _radiusOf(part: SkinPart): number {
    const { corner = 1 } = LOOKS[part];
    return corner === Infinity ? corner : corner * this.theme.radius;
  }

  private _roundRect(box: RectangleLike, radius: number, color: Color, thickness: number): void {
    const { width, height } = box;
    if (!(width > 0 && height > 0)) return;
    const corner = Math.max(Math.min(radius, width / 2, height / 2), 0);
    this._shape(box, `${corner}`, (path) => path.roundRect(0, 0, width, height, corner), color, thickness);
  }

  private _shape(
    box: RectangleLike,
    name: string,
    trace: (path: VectorPath) => unknown,
    color: Color,
    thickness: number,
  ): void {
    const key = `${name} ${box.width} ${box.height} ${thickness}`;
    if (!recentShapes.has(key)) {
      if (recentShapes.size >= MAX_RECENT_SHAPES) recentShapes.clear();
      const stroke = thickness ? ({ thickness, cap: 'round', join: 'round' } as const) : undefined;
      recentShapes.set(key, createShape(trace, { stroke }));
    }
    const { matrix } = this.recorder;
    const { tx, ty } = matrix;
    matrix.pretranslated(box.x, box.y, matrix);
    this.recorder.path(recentShapes.get(key)!, color);
    matrix.tx = tx;
    matrix.ty = ty;
  }

  /** Layers of faint black, which need no filter and so work on every backend. */
  private _shadow(box: RectangleLike, radius: number, reach: number): void {
    for (let layer = 1; layer <= SHADOW_LAYERS; layer++) {
      const spread = reach * (layer / SHADOW_LAYERS) ** 1.5;
      this.fill(
        { ...inset(box, -spread * 0.7), y: box.y - spread * 0.25 },
        radius + spread,
        rgba(0, 0, 0, 0.016),
      );
    }
  }

  private _patch({ slice, stretchX, stretchY }: PatchSource, box: RectangleLike, tint: Color): void {
    const columns = layoutNinePatchAxis(slice.width, stretchX, Math.max(box.width, 0));
    for (const row of layoutNinePatchAxis(slice.height, stretchY, Math.max(box.height, 0))) {
      for (const { sourceStart, sourceEnd, start, end } of columns) {
        const cell = slice.slice(
          sourceStart,
          row.sourceStart,
          sourceEnd - sourceStart,
          row.sourceEnd - row.sourceStart,
        );
        this.recorder.image(cell, box.x + start, box.y + row.start, end - start, row.end - row.start, tint);
      }
    }
  }
}

/** `box`, smaller by `by` on every side. */
export function inset({ x, y, width, height }: RectangleLike, by: number): RectangleLike {
  return { x: x + by, y: y + by, width: Math.max(width - 2 * by, 0), height: Math.max(height - 2 * by, 0) };
}
