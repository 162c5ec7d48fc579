import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../scripts/browser/chromium.mjs';

test("a policy without 'unsafe-eval' gets an error that names it and the way out", async () => {
  const root = fileURLToPath(new URL('../../..', import.meta.url));
  const contents = `import { createReglBackend } from '@inlay2d/batch-regl';
    try { document.title = createReglBackend({ canvas: document.createElement('canvas') }).name; }
    catch (error) { document.title = error.message; }`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    tsconfig: `${root}/tsconfig.base.json`,
    bundle: true,
    write: false,
  });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const titleUnder = async (sources: string) => {
    const page = await browser.newPage();
    await page.setContent(
      `<meta http-equiv="Content-Security-Policy" content="script-src ${sources}"><script>${outputFiles[0].text}</script>`,
    );
    return page.title();
  };
  expect(await titleUnder("'unsafe-inline'")).toMatch(/regl needs 'unsafe-eval'.*createCanvasBackend/);
  expect(await titleUnder("'unsafe-inline' 'unsafe-eval'")).toBe('regl');
});
