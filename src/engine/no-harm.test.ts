import { describe, expect, it } from 'vitest';
import { loadCompiledEngine } from '../tools/load-engine.ts';
import { applyFindings, EMPTY_PROFILE } from './index.ts';

const engine = loadCompiledEngine();
const fixed = (text, options) => applyFindings(text, engine.check(text, options));
const offered = (text) =>
  engine.check(text).flatMap(({ suggestions }) => suggestions.map((each) => each.toLowerCase()));

describe('the plain slips', () => {
  it.each([
    ['Leave it by the the gate.', 'Leave it by the gate.'],
    ['We spoke with\nwith the owner.', 'We spoke with the owner.'],
    ['It takes a hour on foot.', 'It takes an hour on foot.'],
    ['She joined an union.', 'She joined a union.'],
    ['Send me a HTML file.', 'Send me an HTML file.'],
    ['It was a 80 percent rise.', 'It was an 80 percent rise.'],
    ['You should of asked first.', 'You should have asked first.'],
    ['We leave on the 3th.', 'We leave on the 3rd.'],
    ['The gate opens at 6 a m daily.', 'The gate opens at 6 am daily.'],
    ['He came 112nd.', 'He came 112th.'],
    ['Bake it for 40minutes.', 'Bake it for 40 minutes.'],
    ['Bake it for 40minuts.', 'Bake it for 40 minutes.'],
    ['Close the wind0w, please.', 'Close the window, please.'],
    ['They won;t come.', "They won't come."],
    ["She did'nt call.", "She didn't call."],
    ['Thanks for the preSent.', 'Thanks for the preSent.'],
    ['Thanks for the birthdAy card.', 'Thanks for the birthday card.'],
    ['TThey left at noon.', 'They left at noon.'],
    ['REcieve it by post.', 'Receive it by post.'],
    ['The plan was unadequate.', 'The plan was inadequate.'],
    ['It is a website with alot of good work.', 'It is a website with a lot of good work.'],
    ['Everytime I call, it is busy.', 'Every time I call, it is busy.'],
    ['I accidently sent it twice.', 'I accidentally sent it twice.'],
    ['Here is a sneak peak of it.', 'Here is a sneak peek of it.'],
    ['You should get a cockerspaniel.', 'You should get a cocker spaniel.'],
    ['He was very specifical about it.', 'He was very specific about it.'],
    ['We drove to Nevaddda.', 'We drove to Nevada.'],
    ['Procuts are sold here.', 'Products are sold here.'],
    ['We bought new equipments for the lab.', 'We bought new equipment for the lab.'],
    ['We talked about the informations last week.', 'We talked about the information last week.'],
    ['They did it theirselves.', 'They did it themselves.'],
    ["I wan't to go home.", 'I want to go home.'],
    ['The file was splitted in two.', 'The file was split in two.'],
    ['We do not go there oftenly.', 'We do not go there often.'],
    ['We voted agaisnt the plan.', 'We voted against the plan.'],
    ['We toured the Alamo compex today.', 'We toured the Alamo complex today.'],
    ['In the longterm we will move.', 'In the long term we will move.'],
    ['We need a longterm plan and an uptodate list.', 'We need a long-term plan and an up-to-date list.'],
    ['My motherinlaw is very selfconfident.', 'My mother-in-law is very self-confident.'],
    ['Sorry, I cantremember the name.', "Sorry, I can't remember the name."],
    ['It has 8 gb and runs at 3 ghz.', 'It has 8 GB and runs at 3 GHz.'],
    ['It was a dif cult year.', 'It was a difficult year.'],
  ])('%j', (typed, meant) => expect(fixed(typed)).toBe(meant));
});

it.each([
  ['We sent the zqe to them.', 'zqe'],
  ['It was announced publically last week.', 'publically'],
  ['Thanks for the informations you sent.', 'informations'],
  ['Unnessesary work wears us out.', 'Unnessesary'],
  ['We sailed in the Carribbean last May.', 'Carribbean'],
])('underlines in %j what the browser would', (text, word) =>
  expect(engine.check(text).map(({ start, end }) => text.slice(start, end))).toEqual([word]),
);

it('is sure of a non-word with one near fix, and not of one with two', () => {
  expect(engine.check('The pakage is here.')).toMatchObject([{ sure: true }]);
  expect(engine.check('We recieve it. We paid for it.')).toMatchObject([{ sure: true }]);
  expect(engine.check('The ppackage is here.')).toMatchObject([{ sure: true }]);
  expect(engine.check('Here is the stak.')).toMatchObject([{ sure: false }]);
  expect(engine.check('Be wary of the strangesr.')).toMatchObject([{ sure: false }]);
});

