import { type Finding, send, type SiteState, wordProblem } from '../../protocol/index.ts';
import { t } from '../browser.ts';
import type { Fixer } from '../fixing/fixer.ts';
import type { LiveField } from '../live-field.ts';
import { reveal } from '../overlay/reveal.ts';
import type { Card } from './card.ts';
import { type Action, findingContent } from './content.ts';
import type { Notes } from './notes.ts';

interface Parts {
  readonly live: LiveField;
  readonly fixer: Fixer;
  readonly card: Card;
  readonly notes: Notes;
  site(): SiteState | null;
}

const SHORT_FORM = /^[\p{L}\p{N}&/.]{2,10}$/u;

/** Opens the card on a finding, and carries out what is chosen there. */
export class Offer {
  /** The finding whose card is open. */
  finding: Finding | null = null;

  constructor(private readonly parts: Parts) {}

  open(finding: Finding, byKeyboard: boolean): void {
    const { live, fixer, card } = this.parts;
    const { underlines, field } = live;
    const { text } = live;
    card.close();
    if (byKeyboard && !underlines.drawnBox(finding)) reveal(field.element, () => underlines.locate(finding));
    underlines.pageChanged();
    live.tint('chosen', finding);
    live.update();

    // A script may have changed the text with no event, while the card was open.
    const unlessStale = (run: () => void): void => {
      if (live.sync() && live.text === text) run();
    };
    const take = (suggestion: string): void => unlessStale(() => void fixer.take(finding, suggestion));
    const actions = this.actionsFor(finding).map(({ label, run }) => ({ label, run: () => unlessStale(run) }));
    this.finding = finding;
    card.open({
      field: field.element,
      content: findingContent(finding, live.textOf(finding), take, actions),
      anchor: () => underlines.drawnBox(finding),
      byKeyboard,
      closed: () => {
        this.finding = null;
        live.tint('chosen', null);
      },
    });
  }

  private actionsFor(finding: Finding): Action[] {
    const { live, fixer, notes } = this.parts;
    const word = live.textOf(finding);
    const save = (request: Promise<unknown>): void => void request.catch((error: unknown) => notes.failure(error));
    const actions: Action[] = [{ label: t('ignore'), run: () => fixer.ignore(finding) }];
    // A confused word is in the dictionary already.
    if (finding.kind !== 'confusion' && wordProblem(word) === null) {
      actions.push({ label: t('addWord'), run: () => save(send('addWord', { word })) });
    }
    if (
      this.parts.site()?.canLookUp &&
      /^(?:spelling|abbreviation|case)$/.test(finding.kind) &&
      SHORT_FORM.test(word)
    ) {
      actions.push({ label: t('lookUp', word), run: () => save(this.lookUp(word)) });
    }
    if (this.parts.site()?.site) actions.push({ label: t('turnOff'), run: () => save(send('turnOffSite', {})) });
    return actions;
  }

  /** What is found comes back as suggestions, when the worker has the field checked again. */
  private async lookUp(term: string): Promise<void> {
    const { found } = await send('lookUpWord', { term });
    this.parts.notes.show(t(found ? 'lookedUp' : 'notFound', term));
  }
}
