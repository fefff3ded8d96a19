import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const SOURCE = 'src/_locales';

/** Joins one language's files, one per area. Browsers match keys in any case, so `Save` and `save` clash. */
export function mergeMessages(folder: string): Record<string, unknown> {
  const merged: Record<string, unknown> = {};
  const owners = new Map<string, string>();
  for (const file of readdirSync(folder).sort()) {
    const messages = JSON.parse(readFileSync(join(folder, file), 'utf8')) as Record<string, unknown>;
    for (const [key, message] of Object.entries(messages)) {
      const owner = owners.get(key.toLowerCase());
      if (owner) throw new Error(`The message "${key}" is in both ${owner} and ${file}.`);
      owners.set(key.toLowerCase(), file);
      merged[key] = message;
    }
  }
  return merged;
}

export function locales(): Plugin {
  return {
    name: 'tidytype:locales',
    generateBundle() {
      for (const language of readdirSync(SOURCE)) {
        const source = JSON.stringify(mergeMessages(join(SOURCE, language)));
        this.emitFile({ type: 'asset', fileName: `_locales/${language}/messages.json`, source });
      }
    },
  };
}
