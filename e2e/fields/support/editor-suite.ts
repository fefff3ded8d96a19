import { expect, type TestType } from '@playwright/test';
import { type Editor, EDITORS } from './editors.ts';
import { type Overlay, POLLING } from './overlay.ts';

/** An editor in either browser, with the focus in it and the caret at its end. */
export interface OpenEditor {
  overlay: Overlay;
  /** `delay` is between keys, in milliseconds. */
  type(text: string, delay?: number): Promise<void>;
  /** As in `Control+z`. */
  press(keys: string): Promise<void>;
  /** The editor's own model, not its DOM. */
  model(): Promise<string>;
  /** What the user sees, which may lag behind the model. */
  shown(): Promise<string>;
  /** Waits for an editor that groups its undo by time alone. */
  undoStepOver(): Promise<unknown>;
}

export type EditorOpener = (editor: Editor, text?: string) => Promise<OpenEditor>;

export async function expectModel({ model }: OpenEditor, text: string): Promise<void> {
  await expect.poll(async () => (await model()).trimEnd(), POLLING).toBe(text);
}

/** With autocorrect on: Backspace takes a fix back for good, and fast typing loses no key. */
export async function expectAutocorrect(field: OpenEditor): Promise<void> {
  await field.type('We will recieve ');
  await expectModel(field, 'We will receive');
  // Until the fix shows, Backspace is an ordinary one.
  await expect.poll(() => field.shown(), POLLING).toContain('receive');
  await field.press('Backspace');
  await expectModel(field, 'We will recieve');

  await field.type('it becuase we paid, and becuase it is all ours', 5);
  await expectModel(field, 'We will recieve it because we paid, and because it is all ours');
}

/** What must hold in every editor, in every browser. */
export function editorSuite(test: TestType<{ openEditor: EditorOpener }, object>): void {
  for (const editor of EDITORS) {
    test.describe(editor.name, () => {
      test('a clicked fix reaches the model, one undo reverts it, and typing goes on', async ({ openEditor }) => {
        const field = await openEditor(editor);
        await field.type('We will recieve the pakage today');
        await field.overlay.expectWords('recieve', 'pakage');
        await field.overlay.fix('recieve', 'receive');
        await expectModel(field, 'We will receive the pakage today');
        await field.undoStepOver();
        await field.overlay.fix('pakage', 'package');
        await expectModel(field, 'We will receive the package today');
        await field.overlay.expectWords();

        await field.press('Control+z');
        await expectModel(field, 'We will receive the pakage today');
        await field.overlay.expectWords('pakage');
        await field.press('End');
        await field.type(' at noons');
        await field.press('Backspace');
        await expectModel(field, 'We will receive the pakage today at noon');
      });

      test('a fix by keyboard keeps the caret, and is one step of undo', async ({ openEditor }) => {
        const field = await openEditor(editor);
        await field.type('The pakage is ');
        await field.overlay.expectWords('pakage');
        await field.undoStepOver();
        await field.press('Alt+Enter');
        await expectModel(field, 'The package is');
        await field.overlay.expectWords();
        await field.press('Control+z');
        await expectModel(field, 'The pakage is');
        await field.overlay.expectWords('pakage');
      });

      test('keys that follow a fix at once land where the caret was', async ({ openEditor }) => {
        const field = await openEditor(editor);
        await field.type('The pakage is ');
        await field.overlay.expectWords('pakage');
        await field.press('Alt+Enter');
        await field.press('Backspace');
        await field.type(' on its way');
        await expectModel(field, 'The package is on its way');
      });

      test('all sure fixes go in at once', async ({ openEditor }) => {
        const field = await openEditor(editor);
        await field.type('We will recieve it becuase we paid, ');
        await field.overlay.expectWords('recieve', 'becuase');
        await field.press('Alt+Shift+Enter');
        await expectModel(field, 'We will receive it because we paid,');
        await field.type('twice');
        await expectModel(field, 'We will receive it because we paid, twice');
      });

      if (!editor.rich) return;

      test('bold, links and paragraphs survive, also in a word of several nodes', async ({ openEditor }) => {
        const field = await openEditor(
          editor,
          'We will *recieve* the *pak*age today.\nRead [the documnet here] first.',
        );
        await field.overlay.expectWords('recieve', 'pak', 'age', 'documnet');
        for (const fixed of [
          'We will *recieve* the *pak*age today.\nRead [the document here] first.',
          'We will *recieve* the *pack*age today.\nRead [the document here] first.',
          'We will *receive* the *pack*age today.\nRead [the document here] first.',
        ]) {
          await field.press('Alt+Enter');
          await expectModel(field, fixed);
        }
        await field.type(' Thanks');
        await expectModel(field, 'We will *receive* the *pack*age today.\nRead [the document here] first. Thanks');
      });

      test('a caret in an empty paragraph stays there', async ({ openEditor }) => {
        const field = await openEditor(editor);
        await field.type('It is a big pakage');
        await field.press('Enter');
        await field.overlay.expectWords('pakage');
        await field.press('Alt+Enter');
        await expectModel(field, 'It is a big package');
        await field.type('Thanks');
        await expectModel(field, 'It is a big package\nThanks');
      });
    });
  }
}
