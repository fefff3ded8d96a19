import { describe, expect, it } from 'vitest';
import { loadCompiledEngine } from '../tools/load-engine.ts';
import { applyFindings, EMPTY_PROFILE } from './index.ts';

const engine = loadCompiledEngine();
const fixed = (text, options) => applyFindings(text, engine.check(text, options));
const withProfile = (parts) => ({ profile: { ...EMPTY_PROFILE, ...parts } });

const FIXES = {
  'a sloppy sentence': [
    'i dotn think the pakage arrives on tuesday, pls chek. ',
    "I don't think the package arrives on Tuesday, please check. ",
  ],
  'a slip settled by its context': ['We ran out of tiem again.', 'We ran out of time again.'],
  'the same slip in one place': ['She is my best frend.', 'She is my best friend.'],
  'context over the nearest word': ['There is no chage for delivery.', 'There is no charge for delivery.'],
  'two slips in a word': ['That was a wondrefull evening.', 'That was a wonderful evening.'],
  'a neighbouring key': ['Please close the windoe.', 'Please close the window.'],
  'spelling by ear': ['It is a quiet naborhood.', 'It is a quiet neighborhood.'],
  'a dropped vowel': ['Could you sprnd an hour on it?', 'Could you spend an hour on it?'],
  'stretched letters': ['That was sooo good.', 'That was so good.'],
  'an ending by the wrong rule': ['She teached us about babys.', 'She taught us about babies.'],
  'a word that the trigram model lacks': [
    'The road was impassable with snowdrfts.',
    'The road was impassable with snowdrifts.',
  ],
  'a missing apostrophe': ['The lights arent on and he couldnt see.', "The lights aren't on and he couldn't see."],
  'a swapped contraction': ["He doens't mind.", "He doesn't mind."],
  'the style of apostrophe': ['It’s late and we didnt eat.', 'It’s late and we didn’t eat.'],
  'a capitalised slip': ['Unfortunatly, the shop was shut.', 'Unfortunately, the shop was shut.'],
  'a slip in capitals': ['This is very IMPORTNAT to me.', 'This is very IMPORTANT to me.'],
  'a misspelt name': ['They moved to austrailia last year.', 'They moved to Australia last year.'],
  'a slip in a phrase': ['They live in new zealnd.', 'They live in New Zealand.'],
  'a slip beside a slash': ['Bring a cup/botle of water.', 'Bring a cup/bottle of water.'],
  'a slip among numbers': ['Gate 7C, 10-12: tickts at the door!', 'Gate 7C, 10-12: tickets at the door!'],
  'a split': ['We stood infront of the house.', 'We stood in front of the house.'],
  'a split of long words': ['Send the deliveryaddress today.', 'Send the delivery address today.'],
  'a merge': ['Thanks for the infor mation.', 'Thanks for the information.'],
  'a merge with a slip': ['Book an apoint ment today.', 'Book an appointment today.'],
  'a late space': ['We went t othe market.', 'We went to the market.'],
  'an early space': ['I am goin gto sleep.', 'I am going to sleep.'],
  'glued sentences': ['I saw the problemWe can fix it.', 'I saw the problem. We can fix it.'],
  'a homophone': ['I would like a peace of bread.', 'I would like a piece of bread.'],
  'a near spelling': ['It is much better then before.', 'It is much better than before.'],
  'a possessive for a contraction': ['I think your going to like it.', "I think you're going to like it."],
  'a chat form': ['Call me tmrw, thx.', 'Call me tomorrow, thanks.'],
  'a chat form of several words': ['idk, ask the driver.', "I don't know, ask the driver."],
  'a chat form by its context': ['Bring ur coat if ur going out.', "Bring your coat if you're going out."],
  '-in for -ing': ['We are walkin home.', 'We are walking home.'],
  'a digit for a sound': ['See you l8r.', 'See you later.'],
  'sentence starts': ['They wrote to us. we wrote back.', 'They wrote to us. We wrote back.'],
  'a weekday but no verb': ['You may come on friday.', 'You may come on Friday.'],
  'a surname': ['Please call Maria okafor today.', 'Please call Maria Okafor today.'],
  'a name whose first word is ordinary': ['I love new zealand.', 'I love New Zealand.'],
  'a name of several words': ['We drove to new york.', 'We drove to New York.'],
  'an accented name': ['We met professor martínez there.', 'We met professor Martínez there.'],
  brands: ['I sold my iphone on ebay.', 'I sold my iPhone on eBay.'],
  "an acronym's plural": ['Send me the pdfs and two dvds.', 'Send me the PDFs and two DVDs.'],
  'initials with dots': ['She got her ph.d. in the u.s. last year.', 'She got her Ph.D. in the U.S. last year.'],
  'a held shift key': ['PLease come in.', 'Please come in.'],
  shouting: ['WHY IS THE TRAIN TO LONDON LATE?', 'Why is the train to London late?'],
};