it.each([
  'Of World War I I know little.',
  'The set is empty iff its size is zero.',
  'paper-plane exposes two streams.',
  'It may grow. npm removes the copies.',
  'frobnicator does not handle errors for you.',
  'The server supports the permessage-deflate extension.',
  'For the format, see hunspell(5) and twitter/mathias.',
  '### noext',
  '- **html**: The text of the page',
  'Pass rc the name of your app, and wait for each call of cb.',
  'The diff functions all take an old text.',
  'Fetch the page with cURL first.',
  'The library is useable in a browser.',
  'Kompressor Audio makes the speakers.',
  'It is the de minimus amount.',
  '| u | an unsigned number |',
  '- _url_: The address of the page',
  "I wan't to go home.",
  '#### Array.prototype.map( fcn\\[, thisArg] )',
  'It shows a "Valid." message when the field is right.',
  'where `n` is the number of rows.',
  'which installs the tools on Linux.',
  '**b.** Sign the file.',
  'Write for i in range of the rows.',
  'GLib is a library.',
  'Convert the bytes to str with care.',
  '- [Syntastic](https://example.com)',
  'Mikeal Okonkwo wrote it.',
  'To have spamd use your own settings, restart it.',
  'diff no longer treats a closed file as empty.',
  'They are two programs. tar makes the archive.',
  "grep's matcher is faster now.",
  'find -used works again.',
  'ssh is all that we need to reach it',
  'o The request has been extended.',
  'The worker puts the nthread count in the log.',
  'It gives no warnings, but still evaluates the rvalue at compile time.',
])('changes nothing unasked in %j', (text) => expect(engine.check(text).filter(({ sure }) => sure)).toEqual([]));

describe('lost capitals', () => {
  it.each([
    [
      'she works for the world health organization (who) now.',
      'She works for the World Health Organization (WHO) now.',
    ],
    ['it sold well. [2] in the end it was dropped.', 'It sold well. [2] In the end it was dropped.'],
    ['we will ship v2 of the app in q3 this year.', 'We will ship v2 of the app in Q3 this year.'],
  ])('%j', (typed, meant) => expect(fixed(typed)).toBe(meant));

  it('are not looked for in a code where the writer uses capitals', () =>
    expect(engine.check('We will ship the app in q3 this year.')).toEqual([]));
});

describe('is left alone', () => {
  it.each([
    'I knew that that was wrong, and she had had enough.',
    'We flew to Bora Bora.',
    'This makes plan A a success.',
    'We draw the plots with seaborn and pandas.',
    'The upload stalls when it runs on nginx.',
    'It has a 4xwide lens.',
    'You can log in in the morning.',
    'An heir bought a used car and a one-way ticket.',
    "The plumber's van is outside Aladdin's cave.",
    'Choose a or b, then write a SQL query.',
    'They faced the might of Rome in May of that year.',
    'Use a 64bit build on the 21st, with 500mg left.',
    "You shouldn't've gone, and we'd've waited.",
    'Do NOT touch it, it is VERY hot.',
    'SAFETY INSTRUCTIONS',
    '# WHAT IS THIS PROJECT FOR?',
    '## HOW TO BUILD THE PROGRAM FROM ITS SOURCE ON A NEW MACHINE',
    'WHY DOES IT MATTER?\n====',
    'I. FRONT AND BACK MATTER',
    '**DO NOT EDIT THIS FILE.**',
    'THE GOODS COME WITH NO WARRANTY OF ANY KIND, AND WE ACCEPT NO LIABILITY.',
    'Add one to i until i equals the length.',
    'The patient was extubated on the second day.',
    'The rash showed erythema and purpura, with no dyspnea.',
    'The parser is pluggable, and each subnet is scannable.',
    'Run it with sudo, then ask Anand or Ngozi.',
    'The upload stops when Anand runs it.',
    'Tarek Haddad and his sister live in Brackenmoor.',
    'The blackbird, Turdus merula, sings at dusk.',
    'It was all a bit higgledy-piggledy.',
    'Put a QQueue and an IService in the JButton.',
    'The line ends at U+000A.',
    'Set minLength below maxLength.',
    'The ﬁrst ﬂoor is empty.',
    'The layout is customisable, and the input is tokenised.',
    'Each data type has a file name and a time zone.',
    'Mark the rule as !important to override it.',
    'It returns the first n items of `list`, or a unified diff of them.',
    'Wait 20 mins, then set the margin to 12 px.',
    'Her glucose was 5 mmol/l, or 90 mg/dl.',
    'Give 4 mg prn, and start metoprolol 25 mg tid.',
    'The key is "0c4e77aa-9dec-41f2" for now.',
    'That was great, hahahahaha, and lololol too.',
    'He is all right, and works as a school teacher.',
  ])('%j', (text) => expect(engine.check(text)).toEqual([]));
});

