import type { EmailChange } from '../engine/email/types.ts';
import type { Finding } from '../engine/types.ts';
import type { Feedback } from './field-requests.ts';

export type { EmailChange, EmailKind } from '../engine/email/types.ts';

/** The longest text that the clean-up view takes, in UTF-16 units: about 350,000 words. */
export const MAX_CLEANUP_LENGTH = 2_000_000;
/** The largest file that the clean-up view opens. It has room for the longest text in any encoding. */
export const MAX_CLEANUP_FILE_BYTES = 8_000_000;
/** The longest piece in one `checkPiece`. Pieces are short so that other tabs get their turn between them. */
export const MAX_PIECE_LENGTH = 4_000;

/** A text on its way to the full-tab view. */
export interface Handover {
  readonly text: string;
  /** It came from a private window, so the tab keeps no draft of it and learns nothing from it. */
  readonly private: boolean;
}

/** What the clean-up view may ask. Only the extension's own pages may send these. */
export interface CleanupRequests {
  checkPiece: { request: { text: string; formal: boolean }; reply: { findings: Finding[] } };
  findEmailChanges: { request: { text: string }; reply: { changes: EmailChange[] } };
  /** The user's explicit choices, for the history. Never sent for a private text. */
  recordChoices: { request: { choices: readonly Feedback[] }; reply: null };
  /** Opens the full-tab view on a text that is in no draft. */
  openInTab: { request: Handover; reply: null };
  /** Answers once for each id, and with null after that. */
  takeHandover: { request: { id: string }; reply: Handover | null };
}
