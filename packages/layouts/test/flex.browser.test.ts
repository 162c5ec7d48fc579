import { Column, layoutFlex, Row, setFlex } from '@inlay2d/layouts';
import { SolidRect } from '@inlay2d/view-tree';
import { expect, test } from 'vitest';
import { seeded } from '../../view-tree/test/support/random';

const ALIGNS = ['start', 'center', 'end', 'stretch'];
const JUSTIFIES = ['start', 'center', 'end', 'space-between', 'space-around', 'space-evenly'];
const cssWord = (word) => (word === 'start' || word === 'end' ? `flex-${word}` : word);
const px = (size) => (size === null ? 'auto' : `${size}px`);

function randomOptions(random) {
  const side = () => random.pick([0, random.int(20)]);
  return {
    direction: random.pick(['row', 'column']),
    width: random.pick([null, random.int(400)]),
    height: random.pick([null, random.int(400)]),
    gap: side(),
    padding: { top: side(), right: side(), bottom: side(), left: side() },
    align: random.pick(ALIGNS),
    justify: random.pick(JUSTIFIES),
    wrap: random() < 0.5,
  };
}

const randomRule = (random) => ({
  grow: random.pick([0, 0, 0, 0.25, 1, 2]),
  align: random.pick([undefined, undefined, ...ALIGNS]),
});
const randomItem = (random) => ({ width: random.int(90), height: random.int(90), ...randomRule(random) });

/** An element for an item, or for options with `items` of their own. An item's size is its content's, so it can stretch. */
function toElement(node) {
  const element = document.createElement('div');
  const self = node.rule ?? node;
  element.style.cssText = `flex:${self.grow ?? 0} 0 auto;align-self:${cssWord(self.align ?? 'auto')};min-width:0;min-height:0`;
  if (!node.items) {
    element.style.contain = 'size';
    element.style.containIntrinsicSize = `${node.width}px ${node.height}px`;
    return element;
  }
  const { top, right, bottom, left } = node.padding;
  element.style.cssText += `;display:flex;box-sizing:border-box;align-content:flex-start;
    flex-flow:${node.direction} ${node.wrap ? 'wrap' : 'nowrap'};gap:${node.gap}px;
    width:${px(node.width)};height:${px(node.height)};padding:${top}px ${right}px ${bottom}px ${left}px;
    align-items:${cssWord(node.align)};justify-content:${cssWord(node.justify)}`;
  element.append(...node.items.map(toElement));
  return element;
}

/** The browser's boxes for a tree, parents first. */
function browserBoxes(tree) {
  const root = document.body.appendChild(toElement({ ...tree, rule: {} }));
  Object.assign(root.style, { position: 'fixed', left: 0, top: 0 });
  if (tree.width === null) root.style.width = 'max-content';
  const boxes = [root, ...root.querySelectorAll('div')].map((element) => element.getBoundingClientRect());
  root.remove();
  return boxes;
}

function expectSame(ours, theirs, tree) {
  const numbers = (boxes) => boxes.flatMap(({ x, y, width, height }) => [x, y, width, height]);
  const [actual, expected] = [numbers(ours), numbers(theirs)];
  // Browsers round each length to a 60th or a 64th of a pixel.
  const snapped = actual.map((value, i) => (Math.abs(value - expected[i]) < 0.15 ? expected[i] : value));
  expect(snapped, JSON.stringify(tree)).toEqual(expected);
}

test("layoutFlex gives the boxes of the browser's flexbox", () => {
  for (let seed = 0; seed < 1500; seed++) {
    const random = seeded(seed);
    const options = randomOptions(random);
    const items = Array.from({ length: random.int(8) }, () => randomItem(random));
    const { boxes, width, height } = layoutFlex(items, options);
    const tree = { ...options, items };
    expectSame([{ x: 0, y: 0, width, height }, ...boxes], browserBoxes(tree), tree);
  }
});

test('nested rows and columns of views do too, before and after a change', () => {
  const randomTree = (random, depth) => {
    const options = randomOptions(random);
    // A browser fits a nested box that wraps to the room it has, where ours is one line until it is stretched or sized.
    if (depth > 0 && options[options.direction === 'row' ? 'width' : 'height'] === null) options.wrap = false;
    if (options.direction === 'column' && depth < 2) options.wrap = false;
    const items = Array.from({ length: 1 + random.int(4) }, () =>
      depth < 2 && random() < 0.4 ? randomTree(random, depth + 1) : randomItem(random),
    );
    const roomy = (size) => size && size + 40;
    return {
      ...options,
      width: roomy(options.width) || null,
      height: roomy(options.height) || null,
      items,
      rule: randomRule(random),
    };
  };
  const nodesOf = (node) => [node, ...(node.items ?? []).flatMap(nodesOf)];
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const tree = randomTree(random, 0);
    const views = new Map();
    const toView = (node) => {
      const { items, rule, direction, ...options } = node;
      const { width, height, grow, align } = node;
      const view = items
        ? new (direction === 'row' ? Row : Column)(options)
        : new SolidRect({ width, height });
      views.set(node, setFlex(view, rule ?? { grow, align }));
      for (const item of items ?? []) view.addChild(toView(item));
      return view;
    };
    toView(tree);
    // Innermost first, so that no outer layout has been run by an earlier read.
    const boxes = () =>
      nodesOf(tree)
        .reverse()
        .map((node) => views.get(node).getGlobalBounds())
        .reverse();
    expectSame(boxes(), browserBoxes(tree), tree);
    const changed = random.pick(nodesOf(tree).filter((node) => !node.items));
    views.get(changed).width = changed.width = 100.5;
    expectSame(boxes(), browserBoxes(tree), tree);
  }
});
