import type { Finding, Shortcut } from '../protocol/index.ts';
import type { Offer } from './card/offer.ts';
import { focusedElement, pressKey } from './dom.ts';
import type { Fixer } from './fixing/fixer.ts';
import type { LiveField } from './live-field.ts';

type Action = () => void | Promise<void>;

/** Carries out the keyboard shortcuts in one field. */
export class Shortcuts {
  /** The last shortcut's work, until it is done. */
  private working: Promise<void> | null = null;

  constructor(
    private readonly live: LiveField,
    private readonly fixer: Fixer,
    private readonly offer: Offer,
  ) {}

  /** Says whether the key is ours. One that has nothing to do belongs to the page. */
  press(shortcut: Shortcut, event: KeyboardEvent): boolean {
    const { live } = this;
    if (!live.sync() || live.typing.composing) return false;
    const answer = live.findings.silence ? null : live.findings.scheduler.answerAtCaret();
    const action = this.actionFor(shortcut);
    if (!action && !answer) return false;

    // Until an editor has drawn the last fix, its word is still there, and would be picked a second time.
    // And a word that was typed a moment ago may be the one that is meant, though it has no answer yet.
    const wait = this.working ?? (action && !live.typing.underWay ? null : answer);
    const { text } = live;
    const actLater = async (): Promise<void> => {
      if (!live.sync()) return;
      await live.findings.scheduler.answerAtCaret();
      const late = this.actionFor(shortcut, live.text !== text);
      if (late) await late();
      else if (!action && live.text === text) handBack(event);
    };
    const work = (wait ? wait.then(actLater) : Promise.resolve(action?.())).finally(() => {
      if (this.working === work) this.working = null;
    });
    this.working = work;
    return true;
  }

  /** What the shortcut stands for in the text as it is now. */
  private actionFor(shortcut: Shortcut, hasTextChanged = false): Action | null {
    const { live, fixer, offer } = this;
    const findings = this.targets(hasTextChanged);
    const caret = live.field.caret() ?? 0;
    if (shortcut === 'apply-sure') {
      const sure = findings.filter((finding) => finding.sure);
      return sure.length > 0 ? () => fixer.takeAll(sure) : null;
    }
    if (shortcut === 'open-card') {
      // After a click, the shortcut first gives the keyboard the card that is open.
      const from = offer.finding ? offer.finding.end + Number(offer.isByKeyboard) : caret;
      const next = findings.find(({ end }) => end >= from) ?? findings[0];
      return next ? () => offer.open(next, true) : null;
    }
    const fixable = findings.filter(({ suggestions }) => suggestions.length > 0);
    const finding = offer.finding ?? fixable.findLast(({ start }) => start <= caret) ?? fixable[0];
    const suggestion = finding?.suggestions[0];
    return finding && suggestion !== undefined ? () => fixer.take(finding, suggestion) : null;
  }

  /** What is underlined, and the word being typed, unless that may be half a word and something else could be meant. */
  private targets(hasTextChanged: boolean): readonly Finding[] {
    const offered = this.live.findings.offered();
    const last = this.live.findings.ofUnfinishedWord();
    if (!last || hasTextChanged || (last.opensLikelyWord && offered.length > 0)) return offered;
    const { finding } = last;
    return [
      ...offered.filter(({ end }) => end <= finding.start),
      finding,
      ...offered.filter(({ start }) => start >= finding.end),
    ];
  }
}

/** Gives the page a key that was held back for an answer, and then had nothing to do. */
function handBack({ key, code, keyCode, ctrlKey, altKey, shiftKey, metaKey }: KeyboardEvent): void {
  pressKey(focusedElement() ?? document, { key, code, keyCode, ctrlKey, altKey, shiftKey, metaKey });
}
