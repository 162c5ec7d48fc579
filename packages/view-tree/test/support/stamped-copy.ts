import { BLOCK_SHIFT } from '@inlay2d/render-commands';

/**
 * A backend that keeps its own copy of each page, and renews only what the stamps say has changed. `items` is what that
 * copy draws, in each group's own coordinates, and `slotsStamped` is how much the last frame had to look at.
 */
export function stampedCopyBackend() {
  const copies = new WeakMap();
  const backend = {
    stale: false,
    items: [],
    slotsStamped: 0,
    render(list) {
      backend.items = [];
      backend.slotsStamped = 0;
      walk(list.root, list.version);
    },
  };
  const numbersOf = ({ a, b, c, d, tx, ty }) => [a, b, c, d, tx, ty].join();

  function walk(group, version) {
    const { matrix, clipRect, layer } = group;
    backend.items.push(`group ${numbersOf(matrix)} ${JSON.stringify([clipRect, layer])}`);
    for (const page of group.pages) {
      const copy = copies.get(page) ?? { seen: 0, slots: [] };
      copies.set(page, copy);
      for (let slot = 0; slot < page.count; slot++) {
        const kept = renew((copy.slots[slot] ??= {}), page, slot, copy.seen);
        const { command } = kept;
        if (command?.kind === 'group') walk(command, version);
        else if (command?.kind === 'quad')
          backend.items.push(
            `quad ${kept.corners} ${kept.frame} ${kept.color} ${command.blend} ${command.bitmap.width}`,
          );
        else if (command) backend.items.push(kept.placed);
      }
      copy.slots.length = page.count;
      copy.seen = version;
    }
    backend.items.push('end');
  }

  function renew(kept, page, slot, seen) {
    const moved = page.movedAt > seen && page.movedBlocks[slot >> BLOCK_SHIFT] > seen;
    const restyled = page.restyledAt > seen && page.restyledBlocks[slot >> BLOCK_SHIFT] > seen;
    if (moved || restyled) backend.slotsStamped++;
    if (moved) kept.corners = page.positions.subarray(slot * 8, slot * 8 + 8).join();
    if (!restyled) return kept;
    if (page.commandsAt > seen) kept.command = page.commands[slot];
    // A slot that held no quad may have had these values already.
    if (page.colorsAt > seen || !('color' in kept)) kept.color = page.colors[slot];
    if (page.framesAt > seen || !('frame' in kept))
      kept.frame = page.frames.subarray(slot * 4, slot * 4 + 4).join();
    const { kind, matrix, color, blend, shape } = kept.command ?? {};
    if (kind === 'path' || kind === 'mesh')
      kept.placed = `${kind} ${numbersOf(matrix)} ${color} ${blend} ${shape?.path.coords} ${shape?.stroke?.thickness}`;
    return kept;
  }
  return backend;
}
