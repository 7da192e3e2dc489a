import type { Finding } from '../../base/problem.js';
import { uncertainty } from '../../language/cues.js';
import { marksNear } from '../../manuscript/marks.js';
import type { Paragraph } from '../../manuscript/types.js';
import type { Rule } from '../rule.js';
import { manuscriptOf } from './example-papers.js';
import { marksIn, proseOf, sentencesIn } from './prose.js';

const value = String.raw`(?:0?\.\d+|\d(?:\.\d+)? ?(?:e|[x×] ?10)\S*|\x60[^\x60]+\x60)`;
const pValue = new RegExp(
  String.raw`(?<![\w\\^{<-]|\w\$)p\$?(?:[- ]values?)?\$? ?(?:[<=>≤]|\\leq?|\\lt|of|was)\$? ?${value}`,
  'gi',
);
const test =
  /signific|\btest|p-value|p value|differ|effect|correlat|associat|ANOVA|[<≤]|\b[tFzUWH] ?[(=]|χ|\\chi|\(\$?p ?= ?0?\.\d\d/i;
/** Here `p` is a parameter of a model. */
const parameter = /\b(?:binomial|bernoulli|probabilit|dimension|quantile|norm\b)/i;
const threshold =
  /\b(?:threshold|(?:significance|confidence|\d%?) level|level of (?:significance|p)|as (?:statistically )?significant|alpha|criteri\w+|cut-?off|considered|deemed|defined|set (?:at|to)|if|would|will|normal(?:ity|ly)?|Shapiro|Levene|Mauchly|sphericity)\b|α|p-values\W+0?\.05/i;

/** A named effect size, an interval in brackets, or an amount with its unit. */
const effect = new RegExp(
  String.raw`(?:\b(?:[dgrRbBMV]|rho|tau|OR|HR|RR|Mdn|beta|eta|omega|slope|estimate|mean|median|ratio|coefficient|difference)|[βηρτωΔ])[\w²^_{}$\\]{0,10} ?(?:[=:≈]|of|was|is) ?\$?[-−\d.\x60]` +
    String.raw`|[\d\x60] ?(?:\\?%|percent|-?fold|times|±|\\pm|points?\b|[kmµμnc]?[gmlLs]\b|years?|days?|hours?|min|°)|\[[-−\d.]+, ?[-−\d.]+\]|\bby (?:about )?[\d\x60]|\d (?:vs\.?|versus) \d|from [\d.]+ to \d|\b(?:[Mm]eans?|[Mm]edians?|[Aa]verage)\b[^.;(=]{0,80} [\d\x60]|\bcoefficient\b[^.;]{0,80} [\d\x60]|effect size|\btwice\b`,
);

/** When something was measured is not how large it was. */
const duration = /\b(?:after|at|for|over|within|during) \d[\d.]* ?(?:years?|days?|hours?|min\w*|h|s)\b/gi;

function bareIn(paragraph: Paragraph): Finding[] {
  if (paragraph.text.search(pValue) < 0) return [];
  const hasParameter = parameter.test(paragraph.text);
  const sentences = sentencesIn(paragraph);
  const sized = sentences.map((sentence) => {
    const rest = sentence.text.replace(pValue, '').replace(duration, '');
    return (
      effect.test(rest) ||
      uncertainty.test(rest) ||
      marksIn(paragraph, sentence).some(({ kind }) => kind === 'number')
    );
  });
  const tested = sentences.map(({ text }) => text.search(pValue) >= 0);
  return sentences.flatMap(({ text, from }, index) => {
    const [match] = text.matchAll(pValue);
    // The size may stand in a sentence of its own, shortly before or after the test.
    const sizedNearby = [index - 2, index - 1, index + 1].some((other) => sized[other] && !tested[other]);
    if (!match || sized[index] || sizedNearby || !test.test(text) || threshold.test(text)) return [];
    const at = from + match.index;
    const isValue = hasParameter && /^p\$? ?=/.test(match[0]) && !/signific/i.test(text);
    const inCode = marksNear(paragraph.marks, at, at).some(({ kind, to }) => kind === 'code' && to > at);
    if (isValue || inCode) return [];
    return {
      place: paragraph.locate(at, at + match[0].length),
      message:
        'This p-value comes with no effect size and no interval. Say how large the effect is, and how precisely it is known.',
    };
  });
}

export const pValueAlone: Rule = {
  id: 'p-value-alone',
  severity: 'info',
  summary: 'A p-value comes with no effect size and no interval.',
  details:
    'A p-value does not tell a large effect from a trivial one. A test statistic is not an effect size. The size may ' +
    'stand in a sentence of its own, close by. A significance threshold and a check of assumptions pass.',
  wording: true,
  examples: [
    {
      title: 'Only a test',
      files: manuscriptOf('The species differ in mass (t = 23.4, p < 0.001).'),
      findings: [
        {
          line: 1,
          message:
            'This p-value comes with no effect size and no interval. Say how large the effect is, and how precisely it is known.',
        },
      ],
    },
    {
      title: 'The effect with its interval',
      files: manuscriptOf('The species differ by 1,380 g (95% CI 1,260 to 1,490 g; p < 0.001).'),
      findings: [],
    },
  ],
  check: ({ paper }) => proseOf(paper.project.documents).flatMap(bareIn),
};
