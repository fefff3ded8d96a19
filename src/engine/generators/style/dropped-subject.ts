/**
 * `Hope you are well` to `I hope you are well`. The paper found that guessing at missing words misfires often, so
 * only set openings count, and those that could be commands or headings wait for the user.
 */
import type { Generator } from '../generator.ts';
import { isQuestion } from './grammar.ts';
import { ODDS, rewrite } from './proposals.ts';

/** How a sentence starts, what it has dropped, and whether that is certain. */
const OPENINGS: readonly (readonly [RegExp, string, boolean])[] = [
  [/^am (?!i\b)\w/, 'I', true],
  [/^hope (?:you|your|this|that|it|all|everyone|everything|we|they|the|to)\b/, 'I', true],
  [/^(?:gotta|dunno|can't (?:wait|believe)|don't (?:know|think (?:so|i|it)))\b/, 'I', true],
  [/^(?:gonna|looking forward|not sure) \w/, 'I am', true],
  [/^(?:sounds|looks|seems) (?:like|good|great|fine|right|ok|okay|fair|so|that|to)\b/, 'it', true],
  [/^(?:will|won't|would) (?:be|do|let|get|call|send|try|check|love|like|have)\b/, 'I', false],
  [
    /^(?:went|got|had|was|didn't|haven't|couldn't|wish|(?:need|want|wanted|forgot) to) (?!(?:i|he|she|we|they)\b)\w/,
    'I',
    false,
  ],
  [/^just (?:got|saw|had|went|wanted|finished|sent)\b/, 'I', false],
  [/^been \w/, 'I have', false],
];

export const droppedSubject: Generator = {
  name: 'dropped subject',
  reads: 'tokens',
  sets: ['formal'],
  propose(word, at, sentence, offer) {
    if (!word.opens || word.type !== 'word') return;
    const opening = sentence.words.slice(at, at + 3).map(({ meant }) => meant);
    const [, dropped, sure = false] = OPENINGS.find(([pattern]) => pattern.test(opening.join(' '))) ?? [];
    if (!dropped || isQuestion(sentence)) return;
    offer({ ...rewrite(at, at + 1, `${dropped} ${word.meant}`, sure, sentence), prior: ODDS.longerRule });
  },
};
