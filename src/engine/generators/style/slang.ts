/** Speech written as it sounds: `gonna` to `going to`. Chat's short forms, such as `pls`, are spelled out anyway. */
import { fold } from '../../text/fold.ts';
import { inCaseOf, type Neighbours, spellingOut } from './spelling-out.ts';

const SLANG: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "c'mon": ['come on'],
    "y'all": ['you all'],
    "y'know": ['you know'],
    betcha: ['bet you'],
    coulda: ['could have'],
    dunno: ['do not know'],
    finna: ['going to'],
    gimme: ['give me'],
    gonna: ['going to'],
    gotcha: ['I understand', 'got you'],
    hafta: ['have to'],
    ima: ['I am going to'],
    imma: ['I am going to'],
    innit: ['is it not'],
    kinda: ['kind of'],
    lemme: ['let me'],
    lotsa: ['lots of'],
    lotta: ['lot of'],
    mighta: ['might have'],
    musta: ['must have'],
    nah: ['no'],
    nope: ['no'],
    oughta: ['ought to'],
    outta: ['out of'],
    shoulda: ['should have'],
    sorta: ['sort of'],
    tryna: ['trying to'],
    whatcha: ['what are you', 'what do you'],
    woulda: ['would have'],
    yall: ['you all'],
    yeah: ['yes'],
    yep: ['yes'],
    yup: ['yes'],
  }),
);

function lookUp(key: string, { before }: Neighbours): readonly string[] {
  const isThirdPerson = /^(?:he|she|it|who|someone|anyone|everyone|somebody|nobody)$/.test(before);
  if (key === 'wanna') return isThirdPerson ? ['wants to', 'wants a'] : ['want to', 'want a'];
  if (key !== 'gotta') return SLANG.get(key) ?? [];
  if (/^(?:have|has)$|'(?:ve|s)$/.test(before)) return ['got to', 'got a'];
  return isThirdPerson ? ['has to', 'has a'] : ['have to', 'have a'];
}

export const slang = spellingOut(
  'slang',
  (word, neighbours) => inCaseOf(word, lookUp(fold(word), neighbours)),
  () => false,
);
