/** A word's phonemes, from the CMU dictionary or from those of a word that it is made of. */
import { dictionary } from 'cmu-pronouncing-dictionary';
import { PHONEMES } from '../../engine/candidates/phonemes.ts';

type Phonemes = readonly string[];

const HISSING = /^(?:S|Z|SH|ZH|CH|JH)$/;
const VOICELESS = /^(?:P|T|K|F|TH|S|SH|CH)$/;
/** Shorter words are too often found inside others by chance. */
const SHORTEST_BASE = 3;

const soundOfS = (last: string): Phonemes => (HISSING.test(last) ? ['IH', 'Z'] : [VOICELESS.test(last) ? 'S' : 'Z']);
const soundOfEd = (last: string): Phonemes => (/^[TD]$/.test(last) ? ['IH', 'D'] : [VOICELESS.test(last) ? 'T' : 'D']);

/** What to look for, what may stand there in the base word, and the sounds to add after the base's last one. */
const RULES: readonly (readonly [found: RegExp, inBase: readonly string[], added: (last: string) => Phonemes])[] = [
  [/(?<!s)s$|'s$/, [''], soundOfS],
  [/(?<=[sxzho])es$/, [''], soundOfS],
  [/ies$/, ['y'], soundOfS],
  [/ied$/, ['y'], soundOfEd],
  [/(?<=(.))\1?ed$/, ['e', ''], soundOfEd],
  [/(?<=(.))\1?ing$/, ['e', ''], () => ['IH', 'NG']],
  [/(?<=(.))\1?er$/, ['e', ''], () => ['ER']],
  [/ly$/, [''], (last) => (last === 'L' ? ['IY'] : ['L', 'IY'])],
  [/ness$/, [''], () => ['N', 'AX', 'S']],
  [/less$/, [''], () => ['L', 'AX', 'S']],
  // British spellings sound like the American ones.
  [/(?<=..)our/, ['or'], () => []],
  [/(?<=...)is(?=e|ing|ation)/, ['iz'], () => []],
];

function listed(key: string): Phonemes | undefined {
  if (!Object.hasOwn(dictionary, key)) return undefined;
  const phonemes = dictionary[key]!.split(' #')[0]!.split(' ');
  return phonemes.map((phoneme) => (phoneme === 'AH0' ? 'AX' : phoneme.replace(/\d/, '')));
}

function derived(key: string): Phonemes | undefined {
  for (const [found, inBase, added] of RULES) {
    if (!found.test(key)) continue;
    const bases = inBase.map((text) => key.replace(found, text)).filter(({ length }) => length >= SHORTEST_BASE);
    const base = bases.map(listed).find(Boolean) ?? bases.map(derived).find(Boolean);
    if (base) return [...base, ...added(base.at(-1)!)];
  }
  return undefined;
}

/** As places in `PHONEMES`. None if they are not known. */
export const phonemesOf = (key: string): number[] =>
  (listed(key) ?? derived(key) ?? []).map((phoneme) => PHONEMES.indexOf(phoneme));
