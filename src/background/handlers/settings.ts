import type { Settings } from '../../protocol/index.ts';
import { changeSettings, getSettings } from '../../store/settings.ts';
import { explain } from '../failures.ts';
import { forPages } from '../handler.ts';
import { changesTo, nothing, settings } from '../schemas.ts';
import type { Services } from '../services.ts';
import { announced, type PageHandlers } from './changes.ts';

export function settingsHandlers({
  database,
  checker,
  health,
}: Services): PageHandlers<'status' | 'getSettings' | 'changeSettings'> {
  return {
    status: forPages(nothing, async () => {
      // Reading is what shows whether the database opens.
      const [model] = await Promise.allSettled([checker.engine(), getSettings(database)]);
      const problems = [model.status === 'rejected' ? explain(model.reason) : null, await health.storageFailure()];
      return { problems: problems.filter((problem) => problem !== null) };
    }),
    getSettings: forPages(nothing, () => getSettings(database)),
    changeSettings: forPages(changesTo<Settings>(settings.entries), (changes) =>
      announced(changeSettings(database, changes)),
    ),
  };
}
