import { expect, it } from 'vitest';
import { paragraphsOfStory } from './stories.ts';

it.each([
  ['We went to the park. It was clo', ['We went to the park.']],
  ['Dear Sir,\tI am writing about my order.\tIt has not', ['I am writing about my order.']],
  ['"Come on," said Tom. "It is late." Then he', ['"Come on," said Tom. "It is late."']],
  ['The price rose by 3.5 per', []],
])('keeps the whole sentences of %j', (line, paragraphs) => expect(paragraphsOfStory(line)).toEqual(paragraphs));
