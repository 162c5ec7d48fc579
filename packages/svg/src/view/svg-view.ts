import { toRGBA, type Color, type RGBA } from '@inlay2d/bitmap';
import { checkFinite, checkPositive, refuse, refuseType } from '@inlay2d/internal';
import { Matrix, type PointLike, type RectangleLike } from '@inlay2d/korma-geom';
import {
  build,
  FixedSizeContainer,
  type Container,
  type FixedSizeContainerOptions,
} from '@inlay2d/view-tree';
import type { SvgExtra } from '../extras/extra';
import { bitmapOf, decodeImages } from '../loading/decode-images';
import { encloses, hasArea, transformedBox } from '../scene/boxes';
import { findPart } from '../scene/find-part';
import { idsAt } from '../scene/ids-at';
import type { ScenePart } from '../scene/nodes';
import type { Svg, SvgOmission } from '../svg';
import { isInvertible, translation } from '../values/transforms';
import { CENTERED, completeSize, fitMatrix } from '../values/view-box';
import { Picture } from './picture';

/** Starting values for an {@link SvgView}. */
export interface SvgViewOptions extends FixedSizeContainerOptions {
  /** {@inheritDoc SvgView.svg} */
  svg: Svg;
  /** {@inheritDoc SvgView.element} */
  element?: string | null;
  /** {@inheritDoc SvgView.viewBox} */
  viewBox?: RectangleLike | null;
  /** Before scaling. Default: in proportion to `height`, or else that of the file, the element or the `viewBox`. */
  width?: number;
  /** Before scaling. Default: in proportion to `width`, or else that of the file, the element or the `viewBox`. */
  height?: number;
  /** {@inheritDoc SvgView.anchorX} */
  anchorX?: number;
  /** {@inheritDoc SvgView.anchorY} */
  anchorY?: number;
  /** {@inheritDoc SvgView.color} */
  color?: Color;
  /** {@inheritDoc SvgView.clip} */
  clip?: boolean;
  /** {@inheritDoc SvgView.hitShapes} */
  hitShapes?: boolean;
  /** What else it can draw: {@link svgText} and {@link svgFilters}. Default: neither. */
  extras?: readonly SvgExtra[];
}

/** What a view shows. */
interface Source {
  readonly svg: Svg;
  readonly element: string | null;
  readonly viewBox: RectangleLike | null;
}

/** From this cost on, moving a picture by a matrix of its own is worth the draw call. */
const GROUP_COST = 150;

/**
 * Draws an SVG file, or one element of it, as vectors. The picture is fitted into the view's size as into an `<img>`.
 * Its first child holds the picture and is the view's own business; children that you add are drawn on top.
 */
export class SvgView extends FixedSizeContainer {
  /** Whether only what is painted takes hits, as for a province of a map. Default false: the whole box does. */
  hitShapes: boolean;
  private readonly _extras: readonly SvgExtra[];
  private _source!: Source;
  private _part!: ScenePart;
  private _picture!: Picture;
  private _toView = new Matrix();
  private _ready!: Promise<void>;
  private _color: RGBA;
  private _anchorX: number;
  private _anchorY: number;
  private _clips: boolean | undefined;

  /** Makes a view with no parent. Throws a RangeError if the file has no such `element`. */
  constructor(options: SvgViewOptions) {
    const source = {
      svg: options?.svg,
      element: options?.element ?? null,
      viewBox: checkViewBox(options?.viewBox),
    };
    const part = partOf(source);
    const natural = source.element === null && !source.viewBox ? source.svg : part.viewBox;
    super({
      ...options,
      ...completeSize(options.width, options.height, natural ?? { width: 0, height: 0 }),
      transformGroup: options.transformGroup ?? part.node.cost >= GROUP_COST,
      clip: false,
    });
    this._extras = checkExtras(options.extras ?? []);
    this._color = toRGBA(options.color ?? '#000');
    this._anchorX = checkFinite('anchorX', options.anchorX ?? 0);
    this._anchorY = checkFinite('anchorY', options.anchorY ?? this._anchorX);
    this._clips = options.clip;
    this.hitShapes = options.hitShapes ?? false;
    this._show(source);
  }

  /** The file that is shown. Changing it keeps the view's size, and throws if the new file lacks the `element`. */
  get svg(): Svg {
    return this._source.svg;
  }
  set svg(svg: Svg) {
    if (svg !== this.svg) this._show({ ...this._source, svg });
  }

  /**
   * One of the file's `ids`, to draw that element alone, or null (the default) for the whole file. A symbol is fitted
   * by its `viewBox`, and anything else by its own box. Changing it keeps the view's size.
   */
  get element(): string | null {
    return this._source.element;
  }
  set element(element: string | null) {
    if (element !== this.element) this._show({ ...this._source, element });
  }

  /**
   * The rectangle of the file's coordinates to fit into the view. Default null: that of the file or the element. With
   * `svg.viewBox`, an element keeps the place and size that it has in the file.
   */
  get viewBox(): RectangleLike | null {
    return this._source.viewBox;
  }
  set viewBox(viewBox: RectangleLike | null) {
    this._source = { ...this._source, viewBox: checkViewBox(viewBox) };
    this._part = partOf(this._source);
    this._fit();
  }

  /** What `currentColor` means in fills, strokes and text, where the file sets no `color`. Default black. */
  get color(): RGBA {
    return this._color;
  }
  set color(value: Color) {
    const color = toRGBA(value);
    if (color.equals(this._color)) return;
    this._color = color;
    this._picture.setColor(color);
  }

