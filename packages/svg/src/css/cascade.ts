import { describeValue } from '@inlay2d/internal';
import type { Declaration, Element, Omit } from '../markup/element';
import { SvgError } from '../svg-error';
import { isPresentationAttribute } from './properties';
import { keysOf, matches, parseSelector, type Selector } from './selectors';
import { readBlock, readRules, splitOutside, withoutComments, type Block } from './syntax';

interface Rule {
  readonly selector: Selector;
  readonly block: Block;
  readonly order: number;
}

/** Tests of selectors and declarations copied, over the whole file. */
const MAX_WORK = 3_000_000;
const ALWAYS_TRUE_MEDIA = /^@media\s+(?:only\s+)?(?:all|screen)$/i;

/** Gives each element its declarations: attributes, then the style sheets by specificity, then `style`. */
export function cascade(elements: readonly Element[], omit: Omit): void {
  const rulesByKey = readSheets(elements, omit);
  let work = 0;
  for (const element of elements) {
    const spend = (amount: number): void => {
      work += amount;
      if (work > MAX_WORK)
        throw new SvgError(element.line, `the style sheets take more than the limit of ${MAX_WORK} steps`);
    };
    const blocks = rulesByKey.size > 0 ? matchingBlocks(element, rulesByKey, spend) : [];
    for (const { normal, important } of blocks) spend(normal.length + important.length);
    const inline = element.attributes.get('style');
    if (inline) blocks.push(readBlock(withoutComments(inline)));

    const attributes: Declaration[] = [];
    for (const [name, value] of element.attributes) {
      if (isPresentationAttribute(name)) attributes.push([name, value.trim()]);
    }
    element.declarations =
      blocks.length === 0
        ? attributes
        : attributes.concat(
            blocks.flatMap((block) => block.normal),
            blocks.flatMap((block) => block.important),
          );
  }
}

function matchingBlocks(
  element: Element,
  rulesByKey: Map<string, Rule[]>,
  spend: (amount: number) => void,
): Block[] {
  return [...keysOf(element)]
    .flatMap((key) => rulesByKey.get(key) ?? [])
    .filter((rule) => matches(rule.selector, element, spend))
    .sort((a, b) => a.selector.specificity - b.selector.specificity || a.order - b.order)
    .map((rule) => rule.block);
}

function readSheets(elements: readonly Element[], omit: Omit): Map<string, Rule[]> {
  const rulesByKey = new Map<string, Rule[]>();
  let order = 0;
  for (const sheet of elements) {
    if (sheet.name !== 'style' || !/^(text\/css)?$/i.test(sheet.attributes.get('type') ?? '')) continue;
    const css = withoutComments(sheet.content.filter((part) => typeof part === 'string').join(''));
    const rules = readRules(css).flatMap((rule) =>
      ALWAYS_TRUE_MEDIA.test(rule.prelude) ? readRules(rule.body) : rule,
    );
    for (const { prelude, body } of rules) {
      if (prelude.startsWith('@')) {
        if (!/^@(charset|namespace)/.test(prelude))
          omit(sheet, `the rule ${describeValue(prelude)} is not applied`);
        continue;
      }
      const block = readBlock(body);
      for (const text of splitOutside(prelude, ',')) {
        const selector = parseSelector(text);
        if (!selector) {
          omit(sheet, `the selector ${describeValue(text)} is not supported`);
          continue;
        }
        if (!rulesByKey.has(selector.key)) rulesByKey.set(selector.key, []);
        rulesByKey.get(selector.key)!.push({ selector, block, order: order++ });
      }
    }
  }
  return rulesByKey;
}
