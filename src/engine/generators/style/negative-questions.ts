/** `Don't you know?` to `Do you not know?`: spelled out, the `not` goes after the subject. */
import type { Generator } from '../generator.ts';
import { beAfter, firstMeant, isQuestion, opensClause, QUESTION_WORDS, SUBJECTS, withoutClitic } from './grammar.ts';
import { ODDS, rewrite } from './proposals.ts';

export const negativeQuestions: Generator = {
  name: 'negative question',
  reads: 'tokens',
  sets: ['formal'],
  propose({ meant }, at, sentence, offer) {
    const { words, ended } = sentence;
    const subject = firstMeant(words[at + 1]);
    if (!/^\S+n't$/.test(meant) || !(SUBJECTS.has(subject) || subject === 'that')) return;
    if (!opensClause(at, sentence) && !QUESTION_WORDS.has(firstMeant(words[at - 1]))) return;
    const verb = meant === "ain't" || meant === "aren't" ? beAfter(subject) : withoutClitic(meant);
    const text = `${verb} ${subject === 'i' ? 'I' : subject} not`;
    // `Don't you dare!` asks nothing.
    offer({ ...rewrite(at, at + 2, text, !ended || isQuestion(sentence), sentence), prior: 2 * ODDS.longerRule });
  },
};