it('takes `-ise` for a slip in American English, and in a word that only sounds so', () => {
  expect(fixed('The layout is customisable.', { dialect: 'en-US' })).toBe('The layout is customizable.');
  expect(fixed('The boat capsised.')).toBe('The boat capsized.');
});

describe('a spelling by ear', () => {
  it.each([
    ['Sumthing is ron with the bote.', 'wrong'],
    ['He sat on a chere and red his buk.', 'chair'],
    ['The flower was waid on the skales.', 'weighed'],
    ['Yesterday he nok on the dor and ran away.', 'knocked'],
  ])('in %j is offered %j', (text, meant) => expect(offered(text)).toContain(meant));

  it.each([
    ['"Good," I said. thort he was.', 'thought'],
    ['goodevening to you all', 'good evening'],
  ])('is not hidden by the capital that %j lacks too', (text, meant) => expect(offered(text)[0]).toBe(meant));

  it('is not offered a capital first where a key was held', () => expect(fixed('thhhhe end')).toBe('The end'));
});

describe('a slip that a list of names or rare words has', () => {
  it.each([
    ['The shop is at the end af the street.', 'The shop is at the end of the street.'],
    ['He works sa a nurse in Leeds.', 'He works as a nurse in Leeds.'],
    ['You mary have seen it in Leeds.', 'You may have seen it in Leeds.'],
    ['Tell me what is happing there.', 'Tell me what is happening there.'],
    ['We went to the musume on Sunday.', 'We went to the museum on Sunday.'],
  ])('%j', (typed, meant) => expect(fixed(typed)).toBe(meant));

  it.each([
    ['The scan shows that his brian is healthy.', 'brain'],
    ['These are changes that mays in the end help.', 'may'],
  ])('is not made a name without asking in %j', (text, meant) => {
    expect(offered(text)).toContain(meant);
    expect(engine.check(text).filter(({ kind, sure }) => sure && kind === 'case')).toEqual([]);
  });

  it('is still a name where one fits', () =>
    expect(engine.check('I met brian at the station.')).toMatchObject([{ suggestions: ['Brian'], sure: true }]));

  it('is offered no expansion that swears', () =>
    expect(offered('It is cold af, and that is bs.').filter((each) => /fuck|shit/.test(each))).toEqual([]));
});

it.each([
  ['I wanto go home.', 'I want to go home.'],
  ['Ask someonelse to help.', 'Ask someone else to help.'],
])('parts the words that share a letter in %j', (typed, meant) => expect(fixed(typed)).toBe(meant));

it.each([
  ['Yesterday I choosed the red one.', 'Yesterday I chose the red one.'],
  ['We runned all the way home.', 'We ran all the way home.'],
])('gives the irregular form in %j', (typed, meant) => expect(fixed(typed)).toBe(meant));

describe("today's vocabulary", () => {
  it.each([
    ['Please ask priya about it.', 'Please ask Priya about it.'],
    ['The kubelett restarts the pod.', 'The kubelet restarts the pod.'],
    ['Call the initalizer first.', 'Call the initializer first.'],
    ['Most ppl like it.', 'Most people like it.'],
    ['Pack your luggages now.', 'Pack your luggage now.'],
    ['Recieving it took a week.', 'Receiving it took a week.'],
    ['We read a book about Napolean.', 'We read a book about Napoleon.'],
  ])('%j', (typed, meant) => expect(fixed(typed)).toBe(meant));
});

describe('wrong words', () => {
  it.each([
    ['I got a letter form the bank.', 'I got a letter from the bank.'],
    ['Thank you for your patients while we work on it.', 'Thank you for your patience while we work on it.'],
    ['In my option, it is a good idea.', 'In my opinion, it is a good idea.'],
    ['It is more convenience to pay by card.', 'It is more convenient to pay by card.'],
    ['I borrowed Sarahs laptop.', "I borrowed Sarah's laptop."],
    ['The boy mother called the school.', "The boy's mother called the school."],
    ['The sun was shinning all day.', 'The sun was shining all day.'],
    ['We ate in the dinning room.', 'We ate in the dining room.'],
    ['This one is much bigger the that one.', 'This one is much bigger than that one.'],
    ['I don know what to do.', "I don't know what to do."],
    ['This change archives the same result.', 'This change achieves the same result.'],
    ['See you nest week.', 'See you next week.'],
    ['We went to my sisters house.', "We went to my sister's house."],
    ['I stayed at a friends flat in Leeds.', "I stayed at a friend's flat in Leeds."],
    ['She trimmed my rabbits claws last week.', "She trimmed my rabbit's claws last week."],
  ])('%j', (typed, meant) => {
    expect(fixed(typed)).toBe(meant);
    expect(engine.check(meant)).toEqual([]);
  });

  it('stay underlined as the sentence grows', () => {
    const words = 'I would like a peace of bread with my soup, if there is any left.'.split(' ');
    const findings = words.map((_, last) =>
      engine.check(words.slice(0, last + 1).join(' ')).map(({ suggestions }) => suggestions[0]),
    );
    expect(findings.slice(0, 4).flat()).toEqual([]);
    expect(findings.slice(6)).toEqual(Array(words.length - 6).fill(['piece']));
  });
});