  /** Where the origin is across the width: 0 (the default) at the left edge, 1 at the right. */
  get anchorX(): number {
    return this._anchorX;
  }
  set anchorX(value: number) {
    this._anchorX = checkFinite('anchorX', value);
    this._fit();
  }

  /** Where the origin is down the height: 0 at the top edge, 1 at the bottom. Starts equal to `anchorX`. */
  get anchorY(): number {
    return this._anchorY;
  }
  set anchorY(value: number) {
    this._anchorY = checkFinite('anchorY', value);
    this._fit();
  }

  /** Whether the picture stops at the view's edges. Default: true, but for an element that is fitted by its own box. */
  override get clip(): boolean {
    return this._clips ?? !this._part.isTight;
  }
  override set clip(value: boolean) {
    this._clips = value;
    this._fit();
  }

  /** What this view leaves out of the file: the file's `omitted`, less what its extras draw. */
  get omitted(): readonly SvgOmission[] {
    return this.svg.omitted.filter(({ extra }) => !this._extras.some(({ name }) => name === extra));
  }

  /**
   * Resolves once the file's raster images are shown, or are listed in `omitted`. Those of a file from `parseSvg` are
   * decoded in the background. All else is there from the first frame.
   */
  get ready(): Promise<void> {
    return this._ready;
  }

  /**
   * The ids of the topmost element that is painted at a point in this view's coordinates, and of the elements around
   * it, the innermost first. Empty if nothing is painted there, or nothing there has an id.
   */
  idsAt(point: PointLike): string[] {
    return this._search(point) ?? [];
  }

  /** Whether a point in this view's coordinates is in its box, and with `hitShapes` on something painted. */
  override hitTestLocal(point: PointLike): boolean {
    return super.hitTestLocal(point) && (!this.hitShapes || this._search(point) !== null);
  }

  /** The size, shifted by the anchor. */
  protected override getLocalBoundsInternal(): RectangleLike {
    const { width, height } = super.getLocalBoundsInternal();
    return { x: 0 - this._anchorX * width, y: 0 - this._anchorY * height, width, height };
  }

  /** Fits the picture into the new size. */
  protected override resized(): void {
    this._fit();
  }

  /** The keys of its options, so that any other is warned of. */
  protected override knownOptions(): string[] {
    return [
      ...super.knownOptions(),
      'svg',
      'element',
      'viewBox',
      'anchorX',
      'anchorY',
      'color',
      'hitShapes',
      'extras',
    ];
  }

  private _show(source: Source): void {
    const part = partOf(source);
    const picture = new Picture(part.node, this._extras, this._color);
    this._picture?.destroy();
    this._picture = this.addChildAt(picture, 0);
    this._source = source;
    this._part = part;
    this._fit();
    const isWaiting = source.svg._images.some((image) => !bitmapOf(image));
    this._ready = isWaiting ? decodeImages(source.svg).then(() => picture.redraw()) : Promise.resolve();
  }

  private _fit(): void {
    const { node, viewBox, fit } = this._part;
    const bounds = this.getLocalBoundsInternal();
    this._toView =
      fit && hasArea(viewBox) ? fitMatrix(viewBox, fit, bounds) : translation(bounds.x, bounds.y);
    this._picture.place(this._toView);
    // A clip costs a draw call, and a mask once the view is turned. Most pictures stay within their box anyway.
    this.setClipRect(
      this.clip && !encloses(bounds, transformedBox(node.extent, this._toView)) ? bounds : null,
    );
    this.invalidate();
  }

  private _search(point: PointLike): string[] | null {
    if (!isInvertible(this._toView) || (this.clip && !super.hitTestLocal(point))) return null;
    return idsAt(this._part.node, this._toView.inverted().transform(point));
  }
}

/** Adds a new {@link SvgView} to `parent`, calls `init` with it, and returns it. */
export function svgView(parent: Container, options: SvgViewOptions, init?: (view: SvgView) => void): SvgView {
  return build(parent, new SvgView(options), init);
}

function partOf({ svg, element, viewBox }: Source): ScenePart {
  if (!svg?._whole) refuseType('svg', 'the result of parseSvg or loadSvg', svg);
  if (element !== null && !svg.ids.includes(element)) {
    const some = svg.ids.slice(0, 12).join(', ') + (svg.ids.length > 12 ? ', …' : '');
    refuse('element', `null or one of the file's ids (${some || 'it has none'})`, element, RangeError);
  }
  const part = element === null ? svg._whole : findPart(svg, element);
  return viewBox ? { node: part.node, viewBox, fit: part.fit ?? CENTERED } : part;
}

function checkViewBox(box: RectangleLike | null | undefined): RectangleLike | null {
  if (box === null || box === undefined) return null;
  return Object.freeze({
    x: checkFinite('viewBox.x', box.x),
    y: checkFinite('viewBox.y', box.y),
    width: checkPositive('viewBox.width', box.width),
    height: checkPositive('viewBox.height', box.height),
  });
}

function checkExtras(extras: readonly SvgExtra[]): SvgExtra[] {
  if (!Array.isArray(extras)) refuseType('extras', 'an array, such as [svgText()]', extras);
  return extras.map((extra: SvgExtra, i) =>
    extra?._addText || extra?._addEffect
      ? extra
      : refuseType(`extras[${i}]`, 'the result of svgText or svgFilters', extra),
  );
}