const SILENCES = {
  'a right homophone': 'The two countries made peace at last.',
  'unknown names': 'Oyelaran met Szczepanski in Wollaton.',
  brands: 'Post it on YouTube or LinkedIn from your iPad.',
  'unknown acronyms': 'The QBR covers the OKRs and our SLA.',
  'a defined abbreviation': 'We use a Message Authentication Code (MAC) here. The MAC is short.',
  'two words that spell a name': 'Then I ran to the shop.',
  'software in lower case': 'We serve it with nginx and plot it with numpy.',
  'recent words': 'She posted a selfie from the hackathon.',
  'loan phrases': 'It was an ad hoc, de facto arrangement.',
  prefixes: 'We precompute the table and deduplicate the unsynced rows.',
  'an abbreviation with a dot': 'It weighs approx. two pounds, i.e. very little.',
  'short words that are acronyms too': 'Tell us if it is as old as the map of the wan coast.',
  'a property of an object': 'Read a.d and b.c first.',
  'a quoted question': '“Are you coming?” asked the guide.',
  dates: 'We leave on Mon 3 Feb at dawn.',
  'a letter that is no chat form': 'Oranges have vitamin C in them.',
  units: 'The 2nd run took 15 min and 30 mg of salt.',
  'links, addresses and mentions': 'See https://example.org/teh/wrng or ask @smoeone at helo@example.org.',
  code: 'Call readCfgFle before you set `retyr` or min_buf_sz.',
  'file names': 'Open reprot.pdf and notse.txt.',
  'a soft hyphen': 'It was a won\u00adder\u00adful day.',
  'combining accents': 'We met at the cafe\u0301 by the lake.',
  'curly apostrophes': 'They don’t know the driver’s name.',
  'optional plurals': 'List your name(s) and address(es).',
  'every dialect': 'The grey theatre and the gray theater apologised and apologized.',
  'another language': 'Nous partons demain matin avec les enfants pour la montagne.',
  "names of an object's parts": 'The constructor and the prototype are fine.',
};

describe('the first suggestions', () => {
  it.each(Object.entries(FIXES))('fix %s', (_, [typed, meant]) => expect(fixed(typed)).toBe(meant));
});

describe('no finding', () => {
  it.each(Object.entries(SILENCES))('for %s', (_, text) => expect(engine.check(text)).toEqual([]));
});

describe('confidence', () => {
  const only = (text) => {
    const findings = engine.check(text);
    expect(findings).toHaveLength(1);
    return findings[0];
  };

  it.each(['I did not recieve it.', 'See you on tuesday.', 'Yes, i know.'])('is sure of %s', (text) =>
    expect(only(text).sure).toBe(true),
  );

  it.each(['Teh ', 'Thsi ', 'Waht ', 'Adn ', 'Recieve '])('is sure of %j before a second word is typed', (text) =>
    expect(only(text).sure).toBe(true),
  );

  it('lowers one word in capitals only in formal mode, and never surely', () =>
    expect(engine.check('Please read the WHOLE page first.', { sets: ['formal'] })).toMatchObject([
      { suggestions: ['whole'], sure: false },
    ]));

  it('underlines a non-word that resembles nothing', () =>
    expect(only('Take the xqzvkjwpf home.')).toMatchObject({ kind: 'spelling', suggestions: [], sure: false }));

  it('lists the other paths after the best', () =>
    expect(only('They cannot chage it.').suggestions).toEqual(expect.arrayContaining(['change', 'charge'])));
});

