import type { VNode } from 'preact';
import { send, type SiteSummary } from '../../protocol/index.ts';
import { Notice, plural, t, useLoad } from '../../ui/index.ts';
import { PAGE_SIZE, Pager, usePage } from '../parts/paging.tsx';

export function learnedText({ texts, words, terms }: SiteSummary): string {
  if (words === 0) return t('optionsNothingLearned');
  return [plural('optionsTexts', texts), plural('optionsWords', words), plural('optionsTerms', terms)].join(' · ');
}

/** What was learned on one site. */
export function Vocabulary({ summary }: { summary: SiteSummary }): VNode {
  const { site, texts, words } = summary;
  const { value, error } = useLoad(() => send('siteVocabulary', { site }), [site, texts, words]);
  return (
    <>
      <div>
        <h3>{t('optionsLearnedHere')}</h3>
        <p class="hint">{words > 0 ? learnedText(summary) : t('optionsNothingLearnedHint')}</p>
      </div>
      {error && <Notice tone="error">{error}</Notice>}
      {value && <Chips title={t('optionsTermsTitle')} items={value.terms.map((word) => ({ word }))} open />}
      {value && <Chips title={t('optionsWordsTitle')} items={value.words} open={false} />}
    </>
  );
}

function Chips({
  title,
  items,
  open,
}: {
  title: string;
  items: readonly { word: string; count?: number }[];
  open: boolean;
}): VNode | null {
  const page = usePage(items);
  if (items.length === 0) return null;
  return (
    <details class="group" open={open}>
      <summary>{title}</summary>
      {items.length > PAGE_SIZE && <Pager {...page} />}
      <ul class="chips" tabIndex={0} aria-label={title}>
        {page.items.map(({ word, count }) => (
          <li key={word}>
            {word}
            {count !== undefined && <span class="hint"> {count.toLocaleString()}</span>}
          </li>
        ))}
      </ul>
    </details>
  );
}
