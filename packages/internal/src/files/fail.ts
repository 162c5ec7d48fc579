/** Throws the caller's own kind of error. `position` is an index into the text being read. */
export type Fail = (cause: string, position: number) => never;

/** The line of a position, counted from 1. It costs a pass over the text, so readers keep positions until they fail. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let i = 0; i < position; i++) {
    if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) line++;
  }
  return line;
}
