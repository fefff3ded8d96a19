/** Turns labelled text into lattices of numbers. Features need no weights, so this is done once for every fit. */
import type { Evidence, Feature } from '../../engine/features/feature.ts';
import { featuresFor } from '../../engine/features/index.ts';
import { register } from '../../engine/features/register.ts';
import { smallWords } from '../../engine/features/small-words.ts';
import { generatorsFor } from '../../engine/generators/index.ts';
import { buildLattices } from '../../engine/lattice/build.ts';
import { LINK_FEATURES, linksOf, type Link } from '../../engine/lattice/links.ts';
import type { Node, ScorerName } from '../../engine/node.ts';
import type { Arc } from '../../engine/lattice/paths.ts';
import { applies, baseScore } from '../../engine/lattice/score.ts';
import { POSSESSIVE, symbolOf } from '../../engine/reader/symbols.ts';
import { readSentences } from '../../engine/reading/passage.ts';
import type { Sentence } from '../../engine/reading/sentence.ts';
import type { Knowledge } from '../../engine/reading/knowledge.ts';
import type { Word } from '../../engine/reading/word.ts';
import { addsApostrophe } from '../../engine/text/fold.ts';
import { rightCase, rightLetters } from './gold.ts';
import type { Row } from './sets.ts';

export interface Slot {
  readonly name: string;
  /** Without one, it is a shared weight. */
  readonly scorer: ScorerName | undefined;
  readonly feature: Pick<Feature, 'name' | 'reason'>;
  /** It soaks up a difference between generated errors and real ones, and is left out of the saved weights. */
  readonly onlyGenerated: boolean;
}

export interface ExampleNode extends Arc {
  readonly scorer: ScorerName | undefined;
  readonly base: number;
  readonly right: boolean;
  /** Its run of the example's slots and values. */
  readonly start: number;
  readonly end: number;
}

export interface Example {
  readonly nodes: readonly ExampleNode[];
  readonly links: readonly Link[];
  readonly slots: Uint16Array;
  readonly values: Float32Array;
  readonly weight: number;
  readonly fold: number;
}

/** What to learn from a text, and how much it counts. 0 is nothing. */
export interface Lesson {
  readonly letters: number;
  readonly cases: number;
  /** Its errors were put there, so their rate says nothing. */
  readonly generated?: true;
  /** Its errors were put there at about their real rate, so none is unlabelled. */
  readonly planted?: true;
  /** It is read with a `ForgetfulLexicon`. */
  readonly forgetful?: boolean;
  /** It may have slips that are not labelled. */
  readonly hasStraySlips?: boolean;
  /** It was chosen or made for some of its words, and teaches only about the lattices that have such a node. */
  readonly isAbout?: (node: Node, word: Word) => boolean;
}

/** How much commoner each generator's errors are in generated text. */
export const GENERATED = { name: 'generated' };

/**
 * Generated misspellings are tidier than real ones, and their sentences are more like the reader's own. So each note
 * counts a second time in them, at this share, with a weight that real text does not get. Wrong words
 * are left out of this: there are too few real ones to learn from alone.
 */
const SECOND_COUNT = 0.5;

/** Generated errors cannot show how much likelier a wrong word is in sloppy text, or which words people mix up most. */
const TAUGHT_BY_REAL_ERRORS = [register, smallWords];

const MOST_SLOTS = 2 ** 16;

/** The corpora pass over many words that should be joined, parted or possessive, so a labelled one counts for more. */
const TIMES_COUNTED = { spacing: 4, possessive: 3 };

/** How many such errors this one stands for. */
function timesItCounts({ scorer, proposal, typed, wording }: Node, { words }: Sentence): number {
  if (symbolOf(wording.key) === POSSESSIVE && addsApostrophe(typed, wording.key)) return TIMES_COUNTED.possessive;
  return scorer === 'spacing' && !words[proposal.from]!.doubtful ? TIMES_COUNTED.spacing : 1;
}

export class Recorder implements Evidence {
  /** The first slots are the link features. */
  readonly slots: Slot[] = LINK_FEATURES.map((name) => ({
    name,
    scorer: undefined,
    feature: { name: 'links' },
    onlyGenerated: false,
  }));
  private readonly slotsByGroup = new Map<string, Map<string, number>>();
  private readonly generators = generatorsFor();
  private noted: number[] = [];
  private values: number[] = [];
  private scorer: ScorerName | undefined;
  private feature: Slot['feature'] = GENERATED;
  private generated = false;

