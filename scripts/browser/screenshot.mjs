// Usage: node scripts/browser/screenshot.mjs <example>[,<example>…] [width height pixelRatio]
// Writes test-output/<example>.png and prints whatever the page logged as an error.
import { startExamples } from './examples.mjs';

const [names, width = 800, height = 600, ratio = 1] = process.argv.slice(2);
const examples = await startExamples();
try {
  for (const name of names.split(',')) {
    const viewport = { width: Number(width), height: Number(height) };
    const { page, errors } = await examples.open(name, { viewport, deviceScaleFactor: Number(ratio) });
    await page.waitForTimeout(600);
    const path = `test-output/${name.replace(/[^\w-]/g, '_')}.png`;
    await page.screenshot({ path });
    console.log(path, ...errors);
    await page.close();
  }
} finally {
  await examples.close();
}
