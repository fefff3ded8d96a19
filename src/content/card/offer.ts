import { type Finding, LIMITS, send, type SiteState, wordProblem } from '../../protocol/index.ts';
import { t } from '../browser.ts';
import type { Fixer } from '../fixing/fixer.ts';
import type { LiveField } from '../live-field.ts';
import type { Box } from '../overlay/geometry.ts';
import { reveal } from '../overlay/reveal.ts';
import type { Card } from './card.ts';
import { type Action, findingContent, listContent, MOST_SUGGESTIONS } from './content.ts';
import type { Notes } from './notes.ts';

interface Parts {
  readonly live: LiveField;
  readonly fixer: Fixer;
  readonly card: Card;
  readonly notes: Notes;
  site(): SiteState | null;
}

const SHORT_FORM = /^[\p{L}\p{N}&/.]{2,10}$/u;

/** Offers one field's findings in the card and in the context menu, and carries out what is chosen there. */
export class Offer {
  /** The finding whose card is open. */
  finding: Finding | null = null;
  isByKeyboard = false;
  private isListOpen = false;

  constructor(private readonly parts: Parts) {}

  open(finding: Finding, byKeyboard: boolean): void {
    const { live, fixer, card } = this.parts;
    const { underlines, field } = live;
    card.close();
    if (!underlines.drawnBox(finding)) reveal(field.element, () => underlines.locate(finding));
    underlines.pageChanged();
    live.tint('chosen', finding);
    live.update();

    const unlessStale = this.unlessStale();
    const take = (suggestion: string): void => unlessStale(() => void fixer.take(finding, suggestion))();
    const actions = [...this.wordActions(finding), ...this.cardActions(finding, byKeyboard)];
    this.finding = finding;
    this.isByKeyboard = byKeyboard;
    card.open({
      field: field.element,
      content: findingContent(
        finding,
        live.textOf(finding),
        take,
        actions.map(({ label, run }) => ({ label, run: unlessStale(run) })),
      ),
      anchor: () => underlines.drawnBox(finding),
      keepClear: () => (byKeyboard ? null : (underlines.extent(live.text)?.text ?? null)),
      byKeyboard,
      closed: () => {
        this.finding = null;
        live.tint('chosen', null);
      },
    });
  }

  /** Opens the list of all findings, or closes it if it is open. */
  toggleList(anchor: () => Box | null): void {
    const { live, fixer, card } = this.parts;
    if (this.isListOpen) return card.close();
    // Reaching for the mouse finishes the last word.
    live.typing.interrupt();
    live.refresh('check');
    live.update();
    const { underlined: findings, text } = live;
    const unlessStale = this.unlessStale();
    const sure = findings.filter((finding) => finding.sure);
    const fixAll = { label: t('fixAll'), run: unlessStale(() => void fixer.takeAll(sure)) };
    const hide = { label: t('hideMark'), run: () => this.save(this.hideMark()) };
    const show = (finding: Finding): void => unlessStale(() => this.open(finding, false))();
    const content = listContent(findings, text, show, sure.length > 0 ? [fixAll, hide] : [hide]);
    card.open({ field: live.field.element, content, anchor, closed: () => (this.isListOpen = false) });
    this.isListOpen = true;
  }

  menuFor(finding: Finding): { suggestions: Action[]; others: Action[] } {
    const unlessStale = this.unlessStale();
    return {
      suggestions: finding.suggestions.slice(0, MOST_SUGGESTIONS).map((suggestion) => ({
        label: suggestion.slice(0, LIMITS.wordLength) || t('remove'),
        run: unlessStale(() => void this.parts.fixer.take(finding, suggestion)),
      })),
      others: this.wordActions(finding).map(({ label, run }) => ({ label, run: unlessStale(run) })),
    };
  }

  /** Makes actions that run only while the text is as it is now. A script may change it with no event. */
  private unlessStale(): (run: () => void) => () => void {
    const { live } = this.parts;
    const { text } = live;
    return (run) => () => {
      if (live.sync() && live.text === text) run();
    };
  }

  private wordActions(finding: Finding): Action[] {
    const { live, fixer } = this.parts;
    const word = live.textOf(finding);
    const actions: Action[] = [{ label: t('ignore'), run: () => fixer.ignore(finding) }];
    // A confused word is in the dictionary already.
    if (finding.kind !== 'confusion' && wordProblem(word) === null) {
      actions.push({ label: t('addWord'), run: () => this.save(send('addWord', { word })) });
    }
    return actions;
  }

  private cardActions(finding: Finding, byKeyboard: boolean): Action[] {
    const { site, canLookUp } = this.parts.site() ?? {};
    const word = this.parts.live.textOf(finding);
    const actions: Action[] = [];
    if (canLookUp && /^(?:spelling|abbreviation|case)$/.test(finding.kind) && SHORT_FORM.test(word)) {
      actions.push({ label: t('lookUp', word), run: () => this.save(this.lookUp(word)) });
    }
    if (site) actions.push({ label: t('turnOff'), run: () => this.save(this.turnOff(site, byKeyboard)) });
    return actions;
  }

  /** What is found comes back as suggestions, when the worker has the field checked again. */
  private async lookUp(term: string): Promise<void> {
    const { found } = await send('lookUpWord', { term });
    this.parts.notes.show(t(found ? 'lookedUp' : 'notFound', term));
  }

  private async turnOff(site: string, byKeyboard: boolean): Promise<void> {
    await send('turnOffSite', {});
    this.parts.notes.offerUndo(t('turnedOff', site), () => this.save(send('turnOnSite', {})), byKeyboard);
  }

  private async hideMark(): Promise<void> {
    await send('showCornerMark', { shown: false });
    this.parts.notes.offerUndo(t('markHidden'), () => this.save(send('showCornerMark', { shown: true })), false);
  }

  private save(request: Promise<unknown>): void {
    request.catch((error: unknown) => this.parts.notes.failure(error));
  }
}
