import type { ComponentChild, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Abbreviation, ALL_SITES, type Finding, send } from '../../protocol/index.ts';
import { Notice, Select, t, useLoad } from '../../ui/index.ts';
import { TextField } from '../parts/form.tsx';
import { siteName } from '../parts/site-name.ts';

/** Shows what a field would make of a text. Nothing typed here is learned. */
export function TryBox({ entries }: { entries: readonly Abbreviation[] }): VNode {
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState(ALL_SITES);
  const sites = useMemo(() => [...new Set([ALL_SITES, ...entries.map(({ site }) => site)])].sort(), [entries]);
  const site = sites.includes(chosen) ? chosen : ALL_SITES;
  const { value, error } = useLoad(async () => {
    const findings = text.trim() === '' ? [] : (await send('tryText', { text, site })).findings;
    return {
      text,
      findings: findings.filter(({ kind, suggestions }) => kind === 'abbreviation' && suggestions.length > 0),
    };
  }, [text, site, entries]);

  return (
    <section class="panel stack" aria-label={t('optionsTry')}>
      <div class="row fields">
        <TextField label={t('optionsTry')} placeholder={t('optionsTryHint')} rows={1} value={text} onInput={setText} />
        {sites.length > 1 && (
          <Select
            label={t('optionsTryOn')}
            value={site}
            options={sites.map((code) => [code, code ? siteName(code) : t('optionsAnySite')] as const)}
            onChange={setChosen}
          />
        )}
      </div>
      {error && <Notice tone="error">{error}</Notice>}
      <output class="tried" aria-label={t('optionsTryResult')}>
        {value?.text.trim() &&
          (value.findings.length > 0 ? (
            expanded(value.text, value.findings)
          ) : (
            <span class="hint">{t('optionsTryNothing')}</span>
          ))}
      </output>
    </section>
  );
}

function expanded(text: string, findings: readonly Finding[]): ComponentChild[] {
  const parts = findings.flatMap(({ start, suggestions: [first, ...others], expand }, index) => {
    const mode = t(expand ? 'optionsTryExpanded' : 'optionsTrySuggested');
    const note = others.length > 0 && !expand ? t('optionsTryOthers', mode, others.slice(0, 2).join(', ')) : mode;
    return [
      text.slice(findings[index - 1]?.end ?? 0, start),
      <mark>{first}</mark>,
      <small class="hint"> ({note})</small>,
    ];
  });
  return [...parts, text.slice(findings.at(-1)?.end)];
}
