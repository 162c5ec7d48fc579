import { type Attribute, describeValue, lineAt } from '@inlay2d/internal';
import type { BitmapFontData, DistanceField, Glyph } from '../font-data';
import { BitmapFontError } from './bitmap-font-error';
import { charsetCodePoints } from './charsets';

/** A record's attributes, by lower-case name. */
export type Attributes = Map<string, string | number>;

const MAX_GLYPHS = 250_000;
const MAX_KERNINGS = 1_000_000;
const MAX_PAGE_ID = 4095;
/** The largest metric that a font may give, in pixels. */
export const MAX_LENGTH = 1_000_000;
const DECIMAL = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;

/** @internal */
export function toRecord(attributes: readonly Attribute[]): Attributes {
  return new Map(attributes.map(([name, value]) => [name.toLowerCase(), value]));
}

/** Checks and collects the records that all the formats consist of. */
export class FontBuilder {
  /** The index into `source`, or the byte, of the record being read. */
  position = 0;
  /** Whether the record being read runs into the end of the file, which may be why it is bad. */
  unended = false;
  private _glyphRecords = 0;
  private _kerningRecords = 0;
  private _record: Attributes = new Map();
  private _tag = '';
  private _face = '';
  private _size = 0;
  private _lineHeight = 0;
  private _base = NaN;
  private _charset = '';
  /** SnowB writes advances and kerning in fixed point, with this many bits of fraction. */
  private _fractionBits = 0;
  private _distanceField: DistanceField | null = null;
  private readonly _pages: string[] = [];
  private readonly _glyphs = new Map<number, Glyph>();
  private readonly _kernings = new Map<number, Map<number, number>>();

  /** @param source The text being read, or null for bytes. */
  constructor(private readonly source: string | null) {}

  fail(cause: string, position = this.position): never {
    const { source } = this;
    if (this.unended && !cause.includes('cut short')) cause += ': is the file cut short?';
    if (source === null) throw new BitmapFontError(cause, 'byte', position);
    throw new BitmapFontError(cause, 'line', lineAt(source, position));
  }

  /** Takes one record. Tags that say nothing about layout or drawing are passed over. */
  add(tag: string, record: Attributes): void {
    this._tag = tag;
    this._record = record;
    if (tag === 'char') this._addGlyph();
    else if (tag === 'kerning') this._addKerning();
    else if (tag === 'page') this._addPage();
    else if (tag === 'distancefield') this._setDistanceField();
    else if (tag === 'info') {
      this._face = String(record.get('face') ?? '');
      this._size = this._number('size', 0);
      this._charset = /^(0|false)$/i.test(`${record.get('unicode')}`) ? `${record.get('charset')}` : '';
    } else if (tag === 'common') {
      this._lineHeight = this._number('lineheight', 0, 0);
      this._base = this._number('base', NaN);
      this._fractionBits = this._integer('xfpbits', 0, 0, 16);
    }
  }

  finish(): BitmapFontData {
    if (!this._glyphs.size)
      this.fail('the file ends without a char record: it is cut short, or is no BMFont file');
    const size = this._size || this._lineHeight;
    if (!size) this.fail('the file gives neither an info size nor a common lineHeight');
    const lineHeight = this._lineHeight || Math.abs(size);
    const isLegacy = [...this._glyphs.keys()].every((id) => id < 256);
    const codePoints = (isLegacy && charsetCodePoints(this._charset)) || [];
    const rekey = <T>(map: Map<number, T>, convert: (value: T, id: number) => T) =>
      new Map([...map].map(([id, value]) => [codePoints[id] ?? id, convert(value, codePoints[id] ?? id)]));
    const unit = 2 ** -this._fractionBits;
    const glyphs = rekey(this._glyphs, (glyph, id) => ({ ...glyph, id, xadvance: glyph.xadvance * unit }));
    const kernings = rekey(this._kernings, (row) => rekey(row, (amount) => amount * unit));
    return {
      face: this._face,
      size,
      lineHeight,
      base: Number.isNaN(this._base) ? lineHeight : this._base,
      pages: Array.from(this._pages, (page) => page ?? ''),
      glyphs,
      kernings,
      distanceField: this._distanceField,
    };
  }

  private _addGlyph(): void {
    if (++this._glyphRecords > MAX_GLYPHS) this.fail(`the font has more than ${MAX_GLYPHS} glyphs`);
    const id = this._codePoint('id');
    const width = this._number('width', 0, 0);
    const height = this._number('height', 0, 0);
    const blank = width && height ? undefined : 0;
    const channel = this._number('chnl', 15);
    this._glyphs.set(id, {
      id,
      x: this._number('x', blank),
      y: this._number('y', blank),
      width,
      height,
      xoffset: this._number('xoffset', 0),
      yoffset: this._number('yoffset', 0),
      xadvance: this._number('xadvance'),
      page: this._integer('page', 0, 0, MAX_PAGE_ID),
      chnl: channel === 1 || channel === 2 || channel === 4 || channel === 8 ? channel : 15,
    });
  }

  private _addKerning(): void {
    if (++this._kerningRecords > MAX_KERNINGS)
      this.fail(`the font has more than ${MAX_KERNINGS} kerning pairs`);
    const first = this._codePoint('first');
    if (!this._kernings.has(first)) this._kernings.set(first, new Map());
    this._kernings.get(first)!.set(this._codePoint('second'), this._number('amount'));
  }

  private _addPage(): void {
    const id = this._integer('id', this._pages.length, 0, MAX_PAGE_ID);
    const file = this._record.get('file') ?? this.fail('page has no file');
    this._pages[id] = String(file).replace(/\\+/g, '/');
  }

  private _setDistanceField(): void {
    const written = String(this._record.get('fieldtype') ?? 'sdf');
    const type = written.toLowerCase();
    if (type === 'none') return;
    if (!/^(p|m|mt)?sdf$/.test(type)) {
      this.fail(`distanceField fieldType must be sdf, psdf, msdf or mtsdf, got ${describeValue(written)}`);
    }
    this._distanceField = {
      fieldType: type[0] === 'm' ? 'msdf' : 'sdf',
      distanceRange: this._number('distancerange', 4, 0.01),
    };
  }

  private _codePoint(name: string): number {
    // Exporters write the stand-in glyph's id of -1 as signed or as unsigned.
    return Number(this._record.get(name)) === 0xffffffff ? -1 : this._integer(name, undefined, -1, 0x10ffff);
  }

  private _integer(name: string, fallback: number | undefined, min: number, max: number): number {
    const value = this._number(name, fallback, min, max);
    return value % 1 ? this.fail(`${this._tag} ${name} must be a whole number, got ${value}`) : value;
  }

  /** Without a fallback the attribute is required. */
  private _number(name: string, fallback?: number, min = -MAX_LENGTH, max = MAX_LENGTH): number {
    const written = this._record.get(name) ?? '';
    let value = written as number;
    if (typeof written === 'string') {
      const text = written.trim();
      if (!text && fallback === undefined) this.fail(`${this._tag} has no ${name}`);
      if (!text && fallback !== undefined && !(fallback > max)) return fallback;
      value = DECIMAL.test(text) ? +text.replace(',', '.') : NaN;
    }
    if (value >= min && value <= max) return value || 0;
    this.fail(`${this._tag} ${name} must be a number from ${min} to ${max}, got ${describeValue(written)}`);
  }
}
