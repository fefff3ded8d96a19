import * as v from 'valibot';
import { ALL_SITES, type FieldRequests, LIMITS } from '../../protocol/index.ts';
import { orElse } from '../../store/errors.ts';
import { getAccount } from '../../store/settings.ts';
import { changeSite } from '../../store/sites.ts';
import { changeWords } from '../../store/words.ts';
import type { Caller } from '../caller.ts';
import { explain } from '../failures.ts';
import { forAnyone, type Handlers } from '../handler.ts';
import { count, feedback, nothing, requireTotalLength, text, texts, word } from '../schemas.ts';
import type { Services } from '../services.ts';
import { announceChange, announceTo } from '../tabs.ts';
import { showInToolbar } from '../toolbar.ts';

/** What content scripts ask. The site is always the caller's own. */
export function fieldHandlers({
  database,
  checker,
  learner,
  health,
  offSites,
}: Services): Handlers<Omit<FieldRequests, 'lookUpWord'>> {
  async function showState(caller: Caller, findings: number): Promise<void> {
    const [, { enabled }] = await checker.settings(caller.site);
    if (!enabled) return showInToolbar(caller, { off: true });
    const failure = await checker.engine().then(() => health.storageFailure(), explain);
    return showInToolbar(caller, failure ? { failure } : { count: findings });
  }

  /** For work that no card is waiting on, so that its failure is seen all the same. */
  async function showingFailure<Result>(caller: Caller, work: Promise<Result>): Promise<Result> {
    try {
      return await work;
    } catch (error) {
      await showInToolbar(caller, { failure: explain(error) });
      throw error;
    }
  }

  /** A tab keeps the answers that it got, so it is told when they may be out of date. */
  async function learning(caller: Caller, stored: Promise<boolean>): Promise<null> {
    if (await showingFailure(caller, stored)) announceTo(caller.tabId);
    return null;
  }

  return {
    siteState: forAnyone(nothing, async (_nothing, { site, tabId, incognito }) => {
      const [[settings, { enabled, autocorrect, overrideSpellcheck }], account] = await Promise.all([
        checker.settings(site),
        orElse(getAccount(database), undefined),
      ]);
      // A field is in use, so a check will follow: the model loads while the first word is typed.
      if (enabled) void Promise.allSettled([checker.engine()]);
      else await showInToolbar({ tabId, site }, { off: true });
      return {
        site,
        enabled,
        autocorrect: autocorrect ?? settings.autocorrect,
        overrideSpellcheck,
        shortcuts: settings.shortcuts,
        canLookUp: account !== undefined && !incognito,
      };
    }),

    check: forAnyone(
      v.strictObject({ sentences: texts(LIMITS.requestLength), context: text(LIMITS.contextLength) }),
      async ({ sentences, context }, caller) => {
        requireTotalLength(sentences, LIMITS.requestLength);
        const [findings, [, { enabled }]] = await Promise.all([
          showingFailure(caller, checker.check(sentences, { site: caller.site, context })),
          checker.settings(caller.site),
        ]);
        return { findings: enabled ? findings : sentences.map(() => []) };
      },
    ),

    // Trying things out on the practice page is no habit.
    feedback: forAnyone(feedback, (choice, caller) =>
      caller.isPage ? null : learning(caller, learner.recordFeedback([choice], caller)),
    ),

    addWord: forAnyone(v.strictObject({ word }), async (payload) => {
      await changeWords(database, [], [payload.word]);
      await announceChange();
      return null;
    }),

    learnText: forAnyone(
      v.strictObject({ text: text(LIMITS.requestLength), continued: v.boolean() }),
      (payload, caller) => learning(caller, learner.learnText(payload.text, payload.continued, caller)),
    ),

    turnOffSite: forAnyone(nothing, async (_nothing, { site }) => {
      if (site === ALL_SITES) return null;
      await changeSite(database, site, { enabled: false });
      await Promise.all([offSites.refresh(), announceChange()]);
      return null;
    }),

    showCount: forAnyone(v.strictObject({ count }), async (payload, caller) => {
      await showState(caller, payload.count);
      return null;
    }),
  };
}
