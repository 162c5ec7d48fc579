import type { SizeLike } from '@inlay2d/korma-geom';
import type { Style } from '../css/style';
import type { Element, Omit } from '../markup/element';
import type { SceneImage, SceneNode, ScenePart } from '../scene/nodes';

/** Where an element is drawn. */
export interface Scope {
  readonly style: Style;
  /** What percentages are of. */
  readonly viewport: SizeLike;
  /** In its own place, as a copy by `<use>`, as part of a pattern, marker or mask, or as part of a clip. */
  readonly role: 'own' | 'copy' | 'paint' | 'clip';
  /** The style that `context-fill` and `context-stroke` refer to. */
  readonly context: Style | null;
}

/** What the parts of the reading need of the whole. */
export interface Reader {
  readonly omit: Omit;
  /** The element that `url` names, if it has one of these names. Otherwise it notes an omission of `from`. */
  find(from: Element, url: string, names?: RegExp): Element | undefined;
  /** The scope of an element whose parent has the scope `outer`. */
  enter(element: Element, outer: Scope): Scope;
  /** The style that an element has in its own place, whatever refers to it. */
  styleOf(element: Element): Style;
  /** What the children of an element draw. `scope` is the element's own. */
  drawChildren(element: Element, scope: Scope): SceneNode;
  /** The same for a clip, mask, pattern or marker. Null, with an omission, if that is being drawn already. */
  drawResource(resource: Element, viewport: SizeLike, context?: Style): SceneNode | null;
  /** Runs `read` for an element that is referred to. Null, with an omission, if that leads back to the element. */
  within<T>(resource: Element, read: () => T): T | null;
  /** Counts work towards the limit for the file. */
  spend(element: Element, cost: number): void;
  /** Notes a raster image. Null, with an omission, for one that may not be fetched. */
  addImage(element: Element, url: string): SceneImage | null;
  /** Reads an SVG file that an `<image>` holds. */
  readInner(element: Element, text: string): ScenePart & SizeLike;
}
