/**
 * Hirst and St-Onge's relatedness between common words: 8, less the length of the path between their synsets,
 * less its changes of direction. Paths of up to two links are followed, and none goes up after going down or across.
 */
import type { Synset } from './wordnet.ts';

export interface Relatedness {
  /** For each common word, the entry of its base form. */
  readonly stems: readonly number[];
  /** For each base form, related base forms and their strengths, sorted by entry. */
  readonly related: readonly (readonly [entry: number, strength: number])[][];
}

type Direction = 'up' | 'down' | 'across';

const SAME_SYNSET = 8;
const MOST_RELATED = 24;
/** A synset with more links than this is too general to relate what it links. */
const MOST_LINKS = 40;
const ENDINGS = [
  ['ies', 'y'],
  ['s', ''],
  ['es', ''],
  ['ed', 'e'],
  ['ed', ''],
  ['ing', 'e'],
  ['ing', ''],
] as const;

function directionOf(symbol: string): Direction {
  if (/^[@#]/.test(symbol)) return 'up';
  return /^[~%*>]/.test(symbol) ? 'down' : 'across';
}

function* reachable(start: Synset, wordnet: ReadonlyMap<string, Synset>): Generator<[Synset, number]> {
  yield [start, SAME_SYNSET];
  for (const first of start.pointers) {
    const middle = wordnet.get(first.target)!;
    yield [middle, SAME_SYNSET - 1];
    if (middle.pointers.length > MOST_LINKS) continue;
    for (const second of middle.pointers) {
      const turns = directionOf(first.symbol) !== directionOf(second.symbol);
      if (!turns || directionOf(second.symbol) !== 'up')
        yield [wordnet.get(second.target)!, SAME_SYNSET - 2 - Number(turns)];
    }
  }
}

export function compileRelatedness(common: readonly string[], wordnet: ReadonlyMap<string, Synset>): Relatedness {
  const entries = new Map(common.map((key, entry) => [key, entry]));
  const senses = common.map((): Synset[] => []);
  for (const synset of wordnet.values())
    for (const lemma of synset.lemmas) senses[entries.get(lemma) ?? -1]?.push(synset);

  const stems = common.map((key, entry) => {
    const bases = ENDINGS.filter(([ending]) => key.endsWith(ending)).map(
      ([ending, to]) => entries.get(key.slice(0, -ending.length) + to) ?? -1,
    );
    return [entry, ...bases].find((base) => senses[base]?.length) ?? entry;
  });
  const related = senses.map((synsets, entry) => {
    const strengths = new Map<number, number>();
    for (const [{ lemmas }, strength] of synsets.flatMap((synset) => [...reachable(synset, wordnet)])) {
      for (const other of lemmas.map((lemma) => entries.get(lemma))) {
        if (other !== undefined && other !== entry) strengths.set(other, Math.max(strength, strengths.get(other) ?? 0));
      }
    }
    return [...strengths]
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_RELATED)
      .sort((a, b) => a[0] - b[0]);
  });
  return { stems, related };
}
