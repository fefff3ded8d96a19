/** Says why a word got no finding. */
import type { Lattices } from '../lattice/build.ts';
import type { Tally } from '../lattice/weights.ts';
import type { Node } from '../node.ts';
import { stemOf } from '../reading/mentions.ts';
import type { Sentence } from '../reading/sentence.ts';
import type { Silence } from '../types.ts';
import { explain } from './explain.ts';
import { barFor, mayBeOffered } from './policy.ts';

const percent = (probability: number): string => `${(100 * probability).toFixed(1)}%`;

function reasonFor(at: number, best: Node | undefined, sentence: Sentence): string {
  const word = sentence.words[at]!;
  if (word.type === 'verbatim') return 'It was read as code, an address or markup.';
  if (sentence.foreign) return 'Its sentence was taken for another language.';
  if (sentence.passage.knowledge.profile.words.has(stemOf(word.key))) return 'It is in your dictionary.';
  if (!best)
    return word.doubtful
      ? 'No known word is near it, so it was taken for a name or a term.'
      : 'No other word fits its place better.';
  const { text } = best.proposal;
  const bar = barFor(best, word, best.probability, sentence);
  if (best.probability < bar)
    return `The likeliest change, "${text}", has a probability of ${percent(best.probability)}, and an underline needs ${percent(bar)}.`;
  if (!mayBeOffered(best, sentence)) return 'The likeliest change would drop a negation or offend.';
  return `The likeliest change, "${text}", is of a kind that is switched off, was ignored before, or would touch markup.`;
}

export function silenceAt(at: number, { letters, cases }: Lattices, sentence: Sentence, tally: Tally): Silence {
  const nodes = [...letters.flat(), ...cases.flat().filter(({ role }) => role === 'change')]
    .filter(({ role, proposal: { from, to } }) => role !== 'unknown' && from <= at && at < to)
    .sort((a, b) => b.probability - a.probability);
  return {
    reason: reasonFor(
      at,
      nodes.find(({ role }) => role === 'change'),
      sentence,
    ),
    candidates: nodes.filter((node) => mayBeOffered(node, sentence)).map((node) => explain(node, sentence, tally)),
  };
}
