import { dropShadow, getFilters, setFilters } from '@inlay2d/effects';
import { animate, motion, type View } from '@inlay2d/view-tree';

const LIFTED = { x: 3, y: 9, blur: 5, color: '#00140a90' };
const LYING = { x: 0, y: 0, blur: 0, color: '#00140a00' };

/** Gives cards a shadow that grows as they rise. Returns the function that lets it shrink away again. */
export function castShadow(cards: readonly View[]): () => void {
  const shadow = dropShadow(LYING);
  for (const card of cards) setFilters(card, [shadow]);
  animate(cards[0], motion(shadow, LIFTED, { time: 120 }));

  const remove = () => {
    // A card may have been lifted again meanwhile, and have another shadow.
    for (const card of cards) if (getFilters(card)[0] === shadow) setFilters(card, null);
  };
  return () => {
    animate(cards[0], motion(shadow, LYING, { time: 200 })).then(remove, remove);
  };
}
