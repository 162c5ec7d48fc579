import { Bitmaps, toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkLength, refuse, warnOfUnknownOptions } from '@inlay2d/internal';
import type { Recorder, Shape, StrokeStyle } from '@inlay2d/render-commands';
import { View } from '@inlay2d/view-tree';
import { perArea, type Visual, type VisualArea, type VisualLike } from './visual';

/** The border of a {@link ColorVisual}. */
export interface ColorVisualOptions {
  /** The colour of a line centred on the outline. Default: no line. */
  stroke?: Color;
  /** The width of that line, 0 or more. Default 1. */
  strokeThickness?: number;
}

const fillOf = /* @__PURE__ */ perArea((area) => whiteShape(area, null));

/** Fills the outline with one colour, and may draw a line along it. */
export class ColorVisual implements Visual {
  /** The fill. */
  readonly color: RGBA;
  private readonly _stroke: { color: RGBA; shapeOf: (area: VisualArea) => Shape } | null;

  /** Use `'transparent'` for a border alone. */
  constructor(color: Color, options: ColorVisualOptions = {}) {
    if (new.target === ColorVisual)
      warnOfUnknownOptions('ColorVisual', options, ['stroke', 'strokeThickness']);
    const { stroke, strokeThickness = 1 } = options;
    this.color = toRGBA(color);
    const thickness = checkLength('strokeThickness', strokeThickness);
    const pen = { thickness, cap: 'butt', join: 'miter', miterLimit: 10, dash: [], dashOffset: 0 } as const;
    this._stroke =
      stroke === undefined || thickness === 0
        ? null
        : { color: toRGBA(stroke), shapeOf: perArea((area) => whiteShape(area, pen)) };
  }

  /** A rectangle is a single quad. */
  record(recorder: Recorder, area: VisualArea): void {
    const { color, _stroke: stroke } = this;
    if (color.a > 0) {
      if (area.rectangular) recorder.quad(Bitmaps.white, 0, 0, area.width, area.height, color);
      else recorder.path(fillOf(area), color);
    }
    if (stroke) recorder.path(stroke.shapeOf(area), stroke.color);
  }
}

export function toVisual(name: string, value: VisualLike): Visual {
  // A view has a `record` too, which knows nothing of the area to fill.
  if (typeof (value as Visual)?.record === 'function' && !(value instanceof View)) return value as Visual;
  const isColor = typeof value === 'string' || typeof (value as RGBA)?.premultiplied === 'number';
  return isColor ? new ColorVisual(value as Color) : refuse(name, 'a Visual or a colour', value);
}

export function toVisualOrNull(name: string, value: VisualLike | null): Visual | null {
  return value === null ? null : toVisual(name, value);
}

function whiteShape(area: VisualArea, stroke: StrokeStyle | null): Shape {
  return { path: area.outline, rule: 'nonzero', stroke, paint: { kind: 'color', color: toRGBA('#fff') } };
}
