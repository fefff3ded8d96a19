import { describe, expect, it } from 'vitest';
import { engine, fixes, leavesAlone } from './testing.ts';

describe('a slip in a name of two words', () => {
  fixes(
    ['She teaches at Stanford Univeristy now.', 'She teaches at Stanford University now.'],
    ['According to the Justice Deparment, it is legal.', 'According to the Justice Department, it is legal.'],
    ['They flew to Los Angeels in May.', 'They flew to Los Angeles in May.'],
    ['It is dry in parts of central Afreca.', 'It is dry in parts of central Africa.'],
  );
  it('is underlined alone, and never fixed without asking', () =>
    expect(engine.check('She teaches at Stanford Univeristy now.')).toMatchObject([
      { start: 24, end: 34, sure: false },
    ]));
});

describe('a common word with a capital, among others', () => {
  fixes(
    ['We celebrate the Chinese New Yrea in town.', 'We celebrate the Chinese New Year in town.'],
    ['Write to Customer Sercive about it.', 'Write to Customer Service about it.'],
    ['It is listed on the Stock Excahcnge now.', 'It is listed on the Stock Exchange now.'],
    ['Ask the Eczecutive Director about it.', 'Ask the Executive Director about it.'],
  );
});

describe('a slip in a long name', () => {
  fixes(
    ['We walked the hills of Yorkshre last year.', 'We walked the hills of Yorkshire last year.'],
    ['The letter is dated Tuesday Octboer 8.', 'The letter is dated Tuesday October 8.'],
    ["He gave a talk on Hollywwood's future.", "He gave a talk on Hollywood's future."],
  );
  leavesAlone('I met Pervez and Nirmala at the station.', 'We drove from Thornbury to Wickwar.');
});

describe('a slip in a title', () => {
  fixes(
    ['Senate Comittee Passes New Bill', 'Senate Committee Passes New Bill'],
    ['## Removed Congifuration', '## Removed Configuration'],
    ['## Supported Rumtimes', '## Supported Runtimes'],
    ['Notes on Everythin Else', 'Notes on Everything Else'],
    ['Notes on the Quartely Report', 'Notes on the Quarterly Report'],
  );
  leavesAlone('## Getting Started with Zorvex', 'Meeting Notes from Anand Krishnamurthy', '## Cache Store');
});

describe('a slip in a word that is stressed with capitals', () => {
  fixes(
    ['It costs MROE than the old one.', 'It costs MORE than the old one.'],
    ['That is the MINIMUN for a pass.', 'That is the MINIMUM for a pass.'],
    ['You should never DELEET this file.', 'You should never DELETE this file.'],
  );
  leavesAlone('Send the SBOM to the CISO by Friday.', 'The QMTR report is late.');
});

describe('the plural of an acronym that no list has', () => {
  leavesAlone('I have two HDs in the box.', 'They went on cracking their own DRMs.');
});

describe('a slip in a brand with a capital inside', () => {
  fixes(
    ['We wrote it in JavaSccript.', 'We wrote it in JavaScript.'],
    ['I saw it on YouToube today.', 'I saw it on YouTube today.'],
    ["I like PayPaal's new page.", "I like PayPal's new page."],
  );
  leavesAlone('Our tool is called PowerPaint.', 'Most GitHubbers agree.', 'Call getUsr to load it.');
});

describe('a stray capital in a short word', () => {
  fixes(
    ['Have you seen thiS article?', 'Have you seen this article?'],
    ['It is jUst a mixture.', 'It is just a mixture.'],
    ['HAs anyone seen my keys?', 'Has anyone seen my keys?'],
    ['MEmery is cheap now.', 'Memory is cheap now.'],
  );
  leavesAlone('Set minX and toDo first.', 'PCs are cheap now.', 'We use QQueue for that.');
});

describe('the pronoun run into its verb', () => {
  fixes(['I think Ill go home.', "I think I'll go home."], ['Thanks, Id like that.', "Thanks, I'd like that."]);
  leavesAlone('The user Id is in the second column.');
});
