import { contentBox } from './content-box';

/** Whether this browser counts offsets from outside the border, as WebKit does against the specification. */
let offsetsIncludeBorder: boolean | undefined;

/** Where a mouse event on `element` is in its content box, in the element's own CSS pixels. */
export function contentPoint(element: HTMLElement, { offsetX, offsetY }: Offsets): { x: number; y: number } {
  const { x, y } = contentBox(element);
  const { clientLeft, clientTop } = element;
  if (clientLeft || clientTop) offsetsIncludeBorder ??= testOffsets(element.ownerDocument);
  // Offsets, unlike client coordinates, have every CSS transform undone, but not CSS zoom.
  const zoom = zoomOf(element);
  return {
    x: offsetX / zoom - x - (offsetsIncludeBorder ? clientLeft : 0),
    y: offsetY / zoom - y - (offsetsIncludeBorder ? clientTop : 0),
  };
}

type Offsets = Pick<MouseEvent, 'offsetX' | 'offsetY'>;

/** The offsets that an event at a point of the window would have on `element`, as that lies now. */
export function offsetsAt(element: HTMLElement, clientX: number, clientY: number): Offsets {
  const probe = new PointerEvent('inlay-probe', {
    clientX,
    clientY,
    view: element.ownerDocument.defaultView,
  });
  let offsets = { offsetX: 0, offsetY: 0 };
  // Read on the way, since an event in a shadow root forgets its target afterwards.
  const read = (): void => {
    offsets = { offsetX: probe.offsetX, offsetY: probe.offsetY };
  };
  element.addEventListener(probe.type, read, { once: true });
  element.dispatchEvent(probe);
  return offsets;
}

function testOffsets(page: Document): boolean {
  const element = page.documentElement.appendChild(page.createElement('div'));
  element.style.cssText = 'all:initial;position:fixed;left:0;top:0';
  const plain = offsetsAt(element, 0, 0).offsetX;
  element.style.border = '9px solid';
  const bordered = offsetsAt(element, 0, 0).offsetX;
  element.remove();
  return bordered === plain;
}

/** The product of the `zoom` of an element and its ancestors. */
function zoomOf(element: Element): number {
  if (element.currentCSSZoom) return element.currentCSSZoom;
  const outer =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return (parseFloat(getComputedStyle(element).zoom) || 1) * (outer ? zoomOf(outer) : 1);
}
