import { expect, test } from 'vitest';
import { findPinned } from './pinned.mjs';

const moduleWith = (table) => `
  import { make } from './make.js';
  const table = ${table};
  function lookUp(key) { return table[key]; }
  function double(box) { return box.table * 2; }
  export { lookUp, double };`;

test('a call at the top of a module is pinned on the exports that do not use its result', async () => {
  expect(await findPinned(moduleWith('make()'))).toEqual([{ name: 'double', pinned: ['table'] }]);
});

test('a call marked pure is pinned on none', async () => {
  expect(await findPinned(moduleWith('/* @__PURE__ */ make()'))).toEqual([]);
});

test('a static member pins its class on the other exports of the file', async () => {
  const code = 'class Size { static { this.ZERO = new Size(); } } const pi = 3; export { Size, pi };';
  expect(await findPinned(code)).toEqual([{ name: 'pi', pinned: ['Size'] }]);
});
