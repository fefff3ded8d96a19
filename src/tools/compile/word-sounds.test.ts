import { dictionary } from 'cmu-pronouncing-dictionary';
import { expect, it } from 'vitest';
import { lettersOf, phonemeOf, PHONEMES } from '../../engine/candidates/phonemes.ts';
import { compiledLanguage } from '../load-engine.ts';
import { phonemesOf } from './word-sounds.ts';

it.each([
  ['prowls', 'P R AW L Z'],
  ['burped', 'B ER P T'],
  ['hutches', 'HH AH CH IH Z'],
  ['dabbed', 'D AE B D'],
  ['quacking', 'K W AE K IH NG'],
  ['tumours', 'T UW M ER Z'],
])('derives the sounds of %s, which the dictionary lacks', (key, sounds) => {
  expect(dictionary).not.toHaveProperty(key);
  expect(phonemesOf(key).map((each) => PHONEMES[each])).toEqual(sounds.split(' '));
});

it('has no sounds for a word that is made of no known one', () => {
  expect(phonemesOf('zorblats')).toEqual([]);
});

const { lexicon } = compiledLanguage(false);
const { soundsStart, sounds } = lexicon.columns;
const soundsOf = (entry) => [...sounds.subarray(soundsStart[entry], soundsStart[entry + 1])];

it('stores which letters spell each sound', () => {
  const stored = soundsOf(lexicon.find('phone')).map((sound) => `${PHONEMES[phonemeOf(sound)]} ${lettersOf(sound)}`);
  expect(stored).toEqual(['F 2', 'OW 1', 'N 2']);
});

it("deals out all of a word's letters, and no more", () => {
  const spoken = Array.from({ length: lexicon.suggestibleEnd }, (_, entry) => entry).filter(
    (entry) => soundsOf(entry).length > 0,
  );
  const dealt = (entry) => soundsOf(entry).reduce((sum, sound) => sum + lettersOf(sound), 0);
  expect(spoken.length).toBeGreaterThan(70_000);
  expect(spoken.filter((entry) => dealt(entry) !== lexicon.key(entry).length)).toEqual([]);
});
