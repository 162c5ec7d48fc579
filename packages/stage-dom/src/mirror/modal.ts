import { focusView } from '@inlay2d/view-tree';
import type { StandIns } from './stand-ins';

/** While a view is described as modal, makes Tab in any of `sources` go round the stops inside it. */
export function keepTabInside(standIns: StandIns, sources: HTMLElement[], signal: AbortSignal): void {
  const keyDown = (event: KeyboardEvent): void => {
    const modal = standIns.modal && standIns.elements.get(standIns.modal);
    const isTab = event.key === 'Tab' || event.code === 'Tab';
    if (!modal || !isTab || event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    const from = event.target as HTMLElement;
    const stops = [...modal.querySelectorAll<HTMLElement>('[tabindex="0"]')];
    if (event.shiftKey) stops.reverse();
    const onward = event.shiftKey ? from.DOCUMENT_POSITION_PRECEDING : from.DOCUMENT_POSITION_FOLLOWING;
    const next = stops.find((stop) => from.compareDocumentPosition(stop) & onward) ?? stops[0];
    if (!next) return;
    focusView(standIns.views.get(next)!);
    // As the browser's own Tab does.
    if (next.tagName === 'INPUT') (next as HTMLInputElement).select();
  };
  for (const source of sources) source.addEventListener('keydown', keyDown, { signal });
}
