import type { Finding } from '../../protocol/index.ts';
import type { Notes } from '../card/notes.ts';
import type { LiveField } from '../live-field.ts';
import { hasLetters } from '../text/words.ts';
import type { Fixer } from './fixer.ts';
import type { Fix } from './outcome.ts';

/** A full stop or a colon alone finishes no word: it may be the start of `teh.example` or `i.e.` */
const FINISHED = /^(?:[.:"”’']*\s|[.:"”’']*[,;!?)\]])/;
/** What may stand between a word and the Enter that finishes it. */
const BEFORE_ENTER = /^[.:"”’']*$/;
/** While a list of completions is open, Enter picks from it. */
const COMPLETING = '[aria-expanded=true], [aria-activedescendant]:not([aria-activedescendant=""])';
/** How long a corrected word stays tinted, in milliseconds. */
const MARK_TIME = 1_500;

/** Applies sure fixes and expands abbreviations as the user finishes each word, and takes one back on Backspace. */
export class Autocorrect {
  /** The last correction, while nothing has been done since. */
  private last: { fix: Fix; finding: Finding } | null = null;
  /** What the user took back in this field. */
  private readonly spared = new Set<string>();
  private runTimer?: ReturnType<typeof setTimeout>;
  private markTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly live: LiveField,
    private readonly fixer: Fixer,
    private readonly notes: Notes,
    private readonly isOn: () => boolean,
  ) {}

  /** Corrects the first finished word that the user has just keyed in, once the editor has drawn the last key. */
  run(): void {
    if (this.runTimer !== undefined || !this.nextFinished()) return;
    this.runTimer = setTimeout(() => {
      this.runTimer = undefined;
      const finding = this.live.sync() ? this.nextFinished() : undefined;
      if (finding) void this.correct(finding, false);
    });
  }

  /** Corrects the word at the caret before the page hears of Enter, since a chat would send it. */
  beforeEnter(): void {
    const { findings, field, text } = this.live;
    if (field.element.matches(COMPLETING)) return;
    findings.scheduler.check();
    const last = findings.ofUnfinishedWord();
    const candidates = last && (last.finding.expand ?? !last.opensLikelyWord) ? [last.finding] : [];
    const finding = this.firstToCorrect([...candidates, ...findings.correctable()], (gap) => BEFORE_ENTER.test(gap));
    const isAtWordEnd = !/\S/.test(text.charAt(field.caret() ?? 0));
    if (finding && isAtWordEnd) void this.correct(finding, true);
  }

  /** Takes the last correction back if nothing has happened since, and says whether it did. */
  revert(): boolean {
    const { last, live } = this;
    this.last = null;
    if (!last || !live.sync()) return false;
    const { fix, finding } = last;
    const caret = live.field.caret() ?? -1;
    const isThere = live.text.startsWith(fix.replacement, fix.start) && caret >= fix.start;
    // Until the editor shows the correction, Backspace is an ordinary one.
    if (!isThere || hasLetters(live.text.slice(fix.start + fix.replacement.length, caret))) return false;
    this.spared.add(fix.typed);
    live.tint('corrected', null);
    const caretPlace = fix.caret === undefined ? undefined : fix.typed.length;
    void this.fixer.apply([{ start: fix.start, typed: fix.replacement, replacement: fix.typed, caret: caretPlace }]);
    // Wanting the short form once is no vote against one's own abbreviation.
    if (!finding.expand) {
      this.fixer.report({ typed: fix.typed, replacement: fix.replacement, kind: finding.kind, outcome: 'ignored' });
    }
    return true;
  }

  /** Another key or a click came, so Backspace is an ordinary Backspace again. */
  moveOn(): void {
    this.last = null;
  }

  private nextFinished(): Finding | undefined {
    return this.firstToCorrect(this.live.findings.correctable(), (gap) => FINISHED.test(gap));
  }

  /** @param isFinishedBy tests the text between a word and the caret */
  private firstToCorrect(findings: readonly Finding[], isFinishedBy: (gap: string) => boolean): Finding | undefined {
    const { live, fixer } = this;
    const { text, typing, field } = live;
    if (fixer.busy || fixer.hasMisfired || typing.deleting) return undefined;
    const wanted = findings.filter(({ expand, sure }) => expand ?? (sure && this.isOn()));
    const caret = wanted.length > 0 ? field.caret() : null;
    return wanted.find((finding) => {
      if (caret === null || finding.end > caret || !typing.hasKeyed(text, finding, caret)) return false;
      const gap = text.slice(finding.end, caret);
      // Later words can show that a real word was the wrong one. By then the writer has moved on, so it is only underlined.
      const isPassedWord = finding.kind === 'confusion' && hasLetters(gap);
      const isSafe = (): boolean => field.canAutocorrect?.(finding) ?? true;
      return isFinishedBy(gap) && !isPassedWord && !this.spared.has(live.textOf(finding)) && isSafe();
    });
  }

  private async correct(finding: Finding, atOnce: boolean): Promise<void> {
    const { live, fixer } = this;
    const { text, typing, field } = live;
    const caret = field.caret() ?? finding.end;
    const straightAfter = !hasLetters(text.slice(finding.end, caret));
    const wanted = fixer.fixFor(finding);
    // A writer who has typed on keeps the caret, also when an expansion names a place for it.
    const fix = straightAfter ? wanted : { ...wanted, caret: undefined };
    typing.noticeCorrection(text, finding, caret, fix.replacement);
    this.last = straightAfter ? { fix, finding } : null;
    const outcome = await fixer.apply([fix], { atOnce });
    if (outcome === 'applied') return this.mark(fix);
    if (outcome === 'stale') return;
    fixer.hasMisfired = true;
    this.notes.autocorrectStopped(outcome, fix);
  }

  private mark({ start, replacement }: Fix): void {
    if (!this.live.text.startsWith(replacement, start)) return;
    this.live.tint('corrected', { start, end: start + replacement.length });
    clearTimeout(this.markTimer);
    this.markTimer = setTimeout(() => this.live.tint('corrected', null), MARK_TIME);
  }
}
