import { describeValue } from '../arguments/describe-value';
import type { Fail } from './fail';

/** A key, in any letter case, or a place in the file's order. */
export type Field = string | number;

/**
 * The named values of one record of a file, in their order and with repeated keys. Its readers take what people and
 * exporters write, treat null as missing, and fail with the position of what is wrong.
 */
export abstract class Fields {
  readonly keys: string[] = [];
  /** Where each value starts in the text. */
  readonly positions: number[] = [];

  constructor(
    readonly position: number,
    protected readonly _fail: Fail,
  ) {}

  get length(): number {
    return this.positions.length;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  /** The value, or undefined if it is missing or null. */
  get(field: Field): unknown {
    const index = this._indexOf(field);
    return index < 0 ? undefined : (this._valueAt(index) ?? undefined);
  }

  /** Reads text. A number is its digits, since names such as `1` lose their quotes easily. */
  string(field: Field, fallback?: string): string {
    const value = this.get(field) ?? fallback;
    return typeof value === 'string' || typeof value === 'number'
      ? String(value)
      : this.refuse(field, 'a string');
  }

  /** Reads a number from `min` to `max`. It may be quoted, and may have a decimal comma. */
  number(field: Field, min: number, max: number, fallback?: number): number {
    let value = this.get(field);
    if (value === undefined && fallback !== undefined) return fallback;
    if (typeof value === 'string' && value.trim()) value = Number(value.replace(',', '.'));
    // Adding 0 turns -0 into 0.
    if (typeof value === 'number' && value >= min && value <= max) return value + 0;
    return this.refuse(field, `a number from ${min} to ${max}`);
  }

  /** Fails at a field, with what it must be and what it is. */
  refuse(field: Field, expected: string): never {
    const name = typeof field === 'string' ? field : this.keys[field];
    const value = this.get(field);
    const subject = name === undefined ? `item ${field}` : describeValue(name);
    const found = value === undefined ? 'but is missing' : `got ${this._describe(value)}`;
    return this._fail(
      `${subject} must be ${expected}, ${found}`,
      this.positions[this._indexOf(field)] ?? this.position,
    );
  }

  /** Fails at the start of the record. */
  fail(cause: string): never {
    return this._fail(cause, this.position);
  }

  protected abstract _valueAt(index: number): unknown;

  protected _describe(value: unknown): string {
    return describeValue(value);
  }

  protected _indexOf(field: Field): number {
    if (typeof field === 'number') return field < this.length ? field : -1;
    const exact = this.keys.lastIndexOf(field);
    const lowerCase = field.toLowerCase();
    return exact < 0 ? this.keys.findIndex((key) => key.toLowerCase() === lowerCase) : exact;
  }
}

/** Reads a flag, which is off when missing. */
export function readFlag(fields: Fields, field: Field): boolean {
  const word = String(fields.get(field) ?? false).trim();
  if (/^(true|1|y|yes)$/i.test(word)) return true;
  return /^(false|0|n|no)$/i.test(word) ? false : fields.refuse(field, 'true or false');
}
