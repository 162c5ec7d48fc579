import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parseEntryPoint } from './releases.mjs';
import { COMPILER_OPTIONS, findTypeFaults } from './type-faults.mjs';
import { findValueFaults } from './value-faults.mjs';

const RELEASED = `
export interface Options { size?: number | string; edge?: { blur?: number; color?: string }; name?: string; }
export interface Backend { render(frame: Frame): void; }
export interface Frame { readonly count: number; }
export type Cap = 'butt' | 'round';
export const LIMIT = 3;
export function mount(backend: Backend, cap?: Cap): Frame;
export function find(key: string): number;
export function find(key: number): number;
export function fade(options: { time?: number; easing?: string }): void;
export class View {
  constructor(options?: Options);
  static create(): View;
  label: string;
  get tint(): string;
  set tint(value: string | number);
  move(to: number | string, time?: number): this;
  protected changed?(what: string): void;
  protected invalidate(): void;
}
export abstract class Shape extends View { protected abstract trace(): void; }
export abstract class Tree<Box> { search(box: Box): void; }
export class Tree2D extends Tree<{ x: number }> {}
`;

/** What changes, the text before and after, and the label of a fault that must result. */
const BREAKS = [
  ['a function is removed', 'export function fade', 'declare function fade', 'fade'],
  ['a type is removed', 'export type Cap', 'type Cap', 'Cap'],
  ['an overload is removed', 'export function find(key: number): number;', '', 'find'],
  ['a static member is removed', 'static create(): View;', '', 'View.create'],
  ['a protected method is removed', 'protected invalidate(): void;', '', 'View.invalidate'],
  ['an optional hook is removed', 'protected changed?(what: string): void;', '', 'View.changed'],
  ['a setter is removed', 'set tint(value: string | number);', '', 'View.tint'],
  ['a parameter is removed', ', time?: number): this', '): this', 'View.move'],
  ['an option is removed', 'name?: string;', '', 'the keys of Options'],
  ['a nested option is removed', 'blur?: number;', '', 'giving a Options'],
  ['an inline option is removed', 'easing?: string', '', 'fade'],
  ['a member of a union is removed', "'butt' | ", '', 'giving a Cap'],
  ['a base class is removed', 'Shape extends View', 'Shape', 'Shape as a View'],
  ['the parameter of a function is narrowed', 'find(key: string)', "find(key: 'a')", 'find'],
  ['the parameter of a method is narrowed', 'to: number | string', 'to: number', 'View.move'],
  ['an inherited parameter is narrowed', '{ x: number }', '{ x: number; y: number }', 'Tree2D.search'],
  ['a setter is narrowed', 'value: string | number', 'value: string', 'View.tint'],
  ['an option is narrowed', 'size?: number | string', 'size?: number', 'giving a Options'],
  ['a parameter becomes required', 'cap?: Cap', 'cap: Cap | undefined', 'mount'],
  ['a constructor needs its argument', 'options?: Options', 'options: Options', 'constructing View'],
  ['a constructor becomes protected', 'constructor(', 'protected constructor(', 'constructing View'],
  ['an implemented interface requires more', 'Backend {', 'Backend { flush(): void;', 'giving a Backend'],
  ['a new option is required', 'name?: string;', 'name?: string; id: number;', 'giving a Options'],
  [
    'a class has a new abstract member',
    'trace(): void;',
    'trace(): void; abstract fill(): void;',
    'constructing Shape',
  ],
  ['a method becomes protected', 'move(', 'protected move(', 'View.move'],
  ['a hook becomes public', 'protected invalidate', 'invalidate', 'overriding View.invalidate'],
  ['a field becomes read-only', 'label: string', 'readonly label: string', 'View.label'],
  ['a result is widened', 'count: number', 'count: number | null', 'receiving a Frame'],
  ['a constant changes', 'LIMIT = 3', 'LIMIT = 4', 'LIMIT'],
];

const ADDITIONS = [
  ['nothing changes', '', ''],
  ['an optional member is added', 'Backend {', 'Backend { flush?(): void;'],
  ['a result has a new member', 'Frame {', 'Frame { readonly passes: number;'],
  ['an option is widened', 'name?: string', 'name?: string | null'],
  ['an optional parameter is added', 'cap?: Cap', 'cap?: Cap, last?: boolean'],
  ['a union that users give grows', "'butt' |", "'square' | 'butt' |"],
  ['a class has new members', 'label: string;', 'label: string; private _cache; hide(): void;'],
];

// Each change is a package of its own, so that one compilation serves them all.
const changes = [...BREAKS, ...ADDITIONS];
const idOf = (what) => what.replaceAll(' ', '-');
let project;
let faults;

beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'inlay-compat-'));
  for (const [what, before, after] of changes) {
    expect(RELEASED).toContain(before);
    const folder = join(project, 'node_modules/@inlay2d', idOf(what));
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'index.d.ts'), `${RELEASED.replace(before, after)}\nexport {};`);
  }
  const entryPoints = changes.map(([what]) => parseEntryPoint(idOf(what), RELEASED));
  faults = findTypeFaults(entryPoints, project, { ...COMPILER_OPTIONS, lib: ['lib.es5.d.ts'] });
});
afterAll(() => rmSync(project, { recursive: true }));

const labelsFor = (what) =>
  faults.map(({ label }) => label.split(': ')).flatMap(([id, label]) => (id === idOf(what) ? [label] : []));

test.each(BREAKS)('the types fail when %s', (what, _before, _after, label) => {
  expect(labelsFor(what)).toContain(label);
});

test.each(ADDITIONS)('the types pass when %s', (what) => {
  expect(labelsFor(what)).toEqual([]);
});

test('a value that is declared must exist at run time', () => {
  const entryPoint = parseEntryPoint(
    'views',
    `export function mount(): void;
     export interface Options {}
     export const Mode: { readonly FIT: 'fit' };
     export class View { field: number; hook?(): void; get x(): number; move(): void; static create(): View; }`,
  );
  const labelsOf = (module) => findValueFaults(entryPoint, module).map(({ label }) => label);
  class View {
    get x() {
      return 0;
    }
    move() {}
    static create() {}
  }
  expect(labelsOf({ mount() {}, Mode: { FIT: 'fit' }, View })).toEqual([]);
  expect(labelsOf({ Mode: {}, View: class {} })).toEqual(
    ['mount', 'Mode.FIT', 'View.x', 'View.move', 'View.create'].map((name) => `views: ${name}`),
  );
});
