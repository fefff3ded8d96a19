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

/** From a form that standard English lacks to the one it has: `equipments` to `equipment`. */
export const NONSTANDARD: ReadonlyMap<string, string> = new Map([
  ...classes.uncountable.map((noun) => [`${noun.replace(/y$/, 'ie')}s`, noun] as const),
  ...classes.reflexives.map((pair) => pair.split(' ') as [string, string]),
]);

const PAST_FORMS = new Set([
  ...classes.pasts.map((pair) => pair.split(' ')[1]),
  'was',
  'were',
  'had',
  'did',
  'saw',
  'left',
]);
export const isPast = (key: string): boolean => (key.length > 4 && key.endsWith('ed')) || PAST_FORMS.has(key);
