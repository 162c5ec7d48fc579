import { afterAll, beforeAll, expect, test } from 'vitest';
import { screenPixels, startExamples } from '../../scripts/browser/examples.mjs';

let examples: Awaited<ReturnType<typeof startExamples>>;
beforeAll(async () => void (examples = await startExamples()));
afterAll(() => examples.close());

const PATIENT = { timeout: 60_000 };

test.each(['guest-three', 'guest-pixi', 'guest-regl'])('%s shows the HUD over its host', async (name) => {
  const { page, errors } = await examples.open(name, { viewport: { width: 640, height: 400 } });
  const gauge = async () => (await screenPixels(page)).at(60, 75);
  await expect.poll(gauge, PATIENT).toEqual([0x3d, 0xdc, 0x74, 255]);
  // The HUD's own background is black, and must not have replaced the host's picture.
  expect((await screenPixels(page)).at(630, 390)[2]).toBeGreaterThan(50);
  await page.evaluate('example.unmount()');
  await page.close();
  expect(errors).toEqual([]);
});

test('guest-pixi-bvh lights the sprites under the pointer, through the bars of a wide window', async () => {
  const { page, errors } = await examples.open('guest-pixi-bvh', { viewport: { width: 840, height: 400 } });
  await page.mouse.move(106, 5);
  const colors = async () => {
    const { at } = await screenPixels(page);
    return [at(106, 5), at(106 + 10 * 12.6, 5), at(50, 5)];
  };
  await expect.poll(colors, PATIENT).toEqual([
    [0xff, 0xd1, 0x66, 255],
    [0x46, 0x50, 0x7f, 255],
    [0x12, 0x15, 0x2b, 255],
  ]);
  await page.evaluate('example.unmount()');
  await page.close();
  expect(errors).toEqual([]);
});
