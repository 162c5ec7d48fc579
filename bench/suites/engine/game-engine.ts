import { SPRITE_SIZE, type Engine } from './engine';

/** A card's size in pixels, and the radius of its corners. Its origin is its centre. */
export const CARD = { width: 24, height: 32, radius: 4 };
/** The sheet has this many frames along each side. */
export const SHEET_FRAMES = 8;

/** What the scenes of games need besides, each in the way that the engine's own documentation advises. */
export interface GameEngine<Node, Group extends Node = Node> extends Engine<Node, Group> {
  /** A frame of the sheet, centred on its position. */
  frameSprite(parent: Group, frame: number, x: number, y: number): Node;
  setFrame(sprite: Node, frame: number): void;
  setAlpha(node: Node, alpha: number): void;
  setZIndex(node: Node, zIndex: number): void;
  /** A green rectangle. */
  bar(parent: Group, x: number, y: number, width: number, height: number): Node;
  /** A yellow disc, centred on its position. */
  circle(parent: Group, x: number, y: number, radius: number): Node;
  /** A card's rounded, outlined shape. */
  cardFace(parent: Group): Node;
  /** Limits a container to a card's shape. */
  clipToCard(group: Group): void;
  /** Makes a container translucent as one picture, so that its children do not show through each other. */
  fadeAsOne(group: Group, alpha: number): void;
  /** Fills SVG path data in white. */
  icon(parent: Group, path: string, x: number, y: number): Node;
  destroy(node: Node): void;
}

/** Opaque frames, each with a colour of its own and one dark quarter. */
export function makeSheet(): HTMLCanvasElement {
  const side = SPRITE_SIZE * SHEET_FRAMES;
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = canvas.getContext('2d')!;
  frameOrigins().forEach(({ x, y }, frame) => {
    context.fillStyle = `hsl(${frame * 47} 90% 60%)`;
    context.fillRect(x, y, SPRITE_SIZE, SPRITE_SIZE);
    context.fillStyle = '#224';
    context.fillRect(x, y, SPRITE_SIZE / 2, SPRITE_SIZE / 2);
  });
  return canvas;
}

/** The top left of each frame of the sheet. */
export function frameOrigins(): { x: number; y: number }[] {
  return Array.from({ length: SHEET_FRAMES ** 2 }, (_, frame) => ({
    x: (frame % SHEET_FRAMES) * SPRITE_SIZE,
    y: Math.floor(frame / SHEET_FRAMES) * SPRITE_SIZE,
  }));
}
