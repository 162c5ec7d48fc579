import type { Span } from '@inlay2d/render-commands';
import { HeadSpan } from '../state/groups/node-group';
import type { Node } from '../state/node';
import type { View } from './view';

/**
 * The view that recorded the commands of a span, such as `page.spans[slot]`, or null if no view did. It is for a
 * backend that exports a scene, and wants to know more than the commands say. The pages of a culled group have no spans.
 */
export function viewOfSpan(span: Span | null): View | null {
  const node = span instanceof HeadSpan ? span.group.owner : (span as Partial<Node> | null);
  return node?.view ?? null;
}
