import { nextInOrder } from '../recording/settle-order';
import { VISIBLE_OFF } from '../state/flags';
import type { Node } from '../state/node';
import { nextInTree } from '../state/walk';
import { Image } from '../views/image';
import { SolidRect } from '../views/solid-rect';
import type { Scene } from './scene';

/**
 * Whether some view of a scene has a blend mode that meets what lies behind the scene. A layer around the scene would
 * cut it off from that. An image or an opaque rectangle that fills the scene beneath the view does so already.
 */
export function blendsWithBackdrop(scene: Scene): boolean {
  const root = scene._node;
  let node = nextInOrder(root, root);
  while (node) {
    const shown = !(node.flags & VISIBLE_OFF);
    if (shown && node.blend && node.blend !== 'normal') return true;
    if (shown && node.parent === root.container && fills(node, scene)) return false;
    const { layered, layerSize, effect } = node.container ?? {};
    node =
      shown && !layered && !layerSize && !effect ? nextInOrder(node, root) : nextInTree(node, root, false);
  }
  return false;
}

function fills({ view, alpha, angle }: Node, scene: Scene): boolean {
  const opaque = view instanceof Image || (view instanceof SolidRect && view.color.a === 1);
  if (!opaque || alpha < 1 || angle !== 0) return false;
  const { x, y, width, height } = view.getBounds();
  return x <= 0 && y <= 0 && x + width >= scene.width && y + height >= scene.height;
}
