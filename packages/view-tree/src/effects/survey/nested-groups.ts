import type { CommandGroup, CommandPage } from '@inlay2d/render-commands';

const known = /* @__PURE__ */ new WeakMap<CommandPage, { readAt: number; groups: CommandGroup[] }>();

/** The groups among a page's commands. `now` is the list's version; the page must not change again before the next. */
export function nestedGroups(page: CommandPage, now: number): readonly CommandGroup[] {
  let entry = known.get(page);
  if (!entry) {
    entry = { readAt: -1, groups: [] };
    known.set(page, entry);
  }
  if (page.commandsAt > entry.readAt) {
    entry.readAt = now;
    entry.groups.length = 0;
    for (let slot = 0; slot < page.count; slot++) {
      const command = page.commands[slot];
      if (command?.kind === 'group') entry.groups.push(command);
    }
  }
  return entry.groups;
}
