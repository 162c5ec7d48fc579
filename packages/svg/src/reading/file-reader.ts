import { describeValue } from '@inlay2d/internal';
import type { SizeLike } from '@inlay2d/korma-geom';
import { cascade } from '../css/cascade';
import { computeStyle, initialStyle, type Style } from '../css/style';
import type { Element, Omit } from '../markup/element';
import { readMarkup } from '../markup/read-markup';
import { clippedToBox, filledBox, group, NODE_COST, NOTHING, transformed } from '../scene/make-nodes';
import type { SceneImage, SceneNode, ScenePart } from '../scene/nodes';
import { SvgError } from '../svg-error';
import { fitMatrix, parseFit, parseViewBox } from '../values/view-box';
import { rectangleOf, type Attributes } from './attributes';
import { finish } from './finish';
import { drawImage } from './images';
import type { Ledger } from './ledger';
import type { Reader, Scope } from './reader';
import { backgroundOf, rootFrame } from './root-frame';
import { drawShape } from './shapes';
import { drawText } from './text';

const SHAPES = /^(path|rect|circle|ellipse|line|polyline|polygon)$/;
const CONTAINERS = /^(g|a|svg|switch|symbol)$/;
/** They draw nothing where they stand. A name with a colon belongs to an editor. */
const UNSEEN =
  /:|^(defs|symbol|style|title|desc|metadata|view|clipPath|mask|pattern|marker|filter|stop|\w+Gradient)$/;
/** Reported wherever they stand, since they act on other elements. */
const ACTIVE = /^(script|set|animate\w*)$/;

/** Turns the elements of one file into a scene. */
export class FileReader implements Reader {
  /** The ids of the elements that have been drawn in their own place. */
  readonly ids = new Set<string>();
  private readonly _elements: readonly Element[];
  private readonly _byId = new Map<string, Element>();
  private readonly _styles = new Map<Element, Style>();
  /** The elements that are being drawn. A reference to one of them is a cycle. */
  private readonly _open = new Set<Element>();

  constructor(
    text: string,
    private readonly _ledger: Ledger,
    readonly omit: Omit = _ledger.omit,
  ) {
    this._elements = readMarkup(text, omit);
    cascade(this._elements, omit);
    for (const element of this._elements) {
      const id = element.attributes.get('id');
      if (id && !this._byId.has(id)) this._byId.set(id, element);
      if (ACTIVE.test(element.name))
        omit(element, element.name === 'script' ? 'scripts are never run' : 'animations are not played');
    }
  }

  /** The picture that the file shows, and its size. */
  readWhole(): ScenePart & SizeLike {
    const [root] = this._elements;
    const style = this.styleOf(root);
    const frame = rootFrame(root, style);
    const scope: Scope = { style, viewport: frame.viewport, role: 'own', context: null };
    const node = style.display === 'none' ? NOTHING : this._nest(root, () => this._drawRoot(root, scope));
    const whole = frame.around(node.extent);
    const background = backgroundOf(root, this.omit);
    return { node: background ? group([filledBox(whole.viewBox, background), node]) : node, ...whole };
  }

  /** The symbols and the definitions that have an id. Call it after `readWhole`. */
  readSpares(viewport: SizeLike): ScenePart[] {
    const spares: ScenePart[] = [];
    const visit = (element: Element, isDefined: boolean): void => {
      const { name, attributes } = element;
      const isSpare =
        name === 'symbol' || (isDefined && (SHAPES.test(name) || /^(g|svg|use|image|text)$/.test(name)));
      const id = attributes.get('id');
      if (isSpare && id && !this.ids.has(id)) spares.push(this._readSpare(element, viewport));
      if (name === 'defs' || CONTAINERS.test(name))
        for (const child of element.children) visit(child, isDefined || name === 'defs');
    };
    visit(this._elements[0], false);
    return spares;
  }

  find(from: Element, url: string, names?: RegExp): Element | undefined {
    const target = url.startsWith('#')
      ? (this._byId.get(url.slice(1)) ?? this._byId.get(idIn(url)))
      : undefined;
    if (target && (names?.test(target.name) ?? true)) return target;
    const fault = url.startsWith('#')
      ? 'names nothing that it can use'
      : 'is in another file, which is not fetched';
    this.omit(from, `${describeValue(url)} ${fault}`);
    return undefined;
  }

  enter(element: Element, outer: Scope): Scope {
    this.spend(element, NODE_COST + element.declarations.length + (sizeOf(element) >> 4));
    return { ...outer, style: computeStyle(element, outer.style, this.omit) };
  }

  styleOf(element: Element): Style {
    let style = this._styles.get(element);
    if (!style) {
      style = computeStyle(
        element,
        element.parent ? this.styleOf(element.parent) : initialStyle(),
        this.omit,
      );
      this._styles.set(element, style);
    }
    return style;
  }

  drawChildren(element: Element, scope: Scope): SceneNode {
    this.spend(element, element.children.length);
    const wanted = element.children.filter((child) => !UNSEEN.test(child.name) && meetsConditions(child));
    // Diagram editors follow a label in HTML with one in SVG. The first is listed as left out, and the second is drawn.
    const choices = wanted[0]?.name === 'foreignObject' ? 2 : 1;
    const children = element.name === 'switch' ? wanted.slice(0, choices) : wanted;
    return group(children.map((child) => this._draw(child, scope)));
  }

  drawResource(resource: Element, viewport: SizeLike, context?: Style): SceneNode | null {
    const role = resource.name === 'clipPath' ? 'clip' : 'paint';
    const scope: Scope = { style: this.styleOf(resource), viewport, role, context: context ?? null };
    return this.within(resource, () => this.drawChildren(resource, scope));
  }

