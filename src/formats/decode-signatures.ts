export type ForeignFormat = 'pdf' | 'word' | 'binary';

interface Signature {
  /** The file's first bytes, one character each. */
  readonly magic: string;
  readonly format: ForeignFormat;
  readonly name: string;
}

const SIGNATURES: readonly Signature[] = [
  { magic: '%PDF-', format: 'pdf', name: 'a PDF file' },
  { magic: '{\\rtf', format: 'word', name: 'a Rich Text (RTF) document' },
  { magic: '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', format: 'word', name: 'a Word or other Office document' },
  { magic: 'PK\x03\x04', format: 'word', name: 'a Word document, another office document or a ZIP archive' },
  { magic: '\x1f\x8b', format: 'binary', name: 'a binary file (a gzip archive)' },
  { magic: '\x89PNG', format: 'binary', name: 'a binary file (a PNG image)' },
  { magic: '\xff\xd8\xff', format: 'binary', name: 'a binary file (a JPEG image)' },
  { magic: 'GIF87a', format: 'binary', name: 'a binary file (a GIF image)' },
  { magic: 'GIF89a', format: 'binary', name: 'a binary file (a GIF image)' },
];

export function startsWith(bytes: Uint8Array, magic: string): boolean {
  return [...magic].every((character, index) => bytes[index] === character.charCodeAt(0));
}

/** The well-known format, other than text, that the bytes announce. */
export function foreignFormat(bytes: Uint8Array): Signature | undefined {
  return SIGNATURES.find(({ magic }) => startsWith(bytes, magic));
}
