import type { VNode } from 'preact';
import { t } from '../../ui/index.ts';
import { replacementOf, stateOf, type Change, type Decisions } from '../model/changes.ts';
import { excerpt } from './wording.ts';

interface MarkProps {
  typed: string;
  change: Change;
  decisions: Decisions;
  selected: boolean;
  onSelect: () => void;
}

/** Shows where an insertion would go, so that there is something to click. */
const INSERTION_POINT = '‸';

/** One change in the text. It is no `<button>`, since that could not wrap across lines. */
export function Mark({ typed, change, decisions, selected, onSelect }: MarkProps): VNode {
  const state = stateOf(change, decisions);
  const replacement = replacementOf(change, decisions);
  const offered = replacement ?? change.suggestions[0];
  const isJoin = change.kind === 'wrap' || (change.kind === 'debris' && /^=\S*\n/.test(typed));
  return (
    <span
      class={`mark ${state}`}
      role="button"
      tabIndex={selected ? 0 : -1}
      aria-current={selected}
      aria-label={describe(typed, change, offered, t(`cleanupState_${state}`))}
      onClick={onSelect}
    >
      {replacement === undefined && (typed.replace(/^\s*\n/, '↵\n') || INSERTION_POINT)}
      {replacement !== undefined && typed !== '' && <del>{isJoin ? typed.replace(/\s*\n\s*/g, '↵') : typed}</del>}
      {replacement && <ins>{replacement}</ins>}
      {state === 'waiting' && offered && <span class="offer">{offered}</span>}
    </span>
  );
}

function describe(typed: string, { kind }: Change, offered: string | undefined, state: string): string {
  if (kind === 'wrap') return `${t('cleanupJoin')}: ${state}`;
  if (offered === undefined) return t('cleanupMarkUnknown', excerpt(typed), state);
  if (typed === '') return t('cleanupMarkAdd', excerpt(offered), state);
  if (offered === '') return t('cleanupMarkRemove', excerpt(typed), state);
  return t('cleanupMarkReplace', excerpt(typed), excerpt(offered), state);
}
