import type { Shape } from '../text/letter-case.ts';
import type { Token } from '../text/tokenize.ts';

/** How a word is used in a passage or on a page. */
export interface Mention {
  count: number;
  lower: number;
  /** Times that it had a capital by the writer's choice, and how it was then written. */
  capital: number;
  form: string | undefined;
  /** Where its first use starts. */
  readonly start: number;
  /** The tokens on each side of its first use, folded. */
  readonly before: string | undefined;
  readonly after: string | undefined;
}

const MOST_RARE_WORDS = 300;

export const stemOf = (key: string): string => (key.endsWith("'s") ? key.slice(0, -2) : key);

export class Mentions {
  private readonly byKey = new Map<string, Mention>();
  /** Names and words outside the common vocabulary, which the index of near words may not offer. */
  readonly rare = new Set<string>();

  add(tokens: readonly Token[], at: number, shape: Shape, opens: boolean, isRare: boolean): void {
    const { key, text, start } = tokens[at]!;
    const stem = stemOf(key);
    let mention = this.byKey.get(stem);
    if (!mention) {
      const before = at > 0 ? tokens[at - 1]!.key : undefined;
      mention = { count: 0, lower: 0, capital: 0, form: undefined, start, before, after: tokens[at + 1]?.key };
      this.byKey.set(stem, mention);
    }
    mention.count++;
    if (shape === 'lower') mention.lower++;
    else if (!opens || shape !== 'capital') {
      mention.capital++;
      mention.form = stem === key ? text : text.slice(0, -2);
    }
    if (isRare && stem.length > 3 && this.rare.size < MOST_RARE_WORDS) this.rare.add(stem);
  }

  get(key: string): Mention | undefined {
    return this.byKey.size === 0 ? undefined : this.byKey.get(stemOf(key));
  }
}