  within<T>(resource: Element, read: () => T): T | null {
    if (!this._open.has(resource)) return this._nest(resource, read);
    this.omit(resource, 'it refers to itself, and that reference is ignored');
    return null;
  }

  spend(element: Element, cost: number): void {
    this._ledger.spend(element, cost);
  }

  addImage(element: Element, url: string): SceneImage | null {
    return this._ledger.addImage(element, url, this.omit);
  }

  readInner(element: Element, text: string): ScenePart & SizeLike {
    const omit: Omit = ({ name }, reason, extra) => this.omit(element, `in its <${name}>, ${reason}`, extra);
    try {
      return new FileReader(text, this._ledger, omit).readWhole();
    } catch (error) {
      if (!(error instanceof SvgError)) throw error;
      throw new SvgError(element.line, `the file in this <image> is at fault. ${error.message}`);
    }
  }

  private _nest<T>(element: Element, read: () => T): T {
    const wasOpen = this._open.has(element);
    this._open.add(element);
    const result = this._ledger.descend(element, read);
    if (!wasOpen) this._open.delete(element);
    return result;
  }

  private _drawRoot(root: Element, scope: Scope): SceneNode {
    if (scope.style.transform) this.omit(root, 'a transform on the outermost element is not applied');
    const content = this.drawChildren(root, scope);
    return this._finish(root, content, { ...scope, style: { ...scope.style, transform: null } });
  }

  private _readSpare(element: Element, viewport: SizeLike): ScenePart {
    const { name, attributes } = element;
    const viewBox = name === 'symbol' || name === 'svg' ? parseViewBox(attributes.get('viewBox')) : null;
    const outer: Scope = {
      style: this.styleOf(element.parent!),
      viewport: viewBox ?? viewport,
      role: 'own',
      context: null,
    };
    const fit = parseFit(attributes.get('preserveAspectRatio'));
    if (!viewBox && name !== 'symbol') return { node: this._draw(element, outer), viewBox, fit };
    const scope = this.enter(element, outer);
    const node = this._nest(element, () => this._finish(element, this.drawChildren(element, scope), scope));
    return { node, viewBox, fit };
  }

  /** `size` has the width and height that a `<use>` gives a symbol. */
  private _draw(element: Element, outer: Scope, size?: Attributes): SceneNode {
    const scope = this.enter(element, outer);
    if (scope.style.display === 'none' && element.name !== 'symbol') return NOTHING;
    return this._nest(element, () => this._finish(element, this._drawContent(element, scope, size), scope));
  }

  private _finish(element: Element, content: SceneNode, scope: Scope): SceneNode {
    const node = finish(this, element, content, scope);
    const id = element.attributes.get('id');
    if (id && scope.role === 'own') this.ids.add(id);
    this._ledger.check(element, node);
    return node;
  }

  private _drawContent(element: Element, scope: Scope, size?: Attributes): SceneNode {
    const { name } = element;
    if (SHAPES.test(name)) return drawShape(this, element, scope);
    if (name === 'use') return this._drawUse(element, scope);
    if (name === 'text') return drawText(this, element, scope);
    // Browsers take nothing else as part of a clip.
    if (scope.role === 'clip' || ACTIVE.test(name)) return NOTHING;
    if (name === 'image') return drawImage(this, element, scope);
    if (name === 'svg' || name === 'symbol') return this._drawViewport(element, scope, size);
    if (CONTAINERS.test(name)) return this.drawChildren(element, scope);
    if (!UNSEEN.test(name)) this.omit(element, 'it is not supported');
    return NOTHING;
  }

  private _drawUse(use: Element, scope: Scope): SceneNode {
    const { attributes } = use;
    const href = attributes.get('href')?.trim() ?? '';
    const target = this.find(use, href);
    if (!target) return NOTHING;
    if (this._open.has(target))
      throw new SvgError(use.line, `<use> of ${describeValue(href)} leads back to itself, in a cycle`);
    const size = new Map([...attributes].filter(([name]) => name === 'width' || name === 'height'));
    const role = scope.role === 'own' ? 'copy' : scope.role;
    const copy = this._draw(target, { ...scope, role, context: scope.context ?? scope.style }, size);
    return group([copy], { isCopy: true });
  }

  private _drawViewport(element: Element, scope: Scope, size: Attributes = new Map()): SceneNode {
    const frame = rectangleOf(new Map([...element.attributes, ...size]), scope, '0', '100%');
    if (!(frame.width > 0 && frame.height > 0)) return NOTHING;
    const viewBox = parseViewBox(element.attributes.get('viewBox')) ?? { ...frame, x: 0, y: 0 };
    const matrix = fitMatrix(viewBox, parseFit(element.attributes.get('preserveAspectRatio')), frame);
    const content = transformed(this.drawChildren(element, { ...scope, viewport: viewBox }), matrix);
    return /visible|auto/.test(scope.style.overflow) ? content : clippedToBox(content, frame);
  }
}

/** Illustrator keeps its own data in a `<switch>`, behind an extension that no browser has. The language is English. */
function meetsConditions({ attributes }: Element): boolean {
  return (
    !attributes.has('requiredExtensions') && /(^|[\s,])en\b/.test(attributes.get('systemLanguage') ?? 'en')
  );
}

function idIn(url: string): string {
  try {
    return decodeURIComponent(url.slice(1));
  } catch {
    return '';
  }
}

/** The characters that are read again for each copy of an element. */
function sizeOf({ attributes, declarations }: Element): number {
  let size = 0;
  for (const [name, value] of attributes) size += name === 'href' ? 0 : name.length + value.length;
  for (const [, value] of declarations) size += value.length;
  return size;
}
