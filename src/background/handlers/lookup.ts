import * as v from 'valibot';
import type { Reply, Requests } from '../../protocol/index.ts';
import { cachedLookup, saveLookup } from '../../store/lookups.ts';
import { getAccount, setAccount } from '../../store/settings.ts';
import { refusal } from '../failures.ts';
import { forAnyone, forPages, type Handlers } from '../handler.ts';
import { nothing, word } from '../schemas.ts';
import type { Services } from '../services.ts';
import { askStands4, type Service } from '../stands4.ts';
import { announced, confirmed } from './changes.ts';

type Type = 'lookupAccount' | 'setLookupAccount' | 'lookUp' | 'lookUpWord';

const account = v.strictObject({ credentials: v.nullable(v.strictObject({ uid: word, token: word })) });
const question = v.strictObject({ term: word });

export function lookupHandlers({ database }: Services, service: Service): Handlers<Pick<Requests, Type>> {
  async function lookUp(term: string): Promise<Reply<'lookUp'>> {
    const credentials = await getAccount(database);
    if (!credentials) throw refusal('lookup-off');
    const cached = await cachedLookup(database, term);
    const expansions = cached ?? (await askStands4(service, credentials, term));
    // Saving a cached answer again brings back any of its entries that were deleted.
    await announced(saveLookup(database, term, expansions));
    return { expansions, cached: cached !== undefined };
  }

  return {
    lookupAccount: forPages(nothing, async () => ({ uid: (await getAccount(database))?.uid ?? null })),
    setLookupAccount: forPages(account, ({ credentials }) => confirmed(setAccount(database, credentials))),
    lookUp: forPages(question, ({ term }) => lookUp(term)),

    lookUpWord: forAnyone(question, async ({ term }, { incognito }) => {
      // The word would leave the machine, and stay in the cache.
      if (incognito) throw refusal('forbidden');
      return { found: (await lookUp(term)).expansions.length > 0 };
    }),
  };
}
