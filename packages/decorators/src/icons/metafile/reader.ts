import type { Point } from '@gme/core';
import type { Edges, Matrix } from './geometry.js';

/** Reads the little-endian fields of one record in turn. Reading past its end throws a RangeError. */
export class Reader {
  readonly #view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    public offset = 0,
  ) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  at(offset: number): Reader {
    return new Reader(this.bytes, offset);
  }

  skip(length: number): this {
    this.offset += length;
    return this;
  }

  take(length: number): Uint8Array {
    if (length < 0 || this.offset + length > this.bytes.length)
      throw new RangeError('The record is cut short.');
    return this.bytes.subarray(this.offset, (this.offset += length));
  }

  byte(): number {
    return this.#view.getUint8(this.offset++);
  }

  short(): number {
    return this.#view.getInt16((this.offset += 2) - 2, true);
  }

  word(): number {
    return this.short() & 0xffff;
  }

  long(): number {
    return this.#view.getInt32((this.offset += 4) - 4, true);
  }

  color(): string {
    return `#${Array.from(this.take(4).subarray(0, 3), (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  }

  point(): Point {
    return { x: this.long(), y: this.long() };
  }

  shortPoint(): Point {
    return { x: this.short(), y: this.short() };
  }

  edges(): Edges {
    return [this.long(), this.long(), this.long(), this.long()];
  }

  matrix(): Matrix {
    const float = (): number => this.#view.getFloat32((this.offset += 4) - 4, true);
    return [float(), float(), float(), float(), float(), float()];
  }

  /** It grows as it reads, so a damaged count runs into the record's end and claims no memory. */
  list<T>(count: number, read: () => T): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }
}
