import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/browser/chromium.mjs';

const root = fileURLToPath(new URL('../../../..', import.meta.url));

/** A script that draws every kind of command, and puts a digest of the picture, or the error, in the title. */
async function scriptFor(name: string, create: string) {
  const contents = `import { ${create} } from '@inlay2d/${name}';
    import { everything, SIZE } from './packages/render-gpu/test/scenes';
    try {
      const backend = ${create}({ canvas: new OffscreenCanvas(SIZE, SIZE) });
      everything().list.render(backend);
      document.title = 'ink ' + backend.readPixels().pixels.reduce((sum, value) => sum + value);
    } catch (error) {
      document.title = error.message;
    }`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    tsconfig: `${root}/tsconfig.base.json`,
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

test("without 'unsafe-eval', backend-webgl draws, and batch-regl gives an error that names the way out", async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const titleUnder = async (sources: string, script: string) => {
    const page = await browser.newPage();
    await page.setContent(
      `<meta http-equiv="Content-Security-Policy" content="script-src ${sources}"><script>${script}</script>`,
    );
    return page.title();
  };
  const regl = await scriptFor('batch-regl', 'createReglBackend');
  const plain = await scriptFor('backend-webgl', 'createWebGLBackend');
  expect(await titleUnder("'unsafe-inline'", regl)).toMatch(/regl needs 'unsafe-eval'.*createWebGLBackend/);
  const picture = await titleUnder("'unsafe-inline' 'unsafe-eval'", regl);
  expect(picture).toMatch(/^ink \d{6,}$/);
  expect(await titleUnder("'unsafe-inline'", plain)).toBe(picture);
});
