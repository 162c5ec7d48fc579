const from = (names) => `export { ${names} } from '@inlay2d/containers-boardgame'`;
const engine = ['view-tree', 'render-commands', 'bitmap'];

export default [
  {
    name: 'containers-boardgame: hex maths',
    code: from(
      'axialToOffset, offsetToAxial, hexToPoint, pointToHex, hexCorners, hexNeighbors, hexDistance, hexRing, hexRange, hexLine, findHexPath',
    ),
    maxBytes: 2400,
    without: engine,
  },
  {
    name: 'containers-boardgame: linear spacing',
    code: from('linearPositions, insertionIndex'),
    maxBytes: 900,
    without: engine,
  },
  {
    name: 'containers-boardgame: cards, stacks and hands',
    code: from('CardView, CardStack, LinearLayout'),
    maxBytes: 30_400,
    without: ['text-bitmapfont', '/drag/', '/hex/', '/graphics/'],
  },
  {
    name: 'containers-boardgame: a game with dragging and no text',
    code: from(
      'CardView, CardStack, LinearLayout, Satchel, HexagonGrid, ImageVisual, makeDraggable, makeDropTarget',
    ),
    maxBytes: 44_000,
    without: ['text-bitmapfont', 'stage-dom'],
  },
];
