/** Runs the generators over a sentence, and cuts their proposals into small lattices. Tokens in no doubt get none. */
import type { Generators } from '../generators/index.ts';
import { reopenWith } from '../reading/context.ts';
import { fitOf } from '../reading/fit.ts';
import type { Sentence } from '../reading/sentence.ts';
import { isListed, isSpecialists, type Word } from '../reading/word.ts';
import { wordingOf, type Wording } from '../reading/wording.ts';
import { fold } from '../text/fold.ts';
import { uniform, type Node, type Proposal, type ScorerName } from '../node.ts';

export interface Lattices {
  /** One for each run of tokens whose letters may change. Its nodes are in the order of their first tokens. */
  readonly letters: readonly Node[][];
  /** One for each word whose case may change, given that its letters stay. The first node has no capitals to add. */
  readonly cases: readonly Node[][];
  /** Each stands between two tokens and competes with no change to them, so its prior alone gives its probability. */
  readonly insertions: readonly Node[];
}

const NO_FIT = { left: 0, right: 0, farRight: 0, total: 0, leftOrder: 1, rightOrder: 1, farOrder: 1 };

function typedWording(words: readonly Word[], key: string): Wording {
  const entries: number[] = [];
  const modelWords: number[] = [];
  const symbols: number[] = [];
  const classes: number[] = [];
  let frequency = 0;
  for (const word of words) {
    if (word.type === 'mark') continue;
    entries.push(word.entry);
    modelWords.push(word.modelWord);
    symbols.push(word.symbol);
    classes.push(word.wordClass);
    frequency += word.frequency;
  }
  return { key, entries, modelWords, symbols, classes, frequency };
}

class Builder {
  private readonly letters: Node[] = [];
  private readonly cases: Node[][] = [];
  private readonly insertions: Node[] = [];
  /** How likely the typed words are, by their span. */
  private readonly typedScores = new Map<number, number>();
  private readonly sentence: Sentence;

  constructor(sentence: Sentence) {
    this.sentence = sentence;
  }

  add(proposal: Proposal, generator: string): void {
    const { from, to, kind, prior } = proposal;
    const scorer = prior !== undefined || kind === 'style' ? undefined : kind;
    const opener = proposal.deletesOpening && this.sentence.words.slice(to).find(({ type }) => type !== 'mark');
    // Generators run in the order of the tokens, so those that fix that word have yet to read it.
    if (opener) reopenWith(opener);
    if (kind === 'case') {
      const nodes = this.casesAt(from);
      if (nodes.every((node) => node.proposal.text !== proposal.text))
        nodes.push(this.caseNode(proposal, [generator], scorer));
      return;
    }
    if (proposal.span && proposal.span.start === proposal.span.end) {
      const probability = 1 / (1 + Math.exp(-(prior ?? 0)));
      this.insertions.push({ ...this.node(proposal, [generator], 'change', undefined), probability });
      return;
    }
    const key = fold(proposal.text);
    if (proposal.reason !== 'abbreviation' && this.isSwitchedOff(from, key)) return;
    // Proposals come in the order of their tokens, give or take a phrase.
    for (let i = this.letters.length - 1; i >= 0 && this.letters[i]!.proposal.from >= from - 1; i--) {
      const twin = this.letters[i]!;
      if (twin.proposal.from !== from || twin.proposal.to !== to || twin.wording.key !== key) continue;
      if (!twin.generators.includes(generator)) twin.generators.push(generator);
      return;
    }
    this.letters.push(this.node(proposal, [generator], 'change', scorer));
  }

