const isGame = location.search.includes('game');

/** The size of every side's canvas, in pixels. */
export const WIDTH = isGame ? 640 : 800;
export const HEIGHT = isGame ? 480 : 600;
/** Sprites are small so that a software rasteriser's fill rate does not drown out everything else. */
export const SPRITE_SIZE = 8;

/** What the workloads need of a scene graph, each in the way that its own documentation advises. */
export interface Engine<Node, Group extends Node = Node> {
  root: Group;
  /** `camera` marks a container that is moved as a whole. */
  group(parent: Group, camera?: boolean): Group;
  /** Centred on its position. */
  sprite(parent: Group, texture: number, x: number, y: number): Node;
  move(node: Node, x: number, y: number): void;
  turn(node: Node, radians: number, scale: number): void;
  show(node: Node, visible: boolean): void;
  remove(parent: Group, node: Node): void;
  insert(parent: Group, node: Node, index: number): void;
  /** A function that clears a new shape and draws a filled, outlined, rounded square or disc in it. */
  shape(parent: Group, x: number, y: number): (size: number, round: boolean) => void;
  /** A function that sets the text of a new label. */
  label(parent: Group, x: number, y: number): (text: string) => void;
  /** Wraps a text, and gives the number of lines. */
  layOut(text: string, size: number, maxWidth: number): number;
  /** Makes a sprite a candidate for `hitTest`. */
  pickable(node: Node): void;
  hitTest(x: number, y: number): Node | null;
  render(): void;
}

/** A side supports only some workloads, so it gives only the members that those use. */
export type PartialEngine<Node, Group extends Node = Node> = Partial<Engine<Node, Group>> &
  Pick<Engine<Node, Group>, 'root' | 'move' | 'render'>;

/** Eight opaque pictures, each with a colour of its own and one dark quarter that shows its rotation. */
export function makeTextures(): HTMLCanvasElement[] {
  return Array.from({ length: 8 }, (_, i) => {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = SPRITE_SIZE;
    const context = canvas.getContext('2d')!;
    context.fillStyle = `hsl(${i * 45} 90% 60%)`;
    context.fillRect(0, 0, SPRITE_SIZE, SPRITE_SIZE);
    context.fillStyle = '#224';
    context.fillRect(0, 0, SPRITE_SIZE / 2, SPRITE_SIZE / 2);
    return canvas;
  });
}
