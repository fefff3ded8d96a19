/** The checkers that are compared. Each is imported only by the process that measures it. */

/** Checks a text, suggestions included, and gives the number of findings. */
export type Check = (text: string) => number | Promise<number>;

export const CHECKERS = {
  async TidyType(): Promise<Check> {
    const { startCompiledEngine } = await import('../load-engine.ts');
    const engine = await startCompiledEngine();
    return (text) => engine.check(text).length;
  },

  async Harper(): Promise<Check> {
    const [{ LocalLinter }, { binary }] = await Promise.all([import('harper.js'), import('harper.js/binary')]);
    const linter = new LocalLinter({ binary });
    return async (text) => {
      const lints = await linter.lint(text, { language: 'plaintext' });
      for (const lint of lints) lint.free();
      return lints.length;
    };
  },

  async nspell(): Promise<Check> {
    const [{ default: nspell }, { default: words }] = await Promise.all([import('nspell'), import('dictionary-en')]);
    const speller = nspell(Buffer.from(words.aff), Buffer.from(words.dic));
    return (text) => {
      const unknown = text.match(/\p{L}+(?:['’]\p{L}+)*/gu)?.filter((word) => !speller.correct(word)) ?? [];
      for (const word of unknown) speller.suggest(word);
      return unknown.length;
    };
  },
};

export type CheckerName = keyof typeof CHECKERS;
