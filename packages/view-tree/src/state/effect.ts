import type { MatrixLike, PointLike } from '@inlay2d/korma-geom';
import type {
  BlendMode,
  CommandGroup,
  CommandList,
  PackedColor,
  RenderBackend,
} from '@inlay2d/render-commands';
import type { Node } from './node';

// The `effects` folder plugs these in, so that a bundle that sets no effect goes without them.

/** Draws a container's group through a kept picture, filters or a mask. */
export interface Effect {
  /** For a mask that has no parent, the view in whose coordinates it lies: one of them, if it masks several. */
  readonly placedIn: Node | null;
  /** How far beyond the screen its content can still affect the picture, in units that `toContainer` leads from. */
  reachWithin(toContainer: MatrixLike): number;
  /** The group that stands for `content` in the parent's. It takes over the transform, the colour and the blend mode. */
  wrap(list: CommandList, content: CommandGroup, color: PackedColor, blend: BlendMode): CommandGroup;
  /** Whether a point in the container's coordinates may hit anything. */
  admits(point: PointLike): boolean;
}

/** Runs the effects of one stage. */
export interface EffectDirector {
  /** Whether a filter has changed, or something in a kept picture that no queue shows. */
  readonly stale: boolean;
  /** Called before a frame is recorded, while the tree may still be edited. */
  settle(): void;
  /** Called once a frame is recorded and culled. */
  prepare(backend: RenderBackend): void;
}
