/** The running text names few people, and those are famous. Users write to and about people from everywhere. */
import type { Lexicon } from '../../engine/data/lexicon.ts';
import { Flag } from '../../engine/data/lexicon-format.ts';
import { tokenize, type Token } from '../../engine/index.ts';
import { isPast } from '../../engine/text/classes.ts';
import { commonGivenNames, recordedGivenNames } from '../compile/personal-names.ts';
import { pick, type Random } from './random.ts';
import { overlaps, type Row } from './sets.ts';
import { reworded } from './typos.ts';

const ONE_PERSON = /^(?:[Hh]e|[Ss]he|him)$/;
const OTHER_SUBJECT = /^(?:I|We|They)$/;
/** These verbs, and those in the past, need not change with their subject. */
const MODAL = /^(?:can|could|will|would|should|may|might|must)$/;

export class People {
  /** Each list is drawn from equally often. */
  private readonly lists = [commonGivenNames(), recordedGivenNames()];

  constructor(
    private readonly lexicon: Lexicon,
    private readonly random: Random,
  ) {}

  /** The sentence with other names for its people, if it has any. */
  renamed(sentence: Row): Row | undefined {
    const tokens = tokenize(sentence.text);
    const changes = tokens
      .filter((token, at) => this.isPerson(token, tokens[at + 1]))
      .filter((token) => !sentence.edits.some((edit) => overlaps(edit, token)))
      .map(({ start, end }) => ({ start, end, to: this.anyName() }));
    return changes.length > 0 ? reworded(sentence, changes) : undefined;
  }

  private anyName(): string {
    return pick(pick(this.lists, this.random)!, this.random)!;
  }

  private isPerson({ text, key }: Token, next: Token | undefined): boolean {
    if (OTHER_SUBJECT.test(text)) return next !== undefined && (isPast(next.key) || MODAL.test(next.key));
    if (ONE_PERSON.test(text)) return true;
    const flags = this.lexicon.flags(this.lexicon.find(key));
    return (
      /^[A-Z][a-z]/.test(text) && (flags & (Flag.person | Flag.lower)) === Flag.person && this.lexicon.isGivenName(key)
    );
  }
}