describe('options', () => {
  it.each([
    ['en-US', 'I like the colour of the theatre.', 'I like the color of the theater.'],
    ['en-GB', 'I like the color of the theater.', 'I like the colour of the theatre.'],
  ])('%s has its own spellings', (dialect, typed, meant) => {
    expect(fixed(typed, { dialect })).toBe(meant);
    expect(engine.check(meant, { dialect })).toEqual([]);
  });

  it('takes a name from the page', () => {
    const context = 'Minutes by Priyanka Raghunathan';
    expect(fixed('Ask priyanka ragunathan about it.', { context })).toBe('Ask Priyanka Raghunathan about it.');
  });

  it('leaves chat forms and lower case alone in a casual tone', () =>
    expect(fixed('pls bring the pakage on friday', { casual: true })).toBe('pls bring the package on friday'));

  it('gives no kind that is switched off', () =>
    expect(engine.check('The pakage came, pls come.', { kinds: ['abbreviation', 'case', 'spacing'] })).toMatchObject([
      { kind: 'abbreviation' },
    ]));

  it('explains each candidate', () => {
    const [{ candidates }] = engine.check('They cannot chage it.', { explain: true });
    expect(candidates[0].text).toBe('change');
    expect(candidates.map(({ features }) => features['inverse rank'])).toEqual(expect.arrayContaining([1, 0.5]));
    expect(candidates[0].probability).toBeGreaterThan(candidates[1].probability);
  });
});

describe('a profile', () => {
  it.each(['They cannot chage it.', 'It was a big stak.', 'I think that wich needs more memory.'])(
    'puts any suggestion that was picked first in %s',
    (text) => {
      const [{ start, end, suggestions }] = engine.check(text);
      for (const replacement of suggestions.slice(1)) {
        const history = new Map([[text.slice(start, end), [{ replacement, accepted: 1, ignored: 0 }]]]);
        expect(engine.check(text, withProfile({ history }))[0].suggestions[0]).toBe(replacement);
      }
      expect.hasAssertions();
    },
  );

  it('follows a habit of changing a real word, but not where the sentence decides', () => {
    const taken = (replacement) => [{ replacement, accepted: 3, ignored: 0 }];
    const history = new Map([
      ['purchase', taken('buy')],
      ['its', taken("it's")],
    ]);
    expect(fixed('We purchase it for its own sake.', withProfile({ history }))).toBe('We buy it for its own sake.');
  });

  it('reads a digit as the word that it once stood for, only where no number fits', () => {
    const history = new Map([['2', [{ replacement: 'to', accepted: 3, ignored: 0 }]]]);
    expect(fixed('I want 2 go home in 2 hours.', withProfile({ history }))).toBe('I want to go home in 2 hours.');
  });

  it('favours a pair of words from the site, but not one that any English text has', () => {
    const correlation = (left, right, typed) => {
      const words = new Map([left, right].map((word) => [word, { count: 10, texts: 10 }]));
      const domain = {
        ...EMPTY_PROFILE.domain,
        texts: 10,
        total: 200,
        words,
        pairs: new Map([[`${left} ${right}`, 5]]),
      };
      const [{ candidates }] = engine.check(`It was ${left} ${typed}.`, { explain: true, ...withProfile({ domain }) });
      return candidates.find(({ text }) => text === right).features['word correlation'] ?? 0;
    };
    expect(correlation('purple', 'stack', 'stak')).toBeGreaterThan(0.5);
    expect(correlation('last', 'night', 'nigt')).toBe(0);
  });

  it('silences a chat form that is switched off', () => {
    const abbreviations = new Map([['pls', [{ text: 'please', source: 'built-in', mode: 'off' }]]]);
    expect(engine.check('Come here pls.', withProfile({ abbreviations }))).toEqual([]);
  });

  it("offers the user's word for its misspelling", () => {
    const words = new Map([['zorblatt', 'Zorblatt']]);
    expect(fixed('We ship zorblat today.', withProfile({ words }))).toBe('We ship Zorblatt today.');
  });
});

it('notes a fix that stands beside the same word earlier in the passage', () => {
  const notes = (text) =>
    engine
      .check(text, { explain: true })
      .at(-1)
      .candidates.find(({ text }) => text === 'coach').features;
  expect(notes('The night coach was full, so we took a later night coch.')).toHaveProperty(
    'mentioned beside the same word',
  );
  expect(notes('The early coach was full, so we took a later night coch.')).not.toHaveProperty(
    'mentioned beside the same word',
  );
});
