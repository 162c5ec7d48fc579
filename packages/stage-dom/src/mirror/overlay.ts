import { contentBox } from '../mount/content-box';

/** An element for lying over the canvas, which the pointer goes through. */
export function createOverlay(page: Document): HTMLElement {
  const overlay = page.createElement('div');
  overlay.style.cssText =
    'position:absolute;left:0;top:0;margin:0;padding:0;border:0;overflow:hidden;overflow:clip;pointer-events:none;' +
    'color:transparent;forced-color-adjust:none;-webkit-user-select:none;user-select:none';
  return overlay;
}

/** Makes the overlay the canvas's next sibling, and lays it exactly over the canvas's content. */
export function coverCanvas(overlay: HTMLElement, canvas: HTMLCanvasElement): void {
  if (overlay.parentNode !== canvas.parentNode) canvas.after(overlay);
  const { style } = overlay;
  const { position, zoom, zIndex, visibility, transform, translate, rotate, scale, transformOrigin } =
    getComputedStyle(canvas);
  const { x, y, width, height } = contentBox(canvas);
  const [originX, originY] = transformOrigin.split(' ').map(parseFloat);
  const insetX = canvas.clientLeft + x;
  const insetY = canvas.clientTop + y;
  Object.assign(style, { zoom, zIndex, visibility, transform, translate, rotate, scale });
  style.display = width && height ? 'block' : 'none';
  style.position = position === 'fixed' ? position : 'absolute';
  style.width = `${width}px`;
  style.height = `${height}px`;
  style.transformOrigin = `${originX - insetX}px ${originY - insetY}px`;
  if (style.display === 'none') return;

  let left = canvas.offsetLeft + insetX - overlay.offsetLeft;
  let top = canvas.offsetTop + insetY - overlay.offsetTop;
  // An absolute element does not move with scrolling ancestors that are not positioned; one in the flow does.
  if (position !== 'fixed' && position !== 'absolute') {
    let origin = canvas.offsetParent;
    for (let at = canvas.parentElement; at && at !== overlay.offsetParent; at = at.parentElement) {
      left -= at.scrollLeft;
      top -= at.scrollTop;
      if (at !== origin) continue;
      // The canvas's offsets count from any table or cell around it, and the overlay's do not.
      left += at.offsetLeft + at.clientLeft;
      top += at.offsetTop + at.clientTop;
      origin = at.offsetParent;
    }
  }
  style.left = `${parseFloat(style.left) + left}px`;
  style.top = `${parseFloat(style.top) + top}px`;
}
