import { keysOf, sameKeys, send, type Shortcut, type SiteState, type SkipReason } from '../protocol/index.ts';
import { isOrphaned } from './browser.ts';
import { listen } from './dom.ts';
import { skipReasonFor } from './fields/eligibility.ts';
import type { FoundField } from './fields/field.ts';

/** A message costs the page a quarter of a key's time, so the icon waits this long for a pause. In milliseconds. */
const COUNT_DELAY = 300;

export interface SiteListener {
  /** The state came, or the settings or the user's data changed. */
  changed(): void;
  failed(error: unknown): void;
}

/** The user's settings for the tab's site, and its toolbar icon. The worker is not asked until a field is used. */
export class Site {
  state: SiteState | null = null;
  private latestRequest = 0;
  private wanted = false;
  private stale = false;
  private count: number | null = null;
  private countTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly signal: AbortSignal,
    private readonly listener: SiteListener,
  ) {
    listen(document, ['visibilitychange'], () => this.refreshIfSeen(), signal);
    // A page in the back-forward cache misses notices.
    listen(window, ['pageshow'], ({ persisted }) => persisted && this.markStale(), signal);
  }

  /** Whether the settings let the field be checked. True while they are on their way, when nothing is sent or drawn. */
  mayAllow(found: FoundField): boolean {
    const reason = this.skipReasonFor(found);
    // Of all the reasons, only this one can be lifted by the site's settings.
    if (reason !== null && reason !== 'optedOut') return false;
    if (!this.wanted) {
      this.wanted = true;
      void this.refresh();
    }
    return !this.state || (this.state.enabled && reason === null);
  }

  skipReasonFor(found: FoundField): SkipReason | null {
    return skipReasonFor(found, this.state?.overrideSpellcheck ?? false);
  }

  /** Browsers stop an idle worker. Woken as a field takes the focus, it loads the model while the first word is typed. */
  wakeWorker(): void {
    // The next check reports a worker that does not answer.
    if (!isOrphaned()) void Promise.allSettled([send('wake', {})]);
  }

  shortcutFor(event: KeyboardEvent): Shortcut | undefined {
    const keys = keysOf(event);
    if (!keys || !this.state) return undefined;
    const { shortcuts } = this.state;
    return (Object.keys(shortcuts) as Shortcut[]).find((shortcut) => sameKeys(shortcuts[shortcut], keys));
  }

  showCount(count: number, isTyping = false): void {
    clearTimeout(this.countTimer);
    if (count === this.count) return;
    const tell = (): void => {
      if (!this.state?.enabled || isOrphaned()) return;
      this.count = count;
      // The next check reports a worker that does not answer.
      void Promise.allSettled([send('showCount', { count })]);
    };
    if (isTyping) this.countTimer = setTimeout(tell, COUNT_DELAY);
    else tell();
  }

  /** Another frame may have set the icon since. */
  forgetCount(): void {
    this.count = null;
  }

  /** The settings or the user's data changed. */
  markStale(): void {
    this.stale = this.wanted;
    this.refreshIfSeen();
  }

  /** Hidden tabs wait, so that one added word does not have every tab check again at once. */
  private refreshIfSeen(): void {
    if (this.stale && !document.hidden) void this.refresh();
  }

  private async refresh(): Promise<void> {
    const request = ++this.latestRequest;
    this.stale = false;
    try {
      const state = await send('siteState', {});
      if (request !== this.latestRequest || this.signal.aborted) return;
      this.state = state;
    } catch (error) {
      this.wanted = this.state !== null;
      return this.listener.failed(error);
    }
    this.forgetCount();
    this.listener.changed();
  }
}
