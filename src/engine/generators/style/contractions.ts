/** `wouldn't` to `would not`. `it's` is `it is` or `it has`, by what follows, and `Ann's` may be a possessive. */
import { fold } from '../../text/fold.ts';
import {
  beAfter,
  firstMeant,
  isParticiple,
  opensClause,
  PLAIN_PARTICIPLES,
  QUESTION_WORDS,
  SUBJECTS,
  AUXILIARIES,
  isQuestion,
  withoutClitic,
} from './grammar.ts';
import { inCaseOf, type Neighbours, spellingOut } from './spelling-out.ts';

const CLITICS = new Map(Object.entries({ m: 'am', re: 'are', ve: 'have', ll: 'will' }));
const PRONOUNS = new Set([...SUBJECTS, ...QUESTION_WORDS, 'that', 'here', 'this', 'everything', 'nothing']);
const ALWAYS_PERFECT = /^(?:been|got|gotten|had)$/;

function negative(key: string, { before, after }: Neighbours): string[] {
  if (key === "can't") return ['cannot'];
  const verb = withoutClitic(key);
  if (key !== "ain't") return AUXILIARIES.has(verb) || /^(?:need|might|ought|dare)$/.test(verb) ? [`${verb} not`] : [];
  const be = beAfter(before);
  return /^(?:been|got|seen|had|heard)$/.test(after) ? [be === 'is' ? 'has not' : 'have not'] : [`${be} not`];
}

function verbsFor(clitic: string, stem: string, { after }: Neighbours): string[] {
  const plain = CLITICS.get(clitic);
  if (plain) return [plain];
  if (clitic === 's' && stem === 'let') return ['us'];
  if (!PRONOUNS.has(stem)) return [];
  const mayBePerfect = isParticiple(after) || PLAIN_PARTICIPLES.has(after);
  if (clitic === 's') return ALWAYS_PERFECT.test(after) ? ['has'] : mayBePerfect ? ['has', 'is'] : ['is'];
  if (clitic !== 'd') return [];
  if (QUESTION_WORDS.has(stem) && stem !== 'who') return ['did', 'would'];
  if (after === 'better' || isParticiple(after)) return ['had'];
  return mayBePerfect ? ['would', 'had'] : ['would'];
}

function readings(word: string, neighbours: Neighbours): readonly string[] {
  if (!word.includes("'")) return [];
  const key = fold(word);
  if (key.endsWith("n't")) return inCaseOf(word, negative(key, neighbours));
  const [, stem = '', clitic = ''] = /^(.+)'([a-z]+)$/.exec(word) ?? [];
  // In `shouldn't've`, the stem is a contraction too.
  const head = stem === 'i' ? 'I' : (readings(stem, { ...neighbours, after: 'have' })[0] ?? stem);
  return verbsFor(clitic, fold(stem), neighbours).map((verb) => `${head} ${verb}`);
}

/** `Is not the box here?` is correct but stiff, and moving `not` past a whole subject takes a parser. */
export const contractions = spellingOut('contraction', readings, (at, sentence) => {
  const { words } = sentence;
  const startsQuestion = opensClause(at, sentence) || QUESTION_WORDS.has(words[at - 1]!.key);
  const precedesSubject =
    /^(?:i|he|she|we|they)$/.test(firstMeant(words[at + 1])) && !SUBJECTS.has(firstMeant(words[at - 1]));
  return words[at]!.key.endsWith("n't") && (precedesSubject || (startsQuestion && isQuestion(sentence)));
});
