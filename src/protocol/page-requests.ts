import type { Finding } from '../engine/types.ts';
import type { Failure } from './errors.ts';
import type { Settings, SiteSettings } from './settings.ts';
import type {
  Abbreviation,
  AbbreviationId,
  Credentials,
  HistoryEntry,
  HistoryId,
  SiteSummary,
  SiteVocabulary,
} from './user-data.ts';

type Nothing = Record<string, never>;

/** What only the extension's own pages may ask. Each change is all or nothing, and on disk when it is answered. */
export interface PageRequests {
  /** What is wrong with the storage or the model, for a banner. Empty when all is well. */
  status: { request: Nothing; reply: { problems: Failure[] } };
  getSettings: { request: Nothing; reply: Settings };
  changeSettings: { request: Partial<Settings>; reply: Settings };

  /** The site in the current window's active tab, or `null` where TidyType does not run. */
  activeSite: { request: Nothing; reply: { site: string; settings: SiteSettings } | null };
  changeSite: { request: { site: string; changes: Partial<SiteSettings> }; reply: SiteSettings };
  listSites: { request: Nothing; reply: SiteSummary[] };
  siteVocabulary: { request: { site: string }; reply: SiteVocabulary };
  /** Each text is one document. Works with learning switched off, since the user asks for it. */
  teachSite: { request: { site: string; texts: readonly string[] }; reply: SiteSummary };
  /** Deletes the site's counts, terms and learned abbreviations, and its settings too unless they are kept. */
  forgetSite: { request: { site: string; keepSettings: boolean }; reply: null };

  /** Every entry, the built-in ones included, by short form. */
  listAbbreviations: { request: Nothing; reply: Abbreviation[] };
  /**
   * Removes, then adds or overwrites: an edit, an undo and an import are each one request.
   * Putting a built-in entry changes its mode, and removing it brings back the default.
   */
  changeAbbreviations: { request: { remove: readonly AbbreviationId[]; put: readonly Abbreviation[] }; reply: null };
  /** Checks a text as a field on `site` would be, and learns nothing. */
  tryText: { request: { text: string; site: string }; reply: { findings: Finding[] } };

  listWords: { request: Nothing; reply: string[] };
  /** Removes, then adds. A word replaces one that differs from it only in case. */
  changeWords: { request: { remove: readonly string[]; add: readonly string[] }; reply: null };

  /** The latest first, at most 1,000 at a time. `total` counts all whose typed text or replacement holds `query`. */
  listHistory: {
    request: { query: string; offset: number; limit: number };
    reply: { entries: HistoryEntry[]; total: number };
  };
  /** Removes, then puts. Putting is for undo. */
  changeHistory: { request: { remove: readonly HistoryId[]; put: readonly HistoryEntry[] }; reply: null };
  clearHistory: { request: Nothing; reply: null };

  /** The token never leaves the worker again. Without a `uid`, looking up is off. */
  lookupAccount: { request: Nothing; reply: { uid: string | null } };
  setLookupAccount: { request: { credentials: Credentials | null }; reply: null };
  /** Asks STANDS4, unless its answer is `cached`. The expansions are stored as looked-up abbreviations. */
  lookUp: { request: { term: string }; reply: { expansions: string[]; cached: boolean } };

  /** The text of a backup file. */
  exportBackup: { request: Nothing; reply: { text: string } };
  /** Replaces all user data but the look-up account. With `dryRun`, only checks and counts. */
  restoreBackup: {
    request: { text: string; dryRun: boolean };
    reply: { abbreviations: number; words: number; history: number; sites: number };
  };
  deleteEverything: { request: Nothing; reply: null };
}
