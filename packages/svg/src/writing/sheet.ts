import type { BlendMode } from '@inlay2d/render-commands';
import { tag, type Attributes, type Definitions } from './markup';

/** Neighbouring elements that have the same clip. */
interface Run {
  readonly clip: string | undefined;
  readonly elements: string[];
}

const CSS_BLENDS: Partial<Record<BlendMode, string>> = {
  multiply: 'multiply',
  screen: 'screen',
  add: 'plus-lighter',
};

/**
 * What has been painted on one layer, or on the file itself. Clips are kept apart from the nesting, since in SVG
 * nothing within a clipped group could blend with, or erase, what lies below that group.
 */
export class Sheet {
  private _runs: Run[] = [];
  /** What has been erased since anything else was painted. It makes one mask, so that erasing does not nest deeply. */
  private _erasers: string[] = [];

  /** `area` has the `x`, `y`, `width` and `height` of the file. */
  constructor(
    private readonly _definitions: Definitions,
    private readonly _area: Attributes,
  ) {}

  /** What erases must be black. */
  add(element: string, clip: string | undefined, blend: BlendMode): void {
    if (!element) return;
    if (blend === 'erase') {
      this._erasers.push(clipped(element, clip));
      return;
    }
    this._applyErasers();
    const mode = CSS_BLENDS[blend];
    const last = this._runs.at(-1);
    if (mode) {
      const blended = tag('g', { style: `mix-blend-mode:${mode}` }, clipped(element, clip));
      this._runs.push({ clip: undefined, elements: [blended] });
    } else if (blend === 'below') this._runs.unshift({ clip, elements: [element] });
    else if (last && last.clip === clip) last.elements.push(element);
    else this._runs.push({ clip, elements: [element] });
  }

  finish(): string {
    this._applyErasers();
    return this._painted();
  }

  private _painted(): string {
    return this._runs.map(({ clip, elements }) => clipped(elements.join('\n'), clip)).join('\n');
  }

  private _applyErasers(): void {
    if (this._erasers.length === 0) return;
    const cover = [tag('rect', { ...this._area, fill: '#fff' }), ...this._erasers].join('\n');
    const mask = this._definitions.addUrl(tag('mask', { maskUnits: 'userSpaceOnUse', ...this._area }, cover));
    this._runs = [{ clip: undefined, elements: [tag('g', { mask }, this._painted())] }];
    this._erasers = [];
  }
}

function clipped(markup: string, clip: string | undefined): string {
  return clip ? tag('g', { 'clip-path': clip }, markup) : markup;
}
