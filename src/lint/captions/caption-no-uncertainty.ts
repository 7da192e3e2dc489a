import type { Finding } from '../../base/problem.js';
import { uncertainty } from '../../language/cues.js';
import type { Paper } from '../../paper/types.js';
import { imageOf, manuscriptOf } from '../paragraphs/example-papers.js';
import { quoted } from '../paragraphs/prose.js';
import type { Rule } from '../rule.js';
import { writtenCaptions, type WrittenCaption } from './captions.js';

const marks =
  /\berror[ -]?(?:bars?|bands?|ribbons?)\b|± (?:errors?|uncertainty)\b|\buncertainty (?:bands?|ribbons?|bars?)\b|\b(?:bars?|bands?|ribbons?|shading|shaded \w+|whiskers) (?:\w+ ){1,2}(?:the )?(?:uncertainty|errors?|variability)(?=[.,;)]|$)/i;
const spread = /\b(?:range|min(?:imum)?|max(?:imum)?|sigma)\b|σ|\d ?\\?%/i;

function unexplained({ written, text }: WrittenCaption): Finding | undefined {
  const match = marks.exec(written.text);
  const named = uncertainty.test(match ? text.replace(match[0], '') : text);
  if (!match || named || spread.test(text.slice(Math.max(0, match.index - 12)))) return undefined;
  return {
    place: written.locate(match.index, match.index + match[0].length),
    message: `The caption mentions ${quoted(match[0])}, and does not say what is drawn. Name it: a standard deviation, a standard error, or an interval with its level.`,
  };
}

/** A directive's caption always goes on to the interval. An ordinary figure's has only what the author gives it. */
function bareEstimate({ figure, written, text, place }: WrittenCaption, paper: Paper): Finding | undefined {
  const claim = figure.claims.find(({ checks }) => checks[0]?.estimate?.interval);
  const fields = written.marks.flatMap((mark) =>
    mark.kind === 'number' && paper.findClaim(mark.use.claim)
      ? (mark.use.field ?? (mark.use.typed ? 'value' : 'result'))
      : [],
  );
  const givesInterval =
    uncertainty.test(text) ||
    /±|\d to [-−]?\d/.test(text) ||
    fields.some((field) => /(?:result|interval|low|high)$/.test(field));
  const givesEstimate =
    fields.some((field) => /(?:value|size)$/.test(field)) ||
    /\d ?%|\bby \d|\b(?:means?|averages?)\b/i.test(text);
  if (figure.kind === 'directive' || !claim || givesInterval || !givesEstimate) return undefined;
  return {
    place,
    message: `The caption gives an estimate for ${claim.id} with no uncertainty. Add \`{{< claim ${claim.id} >}}\`, which prints its interval.`,
  };
}

export const captionNoUncertainty: Rule = {
  id: 'caption-no-uncertainty',
  severity: 'warning',
  summary: 'A caption does not say what its error bars are, or gives an estimate with no uncertainty.',
  details:
    'A standard deviation, a standard error and a 95% interval look alike, and can differ severalfold. A caption that ' +
    'mentions error bars or a band must say which they are. The caption of an ordinary figure that quotes an estimate ' +
    'must also give an interval, where its claim has one.',
  wording: true,
  examples: [
    {
      title: 'Error bars of no stated kind',
      files: manuscriptOf(imageOf('Gentoo penguins are heavy. Points are means, with error bars.')),
      findings: [
        {
          line: 1,
          message:
            'The caption mentions “error bars”, and does not say what is drawn. Name it: a standard deviation, a standard error, or an interval with its level.',
        },
      ],
    },
    {
      title: 'Error bars that are named',
      files: manuscriptOf(imageOf('Gentoo penguins are heavy. Error bars are 95% confidence intervals.')),
      findings: [],
    },
  ],
  check: ({ paper }) =>
    writtenCaptions(paper).flatMap((caption) => unexplained(caption) ?? bareEstimate(caption, paper) ?? []),
};
