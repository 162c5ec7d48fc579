/** Half the centre of a box on an axis, so that differences cannot overflow; 0 if the box is unbounded. */
export function sortKey(boxes: Float64Array, axes: number, id: number, axis: number): number {
  const at = id * 2 * axes + axis;
  const key = boxes[at] / 4 + boxes[at + axes] / 4;
  return key - key === 0 ? key : 0;
}
