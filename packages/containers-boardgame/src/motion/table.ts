import { lineage } from '@inlay2d/internal';
import { Container, getPointerMode, type View } from '@inlay2d/view-tree';

/**
 * What a moving picture rises above: the innermost container that holds every place the picture may come from or go
 * to, as it is when the picture sets out. So a dialog stays on top, whether it is outside that container or a child
 * of it that comes later or blocks the pointer.
 */
export class Table {
  readonly container: View;
  /** The children that pictures rise above, from the bottom to the top. */
  private readonly _covered: View[];

  /** `places` are one or more views of the same stage. */
  constructor(places: Iterable<View>) {
    const lineages = [...new Set(places)].map((place) => lineage(place).reverse());
    const [first] = lineages;
    let depth = first.length - 1;
    while (!lineages.every((lineage) => lineage[depth] === first[depth])) depth--;
    // A pile is no table: a card that is moved within its hand passes over the hand's neighbours too.
    while (depth > 0 && isBoardView(first[depth])) depth--;
    this.container = first[depth];
    this._covered = coveredChildren(this.container, new Set(lineages.map((lineage) => lineage[depth + 1])));
  }

  /** The view that pictures are drawn above. */
  readonly top = (): View => {
    const covered = this._covered;
    while (covered.length > 0 && covered.at(-1)!.parent !== this.container) covered.pop();
    return covered.at(-1) ?? this.container;
  };
}

/** The table of `places`. A drag's own serves if it holds them all, so that a picture does not sink when it is let go. */
export function tableFor(places: readonly View[], dragTable?: Table): Table {
  const serves = dragTable && places.every((place) => lineage(place).includes(dragTable.container));
  return serves ? dragTable : new Table(places);
}

/** `involved` are the children that hold the places. Pictures rise above those whatever else is true of them. */
function coveredChildren(table: View, involved: ReadonlySet<View | undefined>): View[] {
  const children = table instanceof Container ? [...table.children].sort((a, b) => a.zIndex - b.zIndex) : [];
  let count = children.length;
  while (count > 0 && !involved.has(children[count - 1])) count--;

  for (let i = count; i < children.length; i++) {
    const child = children[i];
    if (hasBackdrop(child)) break;
    if (child.visible) count = i + 1;
  }
  return children.slice(0, count);
}

/** Whether a view blocks the pointer, or has something that does beneath all else that it holds. */
function hasBackdrop(view: View): boolean {
  let at = view;
  while (getPointerMode(at) !== 'block') {
    if (!(at instanceof Container) || at.numChildren === 0) return false;
    at = at.getChildAt(0);
  }
  return true;
}

/** By a field that both kinds have, since their classes import this file. */
export function isBoardView(view: View): boolean {
  return '_lift' in view;
}
