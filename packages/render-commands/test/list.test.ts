import { Bitmaps } from '@inlay2d/bitmap';
import { Matrix } from '@inlay2d/korma-geom';
import {
  BLOCK_SHIFT,
  CommandGroup,
  CommandList,
  multiplyPacked,
  quadStyle,
  Span,
} from '@inlay2d/render-commands';
import { expect, test } from 'vitest';
import { seededRandom } from '../src/conformance/staging/seeded-random';
import { checkRandomEdits, expectSpans, mirror, recorder, write } from './list-model';

test('after some edits, a backend that copies only stamped blocks sees the spans in order', () => {
  expect(checkRandomEdits({ seed: 8, numRuns: 3 }).mostPages).toBeGreaterThan(1);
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

test('runs of spans of any length can be reordered across pages, again and again', () => {
  const below = seededRandom(3);
  const { list, spans } = filled(5000);
  let model = spans.map((span, id) => ({ span, id, count: id === 9 ? 5000 : below(8) }));
  for (const { span, id, count } of model) write(list, span, id, count);
  const backend = mirror();
  for (let round = 0; round < 12; round++) {
    for (let i = 0; i < 10; i++) list.root.remove(model.splice(below(model.length), 1)[0].span);
    const start = round % 2 ? below(model.length) : 0;
    const end = round % 3 ? model.length : start + below(model.length - start);
    const run = model.slice(start, end).map((entry) => ({ ...entry, key: below(1e6) }));
    run.sort((a, b) => a.key - b.key);
    list.root.reorder(run.map(({ span }) => span));
    model = [...model.slice(0, start), ...run, ...model.slice(end)];
    list.render(backend);
    expectSpans(list, backend, model);
    expect(list.root.pages.length).toBeGreaterThan(1);
    expect(Math.max(...list.root.pages.map((page) => page.count))).toBeLessThanOrEqual(16_000);
  }
});

test('reorder refuses spans that are strangers, apart or listed twice, and changes nothing', () => {
  const { list, spans } = filled(4);
  const [a, b, c] = spans;
  expect(() => list.root.reorder([b, new Span()])).toThrow('spans[1] is not in this group');
  expect(() => list.root.reorder([c, a])).toThrow('adjacent');
  expect(() => list.root.reorder([c, a, a])).toThrow('once');
  expect(spans.map(({ start }) => start)).toEqual([0, 1, 2, 3]);
  list.root.reorder([c, a, b]);
  expect(spans.map(({ start }) => start)).toEqual([1, 2, 0, 3]);
});
