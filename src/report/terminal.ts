import { relativePath } from '../base/files.js';
import type { Place, Severity } from '../base/problem.js';
import { lineAt } from '../base/source.js';
import { countOf } from '../base/words.js';
import type { Outcome } from '../engine/run.js';
import { groupTitles, type Message } from '../lint/rule.js';
import { findRule } from '../lint/run.js';
import type { PaperClaim } from '../paper/types.js';
import { formatField } from '../prose/numbers.js';
import { plainText } from '../prose/sentence.js';
import { claimsOf, messagesOf } from './outcomes.js';
import { printable, verdictTones, wrapLines, type Paint, type Tone } from './paint.js';

export interface TerminalOptions {
  cwd: string;
  paint: Paint;
  /** Gives each information finding in full. */
  all?: boolean;
  /** The terminal's width. Text in a pipe is not wrapped. */
  columns?: number;
}

const severityTones: Record<Severity, Tone> = { error: 'red', warning: 'yellow', info: 'blue' };

export function placeText({ file, line, column }: Place, cwd: string): string {
  return printable(`${relativePath(cwd, file)}:${line}:${column}`);
}

/** The source line, cut to a window around the finding, over a row of carets. */
function excerpt(place: Place, line: string, { paint, columns = 120 }: TerminalOptions): string[] {
  if (line.trim() === '') return [];
  const room = Math.max(30, columns - 14);
  const from = place.column > room - 20 && line.length > room ? place.column - 21 : 0;
  const shown = `${from > 0 ? '…' : ''}${line.slice(from, from + room)}${line.length > from + room ? '…' : ''}`;
  const offset = place.column - 1 - from + (from > 0 ? 1 : 0);
  const length = Math.max(1, Math.min((place.end ?? 0) - (place.start ?? 0), shown.length - offset));
  return [
    `${paint('dim', `${String(place.line).padStart(7)} │`)} ${printable(shown)}`,
    paint('dim', `${' '.repeat(7)} │ ${' '.repeat(offset)}${'^'.repeat(length)}`),
  ];
}

function indented(text: string, { columns = Infinity }: TerminalOptions): string[] {
  return wrapLines(printable(text), columns - 5).map((line) => `    ${line}`);
}

function findingLines(message: Message, outcomes: readonly Outcome[], options: TerminalOptions): string[] {
  const { place, severity, rule } = message;
  const { paint, cwd } = options;
  const source = outcomes.map(({ paper }) => paper.workspace.alreadyRead(place.file)).find(Boolean);
  return [
    `  ${placeText(place, cwd)}  ${paint(severityTones[severity], severity)}  ${paint('dim', rule)}`,
    ...indented(message.message, options),
    ...(source ? excerpt(place, lineAt(source, place.line), options) : []),
    '',
  ];
}

/** Advice takes one line a rule. */
function adviceLines(advice: Message[], { paint }: TerminalOptions): string[] {
  const lines = [...new Set(advice.map(({ rule }) => rule))].map((id) => {
    const count = advice.filter(({ rule }) => rule === id).length;
    return `  ${paint('blue', 'info')}  ${id} ×${count}  ${paint('dim', findRule(id).summary)}`;
  });
  return lines.length > 0 ? [...lines, ''] : [];
}

function claimLines(claims: PaperClaim[], { paint }: TerminalOptions): string[] {
  if (claims.length === 0) return [];
  const width = claims.reduce((widest, { id }) => Math.max(widest, id.length), 0);
  const lines = claims.map(({ id, verdict, statement, checks: [check] }) => {
    const result = check?.estimate ? `  ${paint('dim', printable(formatField(check, 'result')))}` : '';
    const name = printable(id.padEnd(width));
    return `  ${name}  ${paint(verdictTones[verdict], verdict.padEnd(12))}  ${printable(plainText(statement))}${result}`;
  });
  return [paint('bold', 'Claims'), ...lines, ''];
}

function tally(messages: Message[], outcomes: readonly Outcome[], { paint, all }: TerminalOptions): string {
  const count = (severity: Severity): number =>
    messages.filter((message) => message.severity === severity).length;
  const drawn = outcomes.flatMap(({ build }) => [...(build?.drawn.values() ?? [])]);
  const fresh = drawn.filter(({ cached }) => !cached).length;
  const fixable = messages.filter(({ fix }) => fix).length;
  const found = `${countOf(count('error'), 'error')}, ${countOf(count('warning'), 'warning')}`;
  const advice =
    count('info') > 0 ? `, ${countOf(count('info'), 'note')}${all ? '' : ' (--all shows them)'}` : '';
  return [
    drawn.length > 0
      ? `${countOf(drawn.length, 'figure')}: ${fresh} drawn, ${drawn.length - fresh} unchanged.`
      : '',
    `${paint(outcomes.some(({ failed }) => failed) ? 'red' : 'green', found)}${advice}.`,
    fixable > 0 ? `--fix repairs ${fixable}.` : '',
  ]
    .filter(Boolean)
    .join(' ');
}

/** The findings by pass, then each claim's verdict. */
export function terminalReport(outcomes: readonly Outcome[], options: TerminalOptions): string {
  const messages = messagesOf(outcomes);
  const sections = Object.entries(groupTitles).flatMap(([group, title]) => {
    const members = messages.filter((message) => message.group === group);
    const inFull = ({ severity }: Message): boolean => options.all || severity !== 'info';
    if (members.length === 0) return [];
    return [
      options.paint('bold', title),
      ...members.filter(inFull).flatMap((message) => findingLines(message, outcomes, options)),
      ...adviceLines(
        members.filter((message) => !inFull(message)),
        options,
      ),
    ];
  });
  return [
    ...sections,
    ...claimLines(claimsOf(outcomes), options),
    tally(messages, outcomes, options),
    '',
  ].join('\n');
}
