import type { Matrix } from '@inlay2d/korma-geom';
import type { ShaderProgram } from '@inlay2d/render-commands';
import { Feature, withTextures } from '../device/variant';
import type { FilteredLayer } from '../planning/job';
import type { DrawEncoder } from './draw-encoder';

const UNFILTERED: ShaderProgram = {
  fragment: 'vec4 shade(vec2 uv, vec4 color) { return color * texel(uv); }',
};

/** Draws a finished layer through its filter. If that cannot run, it draws the layer as it is, and throws. */
export function paintFiltered(
  encoder: DrawEncoder,
  { cell, layer }: FilteredLayer,
  squareToPixels: Matrix,
): void {
  const { call } = encoder;
  const { target, width, height } = cell.sheet.surface!;
  const variant = Feature.FILTER | withTextures(1);
  call.inputs[0].texture = target.texture;
  call.color = layer.color;
  call.pattern.width = cell.width;
  call.pattern.height = cell.height;
  // The rows of a target run upwards.
  const top = cell.row + cell.height;
  call.paintMatrix.setTo(cell.width / width, 0, 0, -cell.height / height, cell.column / width, top / height);
  encoder.setUnitSquare();
  try {
    encoder.draw(variant, squareToPixels, layer.blend, layer.filter!.program);
  } catch (error) {
    encoder.draw(variant, squareToPixels, layer.blend, UNFILTERED);
    throw error;
  }
}
