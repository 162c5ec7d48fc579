import { afterAll, beforeAll, expect, test } from 'vitest';
import { screenPixels, startExamples } from '../../scripts/browser/examples.mjs';

let examples;
beforeAll(async () => {
  examples = await startExamples();
});
afterAll(() => examples.close());

test.each([
  [
    'text',
    { title: ['ffd166', 3000], outline: ['d9480f', 3000], span: ['6ee7b7', 20], panels: ['27324d', 60_000] },
  ],
  ['text-sizes', { letter: ['e8590c', 15_000], lines: ['212529', 5000] }],
])('the %s example draws its text in its colours', async (name, parts) => {
  const { page, errors } = await examples.open(name, { viewport: { width: 800, height: 500 } });
  const { data } = await screenPixels(page);
  for (const [part, [color, least]] of Object.entries(parts)) {
    let count = 0;
    for (let i = 0; i < data.length; i += 4) count += +(data.readUIntBE(i, 3) === parseInt(`${color}`, 16));
    expect(count, part).toBeGreaterThan(+least);
  }
  expect(errors).toEqual([]);
  await page.close();
});
