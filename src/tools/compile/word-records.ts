/** What the sources say of each word, while the lexicon is being compiled. */
import { MAX_WORD_LENGTH, UNCOUNTED } from '../../engine/data/lexicon-format.ts';
import { NO_WORD } from '../../engine/data/trigrams.ts';
import { fold, withoutAccents } from '../../engine/text/fold.ts';
import { shapeOf } from '../../engine/text/letter-case.ts';

export interface WordRecord {
  readonly key: string;
  flags: number;
  modelWord: number;
  /** log10 of the word's probability. */
  frequency: number;
  specialForm: string | undefined;
  readonly seen: Record<Case, number>;
}

type Case = 'lower' | 'capital' | 'special';

const STORABLE = new RegExp(`^[a-z][a-z']{0,${MAX_WORD_LENGTH - 1}}(?<!')$`);

export function caseOf(form: string): Case {
  const shape = shapeOf(form);
  return shape === 'lower' || shape === 'capital' ? shape : 'special';
}

export class WordRecords extends Map<string, WordRecord> {
  /** Notes that a source has `form`. An acronym's or brand's spelling comes from the first source that has one. */
  attest(form: string, flags: number): WordRecord | undefined {
    const plain = withoutAccents(form);
    const key = fold(plain);
    if (!STORABLE.test(key)) return undefined;
    let record = this.get(key);
    if (!record) {
      const seen = { lower: 0, capital: 0, special: 0 };
      record = {
        key,
        flags: 0,
        modelWord: NO_WORD,
        frequency: UNCOUNTED,
        specialForm: undefined,
        seen,
      };
      this.set(key, record);
    }
    record.flags |= flags;
    if (caseOf(plain) === 'special') record.specialForm ??= plain;
    return record;
  }

  attestLines(text: string, flags: number): void {
    for (const line of text.split('\n')) this.attest(line.trim(), flags);
  }
}
