/** The parts that the requests' payloads are checked with. */
import * as v from 'valibot';
import { FINDING_KINDS, LIMITS } from '../protocol/index.ts';
import { list, text } from '../protocol/schemas.ts';
import { refusal } from './failures.ts';

export * from '../protocol/schemas.ts';

export const nothing = v.strictObject({});

export const feedback = v.strictObject({
  typed: text(LIMITS.expansionLength),
  replacement: text(LIMITS.expansionLength),
  kind: v.picklist(FINDING_KINDS),
  outcome: v.picklist(['accepted', 'undone', 'ignored']),
});

export const texts = (maxLength: number): v.GenericSchema<string[]> => list(text(maxLength), maxLength);

/** Refuses texts that are too long when taken together. */
export function requireTotalLength(all: readonly string[], maxLength: number): void {
  const total = all.reduce((sum, { length }) => sum + length, 0);
  if (total > maxLength) throw refusal('too-large', 'text', maxLength.toLocaleString());
}

/** Some of an object's properties, and no others. */
export function changesTo<Target>(entries: {
  [Name in keyof Target]: v.GenericSchema<unknown, Target[Name]>;
}): v.GenericSchema<unknown, Partial<Target>> {
  const schemas = Object.entries<v.GenericSchema>(entries).map(
    ([name, schema]) => [name, v.exactOptional(schema)] as const,
  );
  return v.strictObject(Object.fromEntries(schemas)) as v.GenericSchema<unknown, Partial<Target>>;
}
