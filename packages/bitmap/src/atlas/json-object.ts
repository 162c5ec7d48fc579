import { describeValue, refuse } from '@inlay2d/internal';
import { AtlasError } from './atlas-error';

/** Any value in a JSON file. */
export type JsonValue = string | number | boolean | null | JsonObject;

/**
 * A JSON object or array as the file has it: entries in their order, repeated keys included, each with its line.
 * The readers find a field in any letter case, treat null as missing, and throw with the line of what is wrong.
 */
export class JsonObject {
  /** Empty for an array. */
  readonly keys: string[] = [];
  readonly values: JsonValue[] = [];
  readonly lines: number[] = [];

  constructor(
    readonly line: number,
    readonly isArray: boolean,
  ) {}

  has(key: string): boolean {
    return this._indexOf(key) >= 0;
  }

  /** The object or array under a key or at an index. */
  child(field: string | number): JsonObject {
    const value = this._get(field);
    return value instanceof JsonObject ? value : this.refuse(field, 'an object or an array');
  }

  /** As `child`, but a missing one is empty. */
  optionalChild(key: string): JsonObject {
    return this.has(key) ? this.child(key) : new JsonObject(this.line, false);
  }

  /** Reads text. A number is its digits, since names such as `1` lose their quotes easily. */
  string(field: string | number, fallback?: string): string {
    const value = this._get(field) ?? fallback;
    return typeof value === 'string' || typeof value === 'number'
      ? String(value)
      : this.refuse(field, 'a string');
  }

  /** Reads a number from `min` to `max`. It may be quoted, and may have a decimal comma. */
  number(key: string, min: number, max: number, fallback?: number): number {
    let value = this._get(key);
    if (value === undefined && fallback !== undefined) return fallback;
    if (typeof value === 'string' && value.trim()) value = Number(value.replace(',', '.'));
    const isInRange = typeof value === 'number' && value >= min && value <= max;
    return isInRange ? (value as number) : this.refuse(key, `a number from ${min} to ${max}`);
  }

  /** Reads a flag, which is off when missing. */
  boolean(key: string): boolean {
    const word = String(this._get(key) ?? false).toLowerCase();
    return /^(true|1|false|0)$/.test(word)
      ? word === 'true' || word === '1'
      : this.refuse(key, 'true or false');
  }

  refuse(field: string | number, expected: string): never {
    const index = this._indexOf(field);
    const name = typeof field === 'string' ? field : this.keys[field];
    const value = this.values[index];
    const found =
      value instanceof JsonObject ? (value.isArray ? 'an array' : 'an object') : describeValue(value);
    const subject = name === undefined ? `item ${field}` : describeValue(name);
    throw new AtlasError(
      this.lines[index] ?? this.line,
      `${subject} must be ${expected}, ${index < 0 ? 'but is missing' : `got ${found}`}`,
    );
  }

  private _get(field: string | number): JsonValue | undefined {
    return this.values[this._indexOf(field)];
  }

  private _indexOf(field: string | number): number {
    if (typeof field === 'number') return field;
    let index = this.keys.lastIndexOf(field);
    if (index < 0) index = this.keys.findIndex((key) => key.toLowerCase() === field.toLowerCase());
    return this.values[index] === null ? -1 : index;
  }
}
