import { Bitmaps, rgba } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import {
  BLOCK_SHIFT,
  CommandGroup,
  CommandList,
  multiplyPacked,
  quadStyle,
  Recorder,
  Span,
} from '@inlay2d/render-commands';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const recorder = new Recorder();

/** Quad `i` of a span has x = the span's id and y = i. */
function write(list, span, id, count) {
  recorder.begin(list.root, span);
  for (let i = 0; i < count; i++) recorder.quad(Bitmaps.white, id, i, 1, 1, rgba(id % 256, 0, 0));
  recorder.end();
}

/** Keeps its own copy of each page, refreshed only where the stamps say so, as a GPU backend does. */
function mirror() {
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

test('after any edits, a backend that copies only stamped blocks sees the spans in order', () => {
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
        checkStructure(
          list.root,
          model.map((entry) => entry.span),
        );
        const expected = model.flatMap(({ id, count }) =>
          Array.from({ length: count }, (_, i) => `${id},${i},${id % 256}`),
        );
        expect(backend.quads.join(' ') === expected.join(' ')).toBe(true);
      }
    }),
    { seed: 7, numRuns: 16 },
  );
  expect(mostPages).toBeGreaterThan(3);
});

function filled(count) {
  const list = new CommandList();
  const spans = Array.from({ length: count }, () => new Span());
  spans.forEach((span, i) => {
    list.root.insert(span, spans[i - 1] ?? null);
    write(list, span, i, 1);
  });
  return { list, spans };
}

const stamped = (list) =>
  list.root.pages.reduce(
    (sum, page) => sum + page.movedBlocks.filter((stamp) => stamp === list.version).length,
    0,
  ) << BLOCK_SHIFT;
const idle = { render() {} };

test('an edit in the middle of 500,000 quads rewrites at most one page, and the next ones a few slots', () => {
  const { list, spans } = filled(500_000);
  const costs = [];
  for (let i = 0; i < 50; i++) {
    list.render(idle);
    const span = new Span();
    list.root.insert(span, spans[250_000 + i * 40]);
    write(list, span, 1, 1);
    costs.push(stamped(list));
  }
  expect(costs[0]).toBeLessThan(19_500);
  expect(Math.max(...costs.slice(1))).toBeLessThanOrEqual(56);
});

test('recording the same again stamps nothing', () => {
  const { list, spans } = filled(100);
  const backend = mirror();
  list.render(backend);
  spans.forEach((span, i) => write(list, span, i, 1));
  list.render(backend);
  expect(backend.blocksCopied).toBe(0);
});

test('room is given back as spans leave', () => {
  const { list, spans } = filled(40_000);
  spans.forEach((span, i) => i % 100 && list.root.remove(span));
  list.render(idle);
  expect(list.root.pages.map((page) => page.count < 600)).toEqual([true]);
});

test('showOnly shows just the spans given, as they shrink and grow', () => {
  const { list, spans } = filled(40_000);
  const backend = mirror();
  for (const step of [2, 1000, 3, 80_000]) {
    const ids = [...spans.keys()].filter((i) => i % step === 1);
    list.root.showOnly(ids.map((i) => spans[i]));
    list.render(backend);
    expect(backend.quads.join()).toBe(ids.map((id) => `${id},0,${id % 256}`).join());
  }
  list.root.showOnly(null);
  list.render(backend);
  expect(backend.quads.length).toBe(40_000);
});

test('what is not finite is left out', () => {
  const { list, spans } = filled(1);
  recorder.begin(list.root, spans[0], new Matrix(1, 0, 0, 1, NaN, 0)).quad(Bitmaps.white, 0, 0, 1, 1);
  recorder.native(() => {});
  recorder.end();
  expect(list.root.pages[0].commands).toEqual([null]);
});

test('misuse names its cause', () => {
  const { list, spans } = filled(1);
  expect(() => list.root.insert(spans[0], null)).toThrow('already in a group');
  expect(() => new CommandGroup(list).insert(new Span(), spans[0])).toThrow('after is not in this group');
  expect(() => recorder.begin(list.root, new Span())).toThrow('insert it first');
  expect(() => recorder.quad(Bitmaps.white, 0, 0, 1, 1)).toThrow('between begin and end');
  expect(() => quadStyle({ sampling: 'sfd' })).toThrow('sampling must be');
  expect(() => quadStyle({ channel: 4 })).toThrow('got 4');
  expect(() => quadStyle({ dilate: NaN })).toThrow('dilate');
});

test('packed colours multiply by channel', () => {
  expect(multiplyPacked(0x80ff4000, 0xff8080ff)).toBe(0x80802000);
});
