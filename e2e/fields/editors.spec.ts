import { type EditorOpener, editorSuite, expectAutocorrect, expectModel } from './support/editor-suite.ts';
import { CODEMIRROR, EDITORS, FIELD_OF_EDITOR, serveEditor } from './support/editors.ts';
import { expect, overlayOf, test as base, typeInto } from './support/index.ts';
import { shownText } from './support/pages.ts';

const test = base.extend<{ openEditor: EditorOpener }>({
  openEditor: ({ page, server }, use) =>
    use(async (editor, text) => {
      await page.goto(await serveEditor(server, editor, text));
      await page.waitForFunction(() => 'model' in window);
      const frame = editor.framed ? page.frames()[1] : page.mainFrame();
      await frame.locator(FIELD_OF_EDITOR).first().click();
      await page.keyboard.press('Control+End');
      return {
        overlay: overlayOf(page, frame),
        type: (keys, delay) => page.keyboard.type(keys, { delay }),
        press: (keys) => page.keyboard.press(keys),
        model: () => page.evaluate(() => window.model()),
        shown: () => frame.evaluate(shownText, FIELD_OF_EDITOR),
        undoStepOver: () => page.waitForFunction(() => window.undoStepIsOver?.() ?? true),
      };
    }),
});

editorSuite(test);

for (const editor of EDITORS) {
  test(`${editor.name}: autocorrect loses no key of fast typing, and Backspace takes it back`, async ({
    background,
    openEditor,
  }) => {
    await background.ask('changeSettings', { autocorrect: true });
    await expectAutocorrect(await openEditor(editor));
  });

  test(`${editor.name}: each of several quick presses of the shortcut fixes a word`, async ({ page, openEditor }) => {
    const field = await openEditor(editor);
    await field.type('We will recieve the pakage becuase we paid, ');
    await field.overlay.expectWords('recieve', 'pakage', 'becuase');
    await page.keyboard.down('Alt');
    // Sent together, so that a press comes before the editor has drawn the fix of the last one.
    await Promise.all([field.press('Enter'), field.press('Enter')]);
    await page.keyboard.up('Alt');
    await expectModel(field, 'We will recieve the package because we paid,');
    await field.overlay.expectWords('recieve');
  });

  test(`${editor.name}: on a busy page, keys and fixes still go in in order`, async ({
    page,
    background,
    openEditor,
  }) => {
    await background.ask('changeSettings', { autocorrect: true });
    const field = await openEditor(editor);
    // Keys then queue up, and the browser runs them ahead of the editor's own timers.
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await field.type('We will recieve it becuase we paid, '.repeat(4));
    await expectModel(field, 'We will receive it because we paid, '.repeat(4).trim());
  });
}

test('CodeMirror is left alone', async ({ page, background, openEditor }) => {
  await background.ask('changeSite', { site: 'localhost', changes: { overrideSpellcheck: true } });
  const field = await openEditor(CODEMIRROR);
  await field.type('We will recieve it ');
  await typeInto(page, '#field', 'The pakage ');
  await field.overlay.expectWords('pakage');
  expect(JSON.stringify(await background.heard())).not.toContain('recieve');
});
