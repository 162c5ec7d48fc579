/** The part of an element inside its padding, in untransformed CSS pixels from its padding edge. Sizes are rounded. */
export function contentBox(element: HTMLElement): { x: number; y: number; width: number; height: number } {
  const style = getComputedStyle(element);
  const [x, y, right, bottom] = [
    style.paddingLeft,
    style.paddingTop,
    style.paddingRight,
    style.paddingBottom,
  ].map((length) => parseFloat(length) || 0);
  return {
    x,
    y,
    width: Math.max(0, element.clientWidth - x - right),
    height: Math.max(0, element.clientHeight - y - bottom),
  };
}