describe('no suggestion', () => {
  it('makes a name of an article and a slip', () => expect(offered('I saw the cta there.')).not.toContain('the city'));

  it('is delicate for a short form', () => expect(offered('Ask the prn desk or the pon desk.')).not.toContain('porn'));

  it('makes an owner of a small word', () =>
    expect(offered("Use the flag in alsa's configure script.")).not.toContain("also's"));

  it("puts 's on a plural", () => expect(offered("The teahcer's desk was empty.")).not.toContain("teachers's"));

  it('takes a brand in lower case for a wrong word', () =>
    expect(offered('Is your wifi working?')).not.toContain('wife'));

  it('cuts a word into nonsense', () =>
    expect(offered('Put the glowsticks in the bag.')).toEqual(expect.not.arrayContaining(['glows ticks'])));

  it.each(['He wore a clean shiit.', 'What a bitc of a day.', 'The fuking lamp broke.', 'She is a retart.'])(
    'is obscene in %j',
    (text) => expect(offered(text).filter((each) => /shit|bitch|fuck|retard/.test(each))).toEqual([]),
  );

  it.each([
    ['We couldnt go.', /^could$/],
    ['It isnt here.', /^is$/],
    ['We woudnt go.', /^would$/],
    ['He shouldntve asked.', /^should've$/],
    ['We wouldn go.', /^would$/],
    ['I haven seen it.', /^have$/],
    ['The file is unreadble now.', /^readable$/],
    ['I am not in the office, and we are not open.', /^now$/],
  ])('drops the negation in %j', (text, positive) =>
    expect(offered(text).filter((each) => positive.test(each))).toEqual([]),
  );
});

it.each(['Acheiving this is hard.', 'teh end', 'It is bigger then that.'])(
  'judges %j alike after any other paragraph',
  (text) => {
    const before = `${'The ferry leaves at nine every morning, and Tickets are sold on the quay. '.repeat(12)}\n\n`;
    const shifted = engine
      .check(text)
      .map((finding) => ({ ...finding, start: finding.start + before.length, end: finding.end + before.length }));
    expect(shifted).not.toEqual([]);
    expect(engine.check(before + text).filter(({ start }) => start >= before.length)).toEqual(shifted);
  },
);

it('is never sure of a capital for a program that opens a sentence', () =>
  expect(engine.check('We use two tools. zorbctl runs first.').filter(({ sure }) => sure)).toEqual([]));

describe('an explanation', () => {
  it("has parts that add up to the candidate's score", () => {
    const [{ candidates }] = engine.check('They cannot chage it.', { explain: true });
    expect(Object.keys(candidates[0].contributions)).toContain('sentence reader');
    for (const { score, contributions } of candidates)
      expect(Object.values(contributions).reduce((sum, part) => sum + part)).toBeCloseTo(score, 1);
  });

  it('has parts that add up for a word that the user once chose, whose score has a floor', () => {
    const history = new Map([['purchase', [{ replacement: 'buy', accepted: 9, ignored: 0 }]]]);
    const [{ candidates }] = engine.check('We will purchase it.', {
      explain: true,
      profile: { ...EMPTY_PROFILE, history },
    });
    const [{ score, contributions }] = candidates;
    expect(Object.values(contributions).reduce((sum, part) => sum + part)).toBeCloseTo(score, 1);
  });

  it.each([
    ['Run `teh` now.', 'teh', /code/],
    ['Wir fahren morgen mit dem Zug.', 'fahren', /another language/],
    ['Take an umbrella.', 'umbrella', /No other word/],
    ['We met Wollaton there.', 'Wollaton', /probability of|name/],
  ])('says why a word of %j was left alone', (text, word, reason) =>
    expect(engine.explainSilence(text, text.indexOf(word)).reason).toMatch(reason),
  );

  it('gives the bar that held for the word, which is higher for a given name', () =>
    expect(engine.explainSilence('I asked Pawel about it.', 8).reason).toMatch(/an underline needs 50\.0%/));
});

it('suggests no misspelling that the counted text happens to repeat', () => {
  expect(offered('We set it programaticaly at the start.')).toContain('programmatically');
  expect(offered('We set it programaticaly at the start.')).not.toContain('programatically');
});

it('cuts a name into two words at most', () => {
  const cuts = engine.explainSilence('They moved to Fairerden last year.', 14).candidates.map(({ text }) => text);
  expect(cuts).toContain('Fairer den');
  expect(cuts).not.toContain('Fair er den');
});
