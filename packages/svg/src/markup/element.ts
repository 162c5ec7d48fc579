/** A CSS property's name, and its value as written. */
export type Declaration = readonly [name: string, value: string];

/** An element of a file. */
export interface Element {
  /** Without a prefix, if it is SVG's. Any other has its prefix and a colon, even where the prefix is empty. */
  readonly name: string;
  readonly line: number;
  /** `xlink:href` is stored as `href`. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly parent: Element | null;
  readonly previous: Element | null;
  readonly children: Element[];
  /** The children and the text between them. Empty unless text means something in this kind of element. */
  readonly content: (Element | string)[];
  /** From attributes, style sheets and `style`, the weakest first. */
  declarations: readonly Declaration[];
}

/** Notes that something of an element is left out of the picture. */
export type Omit = (
  element: Pick<Element, 'name' | 'line'>,
  reason: string,
  extra?: 'text' | 'filters',
) => void;
