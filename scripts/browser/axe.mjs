import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const WCAG_A_AND_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** What axe-core finds against WCAG 2 A and AA in a page's body, as one line for each rule and element. */
export async function axeViolations(page) {
  if (!(await page.evaluate('!!window.axe'))) {
    const source = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
    await page.evaluate(`${source};0`);
  }
  return page.evaluate(async (tags) => {
    const { violations } = await window.axe.run(document.body, { runOnly: tags });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${id}: ${html.replace(/ style=".*?"/g, '')}`),
    );
  }, WCAG_A_AND_AA);
}
