import { Bitmaps, rgba } from '@inlay2d/bitmap';
import { BLOCK_SHIFT, CommandList, Recorder, Span } from '@inlay2d/render-commands';
import fc from 'fast-check';
import { expect } from 'vitest';

export const recorder = new Recorder();

/** Quad `i` of a span has x = the span's id and y = i. */
export function write(list, span, id, count) {
  recorder.begin(list.root, span);
  for (let i = 0; i < count; i++) recorder.quad(Bitmaps.white, id, i, 1, 1, rgba(id % 256, 0, 0));
  recorder.end();
}

/** Keeps its own copy of each page, refreshed only where the stamps say so, as a GPU backend does. */
export function mirror() {
  const copies = new WeakMap();
  const backend = {
    blocksCopied: 0,
    quads: [],
    render(list) {
      backend.blocksCopied = 0;
      backend.quads = [];
      for (const page of list.root.pages) {
        const copy = copies.get(page) ?? { seen: 0, positions: [], colors: [] };
        copies.set(page, copy);
        for (let slot = 0; slot < page.count; slot++) {
          const moved = page.movedAt > copy.seen && page.movedBlocks[slot >> BLOCK_SHIFT] > copy.seen;
          const restyled =
            page.restyledAt > copy.seen && page.restyledBlocks[slot >> BLOCK_SHIFT] > copy.seen;
          if (moved) copy.positions[slot] = page.positions.slice(slot * 8, slot * 8 + 8);
          if (restyled) copy.colors[slot] = page.colors[slot];
          if ((moved || restyled) && slot % (1 << BLOCK_SHIFT) === 0) backend.blocksCopied++;
          const [x, y, right] = copy.positions[slot];
          if (right !== x) backend.quads.push(`${x},${y},${copy.colors[slot] & 255}`);
        }
        copy.seen = list.version;
      }
    },
  };
  return backend;
}

function checkStructure(group, spans) {
  const found = group.allPages.flatMap((page, order) => {
    expect(page.order).toBe(order);
    expect(page._owned).toBe(page.spans.slice(0, page.count).filter(Boolean).length);
    expect(page._owned).toBeGreaterThan(0);
    return page.spans.slice(0, page.count).filter((span, slot) => span?.page === page && span.start === slot);
  });
  expect(found.length).toBe(spans.length);
  expect(found.every((span, i) => span === spans[i])).toBe(true);
}

/** Holds a list, and what a `mirror` has copied of it, against entries of `span`, `id` and `count`. */
export function expectSpans(list, backend, model) {
  checkStructure(
    list.root,
    model.map((entry) => entry.span),
  );
  const expected = model.flatMap(({ id, count }) =>
    Array.from({ length: count }, (_, i) => `${id},${i},${id % 256}`),
  );
  expect(backend.quads.join(' ') === expected.join(' ')).toBe(true);
}

/** Edits lists at random, and holds what a backend has copied against a plain array. */
export function checkRandomEdits(parameters) {
  const step = fc.record({
    kind: fc.constantFrom('append', 'stack', 'scatter', 'remove', 'thin', 'resize', 'huge'),
    at: fc.nat(),
    count: fc.oneof(fc.nat(20), fc.nat(10_000)),
  });
  let mostPages = 0;
  fc.assert(
    fc.property(fc.array(step, { minLength: 8, maxLength: 16 }), (steps) => {
      const list = new CommandList();
      const backend = mirror();
      const model = [];
      let ids = 0;
      const insert = (index) => {
        const entry = { span: new Span(), id: ids++, count: ids % 7 ? 1 : ids % 5 };
        list.root.insert(entry.span, model[index - 1]?.span ?? null);
        write(list, entry.span, entry.id, entry.count);
        model.splice(index, 0, entry);
      };
      for (const { kind, at, count } of steps) {
        const start = at % (model.length + 1);
        for (let i = 0; i < (kind === 'huge' ? 1 : count); i++) {
          const anywhere = (at + i * 7919) % (model.length || 1);
          if (kind === 'append') insert(start + i);
          else if (kind === 'stack') insert(start);
          else if (kind === 'scatter') insert(anywhere);
          else if (model.length === 0) break;
          else if (kind === 'remove' || kind === 'thin') {
            list.root.remove(model.splice(kind === 'thin' ? anywhere : start % model.length, 1)[0].span);
          } else {
            const entry = model[anywhere];
            write(list, entry.span, entry.id, (entry.count = kind === 'huge' ? count * 3 : (at + i) % 9));
          }
        }
        list.render(backend);
        mostPages = Math.max(mostPages, list.root.pages.length);
        expectSpans(list, backend, model);
      }
    }),
    parameters,
  );
  return { mostPages };
}
