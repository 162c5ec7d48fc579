import { lineage } from '@inlay2d/internal';
import type { RectangleLike } from '@inlay2d/korma-geom';
import type { LayoutBox } from '@inlay2d/layouts';
import { getAccessible, type Container, type View } from '@inlay2d/view-tree';
import { Widget } from '../base/widget';
import { getTheme, setTheme } from '../theme/inheritance';
import type { Theme } from '../theme/theme';

export const MODAL_Z_INDEX = 1e9;
export const POPUP_Z_INDEX = 2e9;

/** Between a popup and the view that it belongs to, and between a popup and the edge of the window. */
const GAP = 6;

/** Where the popups of a view on a stage go: inside its dialog, since all else is inert then, or else on the stage. */
export function hostOf(view: View): Container {
  return (
    (lineage(view).find((each) => getAccessible(each)?.aria?.modal) as Container | undefined) ?? view.stage!
  );
}

/** The part of the stage that is on the screen, in the coordinates of a view on it. */
export function visibleArea(view: View): RectangleLike {
  const { viewport } = view.stage!;
  const { x, y, width, height } = viewport.clip;
  const start = view.globalToLocal(viewport.toVirtual({ x, y }));
  const end = view.globalToLocal(viewport.toVirtual({ x: x + width, y: y + height }));
  return {
    x: start.x,
    y: start.y,
    width: Math.max(end.x - start.x, 0),
    height: Math.max(end.y - start.y, 0),
  };
}

/** Gives `popup` the theme of `owner`, which is not its ancestor. Returns a function that does so again if that has changed. */
export function borrowTheme(popup: View, owner: View): () => void {
  let borrowed: Theme | undefined;
  const follow = (): void => {
    if (!owner.stage || getTheme(owner) === borrowed) return;
    borrowed = getTheme(owner);
    setTheme(popup, borrowed);
  };
  follow();
  return follow;
}

/** The greatest height, in its own units, with which `popup` fits above or below `anchor`. */
export function roomBeside(popup: View, anchor: View): number {
  const { above, below } = surroundings(popup, anchor);
  return Math.max(above, below, 0) / scaleFor(popup, anchor);
}

/**
 * Puts `popup` below `anchor`, or above if it fits only there, and within the window. `share` lines them up: 0 by their
 * left edges, 0.5 by their middles. The popup of a widget is as large on the screen as the widget.
 */
export function placeBeside(popup: LayoutBox, anchor: View, share: number): void {
  const { area, box, above, below } = surroundings(popup, anchor);
  const scale = scaleFor(popup, anchor);
  const [width, height] = [popup.width * scale, popup.height * scale];
  const y = height > below && above > below ? box.y - GAP - height : box.y + box.height + GAP;
  popup.scale = scale;
  popup.x = within(box.x + (box.width - width) * share, area.x, area.width - width);
  popup.y = within(y, area.y, area.height - height);
}

function within(wanted: number, start: number, spare: number): number {
  const margin = Math.min(Math.max(spare / 2, 0), GAP);
  return Math.round(Math.max(Math.min(wanted, start + spare - margin), start + margin));
}

function scaleFor(popup: View, anchor: View): number {
  const { a, b } = anchor.getMatrixTo(popup.parent);
  return (anchor instanceof Widget && Math.hypot(a, b)) || 1;
}

interface Surroundings {
  readonly area: RectangleLike;
  readonly box: RectangleLike;
  readonly above: number;
  readonly below: number;
}

function surroundings(popup: View, anchor: View): Surroundings {
  const area = visibleArea(popup.parent!);
  const box = anchor.getBounds(popup.parent);
  return { area, box, above: box.y - area.y - 2 * GAP, below: area.y + area.height - box.bottom - 2 * GAP };
}
