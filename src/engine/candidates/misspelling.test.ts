import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compiledLanguage } from '../../tools/load-engine.ts';
import { NearWords } from './near-words.ts';

const { lexicon, near } = compiledLanguage(false);
const likelihood = (meant, typed, search = near) => search.likelihood(lexicon.find(meant), meant, typed);

it.each([
  ['fotograph', 'kotograph', 'photograph'],
  ['nife', 'kife', 'knife'],
  ['dauter', 'dauler', 'daughter'],
])('finds %s, by ear, likelier than %s for %s', (byEar, byChance, meant) => {
  expect(likelihood(meant, byEar)).toBeGreaterThan(likelihood(meant, byChance));
});

it('counts a sound that is respelt and a key that slips as two slips, whatever their letters', () => {
  const [byEar, byKey, both] = ['fotograph', 'photograhp', 'fotograhp'].map((typed) => likelihood('photograph', typed));
  expect(both).toBeCloseTo(byEar + byKey, 0);
});

it('counts two exchanged letters as one slip, and two other letters as two', () => {
  expect(likelihood('service', 'sercive')).toBeGreaterThan(likelihood('service', 'serxibe') + 2);
});

it('charges nothing for an odd spelling that was kept', () => {
  expect(likelihood('yacht', 'yacht')).toBeCloseTo(0, 1);
});

it('judges a word with no pronunciation by its letters', () => {
  expect(lexicon.find('zorblat')).toBeLessThan(0);
  expect(likelihood('zorblat', 'zorbalt')).toBeGreaterThan(likelihood('zorblat', 'zorbmet') + 2);
});

it('gives a finite figure for any text, whatever was asked before', () => {
  const entry = fc.integer({ min: 0, max: lexicon.suggestibleEnd - 1 });
  const typed = fc.oneof(fc.stringMatching(/^[a-z']{1,48}$/), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(entry, typed, (entry, typed) => {
      const meant = lexicon.key(entry);
      near.costByEar(entry, 'other');
      expect(likelihood(meant, typed)).toSatisfy(Number.isFinite);
      expect(likelihood(meant, typed)).toBe(likelihood(meant, typed, new NearWords(lexicon)));
    }),
    { seed: 1, numRuns: 300 },
  );
});
