/** How the rest of the passage is written. `u` is a chat form among chat forms, and a slip is likelier among slips. */
import { typesNoCapitals } from '../reading/sentence.ts';
import { BUILT_IN_ABBREVIATIONS } from '../text/abbreviations.ts';
import { damped, READINGS, type Feature } from './feature.ts';

/** A short passage says little, so shares are taken as if it had this many more plain words. */
const PLAIN_WORDS = 8;
const USUAL_SHARE = { longWords: 0.12, innerMarks: 0.06 };

export const register: Feature = {
  name: 'register',
  scorers: [...READINGS, 'case'],
  measure({ proposal, scorer }, { words, passage }, evidence) {
    const word = words[proposal.from]!;
    const share = (count: number): number => 3 * Math.sqrt(Math.max(0, count) / (passage.words + PLAIN_WORDS));
    const counted = word.shape === 'lower' && (word.doubtful || word.key.length === 1);
    const isChatForm = counted && BUILT_IN_ABBREVIATIONS.has(word.key);
    evidence.note('chat forms around', share(passage.chatForms - Number(isChatForm)));
    evidence.note('non-words around', share(passage.nonWords - Number(counted && !isChatForm)));
    evidence.note('other slips around', damped(Math.max(0, passage.nonWords - Number(counted && !isChatForm))));
    // Set against what ordinary prose has, so that a short passage says little either way.
    const excess = (count: number, usual: number): number =>
      Math.log((count + usual * PLAIN_WORDS) / (usual * (passage.words + PLAIN_WORDS)));
    evidence.note('long words around', excess(passage.longWords, USUAL_SHARE.longWords));
    evidence.note('commas around', excess(passage.innerMarks, USUAL_SHARE.innerMarks));
    evidence.note('mentions or hashtags around', passage.tags > 0);
    // Beside code, `n` and `diff` are terms.
    if (scorer === 'abbreviation') evidence.note('code around', passage.codeSpans > 0);
    evidence.note('no capitals around', typesNoCapitals(passage));
    evidence.note(
      'lost capitals around',
      passage.lostCapitals > Number(word.shape === 'lower' && (word.opens || word.key === 'i')),
    );
    evidence.note('personal words around', share(passage.personal));
    evidence.note('lone word', passage.words === 1);
  },
};
