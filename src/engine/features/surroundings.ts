/** What stands next to the typed words: marks, numbers, names and other unknown words. */
import { isCapitalised, isStrange, type Word } from '../reading/word.ts';
import { FOREIGN, TITLES } from '../text/classes.ts';
import { READINGS, type Feature } from './feature.ts';

export const surroundings: Feature = {
  name: 'surroundings',
  scorers: [...READINGS, 'case'],
  measure({ proposal: { from, to } }, { words }, evidence) {
    const before = words[from - 1];
    const after = words[to];
    const touchesBefore = before?.end === words[from]!.start;
    const touchesAfter = after?.start === words[to - 1]!.end;
    evidence.note('after a name', isCapitalised(before));
    evidence.note('before a name', isCapitalised(after));
    evidence.note('after an unknown word', isStrange(before));
    evidence.note('before an unknown word', isStrange(after));
    evidence.note('after a title', TITLES.has((before?.key === '.' ? words[from - 2] : before)?.key ?? ''));
    evidence.note('after a number', before?.type === 'number');
    evidence.note('before a number', after?.type === 'number');
    evidence.note('after a mark', before?.type === 'mark');
    evidence.note('before a mark', after?.type === 'mark');
    evidence.note(
      'in a compound',
      (touchesBefore && /^[-/&']/.test(before.key)) || (touchesAfter && /^[-/&']/.test(after.key)),
    );
    evidence.note('after a quote or bracket', touchesBefore && /^["“‘([]/.test(before.key));
    evidence.note('before an inner dot', touchesAfter && after.key === '.' && to + 1 < words.length);
    const isForeign = (word: Word | undefined): boolean =>
      word !== undefined && word.frequency < -4 && FOREIGN.has(word.key);
    evidence.note('beside a foreign word', isForeign(before) || isForeign(after));
  },
};
