/**
 * Explains a slip as the cheapest list of edits from the meant word to the typed one: `recieve` is one swap,
 * and `realy` one dropped double. The costs here only choose the explanation; each edit's weight is learned.
 */
import { jumbleIn } from './jumble.ts';

export type EditType = 'replace' | 'drop' | 'add' | 'swap' | 'jumble';

export interface Edit {
  readonly type: EditType;
  /** Where the edit stands in the meant and the typed word. */
  readonly meantAt: number;
  readonly typedAt: number;
}

const LONGEST = 40;
const WIDTH = LONGEST + 1;
const SWAP_COST = 6;
/** For each letter of a jumble. */
const JUMBLE_COST = 3;
const KEY_ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const ALIKE = [
  'ck',
  'cs',
  'sz',
  'kq',
  'cq',
  'gj',
  'mn',
  'fv',
  'bp',
  'dt',
  'bd',
  'gk',
  'xs',
  'xc',
  'uw',
  'ct',
  'st',
  'lr',
];

export const LetterTie = { vowels: 1, keys: 2, sounds: 4 } as const;

const ties = new Uint8Array(128 * 128);
function tie(a: string | undefined, b: string | undefined, kind: number): void {
  if (!a || !b) return;
  ties[a.charCodeAt(0) * 128 + b.charCodeAt(0)]! |= kind;
  ties[b.charCodeAt(0) * 128 + a.charCodeAt(0)]! |= kind;
}
for (const a of 'aeiouy') for (const b of 'aeiouy') tie(a, b, LetterTie.vowels);
for (const [a, b] of ALIKE) tie(a, b, LetterTie.sounds);
KEY_ROWS.forEach((row, r) =>
  [...row].forEach((key, i) => {
    for (const other of [row[i + 1], KEY_ROWS[r + 1]?.[i - 1], KEY_ROWS[r + 1]?.[i]]) tie(key, other, LetterTie.keys);
  }),
);

export const tieBetween = (a: number, b: number): number => ties[(a & 127) * 128 + (b & 127)]!;
export const isVowel = (code: number): boolean => (tieBetween(code, code) & LetterTie.vowels) !== 0;

/** `soooo` is no further from `so` than `soo` is. */
export const unstretched = (typed: string): string => typed.replace(/(.)\1{2,}/g, '$1$1');

const REPLACE_COST = Uint8Array.from({ length: 8 }, (_, kind) =>
  kind & LetterTie.vowels ? 6 : kind & LetterTie.sounds ? 7 : kind & LetterTie.keys ? 9 : 11,
);

/** The cost of dropping, or adding, each letter of a word. */
function gapCosts(word: string, extra: number, costs: Uint8Array): void {
  for (let i = 0; i < word.length; i++) {
    const code = word.charCodeAt(i);
    const doubled = i > 0 && code === word.charCodeAt(i - 1);
    costs[i] = code < 97 ? 2 + extra : doubled ? 3 : (isVowel(code) || code === 104 ? 6 : 8) + extra;
  }
}

const table = new Uint16Array(WIDTH * WIDTH);
const dropCosts = new Uint8Array(LONGEST);
const addCosts = new Uint8Array(LONGEST);

const swapped = (meant: string, i: number, typed: string, j: number): boolean =>
  i > 1 &&
  j > 1 &&
  meant.charCodeAt(i - 1) === typed.charCodeAt(j - 2) &&
  meant.charCodeAt(i - 2) === typed.charCodeAt(j - 1);

/** The cost of the cheapest explanation, where an ordinary edit costs about 1. Its edits go into `edits`, last first. */
export function align(meantWord: string, typedWord: string, edits?: Edit[]): number {
  const meant = meantWord.slice(0, LONGEST);
  const typed = typedWord.slice(0, LONGEST);
  gapCosts(meant, 0, dropCosts);
  gapCosts(typed, 1, addCosts);
  for (let j = 1; j <= typed.length; j++) table[j] = table[j - 1]! + addCosts[j - 1]!;
  for (let i = 1; i <= meant.length; i++) {
    const a = meant.charCodeAt(i - 1);
    const drop = dropCosts[i - 1]!;
    let at = i * WIDTH;
    table[at] = table[at - WIDTH]! + drop;
    for (let j = 1; j <= typed.length; j++) {
      at++;
      const b = typed.charCodeAt(j - 1);
      let best = table[at - WIDTH - 1]! + (a === b ? 0 : REPLACE_COST[tieBetween(a, b)]!);
      best = Math.min(best, table[at - WIDTH]! + drop, table[at - 1]! + addCosts[j - 1]!);
      if (a !== b && swapped(meant, i, typed, j)) best = Math.min(best, table[at - 2 * WIDTH - 2]! + SWAP_COST);
      table[at] = best;
    }
  }
  const cost = table[meant.length * WIDTH + typed.length]!;
  const jumble = jumbleIn(meant, typed);
  const asJumble = jumble ? JUMBLE_COST * (jumble.to - jumble.from) : Infinity;
  if (jumble && asJumble < cost) edits?.push({ type: 'jumble', meantAt: jumble.from, typedAt: jumble.from });
  else if (edits) trace(meant, typed, edits);
  return Math.min(cost, asJumble) / 10;
}

function trace(meant: string, typed: string, edits: Edit[]): void {
  for (let i = meant.length, j = typed.length; i > 0 || j > 0;) {
    const at = i * WIDTH + j;
    const cost = table[at]!;
    if (i > 0 && cost === table[at - WIDTH]! + dropCosts[i - 1]!)
      edits.push({ type: 'drop', meantAt: --i, typedAt: j });
    else if (j > 0 && cost === table[at - 1]! + addCosts[j - 1]!) edits.push({ type: 'add', meantAt: i, typedAt: --j });
    else if (swapped(meant, i, typed, j) && cost === table[at - 2 * WIDTH - 2]! + SWAP_COST) {
      edits.push({ type: 'swap', meantAt: (i -= 2), typedAt: (j -= 2) });
    } else if (meant.charCodeAt(--i) !== typed.charCodeAt(--j)) edits.push({ type: 'replace', meantAt: i, typedAt: j });
  }
}
