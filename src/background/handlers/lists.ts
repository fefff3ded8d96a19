import * as v from 'valibot';
import { LIMITS } from '../../protocol/index.ts';
import { changeAbbreviations, listAbbreviations } from '../../store/abbreviations.ts';
import { changeHistory, clearHistory, HISTORY_CAPACITY, listHistory } from '../../store/history.ts';
import { changeWords, getWords } from '../../store/words.ts';
import { forPages } from '../handler.ts';
import { abbreviation, count, historyEntry, list, nothing, siteOrAll, text, word } from '../schemas.ts';
import type { Services } from '../services.ts';
import { confirmed, type PageHandlers } from './changes.ts';

type Type = `${'list' | 'change'}${'Abbreviations' | 'Words' | 'History'}` | 'clearHistory' | 'tryText';

const MAX_HISTORY_PAGE = 1_000;

const abbreviationChanges = v.strictObject({
  remove: list(v.pick(abbreviation, ['short', 'expansion', 'site']), LIMITS.abbreviations),
  put: list(abbreviation, LIMITS.abbreviations),
});
const wordChanges = v.strictObject({ remove: list(word, LIMITS.words), add: list(word, LIMITS.words) });
const historyChanges = v.strictObject({
  remove: list(v.pick(historyEntry, ['typed', 'replacement']), HISTORY_CAPACITY),
  put: list(historyEntry, HISTORY_CAPACITY),
});
const historyPage = v.strictObject({
  query: text(LIMITS.expansionLength),
  offset: count,
  limit: v.pipe(count, v.maxValue(MAX_HISTORY_PAGE)),
});
const trial = v.strictObject({ text: text(LIMITS.requestLength), site: siteOrAll });

/** The lists that the user edits: abbreviations, dictionary and history. */
export function listHandlers({ database, checker }: Services): PageHandlers<Type> {
  return {
    listAbbreviations: forPages(nothing, () => listAbbreviations(database)),
    changeAbbreviations: forPages(abbreviationChanges, ({ remove, put }) =>
      confirmed(changeAbbreviations(database, remove, put)),
    ),
    tryText: forPages(trial, async (payload) => ({
      findings: (await checker.check([payload.text], { site: payload.site })).flat(),
    })),

    listWords: forPages(nothing, async () =>
      [...(await getWords(database)).values()].sort(new Intl.Collator('en').compare),
    ),
    changeWords: forPages(wordChanges, ({ remove, add }) => confirmed(changeWords(database, remove, add))),

    listHistory: forPages(historyPage, ({ query, offset, limit }) => listHistory(database, query, offset, limit)),
    changeHistory: forPages(historyChanges, ({ remove, put }) => confirmed(changeHistory(database, remove, put))),
    clearHistory: forPages(nothing, () => confirmed(clearHistory(database))),
  };
}
