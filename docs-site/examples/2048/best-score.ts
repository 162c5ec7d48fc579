/** Players' records live under this key, as a decimal integer. Changing either would lose them. */
const KEY = 'inlay2d.2048.best';

/** Stores `score` if it is a record, and returns the record. Storage that is blocked or corrupt counts as empty. */
export function recordScore(score: number): number {
  let best = score;
  try {
    // Read every time, since another tab may have done better.
    const stored = localStorage.getItem(KEY) ?? '';
    const record = /^\d{1,15}$/.test(stored) ? Number(stored) : 0;
    best = Math.max(score, record);
    if (best > record) localStorage.setItem(KEY, String(best));
  } catch {
    // The game goes on, and the record lasts as long as the page.
  }
  return best;
}
