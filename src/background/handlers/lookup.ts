import * as v from 'valibot';
import { cachedLookup, saveLookup } from '../../store/lookups.ts';
import { getAccount, setAccount } from '../../store/settings.ts';
import { refusal } from '../failures.ts';
import { forPages } from '../handler.ts';
import { nothing, word } from '../schemas.ts';
import type { Services } from '../services.ts';
import { askStands4, type Service } from '../stands4.ts';
import { announced, type PageHandlers } from './changes.ts';

const account = v.strictObject({ credentials: v.nullable(v.strictObject({ uid: word, token: word })) });

export function lookupHandlers(
  { database }: Services,
  service: Service,
): PageHandlers<'lookupAccount' | 'setLookupAccount' | 'lookUp'> {
  return {
    lookupAccount: forPages(nothing, async () => ({ uid: (await getAccount(database))?.uid ?? null })),

    setLookupAccount: forPages(account, async ({ credentials }) => {
      await setAccount(database, credentials);
      return null;
    }),

    lookUp: forPages(v.strictObject({ term: word }), async ({ term }) => {
      const credentials = await getAccount(database);
      if (!credentials) throw refusal('lookup-off');
      const cached = await cachedLookup(database, term);
      const expansions = cached ?? (await askStands4(service, credentials, term));
      // Saving a cached answer again brings back any of its entries that were deleted.
      await announced(saveLookup(database, term, expansions));
      return { expansions, cached: cached !== undefined };
    }),
  };
}
