import { checkString } from '@inlay2d/internal';
import { descendants, type View } from '@inlay2d/view-tree';

/**
 * Sets `text` on `view` and on every view below it that has such a string, as {@link Text} does. Null does nothing, so
 * the result of `findViewByName` can be passed as it is.
 */
export function setText(view: View | null | undefined, text: string): void {
  setOnAll(view, 'text', text);
}

/** As {@link setText}, for `html`. */
export function setHtml(view: View | null | undefined, html: string): void {
  setOnAll(view, 'html', html);
}

function setOnAll(root: View | null | undefined, key: 'text' | 'html', value: string): void {
  checkString(key, value);
  for (const view of (root ? descendants(root) : []) as Partial<Record<typeof key, unknown>>[]) {
    if (typeof view[key] === 'string') view[key] = value;
  }
}
