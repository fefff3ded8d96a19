import browser from 'webextension-polyfill';
import { send, type Draft } from '../protocol/index.ts';
import { t } from '../ui/index.ts';
import { loadDraft } from './draft-store.ts';
import { lengthProblem } from './intake.ts';
import { EMPTY_DRAFT } from './model/state.ts';

export interface Alert {
  readonly tone: 'info' | 'error';
  readonly text: string;
  /** What "Undo" brings back. */
  readonly undo?: Draft;
}

/** How the view starts. */
export interface Opening {
  readonly inTab: boolean;
  readonly isPrivate: boolean;
  readonly draft: Draft;
  /** Whether the draft is new to the store. */
  readonly unsaved: boolean;
  readonly alert?: Alert;
}

export async function readOpening(): Promise<Opening> {
  const query = new URLSearchParams(location.search);
  const id = query.get('handover');
  const [{ incognito }, handover] = await Promise.all([
    browser.windows.getCurrent(),
    id === null ? undefined : send('takeHandover', { id }).catch(() => null),
  ]);
  // Chromium shows an extension's tab in a normal window, so the address has to remember that this one is private.
  const isPrivate = incognito || query.has('private') || handover?.private === true;
  if (id !== null) history.replaceState(null, '', isPrivate ? '?tab&private' : '?tab');
  const stored = (isPrivate ? undefined : await loadDraft().catch(() => undefined)) ?? EMPTY_DRAFT;
  const opening: Opening = { inTab: query.has('tab'), isPrivate, draft: stored, unsaved: false };
  if (handover === undefined) return opening;
  if (handover === null) return { ...opening, alert: { tone: 'error', text: t('cleanupHandoverLost') } };

  const { content } = handover;
  if (typeof content !== 'string') return { ...opening, draft: content, unsaved: true };
  const problem = lengthProblem(content);
  if (problem) return { ...opening, alert: { tone: 'error', text: problem } };
  const draft = { ...EMPTY_DRAFT, text: content };
  const alert: Alert = { tone: 'info', text: t('cleanupReplaced'), undo: stored };
  return { ...opening, draft, unsaved: true, ...(stored.text !== '' && { alert }) };
}
