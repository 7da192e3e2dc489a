import model from 'wink-eng-lite-web-model';
import winkNLP from 'wink-nlp';
import { expect, it } from 'vitest';
import { possibleTags, tagWords } from '../../src/language/tagger.js';

const sentences = [
  'the drug increases blood pressure in older patients , but not in 2 controls',
  'changes in the rate of zorblation were measured by the quickly fading dye',
  'we can plot what the plot shows because it results in a lower estimate',
];

it('tags as the whole model does, though it loads only a part', () => {
  const nlp = winkNLP(model, ['pos']);
  for (const sentence of sentences) {
    expect(tagWords(sentence.split(' '))).toEqual(nlp.readDoc(sentence).tokens().out(nlp.its.pos));
  }
});

it('gives one tag a word, also where the tagger splits one', () => {
  expect(tagWords(['birds', 'cannot', 'swim'])).toEqual(['NOUN', 'AUX', 'VERB']);
});

it('knows what a word can be, whatever it has tagged before', () => {
  tagWords(['zorblation', 'constructor']);
  expect(possibleTags('increase')).toEqual(['NOUN', 'VERB']);
  expect(possibleTags('zorblation')).toEqual([]);
  expect(possibleTags('__proto__')).toEqual([]);
});
