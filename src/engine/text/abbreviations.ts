import abbreviations from '../../../dicts/abbreviations.json' with { type: 'json' };

/** Chat forms and their expansions, the usual one first. */
export const BUILT_IN_ABBREVIATIONS: ReadonlyMap<string, readonly string[]> = new Map(Object.entries(abbreviations));
