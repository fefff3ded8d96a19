import fc from 'fast-check';
import { expect, it } from 'vitest';
import { splitIntoPieces } from './pieces.ts';

const texts = (text: string, limit: number) => [...splitIntoPieces(text, limit)].map((piece) => piece.text);

it('cuts at a blank line, else after a sentence, else at a space', () => {
  expect(texts('One two.\r\n\r\nThree. Four five', 22)).toEqual(['One two.\r\n\r\n', 'Three. Four five']);
  expect(texts('One two. Three\nfour five six', 22)).toEqual(['One two. ', 'Three\nfour five six']);
  expect(texts('one two three four', 10)).toEqual(['one two ', 'three four']);
});

it('keeps fenced code in one piece, or in none when it is too long', () => {
  expect(texts('Some prose\n```\na\n\nb\n```\nend', 20)).toEqual(['Some prose\n', '```\na\n\nb\n```\nend']);
  expect(texts(`Prose\n\`\`\`\n${'teh code\n'.repeat(9)}\`\`\`\nend`, 20)).toEqual(['Prose\n', '\nend']);
});

it('never cuts between a carriage return and its line feed', () => {
  expect(texts('one two\r\nsix', 8)).toEqual(['one ', 'two\r\nsix']);
  expect(texts('seventy\r\nsix', 8)).toEqual(['seventy', '\r\nsix']);
});

it('passes over a token that no piece can hold', () => {
  expect(texts(`a ${'x'.repeat(50)} b`, 10)).toEqual(['a ', ' b']);
});

it('covers any text of short words with pieces within the limit', () => {
  const word = fc.string({ unit: 'binary', maxLength: 4 }).filter((text) => !text.includes('`'));
  const gap = fc.constantFrom(' ', '\n', '\r\n', '. ', '\n\n');
  const property = fc.property(fc.array(fc.tuple(word, gap), { size: 'medium' }), (parts) => {
    const text = parts.flat().join('');
    const pieces = [...splitIntoPieces(text, 24)];
    expect(pieces.map((piece) => piece.text).join('')).toBe(text);
    for (const piece of pieces) {
      expect(piece.text.length).toBeLessThanOrEqual(24);
      expect(text.startsWith(piece.text, piece.start)).toBe(true);
    }
  });
  fc.assert(property, { seed: 1 });
});
