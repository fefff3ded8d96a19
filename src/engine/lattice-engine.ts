/** The pipeline: text, tokens, generators, lattice, features times weights, paths, findings. */
import { NearWords } from './candidates/near-words.ts';
import { ANY_DIALECT, Flag } from './data/lexicon-format.ts';
import { Lexicon } from './data/lexicon.ts';
import { Trigrams } from './data/trigrams.ts';
import { findingsOf } from './findings/findings.ts';
import { silenceAt } from './findings/silence.ts';
import { generatorsFor, type Generators } from './generators/index.ts';
import { buildLattices, type Lattices } from './lattice/build.ts';
import { scoreLattice } from './lattice/score.ts';
import { Tally, type Weights } from './lattice/weights.ts';
import type { ModelFiles } from './model-files.ts';
import { EMPTY_PROFILE } from './profile.ts';
import { Reader } from './reader/reader.ts';
import { lettersOfOtherScripts } from './reading/foreign.ts';
import { stemOf } from './reading/mentions.ts';
import { readPage, type Page } from './reading/page.ts';
import { readSentences } from './reading/passage.ts';
import type { Language, Knowledge } from './reading/knowledge.ts';
import type { Sentence } from './reading/sentence.ts';
import { fold, withoutAccents } from './text/fold.ts';
import { sparingMarkup } from './text/spare-markup.ts';
import type { CheckOptions, Engine, Finding, Silence } from './types.ts';

export function loadLanguage(files: ModelFiles): Language {
  const lexicon = new Lexicon(files['lexicon.bin']);
  const reader = Reader.load(files['reader.bin'], files['kernel.wasm']);
  return { lexicon, reader, trigrams: new Trigrams(files['trigrams.bin']), near: new NearWords(lexicon) };
}

/** In log10 of probability: `package` is this common, and `Tehran` is not. */
const LIKELY_WORD = -5.2;

export class LatticeEngine implements Engine {
  readonly hasReader: boolean;
  private readonly language: Language;
  private readonly tally: Tally;
  /** Sentence after sentence comes with the same page. */
  private page: Page | undefined;

  constructor(language: Language, weights: Weights) {
    this.language = language;
    this.hasReader = language.reader !== undefined;
    this.tally = new Tally(weights);
  }

  knowledgeFor(options: CheckOptions): Knowledge {
    const { lexicon, trigrams, near, reader } = this.language;
    const { context = '', profile = EMPTY_PROFILE, dialect, kinds, casual } = options;
    if (this.page?.context !== context) this.page = readPage(context, lexicon);
    const dialects = dialect ? Flag[dialect] : ANY_DIALECT;
    const restoresCase = !casual && (kinds?.includes('case') ?? true);
    const offerable = dialects | Flag.term;
    return { lexicon, trigrams, near, reader, options, profile, page: this.page, dialects, offerable, restoresCase };
  }

  check(text: string, options: CheckOptions = {}): Finding[] {
    const generators = generatorsFor(options.sets);
    const findings: Finding[] = [];
    for (const sentence of readSentences(text, this.knowledgeFor(options))) {
      for (const found of findingsOf(this.scoredLattices(sentence, generators), sentence, this.tally)) {
        const finding = sparingMarkup(found, sentence.prose);
        if (finding && finding.start >= (findings.at(-1)?.end ?? 0)) findings.push(finding);
      }
    }
    return findings;
  }

  explainSilence(text: string, offset: number, options: CheckOptions = {}): Silence {
    for (const sentence of readSentences(text, this.knowledgeFor(options))) {
      const at = sentence.words.findIndex(({ start, end }) => start <= offset && offset < end);
      if (at < 0) continue;
      const lattices = this.scoredLattices(sentence, generatorsFor(options.sets));
      return silenceAt(at, lattices, sentence, this.tally);
    }
    return { reason: 'It is not in prose, but in code or markup.', candidates: [] };
  }

  private scoredLattices(sentence: Sentence, generators: Generators): Lattices {
    const lattices = buildLattices(sentence, generators);
    for (const nodes of lattices.letters) scoreLattice(nodes, sentence, this.tally);
    for (const nodes of lattices.cases) scoreLattice(nodes, sentence, this.tally);
    return lattices;
  }

  isForeign(text: string): boolean {
    let foreignLead = 0;
    for (const { words, foreign } of readSentences(text, { ...this.knowledgeFor({}), reader: undefined })) {
      for (const { type, text: token } of words)
        foreignLead += type === 'word' ? (foreign ? token.length : -token.length) : lettersOfOtherScripts(token);
    }
    return foreignLead > 0;
  }

  startsLikelyWord(letters: string): boolean {
    const start = fold(letters);
    const { lexicon } = this.language;
    return lexicon
      .commonWordsStarting(start)
      .some(
        (entry) => lexicon.frequency(entry) > LIKELY_WORD && !/^'?s?$/.test(lexicon.key(entry).slice(start.length)),
      );
  }

  isWord(word: string): boolean {
    const { lexicon } = this.language;
    const key = withoutAccents(fold(word));
    return [key, stemOf(key)].some((each) => lexicon.flags(lexicon.find(each)) & ANY_DIALECT);
  }
}
