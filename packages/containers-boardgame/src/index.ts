/**
 * Cards, dice and tiles; stacks, hands, bags and hexagon grids; drag and drop by pointer and keyboard. The hex and
 * spacing functions work on plain data, and need no engine.
 *
 * @packageDocumentation
 */
export { Area, area } from './containers/area';
export { CardStack, cardStack, type CardStackOptions } from './containers/card-stack';
export {
  GameComponentContainer,
  type GameComponentContainerOptions,
  type PieceHandler,
  type Placement,
} from './containers/game-component-container';
export {
  HexagonGrid,
  hexagonGrid,
  type HexagonCell,
  type HexagonGridOptions,
} from './containers/hexagon-grid';
export {
  LinearLayout,
  linearLayout,
  type LinearLayoutOptions,
  type LinearOrientation,
  type PieceSpacing,
} from './containers/linear-layout';
export { Satchel, satchel, type SatchelOptions } from './containers/satchel';

export type { DraggableOptions, DragMessages, DropTargetOptions, PieceDrag } from './drag/drag-types';
export { makeDraggable, pickUp } from './drag/draggable';
export { makeDropTarget } from './drag/drop-targets';

export { hexCorners, hexSize, hexToPoint, pointToHex, type HexLayout } from './hex/geometry';
export {
  axialToOffset,
  CoordinateSystem,
  HexOrientation,
  offsetToAxial,
  type Hex,
  type OffsetHex,
} from './hex/hex';
export {
  findHexPath,
  reachableHexes,
  type HexPath,
  type HexPathOptions,
  type HexSearchOptions,
  type ReachableHex,
} from './hex/paths';
export { hexDistance, hexLine, hexNeighbors, hexRange, hexRing, hexRotate } from './hex/shapes';

export type { BoardView } from './motion/board-view';
export { getShownMatrix } from './motion/shown-matrix';
export type { MoveOptions } from './motion/transfer';

export { CardSide, CardView, cardView, type CardViewOptions } from './pieces/card-view';
export { DiceView, diceView, type DiceViewOptions, type RollOptions } from './pieces/dice-view';
export { GameComponentView, type GameComponentViewOptions } from './pieces/game-component-view';
export { HexagonView, hexagonView, type HexagonViewOptions } from './pieces/hexagon-view';
export { TokenView, tokenView, type TokenViewOptions } from './pieces/token-view';

export { seededRandom, type Random } from './random/random';
export { arcPlace, type ArcPlace } from './spacing/arc';
export { insertionIndex, linearPositions, type LinearSpacingOptions } from './spacing/linear-spacing';

export { ColorVisual, type ColorVisualOptions } from './visuals/color-visual';
export { CompoundVisual } from './visuals/compound-visual';
export { GraphicsVisual } from './visuals/graphics-visual';
export { ImageVisual, type ImageVisualOptions } from './visuals/image-visual';
export { TextVisual, type TextVisualOptions } from './visuals/text-visual';
export type { Visual, VisualArea, VisualLike } from './visuals/visual';
