import { expect, test, typeInto } from './support/index.ts';
import { INPUT, KINDS, textOf } from './support/pages.ts';

for (const [kind, field] of [...KINDS, ['text input', INPUT.replace('>', ' style="width: 600px">')]]) {
  test(`a sloppy sentence in a ${kind} is fixed by clicking, and undo brings back the last word`, async ({
    page,
    show,
    overlay,
  }) => {
    await show(field);
    const text = () => textOf(page);
    await typeInto(page, '#field', 'i dotn think the pakage arrives on tuesday, pls chek. ');
    const words = ['i', 'dotn', 'pakage', 'tuesday', 'pls', 'chek'];
    for (const [done, word] of words.entries()) {
      await overlay.expectWords(...words.slice(done));
      await overlay.fix(word);
    }
    await expect.poll(text).toBe("I don't think the package arrives on Tuesday, please check. ");
    await overlay.expectWords();

    await page.keyboard.press('Control+z');
    await expect.poll(text).toBe("I don't think the package arrives on Tuesday, please chek. ");
    await overlay.expectWords('chek');
  });
}
