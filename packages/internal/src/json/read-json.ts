import type { Fail } from '../files/fail';
import { type Field, Fields } from '../files/fields';
import { type JsonScalar, JsonScanner, unescape } from './json-scanner';

/** What {@link readJson} lets a file hold. */
export interface ReadJsonOptions {
  /** The most values that the file may have, at all depths together. */
  readonly maxValues: number;
  /** Whether anything may follow the object. Default false. */
  readonly ignoresRest?: boolean;
}

/**
 * Checks a whole file that holds a JSON object, and returns that object. It takes comments, trailing commas, either
 * quote or none, and decimal commas.
 *
 * `JSON.parse` will not do: it takes none of those, gives no position for a value, and reorders keys that are integers
 * and merges repeated ones, while some formats count entries by their place in the file.
 */
export function readJson(text: string, fail: Fail, { maxValues, ignoresRest }: ReadJsonOptions): JsonObject {
  const scanner = new JsonScanner(text, 0, fail, maxValues);
  const first = scanner.peek();
  if (!first) fail('the file is empty', 0);
  if (first !== '{') scanner.expected(`a JSON object${first === '<' ? ', not HTML or XML' : ''}`);
  const root = new JsonObject(text, scanner, fail);
  if (!ignoresRest && scanner.peek()) scanner.expected('the end of the file');
  return root;
}

/**
 * An object or an array. It holds only where its values start, and reads one each time that it is asked for. So what
 * nobody asks for takes no memory, and a walk over the whole file scans each character once for each level above it.
 */
export class JsonObject extends Fields {
  /** An array has no `keys`. */
  readonly isArray: boolean;

  constructor(
    private readonly _text: string,
    scanner: JsonScanner,
    fail: Fail,
  ) {
    super(scanner.position, fail);
    this.isArray = scanner.peek() === '[';
    scanner.scanEntries((key, position) => {
      if (key !== undefined) this.keys.push(key);
      this.positions.push(position);
    });
  }

  /** Without reading the value, which may be large. */
  override has(key: string): boolean {
    const scanner = this._scannerAt(this._indexOf(key));
    return !!scanner && (scanner.atContainer() || scanner.readScalar(this.isArray) !== null);
  }

  /** The object or array under a key or at an index. Keep the result: each call scans it again. */
  child(field: Field): JsonObject {
    const value = this.get(field);
    return value instanceof JsonObject ? value : this.refuse(field, 'an object or an array');
  }

  /** As `child`, but a missing one is empty. */
  optionalChild(key: string): JsonObject {
    if (this.has(key)) return this.child(key);
    const failHere: Fail = (cause) => this.fail(cause);
    return new JsonObject('{}', new JsonScanner('{}', 0, failHere), failHere);
  }

  /** As `string`, for the path of a file: `\t` and the like are a folder's backslash and a letter. */
  path(field: Field, fallback?: string): string {
    const raw = this._scannerAt(this._indexOf(field))?.readRawString();
    return raw === undefined ? this.string(field, fallback) : unescape(raw, true);
  }

  protected _valueAt(index: number): JsonObject | JsonScalar {
    const scanner = this._scannerAt(index)!;
    return scanner.atContainer()
      ? new JsonObject(this._text, scanner, this._fail)
      : scanner.readScalar(this.isArray);
  }

  protected override _describe(value: unknown): string {
    if (value instanceof JsonObject) return value.isArray ? 'an array' : 'an object';
    return super._describe(value);
  }

  private _scannerAt(index: number): JsonScanner | undefined {
    return index < 0 ? undefined : new JsonScanner(this._text, this.positions[index], this._fail);
  }
}
