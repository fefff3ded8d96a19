import type { Shape } from '../text/letter-case.ts';

/** How a word is used in a passage or on a page. */
export interface Mention {
  count: number;
  lower: number;
  /** Times that it had a capital by the writer's choice, and how it was then written. */
  capital: number;
  form: string | undefined;
}

const MOST_RARE_WORDS = 300;

export const stemOf = (key: string): string => (key.endsWith("'s") ? key.slice(0, -2) : key);

export class Mentions {
  private readonly byKey = new Map<string, Mention>();
  /** Names and words outside the common vocabulary, which the index of near words may not offer. */
  readonly rare = new Set<string>();

  add(key: string, text: string, shape: Shape, opens: boolean, isRare: boolean): void {
    const stem = stemOf(key);
    let mention = this.byKey.get(stem);
    if (!mention) this.byKey.set(stem, (mention = { count: 0, lower: 0, capital: 0, form: undefined }));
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
