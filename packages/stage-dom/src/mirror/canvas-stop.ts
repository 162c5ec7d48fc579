/**
 * Keeps a mirrored canvas from being a tab stop with no name. While the mirror has stops of its own, Tab passes the
 * canvas by. With none, the canvas is the only way to the stage's keys, and takes the mirror's label.
 * A canvas that the page has named, or taken out of Tab's way, is left alone.
 *
 * @returns A function to call whenever the mirror's stops may have changed.
 */
export function manageCanvasStop(
  canvas: HTMLCanvasElement,
  label: string | undefined,
  signal: AbortSignal,
): (mirrorHasStops: boolean) => void {
  const { tabIndex } = canvas;
  if (tabIndex < 0 || canvas.hasAttribute('aria-label') || canvas.hasAttribute('aria-labelledby'))
    return () => {};
  const set = (index: number, name: string | undefined): void => {
    // Unmounting takes the attribute away, and it must stay away.
    if (canvas.hasAttribute('tabindex') && canvas.tabIndex !== index) canvas.tabIndex = index;
    if (name === undefined) canvas.removeAttribute('aria-label');
    else if (canvas.getAttribute('aria-label') !== name) canvas.setAttribute('aria-label', name);
  };
  signal.addEventListener('abort', () => set(tabIndex, undefined));
  return (mirrorHasStops) => (mirrorHasStops ? set(-1, undefined) : set(tabIndex, label));
}
