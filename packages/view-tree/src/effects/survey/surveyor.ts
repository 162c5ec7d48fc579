import { Matrix, pathBounds } from '@inlay2d/korma-geom';
import type { ClipPath, CommandGroup, CommandList, CommandPage, Layer } from '@inlay2d/render-commands';
import { Extent } from './extent';
import { nestedGroups } from './nested-groups';
import { PageSurvey } from './page-survey';

/** What is known of some drawing. */
export interface Survey {
  /** Around all of it, in its own coordinates. */
  readonly extent: Extent;
  /** The list's version when it last changed in any way. */
  readonly changedAt: number;
  /** Whether it may be drawn more than once in a frame, and looks the same without a layer around it. */
  readonly plain: boolean;
}

/** The settings of a group as last seen. They carry no stamps, so a change is found by comparing. */
class GroupSurvey implements Survey {
  readonly extent = new Extent();
  changedAt = 0;
  plain = true;
  surveyedAt = -1;
  readonly pages: CommandPage[] = [];
  readonly clipRect = new Extent();
  clipPath: ClipPath | null = null;
  readonly clipPathExtent = new Extent();
  layer: Layer | null = null;
  readonly matrix = new Matrix();
  movedAt = 0;
}

const scratch = /* @__PURE__ */ new Extent();

/**
 * Finds where groups draw and when they last changed, from the command list alone. So nothing that a view may record
 * can be missed, and nothing is asked of the code that records. A frame costs a look at each group, page and bitmap.
 */
export class Surveyor {
  private readonly _groups = new WeakMap<CommandGroup, GroupSurvey>();
  private readonly _pages = new WeakMap<CommandPage, PageSurvey>();
  /** The pages that the last frame asked about. */
  private readonly _watched: PageSurvey[] = [];

  /** `_substitute` may answer for a nested group, whose commands are then not read. */
  constructor(
    private readonly _list: CommandList,
    private readonly _substitute: (group: CommandGroup) => Survey | undefined,
  ) {}

  /** Whether a bitmap, a mesh or a uniform has changed since the last frame. A backend cannot tell within a kept picture. */
  get stale(): boolean {
    for (let i = 0; i < this._watched.length; i++) if (this._watched[i].stale) return true;
    return false;
  }

  nextFrame(): void {
    this._watched.length = 0;
  }

  /** A group in its own coordinates, within its clips. Its own matrix plays no part. */
  survey(group: CommandGroup): Survey {
    const now = this._list.version;
    const survey = this._surveyOf(group);
    if (survey.surveyedAt === now) return survey;
    survey.surveyedAt = now;
    if (noteSettings(survey, group)) survey.changedAt = now;

    const { pages, clipRect, clipPath, layer } = group;
    survey.extent.clear();
    survey.plain = !layer || layer.blend === 'normal';
    for (let i = 0; i < pages.length; i++) {
      include(survey, this._surveyPage(pages[i]));
      const nested = nestedGroups(pages[i], now);
      for (let j = 0; j < nested.length; j++) this._includeNested(survey, nested[j]);
    }
    if (layer?.size) survey.extent.setTo(0, 0, Math.ceil(layer.size.width), Math.ceil(layer.size.height));
    if (clipRect) survey.extent.intersect(survey.clipRect);
    if (clipPath) survey.extent.intersect(survey.clipPathExtent);
    return survey;
  }

  private _includeNested(outer: GroupSurvey, group: CommandGroup): void {
    const placing = this._surveyOf(group);
    if (!isSameMatrix(placing.matrix, group.matrix)) {
      placing.matrix.copyFrom(group.matrix);
      placing.movedAt = this._list.version;
    }
    const inner = this._substitute(group) ?? this.survey(group);
    include(outer, inner, group.matrix);
    if (!inner.extent.isEmpty) outer.changedAt = Math.max(outer.changedAt, placing.movedAt);
  }

  private _surveyOf(group: CommandGroup): GroupSurvey {
    if (!this._groups.has(group)) this._groups.set(group, new GroupSurvey());
    return this._groups.get(group)!;
  }

  private _surveyPage(page: CommandPage): PageSurvey {
    if (!this._pages.has(page)) this._pages.set(page, new PageSurvey(page));
    const survey = this._pages.get(page)!;
    survey.update(this._list.version);
    this._watched.push(survey);
    return survey;
  }
}

export function isSameMatrix(m: Matrix, n: Matrix): boolean {
  return m.a === n.a && m.b === n.b && m.c === n.c && m.d === n.d && m.tx === n.tx && m.ty === n.ty;
}

function include(outer: GroupSurvey, inner: Survey, matrix?: Matrix): void {
  outer.extent.add(inner.extent, matrix);
  outer.changedAt = Math.max(outer.changedAt, inner.changedAt);
  outer.plain &&= inner.plain;
}

/** Copies a group's pages, clips and layer to its survey. Returns whether any differed. */
function noteSettings(survey: GroupSurvey, { pages, clipRect, clipPath, layer }: CommandGroup): boolean {
  let changed = pages.length !== survey.pages.length || !isSameLayer(layer, survey.layer);
  survey.layer = layer;
  survey.pages.length = pages.length;
  for (let i = 0; i < pages.length; i++) {
    changed ||= survey.pages[i] !== pages[i];
    survey.pages[i] = pages[i];
  }

  const rectangle = clipRect ? scratch.setToRectangle(clipRect) : scratch.clear();
  changed ||= !rectangle.holds(survey.clipRect) || !survey.clipRect.holds(rectangle);
  survey.clipRect.copyFrom(rectangle);

  if (clipPath === survey.clipPath) return changed;
  survey.clipPath = clipPath;
  if (clipPath) survey.clipPathExtent.setToRectangle(pathBounds(clipPath.path));
  return true;
}

/** A container makes a new layer whenever it is restyled, which is often the same as the last. */
function isSameLayer(a: Layer | null, b: Layer | null): boolean {
  if (!a || !b) return a === b;
  return a.size === b.size && a.smoothing === b.smoothing && a.color === b.color && a.blend === b.blend;
}
