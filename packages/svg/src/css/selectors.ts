import type { Element } from '../markup/element';

type Test = (element: Element) => boolean;

/** What one element must be, and how it stands to the one that the step before describes. */
interface Step {
  readonly combinator: string;
  readonly tests: Test[];
}

export interface Selector {
  readonly steps: readonly Step[];
  readonly specificity: number;
  /** An id with its `#`, a class with its dot, or a name, which every match has. Otherwise `*`. */
  readonly key: string;
}

const TOKEN = /\s*([>+~])\s*|(\s+)|([#.:]?)((?:[\w\u0080-\uffff-]|\\[^\da-f])+|\*)|\[([^\]]*)\]/iy;
const ATTRIBUTE = /^([\w:-]+)\s*(?:([~^$*|]?)=\s*(?:"([^"]*)"|'([^']*)'|([\w-]+)))?$/;
/** A picture has no pointer and no focus. */
const NEVER = /^(hover|active|focus|focus-within|focus-visible|target|visited)$/;
const MAX_STEPS = 32;
const ID_WEIGHT = 1e6;
const CLASS_WEIGHT = 1e3;

/** Reads one selector of a list. Null if it uses something that is not supported. */
export function parseSelector(text: string): Selector | null {
  const steps: Step[] = [{ combinator: '', tests: [] }];
  let specificity = 0;
  let key = '*';
  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    if (!match || steps.length > MAX_STEPS) return null;
    const [, combinator, space, sign, escaped = '', attribute] = match;
    if (combinator || space) {
      steps.push({ combinator: combinator ?? ' ', tests: [] });
      key = '*';
      continue;
    }
    const name = escaped.replace(/\\(.)/g, '$1');
    const test = attribute === undefined ? simpleTest(sign, name) : attributeTest(attribute);
    if (!test) return null;
    steps.at(-1)!.tests.push(test);
    if (name === '*') continue;
    if (sign === '#') specificity += ID_WEIGHT;
    else specificity += sign === '' ? 1 : CLASS_WEIGHT;
    if (attribute === undefined && sign !== ':') key = sign + name;
  }
  return steps.every(({ tests }) => tests.length > 0) ? { steps, specificity, key } : null;
}

/** The keys under which the selectors that may match an element are found. */
export function keysOf(element: Element): Set<string> {
  const id = element.attributes.get('id');
  const classes = wordsOf(element.attributes.get('class')).map((name) => `.${name}`);
  return new Set(['*', element.name, ...classes, ...(id ? [`#${id}`] : [])]);
}

/** `spend` is told how many tests are made, since a selector can have very many ways to fail. */
export function matches({ steps }: Selector, element: Element, spend: (tests: number) => void): boolean {
  const matchesFrom = (index: number, subject: Element): boolean => {
    const { combinator, tests } = steps[index];
    spend(tests.length);
    if (!tests.every((test) => test(subject))) return false;
    if (index === 0) return true;
    const link = combinator === ' ' || combinator === '>' ? 'parent' : 'previous';
    const goesOn = combinator === ' ' || combinator === '~';
    for (let other = subject[link]; other; other = goesOn ? other[link] : null) {
      if (matchesFrom(index - 1, other)) return true;
    }
    return false;
  };
  return matchesFrom(steps.length - 1, element);
}

function simpleTest(sign: string, name: string): Test | null {
  if (sign === '') return (element) => name === '*' || element.name === name;
  if (sign === '#') return ({ attributes }) => attributes.get('id') === name;
  if (sign === '.') return ({ attributes }) => wordsOf(attributes.get('class')).includes(name);
  if (name === 'root') return ({ parent }) => !parent;
  if (name === 'first-child') return ({ previous }) => !previous;
  if (name === 'last-child') return (element) => (element.parent?.children.at(-1) ?? element) === element;
  return NEVER.test(name) ? () => false : null;
}

function attributeTest(text: string): Test | null {
  const match = ATTRIBUTE.exec(text.trim());
  if (!match) return null;
  const [, name, operator] = match;
  const wanted = match[3] ?? match[4] ?? match[5];
  return ({ attributes }) => {
    const value = attributes.get(name);
    if (value === undefined || wanted === undefined) return value !== undefined;
    if (operator === '~') return wordsOf(value).includes(wanted);
    if (operator === '^') return value.startsWith(wanted);
    if (operator === '$') return value.endsWith(wanted);
    if (operator === '*') return value.includes(wanted);
    return value === wanted || (operator === '|' && value.startsWith(`${wanted}-`));
  };
}

function wordsOf(text = ''): string[] {
  return text.match(/\S+/g) ?? [];
}
