import { escapeMarkdown } from '../base/markdown.js';
import type { ChartRequest, ChartResult } from '../charts/types.js';
import type { Directive, Passage } from '../manuscript/types.js';
import { altText } from '../prose/alt.js';
import { captionBody, joinCaption, verdictMark } from '../prose/caption.js';
import { fillFields } from '../prose/fields.js';
import { asSentence } from '../prose/sentence.js';
import { stubText } from '../prose/stub.js';
import { numberText, type FindClaim } from './claims.js';
import type { ClaimFigure, Figure, Paper, PaperClaim } from './types.js';

/** The author's Markdown with each `{{< claim >}}` replaced by its number, on one line. */
export function withNumbers(passage: Passage, findClaim: FindClaim): string {
  let rest = passage.markdown;
  let done = '';
  for (const mark of passage.marks) {
    if (mark.kind !== 'number' || mark.use.typed) continue;
    const shortcode = /\{\{<\s*claim\s[^]*?>\}\}/.exec(rest);
    if (!shortcode) break;
    done += rest.slice(0, shortcode.index) + escapeMarkdown(numberText(mark.use, findClaim));
    rest = rest.slice(shortcode.index + shortcode[0].length);
  }
  return (done + rest).replace(/\s*[\r\n]\s*/g, ' ').trim();
}

function placeholderOf(
  request: ChartRequest,
  result: ChartResult,
  claims: string,
): ClaimFigure['placeholder'] {
  if (result.status === 'ready') return undefined;
  if (result.status === 'broken') {
    return { title: '[Figure unavailable]', text: escapeMarkdown(result.reason.replaceAll('`', '')) };
  }
  const specs = request.parts.flatMap(({ spec }) => (spec.spec ? asSentence(spec.spec) : []));
  return { title: '[Figure pending]', text: [claims, ...new Set(specs)].join(' ') };
}

/** The caption, the alt text and, where there is nothing to draw, the placeholder. */
export function figureWords(
  directive: Directive,
  request: ChartRequest,
  result: ChartResult,
  findClaim: FindClaim,
): Pick<ClaimFigure, 'caption' | 'alt' | 'placeholder'> {
  const claims = request.parts.map((part) => part.claim);
  const statements = claims.map((claim) => asSentence(fillFields(claim.claim.statement, claim))).join(' ');
  const lead = directive.caption ? asSentence(withNumbers(directive.caption, findClaim)) : statements;
  const panels = result.status === 'ready' ? result.chart.panels : [];
  const placeholder = placeholderOf(request, result, statements);
  // Alt text for only some of the claims stands for their own panels.
  const givenAlts = request.parts.map(({ claim, spec }) => fillFields(spec.alt ?? '', claim));
  const givenAlt = givenAlts.every(Boolean) && [...new Set(givenAlts)].join(' ');
  return {
    caption: joinCaption(verdictMark(claims), lead, captionBody(panels)),
    alt: givenAlt || altText(panels, statements, claims, placeholder?.title),
    placeholder,
  };
}

/** Puts a stub before the first directive of each claim that nothing argues. */
export function addStubs(claims: Paper['claims']): void {
  const unargued = (claim: PaperClaim): boolean => claim.paragraphs.length === 0 && !claim.stubbed;
  for (const claim of claims.filter(unargued)) {
    const figure = claim.figures.find((candidate) => candidate.kind === 'directive');
    figure?.stubs.push({ claim, ...stubText(claim, figure.id) });
  }
}

/** Any figure's caption in Markdown, with its numbers. It is empty where there is none, or code makes it. */
export function captionOf(figure: Figure, findClaim: FindClaim): string {
  if (figure.kind === 'directive') return figure.caption.markdown;
  const { caption } = figure.float;
  return typeof caption === 'object' ? withNumbers(caption, findClaim) : '';
}
