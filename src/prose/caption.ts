import { escapeMarkdown } from '../base/markdown.js';
import { capitalise, countOf, listOf } from '../base/words.js';
import type { CheckResult, TestedClaim, Verdict } from '../evidence/types.js';
import { quantityWords, sampleSizeWords, whereWords } from './check-words.js';
import { formatField } from './numbers.js';
import { asSentence } from './sentence.js';

/** A caption in Pandoc's Markdown. `markdown` is the other three, joined. */
export interface Caption {
  /** The visible mark of a pending, contradicted or inconclusive claim, or empty. */
  mark: string;
  /** The first sentence, without its bold. */
  lead: string;
  body: string;
  markdown: string;
}

/** What the words about a figure need to know of one panel. */
export interface PanelFacts {
  letter?: string;
  claim: TestedClaim;
  check?: CheckResult;
  description: string;
  alt: string;
  counts: { label?: string; n: number }[];
  leftOut: number;
}

const marks: Partial<Record<Verdict, (subject: string) => string>> = {
  contradicted: (subject) => `Contradicted: the data do not support ${subject}.`,
  inconclusive: (subject) => `Inconclusive: the data do not settle ${subject}.`,
  pending: (subject) => `Pending: the data for ${subject} are not in yet.`,
};

/** What a reader must be told before a claim that the data do not bear out. Plain text. */
export function verdictWarning(claims: readonly TestedClaim[]): string {
  return claims
    .flatMap(
      ({ claim, verdict }) => marks[verdict]?.(claims.length > 1 ? `claim ${claim.id}` : 'this claim') ?? [],
    )
    .join(' ');
}

export function verdictMark(claims: readonly TestedClaim[]): string {
  const warning = verdictWarning(claims);
  return warning && `**${escapeMarkdown(`[${warning}]`)}**`;
}

export function joinCaption(mark: string, lead: string, body: string): Caption {
  // Bold inside bold would close it early.
  const bold = lead && `**${lead.replace(/(?<!\\)\*\*(?=\S)([^]*?[^\s\\])\*\*/g, '$1')}**`;
  return { mark, lead, body, markdown: [mark, bold, body].filter(Boolean).join(' ') };
}

/** "The slope of body mass on flipper length is 49.7 g/mm (95% CI 46.7 to 52.7 g/mm)". */
export function effectClause(
  check: CheckResult,
  result = escapeMarkdown(formatField(check, 'result')),
): string {
  return `the ${quantityWords(check)} is ${result}`;
}

function effectSentence(check: CheckResult): string {
  const where = whereWords(check);
  return `${capitalise(`${where && `where ${where}, `}${effectClause(check)}`)}.`;
}

function drawnCounts({ counts }: PanelFacts): string {
  if (counts.length === 0) return '';
  const digits = (n: number): string => countOf(n, '', '').trim();
  const sizes = counts.map(({ n }) => n);
  const [least, most] = [sizes.reduce((a, b) => Math.min(a, b)), sizes.reduce((a, b) => Math.max(a, b))];
  if (counts.length === 1) return `n = ${digits(most)}`;
  if (least === most) return most === 1 ? '' : `n = ${digits(most)} in each group`;
  if (counts.length > 8) return `n = ${digits(least)} to ${digits(most)} in each of ${counts.length} groups`;
  return `n = ${listOf(counts.map(({ n, label }) => `${digits(n)} (${escapeMarkdown(label ?? '')})`))}`;
}

/** n and the rows left out. A check's own n comes first, and the groups drawn then divide it. */
function sampleSentence(panel: PanelFacts): string {
  const { check, counts, leftOut } = panel;
  const drawn = drawnCounts(panel);
  let size = check?.estimate ? sampleSizeWords(check) : drawn;
  const divides = counts.length > 1 && counts.reduce((sum, { n }) => sum + n, 0) === check?.estimate?.n;
  if (divides && drawn && !check.estimate?.groups && !check.spec.per)
    size += `: ${drawn.slice('n = '.length)}`;
  const missing = `${countOf(leftOut, 'row')} with ${leftOut === 1 ? 'a missing value was' : 'missing values were'}`;
  return asSentence([size, leftOut > 0 ? `${missing} left out` : ''].filter(Boolean).join('; '));
}

function intervalNote(checks: CheckResult[]): string {
  const estimates = checks.flatMap(({ estimate }) => (estimate?.interval ? estimate : []));
  if (!estimates.some(({ intervalName }) => /\bCI\b/.test(intervalName ?? ''))) return '';
  const methods = [...new Set(estimates.flatMap(({ method }) => method ?? []))];
  return `CI, confidence interval${methods.length > 0 ? ` (${escapeMarkdown(methods.join('; '))})` : ''}.`;
}

/** The effect with its interval, n, the rows left out, and what each mark and panel is. */
export function captionBody(panels: readonly PanelFacts[]): string {
  const quoted = new Set<CheckResult>();
  const opening: string[] = [];
  const sentences: string[] = [];
  for (const panel of panels) {
    const check = panel.claim.checks[0];
    const fresh = check?.estimate && !quoted.has(check) ? check : undefined;
    if (fresh) quoted.add(fresh);
    // An effect opens its claim's only panel, and stands before all of them where there are several.
    const alone = panels.every((other) => other === panel || other.claim !== panel.claim);
    const effect = fresh ? [effectSentence(fresh)] : [];
    if (fresh && !panels.some((other) => other.check === fresh))
      effect.push(asSentence(sampleSizeWords(fresh)));
    if (!alone) opening.push(...effect);

    const letter =
      panel.letter && `**${escapeMarkdown(panel.letter)}**${panel.letter.endsWith(')') ? '' : ','}`;
    const size = sampleSentence(panel);
    const told =
      alone && effect.length > 0 ? [...effect, size, panel.description] : [panel.description, size];
    sentences.push(letter ?? '', ...told);
  }
  return [...opening, ...sentences, intervalNote([...quoted])].filter(Boolean).join(' ');
}
