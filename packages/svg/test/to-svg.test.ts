import { Bitmap, decodePng } from '@inlay2d/bitmap';
import { dropShadow, getFilters, setFilters } from '@inlay2d/effects';
import { parseSvg, toSvg } from '@inlay2d/svg';
import { text } from '@inlay2d/text-bitmapfont';
import { circle, container, image, solidRect, View } from '@inlay2d/view-tree';
import { expect, test, vi } from 'vitest';
import { commandsOf, strictStage } from './recording';

test('a stage is written in Node at its virtual size, whatever its window, as a file that can be read again', () => {
  const stage = strictStage({ virtualWidth: 300, virtualHeight: 200 });
  circle(stage, { radius: 20, fill: 'red' });
  const before = toSvg(stage);
  stage.resize(777, 333, 2);
  expect(toSvg(stage)).toBe(before);
  expect(parseSvg(before)).toMatchObject({ width: 300, height: 200, omitted: [] });
});

test("users' text stays text", () => {
  const stage = strictStage();
  text(stage, { text: '</text><script>go("&amp;")</script>\u0001\ud800\n$& two', name: '"><script/>' });
  const written = toSvg(stage);
  const lines = [...written.matchAll(/<text [^>]*>([^<]*)<\/text>/g)].map(([, line]) =>
    line.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  );
  expect(lines).toEqual(['</text><script>go("&amp;")</script>\ufffd\ufffd', '$& two']);
  expect(written).not.toContain('<script');
});

test('text that is hidden is not in the file', () => {
  const stage = strictStage();
  text(container(stage, { visible: false }), { text: 'secret' });
  text(stage, { text: 'secret', alpha: 0 });
  expect(toSvg(stage)).not.toContain('secret');
});

test('only the part of a bitmap that is shown is embedded, once', async () => {
  const stage = strictStage();
  const pixels = Array.from({ length: 4 * 4 * 4 }, (_, i) => 255 - i * 3);
  const bitmap = Bitmap.fromPixels(4, 4, pixels).slice(1, 2, 2, 1);
  for (const x of [0, 10, 20]) image(stage, { bitmap, x });
  const embedded = [...toSvg(stage).matchAll(/base64,([^"]*)/g)];
  expect(embedded).toHaveLength(1);
  expect([...(await decodePng(Buffer.from(embedded[0][1], 'base64'))).pixels]).toEqual(pixels.slice(36, 44));
});

test('what cannot be expressed is reported with its view, and the stage is left as it was', () => {
  class Native extends View {
    record(recorder) {
      recorder.native(() => {});
    }
  }
  const stage = strictStage();
  const filters = [dropShadow({ x: 3 })];
  const shadowed = setFilters(solidRect(stage, { width: 9, height: 9 }), filters);
  const native = stage.addChild(new Native());
  const count = commandsOf(stage).length;
  const onOmit = vi.fn();
  expect(toSvg(stage, { onOmit }).match(/<rect/g)).toHaveLength(2);
  expect(onOmit.mock.calls.map(([reason]) => reason)).toEqual([
    expect.stringMatching(/filters/),
    expect.stringMatching(/own calls/),
  ]);
  expect(onOmit.mock.calls[0][1]).toBe(shadowed);
  expect(onOmit.mock.calls[1][1]).toBe(native);
  expect(getFilters(shadowed)).toEqual(filters);
  expect(commandsOf(stage)).toHaveLength(count);

  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  toSvg(stage);
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/Native: what it draws/));
  warn.mockRestore();
});
