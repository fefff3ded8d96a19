import { describe, expect, it } from 'vitest';
import { applyFindings } from './index.ts';
import { engine, fixes, leavesAlone } from './testing.ts';

const asksFirst = (...texts) =>
  it.each(texts)('asks before it changes %j', (text) =>
    expect(engine.check(text).map(({ sure }) => sure)).toEqual([false]),
  );

describe('a mark for a letter', () => {
  fixes(
    ['We must respond quick;y to this.', 'We must respond quickly to this.'],
    ['It is too ex[ensive for us.', 'It is too expensive for us.'],
    ['She was very ha[[y about it.', 'She was very happy about it.'],
    ['Read the docu,entation first.', 'Read the documentation first.'],
    ['The work is not comp;ete yet.', 'The work is not complete yet.'],
  );
  asksFirst('We must respond quick;y to this.');
  leavesAlone('Then we read map[s] again.', 'It was late;we left.');
});

describe('another key for the apostrophe', () => {
  fixes(
    ['I know that´s right.', "I know that's right."],
    ['We don’t know if it´s right.', 'We don’t know if it’s right.'],
    ['It wasn t there.', "It wasn't there."],
    ['I think we re close.', "I think we're close."],
    ['They re opened the shop.', 'They reopened the shop.'],
    ['He shouldntve asked.', "He shouldn't've asked."],
    ["She couldnt've known.", "She couldn't've known."],
    ['We ll see about that.', "We'll see about that."],
    ['He wouldn\u0092t say.', "He wouldn't say."],
    ['She didn\ufffdt go.', "She didn't go."],
    ['We read Tauber;s reply.', "We read Tauber's reply."],
    ['It is the UK;s largest port.', "It is the UK's largest port."],
    ['I knew there;d be trouble.', "I knew there'd be trouble."],
  );
  asksFirst('I know that´s right.', 'We read Tauber;s reply.', 'We can t be late.');
  leavesAlone('We won t-shirts at the fair.');
});

describe('a lost apostrophe before a short verb', () => {
  fixes(
    ['So whered you go?', "So where'd you go?"],
    ['I said thisll work.', "I said this'll work."],
    ['I knew thered be trouble.', "I knew there'd be trouble."],
  );
});

describe('a digit in a word, or beside it', () => {
  fixes(
    ['It is an uns9lved mystery.', 'It is an unsolved mystery.'],
    ['Try an9ther plugin.', 'Try another plugin.'],
    ['It rose by 25perent last year.', 'It rose by 25 percent last year.'],
    ['The shop opened in1975 and closed last year.', 'The shop opened in 1975 and closed last year.'],
  );
  leavesAlone('Call to64 on the value.', 'It runs on win32 and arm64.', 'Connect in1 to out2.');
});

describe('a word that print broke at the end of a line', () => {
  fixes(
    ['It is basi- cally a mixture.', 'It is basically a mixture.'],
    ['It may be a comb- ination of things.', 'It may be a combination of things.'],
  );
  asksFirst('It is basi- cally a mixture.');
  leavesAlone('We can eat in- or outdoors.', 'The pre- and post-war maps differ.');
});

describe('a ligature that a PDF lost', () => {
  fixes(
    ['The pro t rose last year.', 'The profit rose last year.'],
    ['We need to de ne the terms.', 'We need to define the terms.'],
    ['They o er a discount.', 'They offer a discount.'],
    ['Our of ce is closed today.', 'Our office is closed today.'],
  );
  leavesAlone('She wore a red coat.', 'BEST PIZZA IN AMES', 'The curve is linear in x and y.');
});

describe('doubled words', () => {
  fixes(
    ['I can change its implementation implementation later.', 'I can change its implementation later.'],
    ['It has interesting interesting parts.', 'It has interesting parts.'],
    ['This is is a long message.', 'This is a long message.'],
    ['It is one of the of the worst cases.', 'It is one of the worst cases.'],
    ['We will leave in a in a week.', 'We will leave in a week.'],
  );
  leavesAlone('What it is is a mistake.', 'It got more and more and more costly.');
});

describe('two words run together', () => {
  const texts = ['It only tookme three weeks.', "Don't forgetto run it.", 'That is not trueon our side.'];
  fixes(...texts.map((text) => [text, text.replace(/(took|forget|true)/, '$1 ')]));
  it.each([...texts, 'That could causea crash.', 'It gave nohint of that.', 'Move it to the directoryas before.'])(
    'never lose one of them to a sure fix: %j',
    (text) => {
      const sure = engine.check(text).filter((finding) => finding.sure);
      expect(applyFindings(text, sure).replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
    },
  );
});
