import { parseSvg, SvgView, svgText, svgView } from '@inlay2d/svg';
import { Text } from '@inlay2d/text-bitmapfont';
import { descendants, solidRect } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { commandsOf, strictStage } from './recording';
import { file, PNG } from './rules';

const SHEET = parseSvg(
  file(`<symbol id="coin" viewBox="0 0 10 5"><circle cx="5" cy="2.5" r="2"/></symbol>
    <g id="map" transform="translate(10)" fill="currentColor">
      <rect id="north" width="40" height="20"/>
      <circle id="south" cx="20" cy="60" r="10" fill="none" stroke="red" stroke-width="4"/>
      <clipPath id="half"><rect x="60" width="10" height="99"/></clipPath><use id="east" href="#north" transform="translate(0 30)" x="50"/>
      <rect id="cut" x="50" width="40" height="20" clip-path="url(#half)"/>
    </g>`),
);
const boxOf = (view) => ({ ...view.getLocalBounds() });

test('its size is that given, in proportion to the other side, or that of what it shows', () => {
  const sizeOf = (options) =>
    [new SvgView({ svg: SHEET, ...options })].map(({ width, height }) => [width, height])[0];
  expect(sizeOf({})).toEqual([100, 100]);
  expect(sizeOf({ width: 30, height: 70 })).toEqual([30, 70]);
  expect(sizeOf({ element: 'north', height: 10 })).toEqual([20, 10]);
  expect(sizeOf({ element: 'south' })).toEqual([24, 24]);
  expect(sizeOf({ element: 'coin', width: 40 })).toEqual([40, 20]);
  expect(sizeOf({ element: 'north', viewBox: SHEET.viewBox })).toEqual([100, 100]);
  expect(boxOf(new SvgView({ svg: SHEET, width: 40, anchorX: 0.5 }))).toMatchObject({
    x: -20,
    y: -20,
    width: 40,
  });
});

test('idsAt finds what is painted at a point, through transforms, copies, strokes and clips', () => {
  const view = new SvgView({ svg: SHEET, width: 400, height: 200 });
  const at = (x, y) => view.idsAt({ x: 100 + 2 * x, y: 2 * y });
  expect(at(20, 10)).toEqual(['north', 'map']);
  expect(at(5, 10)).toEqual([]);
  expect(at(41, 60)).toEqual(['south', 'map']);
  expect(at(30, 60)).toEqual([]);
  expect(at(70, 40)).toEqual(['north', 'east', 'map']);
  expect(at(75, 10)).toEqual(['cut', 'map']);
  expect(at(85, 10)).toEqual([]);
});

test('the view takes the hits, in its box or with hitShapes on its paint, and never a part of it', () => {
  const stage = strictStage();
  const below = solidRect(stage, { width: 100, height: 100 });
  const view = svgView(stage, {
    svg: parseSvg(file('<g opacity=".5"><circle r="30" stroke="red"/><text y="20">Hello</text></g>')),
    extras: [svgText()],
  });
  expect(stage.hitTest({ x: 80, y: 80 })).toBe(view);
  view.hitShapes = true;
  expect(stage.hitTest({ x: 80, y: 80 })).toBe(below);
  expect(stage.hitTest({ x: 10, y: 12 })).toBe(view);
});

test('views of one file share their shapes, whatever their colour and size', () => {
  const stage = strictStage();
  svgView(stage, { svg: SHEET, element: 'north', color: 'red' });
  const other = svgView(stage, { svg: SHEET, element: 'north', width: 10 });
  other.color = 'blue';
  const [first, second] = commandsOf(stage);
  expect(first.shape).toBe(second.shape);
  expect([first.color, second.color]).toEqual([0xff0000ff, 0xffff0000]);
});

test('moving a detailed picture touches one view, however many shapes it has', () => {
  const stage = strictStage();
  const view = svgView(stage, { svg: parseSvg(file('<circle cx="9" cy="9" r="5"/>'.repeat(50))) });
  commandsOf(stage);
  Object.assign(view, { x: 5, rotationDegrees: 10 });
  expect(commandsOf(stage)).toHaveLength(50);
  expect(stage.stats.viewsVisited).toBe(1);
});

test('another element or file keeps the size and the children, and a wrong one changes nothing', () => {
  const stage = strictStage();
  const view = svgView(stage, { svg: SHEET, element: 'north', width: 50, height: 50 });
  const badge = solidRect(view, { width: 5, height: 5 });
  view.element = 'south';
  expect(() => (view.element = 'west')).toThrow(
    /element must be null or one of the file's ids \(.*north.*got "west"/,
  );
  expect(() => (view.svg = parseSvg(file('')))).toThrow(RangeError);
  expect(() => (view.svg = '<svg/>')).toThrow(/result of parseSvg/);
  expect([view.element, view.svg, view.width, badge.parent]).toEqual(['south', SHEET, 50, view]);
  expect(commandsOf(stage).map(({ kind, shape }) => shape?.stroke.thickness ?? kind)).toEqual([4, 'quad']);
  expect(() => new SvgView({ svg: Promise.resolve(SHEET) })).toThrow(/await missing/);
  expect(() => new SvgView({ svg: SHEET, extras: [svgText] })).toThrow(/extras\[0\]/);
});

test('an embedded image appears once it is decoded, and wakes an idle stage', async () => {
  const stage = strictStage();
  const view = svgView(stage, { svg: parseSvg(file(`<image href="${PNG}" width="40" height="20"/>`)) });
  expect(commandsOf(stage)).toEqual([]);
  await view.ready;
  expect(stage.needsRender).toBe(true);
  expect(commandsOf(stage)).toMatchObject([{ bitmap: { width: 4, height: 2 } }]);
});

test('text is placed by its baseline and anchor, and is never read as markup', () => {
  const svg = parseSvg(
    file(`<text x="50" y="40" text-anchor="middle" style="font:bold 10px serif" fill="currentColor">
      &lt;b&gt;One <tspan fill="red" dy="5">two</tspan>
    </text>`),
  );
  const view = new SvgView({ svg, extras: [svgText()] });
  view.color = 'blue';
  const [one, two] = descendants(view).filter((part) => part instanceof Text);
  expect([one.text, `${one.color}`, one.format.bold, two.text, `${two.color}`]).toEqual([
    '<b>One ',
    '#0000ff',
    true,
    'two',
    '#ff0000',
  ]);
  expect([one, two].map((part) => part.y + part.layout.lines[0].baseline)).toEqual([40, 45]);
  expect((one.x + two.x + two.width) / 2).toBeCloseTo(50);
  expect(two.x).toBeCloseTo(one.x + one.caretAt(7).x);
});
