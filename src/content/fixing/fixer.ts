import { type Feedback, type Finding, send } from '../../protocol/index.ts';
import type { Notes } from '../card/notes.ts';
import { UndoWatch } from '../learning/undo-watch.ts';
import type { LiveField } from '../live-field.ts';
import type { Change } from '../text/change.ts';
import { applyFix, type Fix, type Outcome } from './apply-fix.ts';

/** Makes one field's fixes, one at a time, and tells the worker what the user made of each suggestion. */
export class Fixer {
  /** A fix is on its way into the field. */
  busy = false;
  private readonly undoWatch = new UndoWatch();
  private current: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly live: LiveField,
    private readonly notes: Notes,
  ) {}

  /** The user picked this suggestion. */
  async take(finding: Finding, replacement: string): Promise<void> {
    const fix = this.fixFor(finding, replacement);
    if (!(await this.applyOrTell(fix))) return;
    const feedback: Feedback = { typed: fix.typed, replacement, kind: finding.kind, outcome: 'accepted' };
    this.undoWatch.add(fix.start, feedback);
    this.report(feedback);
  }

  /** From the last to the first, so that the offsets hold. Nothing was picked, so nothing is learned. */
  async takeAll(findings: readonly Finding[]): Promise<void> {
    const fixes = findings.map((finding) => this.fixFor(finding)).reverse();
    for (const fix of fixes) {
      // An editor that kept the first fix is not waited for again.
      if (!(await this.applyOrTell(fix, fix === fixes[0] ? undefined : 0))) return;
    }
  }

  ignore(finding: Finding): void {
    const { typed, replacement } = this.fixFor(finding);
    this.live.ignore(finding);
    this.report({ typed, replacement, kind: finding.kind, outcome: 'ignored' });
  }

  fixFor(finding: Finding, replacement = finding.suggestions[0] ?? ''): Fix {
    return { start: finding.start, typed: this.live.textOf(finding), replacement };
  }

  async apply(fix: Fix, settlingTime?: number): Promise<Outcome> {
    while (this.busy) await this.current;
    if (this.live.typing.composing || !this.live.sync()) return 'stale';
    this.busy = true;
    const outcome = applyFix(this.live.field, fix, settlingTime).finally(() => {
      this.busy = false;
      this.live.refresh('check');
    });
    this.current = outcome;
    await outcome;
    if (this.live.sync() && (await outcome) === 'applied') this.notes.changed(fix.typed, fix.replacement);
    return outcome;
  }

  edited(change: Change): void {
    for (const feedback of this.undoWatch.edit(change, this.live.text)) this.report(feedback);
  }

  report(feedback: Feedback): void {
    send('feedback', feedback).catch((error: unknown) => this.notes.failureOnce(error));
  }

  private async applyOrTell(fix: Fix, settlingTime?: number): Promise<boolean> {
    const outcome = await this.apply(fix, settlingTime);
    if (outcome === 'refused' || outcome === 'altered') {
      const word = { start: fix.start, end: fix.start + fix.typed.length };
      this.notes.notApplied(outcome, fix.replacement, () => this.live.underlines.locate(word));
    }
    return outcome === 'applied';
  }
}
