import type { RGBA } from '@inlay2d/bitmap';
import type { Container } from '@inlay2d/view-tree';
import type { EffectNode, TextNode } from '../scene/nodes';

/** A part of SVG that a view draws only when it is given this, so that other pages ship without its code. */
export interface SvgExtra {
  /** What it draws. An omission with this as its `extra` does not apply to a view that has it. */
  readonly name: 'text' | 'filters';
  /** @internal Fills a container with a text. `color` is what `currentColor` means. */
  readonly _addText?: (parent: Container, node: TextNode, color: RGBA) => void;
  /** @internal Applies an effect to a container that holds its content. */
  readonly _addEffect?: (view: Container, node: EffectNode) => void;
}
