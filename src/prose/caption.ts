import { escapeMarkdown } from '../base/markdown.js';
import { capitalise, countOf, listOf } from '../base/words.js';
import type { CheckResult, TestedClaim, Verdict } from '../evidence/types.js';
import { estimateName, quantityWords, sampleSizeWords } from './check-words.js';
import { formatAt, formatField } from './numbers.js';
import { scopeOf } from './scope.js';
import { asSentence, openWithWord } from './sentence.js';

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
  /** Each label is Markdown. */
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
    .flatMap(({ claim, verdict }) => {
      const subject = claims.length > 1 ? `claim ${claim.id}` : 'this claim';
      // The data have had no say in a claim that could not be read.
      if (claim.broken && verdict === 'inconclusive')
        return `Untested: the YAML of ${subject} has a mistake.`;
      return marks[verdict]?.(subject) ?? [];
    })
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
  brackets = '',
): string {
  return `the ${quantityWords(check).replace(/,?$/, (comma) => brackets + comma)} is ${result}`;
}

function effectSentence(check: CheckResult): string {
  const { phrase, brackets } = scopeOf(check.table, check.spec.where);
  return `${capitalise((phrase && `${phrase.trim()}, `) + effectClause(check, undefined, brackets))}.`;
}

const digits = (n: number): string => formatAt(n, 0);

/** "30 in each group", or "151 (Adélie) and 123 (Gentoo)". */
function groupSizes(counts: PanelFacts['counts']): string {
  const sizes = counts.map(({ n }) => n);
  const [least, most] = [sizes.reduce((a, b) => Math.min(a, b)), sizes.reduce((a, b) => Math.max(a, b))];
  if (counts.length === 1) return digits(most);
  if (least === most)
    return most === 1
      ? ''
      : `${digits(most)} in each ${counts.length > 3 ? `of ${counts.length} groups` : 'group'}`;
  if (counts.length > 8) return `${digits(least)} to ${digits(most)} in each of ${counts.length} groups`;
  return listOf(counts.map(({ n, label }) => `${digits(n)} (${label})`));
}

/** Under `paired`, a row that lacks nothing is left out too if it has no partner. */
function withLeftOut(size: string, leftOut: number, paired = false): string {
  const cause = paired
    ? 'in no complete pair'
    : leftOut === 1
      ? 'with a missing value'
      : 'with missing values';
  const said = `${countOf(leftOut, 'row')} ${cause} ${leftOut === 1 ? 'was' : 'were'} left out`;
  return [size, leftOut > 0 && said].filter(Boolean).join('; ');
}

/** The n of a check, divided among the groups of a panel that draws its rows in more groups than it has. */
function testedSize(check: CheckResult, panel?: PanelFacts): string {
  const { value, n, groups, lines, sample } = check.estimate!;
  const counts = panel?.counts ?? [];
  const drawn = counts.length > (groups ? 2 : 1) && groupSizes(counts);
  const divides = drawn && counts.reduce((sum, count) => sum + count.n, 0) === n;
  const size =
    check.spec.estimate === 'count' && value === n && !check.spec.per ? '' : sampleSizeWords(check);
  const link = groups || check.spec.per ? '; as drawn, n =' : ':';
  const grouped = lines && lines.size > 1 ? ` in ${digits(lines.size)} groups` : '';
  const divided = !divides ? size + grouped : size ? `${size}${link} ${drawn}` : `n = ${drawn}`;
  return asSentence(openWithWord(withLeftOut(divided, sample.leftOut, check.spec.paired !== undefined)));
}

function drawnSize({ counts, leftOut }: PanelFacts): string {
  const sizes = counts.length > 0 && groupSizes(counts);
  return withLeftOut(sizes ? `n = ${sizes}` : '', leftOut);
}

/** Names how each interval was made, and whose it is wherever the figure shows others too. */
function intervalNote(checks: CheckResult[]): string {
  const named = checks.filter(
    ({ estimate }) => estimate?.interval && /\bCI\b/.test(estimate.intervalName ?? ''),
  );
  if (named.length === 0) return '';
  const several = new Set(named.map(({ estimate }) => estimate!.method)).size > 1;
  const methods = named.flatMap(({ spec, estimate }) => {
    if (!estimate!.method) return [];
    const amongOthers = several || estimate!.groups || spec.estimate === 'correlation';
    return (amongOthers ? `${estimateName(spec)}: ` : '') + escapeMarkdown(estimate!.method);
  });
  return `CI, confidence interval${methods.length > 0 ? ` (${[...new Set(methods)].join('; ')})` : ''}.`;
}

function letterMark({ letter }: PanelFacts): string {
  return letter ? `**${escapeMarkdown(letter)}**${letter.endsWith(')') ? '' : ','}` : '';
}

/** The effect with its interval, n, the rows left out, and what each mark and panel is. */
export function captionBody(panels: readonly PanelFacts[]): string {
  const quoted = new Set<CheckResult>();
  const quote = (check: CheckResult | undefined, panel?: PanelFacts): string[] => {
    if (!check?.estimate || quoted.has(check)) return [];
    quoted.add(check);
    return [effectSentence(check), testedSize(check, panel?.check === check ? panel : undefined)];
  };
  const isAlone = (panel: PanelFacts): boolean =>
    panels.every((other) => other === panel || other.claim !== panel.claim);
  // A claim's effect opens its only panel, and stands before all of them where it has several.
  const opening = panels.filter((panel) => !isAlone(panel)).flatMap(({ claim }) => quote(claim.checks[0]));

  const sizes = panels.map(drawnSize);
  const common =
    panels.length > 1 && panels.every(({ check }, index) => !check && sizes[index] === sizes[0]) && sizes[0];
  const sentences = panels.flatMap((panel, index) => {
    const effects = [...quote(panel.claim.checks[0], panel), ...quote(panel.check, panel)];
    const told =
      common ||
      (panel.check && (effects.length > 0 || panel.counts.length <= (panel.check.estimate?.groups ? 2 : 1)));
    const size = told ? '' : sizes[index]!;
    // Beside the n of a check, another n has to say what it counts.
    const apart = size && effects.length > 0 ? `In the ${panel.letter ? 'panel' : 'figure'}, ` : '';
    const description = panel.description || (panel.letter ? escapeMarkdown(asSentence(panel.alt)) : '');
    return [letterMark(panel), ...effects, description, asSentence(openWithWord(apart + size))];
  });
  return [...opening, ...sentences, common && `In every panel, ${common}.`, intervalNote([...quoted])]
    .filter(Boolean)
    .join(' ');
}
