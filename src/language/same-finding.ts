import { agreement } from './agreement.js';
import { assertionsOf } from './assertions.js';
import { changes, comparatives, rankings } from './directions.js';
import { stemOf, termsIn } from './terms.js';
import { tokensOf, type Token } from './tokens.js';

/** "37% heavier" and "by 1.3 kg" give the size of a finding, where "in 2008" says which finding it is. */
function isSize(tokens: Token[], at: number): boolean {
  const isAmount = (index: number): boolean =>
    tokens[index]?.kind === 'number' &&
    (tokens[index - 1]?.lower === 'by' ||
      tokens.slice(index + 1, index + 3).some(({ lower }) => comparatives.has(lower)));
  return isAmount(at) || (isAmount(at - 1) && !comparatives.has(tokens[at]!.lower));
}

/** What a sentence is about, whichever way it points: "heavier", "lighter" and "outweigh" all leave only mass. */
function topicOf(sentence: string): string {
  const tokens = tokensOf(sentence).filter((_, at, all) => !isSize(all, at));
  const terms = tokens.flatMap((token, at) => {
    const stem = stemOf(token.lower);
    const direction = comparatives.get(token.lower) ?? rankings.get(stem) ?? changes.get(stem);
    if (direction) return direction.scale ?? [];
    return token.text === 'A' && at > 0 ? 'a' : [...termsIn([token])];
  });
  return [...new Set(terms)].sort().join(' ');
}

function pointSameWay(a: string, b: string): boolean {
  const [first, second] = [assertionsOf(a), assertionsOf(b)];
  const wording = (text: string): string =>
    [...termsIn(tokensOf(text)), /\b(?:not?|never)\b|n't/i.test(text)].join(' ');
  if (wording(a) === wording(b)) return true;
  return (
    first.length > 0 &&
    first.length === second.length &&
    second.every((clause) => agreement(first, [clause]) === 'agrees')
  );
}

/** For each sentence, the indexes of the earlier ones that say the same: about the same things, and pointing the same way. */
export function sameFinding(sentences: readonly string[]): number[][] {
  const byTopic = new Map<string, number[]>();
  return sentences.map((sentence, index) => {
    const topic = topicOf(sentence);
    const earlier = byTopic.get(topic) ?? [];
    // The first few are enough to name, and keep a paper of many like captions linear.
    if (earlier.length < 8) byTopic.set(topic, [...earlier, index]);
    return earlier.filter((other) => pointSameWay(sentences[other]!, sentence));
  });
}
