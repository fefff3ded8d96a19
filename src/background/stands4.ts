/** The STANDS4 abbreviations service: the only request that TidyType ever sends off the machine. */
import * as v from 'valibot';
import { fold } from '../engine/index.ts';
import { type Credentials, expansionProblem } from '../protocol/index.ts';
import { refusal } from './failures.ts';

export interface Service {
  readonly url: string;
  /** In milliseconds. */
  readonly timeout: number;
}

export const STANDS4: Service = { url: 'https://www.stands4.com/services/v2/abbr.php', timeout: 10_000 };

/** A short form may have hundreds of meanings, and the likely ones come first. */
const MAX_EXPANSIONS = 10;
const MAX_EXPANSION_LENGTH = 200;

// A reply converted from XML gives a lone result as an object, and an empty element as `{}`.
const result = v.object({ term: v.unknown(), definition: v.unknown() });
const body = v.union([
  v.object({ error: v.string() }),
  v.object({ result: v.union([v.array(result), result]) }),
  v.pipe(
    v.strictObject({ result: v.nullish(v.strictObject({})) }),
    v.transform(() => ({ result: [] })),
  ),
]);
const wrapped = v.object({ results: v.unknown() });

/** Sends the one term and the account, with no cookie and no referrer. */
export async function askStands4(service: Service, { uid, token }: Credentials, term: string): Promise<string[]> {
  const query = new URLSearchParams({ uid, tokenid: token, term, format: 'json' });
  const { status, text } = await download(`${service.url}?${query.toString()}`, service.timeout);
  if (status === 429) throw refusal('lookup-quota');
  const reply = parse(text);
  if (reply && 'error' in reply) throw serviceError(reply.error);
  if (status === 401 || status === 403) throw refusal('lookup-credentials');
  if (status !== 200) throw refusal('lookup-refused', `HTTP ${status}`);
  if (!reply) throw refusal('lookup-malformed');

  const expansions = new Map<string, string>();
  for (const { definition } of [reply.result].flat()) {
    const expansion = typeof definition === 'string' ? definition.replace(/\s+/g, ' ').trim() : '';
    const usable = expansionProblem(expansion) === null && expansion.length <= MAX_EXPANSION_LENGTH;
    if (usable && !expansions.has(fold(expansion))) expansions.set(fold(expansion), expansion);
  }
  return [...expansions.values()].slice(0, MAX_EXPANSIONS);
}

async function download(url: string, timeout: number): Promise<{ status: number; text: string }> {
  const signal = AbortSignal.timeout(timeout);
  try {
    const response = await fetch(url, {
      signal,
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      // The address holds the token, which must reach neither the HTTP cache nor another host.
      cache: 'no-store',
      redirect: 'error',
    });
    return { status: response.status, text: await response.text() };
  } catch {
    throw refusal(signal.aborted ? 'lookup-timeout' : 'lookup-unreachable');
  }
}

function parse(text: string): v.InferOutput<typeof body> | undefined {
  try {
    const json: unknown = JSON.parse(text);
    return v.parse(body, v.is(wrapped, json) ? json.results : json);
  } catch {
    return undefined;
  }
}

/** The service documents no error codes, so its words decide, and are shown where they decide nothing. */
function serviceError(message: string): Error {
  if (/exceed|quota|limit/i.test(message)) return refusal('lookup-quota');
  if (/user|token|uid|auth/i.test(message)) return refusal('lookup-credentials');
  return refusal('lookup-refused', message.slice(0, MAX_EXPANSION_LENGTH));
}
