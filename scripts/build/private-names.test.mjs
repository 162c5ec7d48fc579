import { expect, test } from 'vitest';
import { sealedPrivateNames } from './private-names.mjs';

test('the private members of a class that nothing else can see are shortened', () => {
  const code = `class A {
    private _count = 0;
    _shared = 0;
    protected _inherited = 0;
    constructor(private readonly _text: string) {}
    private _step() { const { _count: count } = this; return this._text[count]; }
  }`;
  expect(sealedPrivateNames(code, new Set())).toEqual(['_count', '_text', '_step']);
  expect(sealedPrivateNames(code, new Set(['A']))).toEqual([]);
});

test.each([
  'class A extends B { private _x = 0; }',
  'class A { private _x = 0; f(list) { return list._x; } }',
  'class A { private _x = 0; f(list) { const { _x } = list; } }',
  'class A { private _x = 0; f() { return { _x: 1 }; } }',
  'class A { private _x = 0; } class B { _x = 0; }',
])('a name that another file may know is kept: %s', (code) => {
  expect(sealedPrivateNames(code, new Set())).toEqual([]);
});