  finish(): Lattices {
    const { words, passage } = this.sentence;
    const covered = words.map(
      (word) => word.doubtful && word.shape !== 'upper' && word.shape !== 'mixed' && word.shape !== 'inner-capital',
    );
    for (const { proposal } of this.letters) covered.fill(true, proposal.from, proposal.to);
    const nodes = [...this.letters];
    words.forEach((word, from) => {
      if (word.shouted && passage.isShouted && passage.knowledge.restoresCase && !word.settled) this.casesAt(from);
      if (!covered[from]) return;
      const proposal = uniform({ from, to: from + 1, text: word.text, kind: 'spelling' });
      // A rule's prior is its odds against a score of 0, so only a doubtful word has a learned score for being kept.
      const isScored = word.doubtful && (word.shape === 'lower' || word.shape === 'capital' || word.shape === 'upper');
      nodes.push(this.node(proposal, [], 'keep', isScored ? 'keep' : undefined));
      if (isScored && !isListed(word) && !isSpecialists(word))
        nodes.push(this.node(proposal, [], 'unknown', 'unknown'));
    });
    const letters: Node[][] = [];
    let end = -1;
    for (const node of nodes.sort((a, b) => a.proposal.from - b.proposal.from)) {
      if (node.proposal.from > end) letters.push([]);
      letters.at(-1)!.push(node);
      end = Math.max(end, node.proposal.to);
    }
    return { letters, cases: this.cases, insertions: this.insertions };
  }

  /** A meaning that the user switched off must not come back as a spelling. */
  private isSwitchedOff(from: number, key: string): boolean {
    const { words, passage } = this.sentence;
    const entries = passage.knowledge.profile.abbreviations.get(words[from]!.key);
    return entries?.some(({ mode, text }) => mode === 'off' && fold(text) === key) ?? false;
  }

  private casesAt(from: number): Node[] {
    let nodes = this.cases.findLast(([first]) => first!.proposal.from === from);
    if (nodes) return nodes;
    const word = this.sentence.words[from]!;
    const text = word.shouted ? word.text.toLowerCase() : word.text;
    nodes = [
      this.caseNode(
        uniform({ from, to: from + 1, text, kind: 'case', literal: true }),
        word.shouted ? ['shouted'] : [],
        undefined,
      ),
    ];
    this.cases.push(nodes);
    return nodes;
  }

  private caseNode(proposal: Proposal, generators: string[], scorer: ScorerName | undefined): Node {
    const word = this.sentence.words[proposal.from]!;
    const role = proposal.text === word.text ? 'keep' : 'change';
    const wording = typedWording([word], word.key);
    return {
      proposal,
      generators,
      role,
      scorer,
      typed: word.key,
      wording,
      fit: NO_FIT,
      gain: 0,
      score: 0,
      probability: 0,
      personal: 0,
      fromSite: 0,
      reason: proposal.reason,
    };
  }

  private node(proposal: Proposal, generators: string[], role: Node['role'], scorer: ScorerName | undefined): Node {
    const { words, passage } = this.sentence;
    const { lexicon, trigrams } = passage.knowledge;
    const { from, to } = proposal;
    const first = words[from]!;
    const last = words[to - 1]!;
    const typed = first === last ? first.key : fold(passage.text.slice(first.start, last.end));
    const wording = role === 'change' ? wordingOf(proposal.text, lexicon) : typedWording([first], typed);
    const fit = role === 'change' || scorer ? fitOf(wording.modelWords, first, last, trigrams) : NO_FIT;
    let gain = 0;
    if (role === 'change') {
      const span = from * words.length + to;
      if (!this.typedScores.has(span)) {
        const { modelWords, frequency } = typedWording(words.slice(from, to), typed);
        this.typedScores.set(span, frequency + fitOf(modelWords, first, last, trigrams).total);
      }
      gain = wording.frequency + fit.total - this.typedScores.get(span)!;
    }
    return {
      proposal,
      generators,
      role,
      scorer,
      typed,
      wording,
      fit,
      gain,
      score: 0,
      probability: 0,
      personal: 0,
      fromSite: 0,
      reason: proposal.reason,
    };
  }
}

export function buildLattices(sentence: Sentence, generators: Generators): Lattices {
  const builder = new Builder(sentence);
  let name = '';
  const offer = (proposal: Proposal): void => builder.add(uniform(proposal), name);
  sentence.words.forEach((word, at) => {
    for (const generator of generators[word.settled ? 'settled' : word.doubtful ? 'all' : 'plain']) {
      name = generator.name;
      generator.propose(word, at, sentence, offer);
    }
  });
  return builder.finish();
}
