import { describeValue } from '@inlay2d/internal';

/**
 * Throws a TypeError unless `options` has exactly one of the keys of `isUsable`, with a value of the right kind.
 * `isUsable` says for each whether it has, and `wanted` lists them for the message.
 */
export function checkContextOptions(
  options: unknown,
  isUsable: Record<string, boolean>,
  wanted: string,
): void {
  const entries = Object.entries(options ?? {});
  const given = Object.keys(isUsable).filter(
    (name) => (options as Record<string, unknown> | undefined)?.[name],
  );
  if (given.length === 1 && isUsable[given[0]]) return;
  const described = entries.map(([name, value]) => `${name}: ${describeValue(value)}`);
  throw new TypeError(`options must have one of ${wanted}, got { ${described.join(', ')} }`);
}
