import type { Finding } from '../../protocol/index.ts';
import type { LiveField } from '../live-field.ts';
import type { Fix } from './apply-fix.ts';
import type { Fixer } from './fixer.ts';

/** A full stop or a colon alone finishes no word: it may be the start of `teh.example` or `i.e.` */
const FINISHED = /^(?:[.:"”’']*\s|[.:"”’']*[,;!?)\]])/;
/** How long a corrected word stays tinted, in milliseconds. */
const MARK_TIME = 1_500;

/** Applies sure fixes and expands abbreviations as the user finishes each word, and takes one back on Backspace. */
export class Autocorrect {
  /** The last correction, while nothing has been done since. */
  private last: { fix: Fix; finding: Finding; text: string; caret: number | null } | null = null;
  /** What the user took back in this field, or the editor refused. */
  private readonly spared = new Set<string>();
  private markTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly live: LiveField,
    private readonly fixer: Fixer,
    private readonly isOn: () => boolean,
  ) {}

  /** Corrects the first finished word that the user has just keyed in, if there is one to correct. */
  async run(): Promise<void> {
    const { live } = this;
    const { text, typing } = live;
    const caret = live.field.caret();
    if (caret === null || this.fixer.busy || typing.deleting) return;
    const finding = live
      .offered()
      .find(
        (found) =>
          (found.expand ?? (found.sure && this.isOn())) &&
          found.end < caret &&
          typing.hasKeyed(text, found, caret) &&
          FINISHED.test(text.slice(found.end, caret)) &&
          !this.spared.has(live.textOf(found)),
      );
    if (!finding) return;

    const fix = this.fixer.fixFor(finding);
    const growth = fix.replacement.length - fix.typed.length;
    typing.noticeCorrection(text, finding, caret, fix.replacement);
    const straightAfter = !/\p{L}/u.test(text.slice(finding.end, caret));
    const corrected = text.slice(0, fix.start) + fix.replacement + text.slice(finding.end);
    this.last = straightAfter ? { fix, finding, text: corrected, caret: caret + growth } : null;
    const outcome = await this.fixer.apply(fix);
    if (outcome === 'applied') this.mark(fix);
    else if (outcome !== 'stale') this.spared.add(fix.typed);
  }

  /** Takes the last correction back if nothing has happened since, and says whether it did. */
  revert(): boolean {
    const { last, live } = this;
    this.last = null;
    if (!last || !live.sync() || live.text !== last.text || live.field.caret() !== last.caret) return false;
    const { fix, finding } = last;
    this.spared.add(fix.typed);
    live.tint('corrected', null);
    void this.fixer.apply({ start: fix.start, typed: fix.replacement, replacement: fix.typed });
    // Wanting the short form once is no vote against one's own abbreviation.
    if (!finding.expand) {
      this.fixer.report({ typed: fix.typed, replacement: fix.replacement, kind: finding.kind, outcome: 'ignored' });
    }
    return true;
  }

  /** Another key came, so Backspace is an ordinary Backspace again. */
  moveOn(): void {
    this.last = null;
  }

  private mark({ start, replacement }: Fix): void {
    if (!this.live.text.startsWith(replacement, start)) return;
    this.live.tint('corrected', { start, end: start + replacement.length });
    clearTimeout(this.markTimer);
    this.markTimer = setTimeout(() => this.live.tint('corrected', null), MARK_TIME);
  }
}
