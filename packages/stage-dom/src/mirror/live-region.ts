/** Enough for a burst of messages to be read before they are taken away. */
const KEPT_MESSAGES = 5;

/** Adds an unseen live region to `parent`, and returns the function that speaks through it. */
export function addLiveRegion(
  parent: HTMLElement,
  politeness: 'polite' | 'assertive',
): (text: string) => void {
  const region = parent.appendChild(parent.ownerDocument.createElement('div'));
  region.setAttribute('aria-live', politeness);
  region.style.cssText = 'position:absolute;width:1px;height:1px;overflow:hidden;white-space:nowrap';
  return (text) => {
    // A new element each time, or a repeated message would be no change and go unsaid.
    region.appendChild(parent.ownerDocument.createElement('div')).textContent = text;
    if (region.childElementCount > KEPT_MESSAGES) region.firstChild!.remove();
  };
}
