export { readSite, SOURCES } from './abbreviation-fields.ts';
export { writeAbbreviationsCsv } from './abbreviations-csv.ts';
export { writeAbbreviationsJson } from './abbreviations-json.ts';
export { abbreviationKey, isPersonal, planAbbreviations, readAbbreviations } from './abbreviations.ts';
export type { Plan } from './plan.ts';
export { ImportError } from './reading.ts';
export { planWords, readWords, typedWords, writeWords } from './words.ts';
