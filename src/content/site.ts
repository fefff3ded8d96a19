import { keysOf, send, type Shortcut, type SiteState } from '../protocol/index.ts';
import { isOrphaned, onChangeNotice } from './browser.ts';
import { listen } from './dom.ts';
import { invitesChecking } from './fields/eligibility.ts';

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

  constructor(
    private readonly signal: AbortSignal,
    private readonly listener: SiteListener,
  ) {
    onChangeNotice(() => this.markStale(), signal);
    listen(document, ['visibilitychange'], () => this.refreshIfSeen(), signal);
    // A page in the back-forward cache misses notices.
    listen(window, ['pageshow'], ({ persisted }) => persisted && this.markStale(), signal);
  }

  /** Whether the settings let the field be checked. True while they are on their way, when nothing is sent or drawn. */
  mayAllow(field: HTMLElement): boolean {
    if (!this.wanted) {
      this.wanted = true;
      void this.refresh();
    }
    return !this.state || (this.state.enabled && (this.state.overrideSpellcheck || invitesChecking(field)));
  }

  shortcutFor(event: KeyboardEvent): Shortcut | undefined {
    const keys = keysOf(event);
    if (!keys || !this.state) return undefined;
    const { shortcuts } = this.state;
    return (Object.keys(shortcuts) as Shortcut[]).find((shortcut) => shortcuts[shortcut] === keys);
  }

  showCount(count: number): void {
    if (count === this.count || !this.state?.enabled || isOrphaned()) return;
    this.count = count;
    // The next check reports a worker that does not answer.
    void Promise.allSettled([send('showCount', { count })]);
  }

  /** Another frame may have set the icon since. */
  forgetCount(): void {
    this.count = null;
  }

  private markStale(): void {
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
