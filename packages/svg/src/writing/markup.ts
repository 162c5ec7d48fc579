import type { MatrixLike } from '@inlay2d/korma-geom';

/** What no XML file may hold, even as a reference: most control characters, and half of a surrogate pair. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Attributes by name. Those that are undefined are left out. */
export type Attributes = Record<string, string | number | undefined>;

/** An element. Its attributes are escaped here, and `content` is markup already. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  let text = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) text += ` ${key}="${typeof value === 'number' ? format(value) : escape(value)}"`;
  }
  return content ? `${text}>${content}</${name}>` : `${text}/>`;
}

export function escape(text: string): string {
  return text
    .replace(FORBIDDEN, '\ufffd')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** With the seven digits that a browser keeps. */
export function format(value: number): string {
  return String(Number(value.toPrecision(7)));
}

/** The value of a `transform`, or undefined for a matrix that changes nothing. */
export function transformOf({ a, b, c, d, tx, ty }: MatrixLike): string | undefined {
  if (a !== 1 || b !== 0 || c !== 0 || d !== 1)
    return `matrix(${[a, b, c, d, tx, ty].map(format).join(' ')})`;
  return tx || ty ? `translate(${format(tx)} ${format(ty)})` : undefined;
}

/** The content of `<defs>`. Equal elements are written once. */
export class Definitions {
  private readonly _ids = new Map<string, string>();

  /** Returns `#` and the id that the element has. */
  add(element: string): string {
    if (!this._ids.has(element)) this._ids.set(element, `i${this._ids.size.toString(36)}`);
    return `#${this._ids.get(element)}`;
  }

  /** As `add`, for a property that takes a `url()`. */
  addUrl(element: string): string {
    return `url(${this.add(element)})`;
  }

  toString(): string {
    const elements = [...this._ids].map(([element, id]) => element.replace(/^<\w+/, `$& id="${id}"`));
    return elements.length > 0 ? `<defs>\n${elements.join('\n')}\n</defs>\n` : '';
  }
}
