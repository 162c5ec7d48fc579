import type { Tree } from './tree';

/**
 * The id of an object, if the tree tracks identities and holds it.
 * @throws TypeError if objects that were taken to be distinct turn out not to be.
 */
export function idOf<T>(tree: Tree<T>, object: T): number | undefined {
  requireIds(tree);
  return tree.ids?.get(object);
}

/** Fills `tree.ids` if that was put off, which leaves nothing for a later `idOf` to throw. */
export function requireIds<T>(tree: Tree<T>): void {
  if (!tree.lacksIds) return;
  if (!fillIds(tree)) throw new TypeError('an object is in the index twice, though all were to be distinct');
  tree.lacksIds = false;
}

/** Fills an empty `tree.ids` from `tree.objects`. If an object is there twice, it stays empty and the result is false. */
export function fillIds<T>({ ids, objects }: Tree<T>): boolean {
  if (!ids) return true;
  for (let id = 0; id < objects.length; id++) ids.set(objects[id], id);
  if (ids.size === objects.length) return true;
  ids.clear();
  return false;
}
