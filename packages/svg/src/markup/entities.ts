import { decodeEntities, type Fail } from '@inlay2d/internal';

const DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g;
const REFERENCE = /&([\w.-]+);/g;
/** In characters, over the whole file. */
const MAX_EXPANSION = 10_000_000;

/**
 * Makes the function that decodes a file's text and attributes. Illustrator declares namespaces and styles as entities
 * in the DOCTYPE, so those that are plain text are expanded. One that names another file, or holds markup, is not.
 */
export function entityDecoder(prolog: string, fail: Fail): (text: string, position: number) => string {
  const declared = new Map<string, string>();
  let expanded = 0;
  const expand = (text: string, position: number): string =>
    text.replace(REFERENCE, (reference, name: string) => {
      const value = declared.get(name);
      expanded += value?.length ?? 0;
      if (expanded > MAX_EXPANSION)
        fail(`entities expand to more than the limit of ${MAX_EXPANSION} characters`, position);
      return value ?? reference;
    });
  for (const match of prolog.matchAll(DECLARATION)) {
    if (!declared.has(match[1])) declared.set(match[1], expand(match[2] ?? match[3], match.index));
  }
  return (text, position) => (text.includes('&') ? decodeEntities(expand(text, position)) : text);
}
