import { loadBitmapFont } from '@inlay2d/text-bitmapfont';

export const loadGameFont = () => loadBitmapFont(`${import.meta.env.BASE_URL}assets/fonts/game.fnt`);

/** The page's `?seed=`, for playing a game again, or else a new one. */
export function firstSeed(): number {
  const seed = Number(new URLSearchParams(location.search).get('seed') ?? NaN);
  return Number.isSafeInteger(seed) ? seed : Date.now();
}
