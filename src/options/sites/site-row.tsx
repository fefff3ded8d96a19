import type { VNode } from 'preact';
import { type SiteSettings, type SiteSummary, type Tone, TONES } from '../../protocol/index.ts';
import { Button, t } from '../../ui/index.ts';
import { siteName } from '../parts/site-name.ts';
import { label } from '../parts/text.ts';
import { learnedText } from './vocabulary.tsx';

interface SiteRowProps {
  summary: SiteSummary;
  onChange: (changes: Partial<SiteSettings>) => void;
  onOpen: () => void;
}

export function SiteRow({ summary, onChange, onOpen }: SiteRowProps): VNode {
  const name = siteName(summary.site);
  const { enabled, tone } = summary.settings;
  return (
    <tr>
      <th scope="row">{name}</th>
      <td class="hint">{learnedText(summary)}</td>
      <td>
        <select
          aria-label={t('optionsToneOn', name)}
          value={tone}
          onChange={(event) => onChange({ tone: event.currentTarget.value as Tone })}
        >
          {TONES.map((code) => (
            <option key={code} value={code}>
              {label('optionsTone', code)}
            </option>
          ))}
        </select>
      </td>
      <td>
        <input
          type="checkbox"
          role="switch"
          aria-label={t('optionsCheckOn', name)}
          checked={enabled}
          onChange={(event) => onChange({ enabled: event.currentTarget.checked })}
        />
      </td>
      <td>
        <Button variant="quiet" aria-label={t('optionsDetailsOf', name)} onClick={onOpen}>
          {t('optionsDetails')}
        </Button>
      </td>
    </tr>
  );
}
