import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type Change, changeBetween, smallestEdit } from './change.ts';

const apply = (text: string, { start, end, inserted }: Change) => text.slice(0, start) + inserted + text.slice(end);
const part = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '😀', '😁', '🈀', 'x'.repeat(700)), maxLength: 6 });

it('finds an edit that gives the new text, and splits no character', () => {
  const property = fc.property(part, part, part, part, (head, removed, inserted, tail) => {
    const [before, after] = [head + removed + tail, head + inserted + tail];
    const change = changeBetween(before, after);
    expect(apply(before, change)).toBe(after);
    expect(change.inserted.length).toBeLessThanOrEqual(inserted.length);
    expect(change.inserted + before.slice(change.start, change.end)).not.toMatch(/\p{Cs}/u);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it.each([
  ['recieve', 'receive', { start: 3, end: 5, inserted: 'ei' }],
  ['pakage', 'package', { start: 1, end: 2, inserted: 'ac' }],
  ['untill', 'until', { start: 4, end: 6, inserted: 'l' }],
  ['rite', 'write', { start: 0, end: 1, inserted: 'wr' }],
  ['😀x', '😀', { start: 0, end: 3, inserted: '😀' }],
])('turns %s into %s by replacing a character with a character', (typed, replacement, change) => {
  expect(smallestEdit(typed, replacement)).toEqual(change);
});
