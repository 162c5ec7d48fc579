// Takes docs-site/public/screenshot.png, the README's picture of the three games side by side.
import { join } from 'node:path';
import { startExamples } from '../browser/examples.mjs';
import { root } from '../workspace/packages.mjs';

const HEIGHT = 480;
const GAMES = [
  { query: '2048&tiles=0,2,0,0,4,8,2,0,64,32,16,4,128,256,512,1024', width: 360 },
  { query: 'klondike&seed=3', width: 480 },
  { query: 'hex-tiles&seed=3', width: 480, key: 'Enter' },
];

const examples = await startExamples();
try {
  let images = '';
  for (const { query, width, key } of GAMES) {
    const { page } = await examples.open(query, { viewport: { width, height: HEIGHT } });
    // Past a title menu.
    if (key) await page.keyboard.press(key);
    // Long enough for the deal.
    await page.waitForTimeout(5000);
    const png = (await page.screenshot()).toString('base64');
    images += `<img src="data:image/png;base64,${png}" style="border-radius: 12px">`;
    await page.close();
  }
  const page = await examples.browser.newPage({ viewport: { width: 2000, height: HEIGHT } });
  await page.setContent(`<body style="display: flex; gap: 12px; width: max-content; margin: 0">${images}`);
  await page
    .locator('body')
    .screenshot({ path: join(root, 'docs-site/public/screenshot.png'), omitBackground: true });
} finally {
  await examples.close();
}
