/**
 * The container of the binary model files: typed arrays laid end to end, to be used in place.
 * In 32-bit little-endian words: magic, version, checksum of all that follows, each section's length, the sections.
 */
import { ModelError, type ModelFile } from '../model-files.ts';

type Column = Int8Array | Uint8Array | Uint16Array | Uint32Array | Float32Array;

interface ColumnType {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Column;
  readonly prototype: Column;
  readonly BYTES_PER_ELEMENT: number;
}

export interface Format {
  readonly file: ModelFile;
  readonly version: number;
  readonly layout: Readonly<Record<string, ColumnType>>;
}

export type Sections<Of extends Format> = { readonly [Name in keyof Of['layout']]: Of['layout'][Name]['prototype'] };

const MAGIC = 0x79646954; // "Tidy"
const HEADER_WORDS = 3;

const padded = (bytes: number): number => Math.ceil(bytes / 4) * 4;

/** V8 optimises a short function that is called often sooner than one long loop. */
const CHECKSUM_RUN = 4096;

/** Each word is added to 31 times the sum so far. Four are taken at once, since the start waits for this. */
function addRun(words: Int32Array, start: number, before: number): number {
  const { imul } = Math;
  let sum = before;
  for (let i = start; i < start + CHECKSUM_RUN; i += 4) {
    const four = imul(words[i]!, 31 ** 3) + imul(words[i + 1]!, 31 ** 2) + imul(words[i + 2]!, 31) + words[i + 3]!;
    sum = (imul(sum, 31 ** 4) + (four | 0)) | 0;
  }
  return sum;
}

function checksum(words: Int32Array): number {
  let sum = 0;
  let i = HEADER_WORDS;
  for (; i + CHECKSUM_RUN <= words.length; i += CHECKSUM_RUN) sum = addRun(words, i, sum);
  for (; i < words.length; i++) sum = (Math.imul(sum, 31) + words[i]!) | 0;
  return sum;
}

export function readSections<Of extends Format>({ file, version, layout }: Of, given: Uint8Array): Sections<Of> {
  const bytes = given.byteOffset % 4 === 0 ? given : new Uint8Array(given);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >>> 2);
  if (words[0] !== MAGIC) throw new ModelError(file, 'is not a TidyType model');
  if (words[1] !== version) throw new ModelError(file, `has format version ${words[1]}, not ${version}`);
  if (words[2] !== checksum(words)) throw new ModelError(file, 'is damaged');

  const columns = Object.entries(layout);
  let offset = bytes.byteOffset + (HEADER_WORDS + columns.length) * 4;
  const sections = columns.map(([name, Type], i) => {
    const column = new Type(bytes.buffer, offset, words[HEADER_WORDS + i]!);
    offset += padded(column.byteLength);
    return [name, column];
  });
  return Object.fromEntries(sections) as Sections<Of>;
}

export function writeSections<Of extends Format>({ version, layout }: Of, sections: Sections<Of>): Uint8Array {
  const columns = Object.keys(layout).map((name): Column => sections[name]!);
  let offset = (HEADER_WORDS + columns.length) * 4;
  const bytes = new Uint8Array(columns.reduce((size, column) => size + padded(column.byteLength), offset));
  const words = new Int32Array(bytes.buffer);
  columns.forEach((column, i) => {
    words[HEADER_WORDS + i] = column.length;
    bytes.set(new Uint8Array(column.buffer, column.byteOffset, column.byteLength), offset);
    offset += padded(column.byteLength);
  });
  words.set([MAGIC, version, checksum(words)]);
  return bytes;
}

/** The index of `value` in the sorted run `[low, high)`, or -1. */
export function search(sorted: Uint16Array | Uint32Array, value: number, low = 0, high = sorted.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    const found = sorted[middle]!;
    if (found === value) return middle;
    if (found < value) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** The first index of `sorted` whose value is above `value`. */
export function firstAbove(sorted: Uint32Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
