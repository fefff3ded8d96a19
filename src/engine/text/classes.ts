import classes from '../../../dicts/classes.json' with { type: 'json' };

/** From a unit in lower case to the way it is written: `ghz` to `GHz`. */
export const UNITS: ReadonlyMap<string, string> = new Map(
  [...classes.units, ...classes.unitsWithCapitals].map((unit) => [unit.toLowerCase(), unit]),
);
/** Affixes that make new words freely. */
export const PREFIXES: readonly string[] = classes.prefixes;
export const SUFFIXES: readonly string[] = classes.suffixes;
/** Endings of file and host names. */
export const EXTENSIONS: ReadonlySet<string> = new Set(classes.extensions);
/** The commonest words of other languages in the Latin script. */
export const FOREIGN: ReadonlySet<string> = new Set(classes.foreign);
/** Words that stand before a name, such as `Dr`, and that end one, such as `Street`. */
export const TITLES: ReadonlySet<string> = new Set(classes.titles);
export const HEADS: ReadonlySet<string> = new Set(classes.heads);
/** Words that mean something else when written apart: `everyday` to `every day`. */
export const COMPOUNDS: ReadonlyMap<string, string> = new Map(
  classes.compounds.map((apart) => [apart.replace(' ', ''), apart]),
);
/** Compounds that careful writers spell both ways, so that two words are no slip. */
export const OPEN_COMPOUNDS: ReadonlySet<string> = new Set(classes.open.flatMap((apart) => [apart, `${apart}s`]));

function byRule(pairs: readonly string[], ending: string): [string, string][] {
  return pairs.flatMap((pair) => {
    const [stem = '', form = ''] = pair.split(' ');
    return [stem, form].map((base): [string, string] => [base + ending, form]);
  });
}
/** From a stem or an irregular form with a regular ending, `runed` or `raned`, to the right form. */
export const IRREGULAR: ReadonlyMap<string, string> = new Map([
  ...byRule(classes.pasts, 'ed'),
  ...byRule(classes.plurals, 's'),
]);

/** `ran` for `runned`, and nothing for a word whose ending is right. */
export function irregularFormsOf(key: string): string[] {
  const ending = /ed$|e?s$/.exec(key)?.[0];
  if (!ending) return [];
  const stem = key.slice(0, -ending.length);
  const stems = [stem, `${stem}e`, stem.replace(/(.)\1$/, '$1'), stem.replace(/i$/, 'y')];
  return stems.flatMap((each) => IRREGULAR.get(each + (ending === 'ed' ? 'ed' : 's')) ?? []);
}

/** From a form that standard English lacks to the one it has: `equipments` to `equipment`. */
export const NONSTANDARD: ReadonlyMap<string, string> = new Map([
  ...classes.uncountable.map((noun) => [`${noun.replace(/y$/, 'ie')}s`, noun] as const),
  ...classes.adverbs.map((adverb) => [`${adverb}ly`, adverb] as const),
  ...classes.reflexives.map((pair) => pair.split(' ') as [string, string]),
]);

const PAST_FORMS = new Set([
  // `set` and `put` say nothing of the tense.
  ...classes.pasts.map((pair) => pair.split(' ')).flatMap(([stem, form]) => (stem === form ? [] : form)),
  'was',
  'were',
  'had',
  'did',
  'saw',
  'left',
]);
export const isPast = (key: string): boolean => (key.length > 4 && key.endsWith('ed')) || PAST_FORMS.has(key);
