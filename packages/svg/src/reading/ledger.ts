import { describeValue } from '@inlay2d/internal';
import { isDataUrl } from '../loading/data-url';
import type { Element, Omit } from '../markup/element';
import { MAX_DEPTH } from '../markup/read-markup';
import type { SceneImage, SceneNode } from '../scene/nodes';
import type { SvgOmission } from '../svg';
import { SvgError } from '../svg-error';

/** In the units of a node's `cost`: some 100,000 small shapes. A long file is allowed more, so only references reach it. */
const BASE_ALLOWANCE = 3_000_000;
const ALLOWANCE_PER_CHARACTER = 4;

/** Turns the address of an image into the URL to fetch, or into null if it may not be fetched. */
export type LinkPolicy = (address: string) => string | null;

/** What is noted and counted while a file is read, along with any files within it. */
export class Ledger {
  private readonly _omitted = new Map<string, SvgOmission>();
  private readonly _images = new Map<string, SceneImage>();
  private readonly _allowance: number;
  private _spent = 0;
  private _depth = 0;

  constructor(
    length: number,
    private readonly _links: LinkPolicy,
  ) {
    this._allowance = BASE_ALLOWANCE + length * ALLOWANCE_PER_CHARACTER;
  }

  get omitted(): SvgOmission[] {
    return [...this._omitted.values()].sort((a, b) => a.line - b.line);
  }

  get images(): SceneImage[] {
    return [...this._images.values()];
  }

  readonly omit: Omit = ({ name, line }, reason, extra) => {
    this._omitted.set(`${line} ${name} ${reason}`, { element: name, line, reason, extra: extra ?? null });
  };

  addImage(element: Element, address: string, omit: Omit): SceneImage | null {
    const url = isDataUrl(address) ? address : this._links(address);
    if (url === null) {
      omit(element, `${describeValue(address)} is another file, which only loadSvg's allowUrl lets it fetch`);
      return null;
    }
    if (!this._images.has(url)) this._images.set(url, { url, line: element.line });
    return this._images.get(url)!;
  }

  /** Counts the work of reading. */
  spend(element: Element, cost: number): void {
    this._spent += cost;
    if (!(this._spent <= this._allowance)) refuseSize(element);
  }

  /** Checks the work that drawing would be. */
  check(element: Element, node: SceneNode): void {
    if (!(node.cost <= this._allowance)) refuseSize(element);
  }

  descend<T>(element: Element, read: () => T): T {
    if (this._depth === MAX_DEPTH)
      throw new SvgError(
        element.line,
        `elements and references are nested deeper than the limit of ${MAX_DEPTH}`,
      );
    this._depth++;
    const result = read();
    this._depth--;
    return result;
  }
}

function refuseSize({ name, line }: Element): never {
  throw new SvgError(
    line,
    `with this <${name}>, references multiply the picture beyond the limit on its size`,
  );
}
