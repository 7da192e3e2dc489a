import { comparatives } from './directions.js';
import { sentencesOf } from './tokens.js';

/** Words that stand before a result and leave it asserted, though they speak of what was expected. */
const preamble =
  /^(?:as (?:we )?(?:had )?(?:expected|predicted|hypothesi[sz]ed)|(?:contrary to|in line with|consistent with|against|unlike|in contrast to) [^,]{1,80}),/i;

/** A sentence that supposes, asks or reports what others thought asserts nothing of its own. */
const supposed =
  /\b(?:if|whether|unless|would|might|hypothes\w+|expect\w*|predicted that|assum\w+|suppos\w+|previous\w*|earlier (?:work|stud\w+|reports?)|prior (?:work|stud\w+)|contrary|no evidence|not (?:true|the case|mean|imply)|(?:reject|rule[sd]? out)\w*)\b|\?/i;

/** Nor does one about a few cases, or about the state before anything was done. */
const exceptional =
  /^(?:(?:a |very |only a )?few|some|several|only \w+|\w+ of the \d+|at baseline|initially|at first)\b|\b(?<!more |less )(?:rarely|seldom|sometimes|occasionally)\b/i;

/** "heavier" for "heaviest". */
function comparativeOf(word: string): string | undefined {
  const lower = word.toLowerCase();
  const form = { best: 'better', worst: 'worse' }[lower] ?? lower.replace(/est$/, 'er');
  return form !== lower && comparatives.has(form) ? form : undefined;
}

/** Other ways to say a direction, and the plain way that the reader of clauses knows. */
const plainer: [pattern: RegExp, plain: (...parts: string[]) => string][] = [
  [/, (?:which|who|whose) [^,]{1,120},/g, () => ''],
  [
    /\b(is|are|was|were|has|have|had) (?:the )?(\w+st)\b/gi,
    (all, verb, word) => (comparativeOf(word!) ? `${verb} the ${comparativeOf(word!)}` : all!),
  ],
  [
    /\b(above|below) (that|those) (of|in|for)\b/gi,
    (_, way, that, of) => `${/^a/i.test(way!) ? 'higher' : 'lower'} than ${that} ${of}`,
  ],
  [/\b(?:speeds?|sped) up\b/gi, () => 'accelerates'],
  [/\b(?:goes|go|went) (up|down)\b/gi, (_, way) => (/^u/i.test(way!) ? 'rises' : 'falls')],
  [
    /\b(?:leads? to|led to|cause[sd]?|results? in|resulted in|produce[sd]?) an? (?:\S+ )?(increase|rise|gain|decrease|reduction|decline|fall|drop) in\b/gi,
    (_, noun) => (/^(?:in|ri|g)/i.test(noun!) ? 'raises' : 'reduces'),
  ],
  [
    /^(?:we \w+|there (?:is|was)) an? (?:\S+ )?(increase|rise|decrease|decline|fall|drop) in ([^,]{1,60}?) (with|over|after|since)\b/gi,
    (_, noun, what, link) => `${what} ${/^(?:in|ri)/i.test(noun!) ? 'rises' : 'falls'} ${link}`,
  ],
  [
    /\bthe (?:slope|effect) of ([^,]{1,60}?) (?:on|against) ([^,]{1,60}?) (?:is|was) (positive|negative)\b/gi,
    (_, y, x, sign) => `${y} ${/^p/i.test(sign!) ? 'rises' : 'falls'} with ${x}`,
  ],
];

/** The sentences of a text that assert something of the whole, each in plain words. */
export function assertingSentences(text: string): string[] {
  return sentencesOf(text)
    .filter((sentence) => sentence.text.length < 1000)
    .map((sentence) => sentence.text.replace(preamble, '').trim())
    .filter((sentence) => !supposed.test(sentence) && !exceptional.test(sentence))
    .map((sentence) => plainer.reduce((words, [pattern, plain]) => words.replace(pattern, plain), sentence))
    .filter((sentence) => !comparativeOf(/^(?:even )?the (\w+)/i.exec(sentence)?.[1] ?? ''));
}
