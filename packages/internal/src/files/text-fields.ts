import { Fields } from './fields';

/** Fields whose values are all text, such as the attributes of an element. */
export class TextFields extends Fields {
  private readonly _values: string[] = [];

  add(key: string, value: string, position: number): void {
    this.keys.push(key);
    this._values.push(value);
    this.positions.push(position);
  }

  /** Reads `count` numbers from `min` to `max` with commas between them. Braces, as in `{{1,2},{3,4}}`, do not count. */
  numbers(key: string, count: number, min: number, max: number, fallback?: number[]): number[] {
    if (fallback && !this.has(key)) return fallback;
    const parts = this.string(key, '')
      .replace(/[{}]/g, '')
      .split(',', count + 1);
    const numbers = parts.map((part) => (part.trim() ? Number(part) + 0 : NaN));
    const isValid = numbers.length === count && numbers.every((value) => value >= min && value <= max);
    return isValid ? numbers : this.refuse(key, `${count} numbers from ${min} to ${max}`);
  }

  protected _valueAt(index: number): string {
    return this._values[index];
  }
}
