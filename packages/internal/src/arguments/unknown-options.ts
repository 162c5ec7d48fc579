declare const console: { warn(message: string): void };

/** What other engines and CSS call an option, and its name here, where the two are not alike. One may lead on to another. */
const OTHER_NAMES = /* @__PURE__ */ new Map([
  ['opacity', 'alpha'],
  ['angle', 'rotationDegrees'],
  ['anchorX', 'pivotX'],
  ['anchorY', 'pivotY'],
  ['fontSize', 'textSize'],
  ['textSize', 'size'],
  ['fill', 'color'],
  ['color', 'visual'],
  ['radius', 'rx'],
  ['gap', 'spacing'],
  ['duration', 'time'],
]);

/** Below this share of letter pairs in common, two names are taken to be unrelated. */
const LEAST_LIKENESS = 0.4;

const warned = /* @__PURE__ */ new Set<string>();

/** Sends a message to `console.warn`, unless this package has sent the same before. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(message);
  warned.add(message);
}

/** Warns once of each key of `options` that is not `known` and not undefined. It never throws. */
export function warnOfUnknownOptions(
  owner: string,
  options: object | undefined,
  known: readonly string[],
): void {
  if (typeof options !== 'object') return;
  for (const key in options) {
    if (!known.includes(key) && options[key as keyof object] !== undefined)
      warnOfUnknownOption(owner, key, known);
  }
}

/** As {@link warnOfUnknownOptions}, for a call that returns a playback, where other engines take a callback for the end. */
export function warnOfUnknownPlayOptions(
  owner: string,
  options: object | undefined,
  known: readonly string[],
): void {
  if (typeof options !== 'object' || !options) return;
  const callbacks = Object.keys(options).filter((key) => /^on(Complete|Finish|End)/.test(key));
  for (const key of callbacks)
    warnOnce(
      `The option "${key}" is unknown to ${owner}, and is ignored. Await the result, or call its then.`,
    );
  warnOfUnknownOptions(owner, options, callbacks.length > 0 ? [...known, ...callbacks] : known);
}

/** Warns once that `owner` ignores `key`, and names the one of `known` that was probably meant. */
export function warnOfUnknownOption(owner: string, key: string, known: readonly string[]): void {
  const meant = likelyName(key, known);
  const advice = meant ? `Did you mean "${meant}"?` : `It takes ${known.join(', ')}.`;
  warnOnce(`The option "${key}" is unknown to ${owner}, and is ignored. ${advice}`);
}

function likelyName(key: string, known: readonly string[]): string | undefined {
  for (let name = OTHER_NAMES.get(key); name; name = OTHER_NAMES.get(name))
    if (known.includes(name)) return name;
  let best: string | undefined;
  let bestLikeness = LEAST_LIKENESS;
  const pairs = letterPairs(key);
  for (const name of known) {
    const others = letterPairs(name);
    const likeness =
      (2 * pairs.filter((pair) => others.includes(pair)).length) / (pairs.length + others.length);
    if (likeness > bestLikeness) [best, bestLikeness] = [name, likeness];
  }
  return best;
}

/** The start and the end of the name count as letters. */
function letterPairs(name: string): string[] {
  const padded = ` ${name.toLowerCase()} `;
  return Array.from({ length: name.length + 1 }, (_, i) => padded.slice(i, i + 2));
}