  note(name: string, value: number | boolean): void {
    if (!value) return;
    this.record(this.scorer, name, Number(value));
    if (this.generated && this.scorer === 'spelling') this.record(undefined, name, SECOND_COUNT * Number(value), true);
  }

  tag(name: string, value = 1): void {
    if (value) this.record(undefined, name, value);
  }

  examplesOf(row: Row, lesson: Lesson, knowledge: Knowledge): Example[] {
    const examples: Example[] = [];
    for (const sentence of readSentences(row.text, knowledge)) {
      const { letters, cases } = buildLattices(sentence, this.generators);
      const add = (nodes: readonly Node[], right: readonly boolean[], weight: number): void => {
        if (!right.includes(true) || !right.includes(false) || nodes.every(({ scorer }) => !scorer)) return;
        // A rule's prior is not learned, so its mistakes must not be made up for by the weights of its rivals.
        if (nodes.some(({ proposal }) => proposal.prior !== undefined && proposal.kind !== 'case')) return;
        const { isAbout } = lesson;
        if (isAbout && !nodes.some((node) => isAbout(node, sentence.words[node.proposal.from]!))) return;
        const times = Math.max(...nodes.map((node, i) => (right[i] ? timesItCounts(node, sentence) : 1)));
        examples.push({
          ...this.measure(nodes, right, sentence, lesson),
          links: linksOf(nodes, sentence),
          weight: weight * (lesson.generated || lesson.planted ? 1 : times),
          fold: row.fold,
        });
      };
      // A forgotten word looks like a stray slip, and is there to teach that such words can be right.
      const hasStraySlips = lesson.hasStraySlips && !lesson.forgetful;
      if (lesson.letters)
        for (const nodes of letters) add(nodes, rightLetters(nodes, sentence, row, hasStraySlips), lesson.letters);
      if (lesson.cases) for (const nodes of cases) add(nodes, rightCase(nodes, sentence, row), lesson.cases);
    }
    return examples;
  }

  private measure(
    nodes: readonly Node[],
    right: readonly boolean[],
    sentence: Sentence,
    { generated }: Lesson,
  ): Pick<Example, 'nodes' | 'slots' | 'values'> {
    [this.noted, this.values, this.generated] = [[], [], generated ?? false];
    const measured = nodes.map((node, i) => {
      const { scorer, proposal } = node;
      const start = this.noted.length;
      this.scorer = scorer;
      for (const feature of featuresFor(node)) {
        this.feature = feature;
        if (generated && scorer === 'confusion' && TAUGHT_BY_REAL_ERRORS.includes(feature)) continue;
        if (applies(feature, sentence.passage.knowledge)) feature.measure(node, sentence, this);
      }
      this.feature = GENERATED;
      if (generated && scorer) this.record(undefined, `rate of ${node.generators[0] ?? scorer}`, 1, true);
      return {
        from: proposal.from,
        to: proposal.to,
        scorer,
        base: baseScore(node),
        right: right[i]!,
        start,
        end: this.noted.length,
      };
    });
    return { nodes: measured, slots: Uint16Array.from(this.noted), values: Float32Array.from(this.values) };
  }

  private record(scorer: ScorerName | undefined, name: string, value: number, onlyGenerated = false): void {
    if (!Number.isFinite(value)) throw new Error(`The feature "${name}" gave ${value}.`);
    const group = onlyGenerated ? `generated ${this.scorer}` : (scorer ?? 'shared');
    let slots = this.slotsByGroup.get(group);
    if (!slots) this.slotsByGroup.set(group, (slots = new Map<string, number>()));
    let slot = slots.get(name);
    if (slot === undefined)
      slots.set(name, (slot = this.slots.push({ name, scorer, feature: this.feature, onlyGenerated }) - 1));
    if (slot >= MOST_SLOTS)
      throw new Error(`The features gave more than the ${MOST_SLOTS} names that an example holds.`);
    this.noted.push(slot);
    this.values.push(value);
  }
}
