import type { Finding, FindingKind } from '../engine/types.ts';
import type { ShortcutKeys } from './shortcuts.ts';

/** The settings that hold in one tab, resolved by the worker from the tab's top site. */
export interface SiteState {
  readonly site: string;
  readonly enabled: boolean;
  readonly autocorrect: boolean;
  /** Check fields that say `spellcheck="false"` too. */
  readonly overrideSpellcheck: boolean;
  readonly shortcuts: ShortcutKeys;
  /** The user has a STANDS4 account, and this is no private window. */
  readonly canLookUp: boolean;
}

export interface Feedback {
  readonly typed: string;
  /** The suggestion that was taken or undone, or the first one of an ignored finding (empty if it had none). */
  readonly replacement: string;
  readonly kind: FindingKind;
  readonly outcome: 'accepted' | 'undone' | 'ignored';
}

/** All that a content script may ask. None of it names a site: the worker takes that from the sender. */
export interface FieldRequests {
  siteState: { request: Record<string, never>; reply: SiteState };
  /** Each sentence is checked on its own, and its findings' offsets count from its start. */
  check: { request: { sentences: readonly string[]; context: string }; reply: { findings: Finding[][] } };
  feedback: { request: Feedback; reply: null };
  addWord: { request: { word: string }; reply: null };
  /** Only on a click. Asks STANDS4 and stores the answer, which the next check offers. */
  lookUpWord: { request: { term: string }; reply: { found: boolean } };
  /** Finished sentences that this field has not reported before. `continued` marks more of the same text. */
  learnText: { request: { text: string; continued: boolean }; reply: null };
  turnOffSite: { request: Record<string, never>; reply: null };
  /** The number of findings in the focused field, for the toolbar icon. */
  showCount: { request: { count: number }; reply: null };
}

/** What the worker tells a tab's content scripts, unasked. */
export interface Notice {
  /** Settings or user data changed: ask for the site's state and check again. */
  readonly notice: 'changed';
}
